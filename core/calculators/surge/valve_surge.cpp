#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "calculators/surge/group.hpp"
#include "methods/hammer/simulated.hpp"
#include "methods/hammer/valve_closure.hpp"
#include "methods/valve/fields.hpp"

namespace napor {
namespace {

using main_line::Main;

constexpr Field closingTime = number(Term{"closingTime", Quantity::Time, "t_close"}, 0, longestClosure).required();

constexpr auto fields =
    join(main_line::dutyFields,
         std::array{closingTime, valve::kind, valve::curve, surge::surgeFrequency, simulated::judgeBy.more()},
         main_line::detailFields);

constexpr Term direct = Term{"direct"}.as(Type::Boolean);
constexpr Term surgePressure{"surgePressure", Quantity::Pressure, "p_surge"};
constexpr Term safeClosingTime{"safeClosingTime", Quantity::Time};
constexpr Term phaseCount{"phaseCount", Quantity::Number, "n"};
constexpr Term arrivingWave{"arrivingWave", Quantity::Pressure, "psi"};
constexpr Term leavingWave{"leavingWave", Quantity::Pressure, "phi"};
constexpr Term valvePressure{"valvePressure", Quantity::Pressure};

constexpr auto outputs =
    terms(surge::maxPressure, simulated::maxPressure.maybe(), surge::minPressure, simulated::minPressure.maybe(),
          surgePressure, safeClosingTime.maybe(), direct, wave::phaseTime, phaseCount, wave::directSurgePressure,
          wave::waveSpeed, common::velocity, surge::frictionDrop, surge::allowedPressure.maybe(), rating::mop.maybe());

constexpr auto phaseColumns = terms(common::time, valve::closure, valve::zeta.maybe(), common::velocity, arrivingWave,
                                    leavingWave, valvePressure);
constexpr std::array tables{TableSpec{Term{"phases"}, phaseColumns}, simulated::caseTable};
constexpr auto series = terms(common::time, valvePressure);

constexpr auto example = std::to_array<Entry>({{"pipe", "pvc-u 160x6.2"},
                                               {"length", 1000},
                                               {"flow", 0.02},
                                               {"staticPressure", 0.7e6},
                                               {"closingTime", 60},
                                               {"valve", "gate"}});

ValveLine lineOf(const Main& main, const ValveCurve& curve) {
  return {main.length, main.waveSpeed, main.density, main.velocity, main.staticPressure, main.frictionDrop, &curve};
}

/// The phase in which the pressure is highest, from the sum of waves that the phases before it left.
void showPeakPhase(Sheet& sheet, const ValveLine& pipeline, const Phase& peak, Source curveSource) {
  constexpr Term phaseVelocity{"phaseVelocity", Quantity::Velocity, "v_peak"};
  sheet.step(Term{"peakTime", Quantity::Time, "t_peak"}, {}, peak.time, ourChoice);
  sheet.lookup(arrivingWave, {peak.arriving, "TKP (8.31)"});
  if (peak.shut()) {
    sheet.set(phaseVelocity, 0);
  } else {
    sheet.lookup(Term{"openZeta", Quantity::Number, "zeta_0"}, {pipeline.valve->zetaAt(0), curveSource});
    sheet.lookup(valve::zeta, {pipeline.valve->zetaAt(peak.closure), curveSource});
    sheet.step(Term{"lossCoefficient", Quantity::Density, "K_total"}, "p_friction/v^2+rho*zeta/2", peak.resistance,
               "TKP (8.34)");
    sheet.step(Term{"drivingDrop", Quantity::Pressure, "p_drive"}, "p_friction+rho*zeta_0*v^2/2+p_direct-2*psi",
               pipeline.drivingDrop() + pipeline.directRise() - 2 * peak.arriving, "TKP (8.30)");
    sheet.step(phaseVelocity, "2*p_drive/(rho*c+sqrt((rho*c)^2+4*K_total*abs(p_drive)))", peak.velocity, "TKP (8.30)");
  }
  sheet.step(leavingWave, "rho*c*(v-v_peak)-psi", peak.leaving, "TKP (8.31)");
  sheet.step(surge::maxPressure, "p_0+phi-psi", peak.pressure, "TKP (8.32)");
  sheet.assume("phases-at-every-offset");
}

void listPhases(Sheet& sheet, const ValveLine& pipeline, double time, const Phase& peak) {
  constexpr std::size_t mostRows = 40;
  const std::vector<Phase> phases = phasesThrough(pipeline, time, peak.time);
  const auto peakIndex = static_cast<std::size_t>(peak.time / pipeline.phaseTime());
  const std::size_t end = std::min(phases.size(), std::max(peakIndex + mostRows / 4, mostRows));
  if (phases.size() > mostRows) sheet.advise("phases-shortened", {{"count", static_cast<int>(mostRows)}});
  for (std::size_t i = end - std::min(end, mostRows); i < end; ++i) {
    const Phase& phase = phases[i];
    sheet.row(tables[0], {phase.time, phase.closure, phase.shut() ? Scalar() : pipeline.valve->zetaAt(phase.closure),
                          phase.velocity, phase.arriving, phase.leaving, phase.pressure});
  }
}

void showLowest(Sheet& sheet, const ValveLine& pipeline, double time, const SurgeExtremes& extremes) {
  const double boiling = surge::boilingPressure(sheet);
  sheet.lookup(Term{"reboundDrop", Quantity::Pressure, "p_rebound"},
               {pipeline.staticPressure - extremes.minPressure, "TKP (8.32)"});
  sheet.lookup(Term{"boilingPressure", Quantity::Pressure, "p_boil"}, {boiling, "IAPWS"});
  sheet.step(surge::minPressure, "max(p_0-p_rebound,p_boil)", std::max(extremes.minPressure, boiling), "TKP Е.2");
  if (extremes.minPressure < boiling) sheet.warn("column-separation");

  std::vector<Point> history = closureHistory(pipeline, time, extremes.peak);
  for (Point& point : history) point.y = std::max(point.y, boiling);
  sheet.curve(common::time, valvePressure, history);
}

/// Whether a closure keeps the pressures that are judged within the limits. The simulation runs only if it can matter.
bool holds(Sheet& sheet, const Main& main, const ValveCurve& curve, double time, double highest) {
  const double lowest = -surge::readVacuum(sheet);
  const auto within = [&](const simulated::Pressures& found) {
    return found.highest <= highest && found.lowest >= lowest;
  };
  const SurgeExtremes extremes = closureExtremes(lineOf(main, curve), time);
  const simulated::Pressures norm{extremes.peak.pressure, extremes.minPressure};
  const std::string_view basis = sheet.word(simulated::judgeBy);
  if (basis == "norm" || (basis == "worse" && !within(norm))) return within(norm);
  const auto simulation = simulated::caseOf(main, surge::boilingPressure(sheet), &curve, time);
  return within(simulation ? simulated::judged(sheet, norm, simulated::run(*simulation)) : norm);
}

/// A thicker wall holds more, but also narrows the bore and quickens the wave, so each is worked afresh.
void suggestWall(Sheet& sheet, const Main& main, const ValveCurve& curve, const surge::Limits& limits) {
  if (!main.pipe || !main.medium || sheet.has(rating::pressureClass)) return;
  for (const Pipe* other : pipesOfDiameter(*main.pipe->material, main.pipe->outerDiameter)) {
    if (other->wall <= main.pipe->wall || other->sdr == 0) continue;
    const double mop = other->pressureClass * limits.rating.derating;
    if (main.staticPressure <= mop &&
        holds(sheet, main.relaidIn(*other), curve, sheet.number(closingTime), limits.allowance * mop)) {
      sheet.remedy("pipe-passes", {{"pipe", section::nameOf(*other)}, {"sdr", other->sdr}});
      return;
    }
  }
}

void check(Sheet& sheet, const Main& main, const ValveCurve& curve, const simulated::Pressures& judged) {
  const Pipe* pipe = main.pipe ? &*main.pipe : nullptr;
  const std::optional<surge::Limits> limits = surge::readLimits(sheet, pipe);
  if (!limits) return;
  const std::optional<double> safe = shortestSafeClosure(
      lineOf(main, curve), [&](double time) { return holds(sheet, main, curve, time, limits->highest()); });
  // Without an upper limit the time keeps vacuum away and no more, and is not offered as safe.
  if (safe && std::isfinite(limits->highest())) sheet.set(safeClosingTime, *safe);
  surge::check(sheet, *limits, pipe, {main.staticPressure, judged.highest, judged.lowest},
               [&](const CheckSpec& failed) {
                 if (safe) sheet.remedy("close-slower", {{"time", *safe}});
                 if (!safe) sheet.remedy("surge-protection");
                 if (&failed == &surge::surgeCheck) suggestWall(sheet, main, curve, *limits);
               });
}

void solve(Sheet& sheet) {
  const std::optional<Main> main = main_line::read(sheet);
  if (!main) return;
  const std::optional<valve::Valve> closing = valve::read(sheet);
  if (!closing) return;
  const ValveLine pipeline = lineOf(*main, closing->curve);
  const double time = sheet.number(closingTime);
  const double phases = sheet.step(phaseCount, "t_close/tau", time / pipeline.phaseTime(), "TKP (8.29)");
  if (phases > maxPhases) {
    sheet.refuse(closingTime, "too-many-phases", {{"max", maxPhases * pipeline.phaseTime()}});
    return;
  }

  const SurgeExtremes extremes = closureExtremes(pipeline, time);
  const bool withinOnePhase = time <= pipeline.phaseTime();
  sheet.set(direct, withinOnePhase);
  if (withinOnePhase || pipeline.velocity == 0) {
    sheet.step(surge::maxPressure, "p_0+p_direct", pipeline.staticPressure + pipeline.directRise(), "TKP (8.22)");
  } else {
    showPeakPhase(sheet, pipeline, extremes.peak, closing->source);
    listPhases(sheet, pipeline, time, extremes.peak);
  }
  sheet.step(surgePressure, "p_max-p_0", extremes.peak.pressure - pipeline.staticPressure, "TKP (8.39)");
  showLowest(sheet, pipeline, time, extremes);
  const auto simulation = simulated::caseOf(*main, surge::boilingPressure(sheet), &closing->curve, time);
  check(sheet, *main, closing->curve,
        simulated::show(sheet, simulation, {extremes.peak.pressure, extremes.minPressure}));
  sheet.advise("pressure-at-valve-only");
}

}  // namespace

constexpr Calculator valveSurgeCalculator{.id = "valve-surge",
                                          .fields = fields,
                                          .outputs = outputs,
                                          .checks = surge::checks,
                                          .tables = tables,
                                          .series = series,
                                          .example = example,
                                          .solve = solve};

}  // namespace napor
