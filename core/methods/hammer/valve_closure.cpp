#include "methods/hammer/valve_closure.hpp"

#include <algorithm>
#include <cmath>

#include "base/search.hpp"
#include "methods/section/section.hpp"
#include "methods/valve/fields.hpp"

namespace napor::hammer {
namespace {

/// `main` may be laid in another pipe than the closure's own.
ValveLine lineOf(const Closure& in, const Main& main, Report& report) {
  ValveLine line{.phaseTime = wave::phaseOf(main.length, main.waveSpeed, report),
                 .directRise = wave::directRiseOf(main.density, main.waveSpeed, main.velocity, report),
                 .waveSpeed = main.waveSpeed,
                 .density = main.density,
                 .velocity = main.velocity,
                 .staticPressure = main.staticPressure,
                 .frictionDrop = main.frictionDrop,
                 .valve = &in.valve.curve};
  if (in.outletPressure) line.outletDrop = std::max(0.0, main.staticPressure - line.drivingDrop() - *in.outletPressure);
  return line;
}

ValveLine lineOf(const Closure& in, const Main& main) {
  Report quiet;
  return lineOf(in, main, quiet);
}

std::optional<LevelRun> simulateClosure(const Closure& in, const Main& main, double time) {
  transient::Pipeline line = levelLine(main, transient::Event::ValveClosure, time);
  line.valve = transient::ValveMotion{in.valve.curve};
  if (in.outletPressure) line.outletHead = *in.outletPressure / main.weight();
  return simulate(std::move(line));
}

/// The norm moves the friction beyond the valve, and so does not see a steady flow that leaves a vacuum there.
Pressures pressuresOf(const ValveLine& line, const SurgeExtremes& extremes) {
  const double flowing = line.staticPressure - line.frictionDrop;
  return {extremes.peak.pressure, flowing < 0 ? std::min(flowing, extremes.minPressure) : extremes.minPressure};
}

/// The phase in which the pressure is highest, from the sum of waves that the phases before it left.
void describePeak(const ValveLine& line, const Phase& peak, Source curveSource, Report& report) {
  constexpr Term phaseVelocity{"phaseVelocity", Quantity::Velocity, "v_peak"};
  report.step(Term{"peakTime", Quantity::Time, "t_peak"}, {}, peak.time, ourChoice);
  report.lookup(arrivingWave, {peak.arriving, "TKP (8.31)"});
  if (peak.shut()) {
    report.set(phaseVelocity, 0);
  } else {
    report.lookup(Term{"openZeta", Quantity::Number, "zeta_0"}, {line.valve->zetaAt(0), curveSource});
    report.lookup(valve::zeta, {line.valve->zetaAt(peak.closure), curveSource});
    report.step(Term{"lineDrop", Quantity::Pressure, "p_line"},
                line.outletDrop > 0 ? "p_0-p_outlet-rho*zeta_0*v^2/2" : "p_friction", line.lineDrop(), "TKP (8.34)");
    report.step(Term{"lossCoefficient", Quantity::Density, "K_total"}, "p_line/v^2+rho*zeta/2", peak.resistance,
                "TKP (8.34)");
    report.step(Term{"drivingDrop", Quantity::Pressure, "p_drive"}, "p_line+rho*zeta_0*v^2/2+p_direct-2*psi",
                peak.drive, "TKP (8.30)");
    report.step(phaseVelocity, "2*p_drive/(rho*c+sqrt((rho*c)^2+4*K_total*abs(p_drive)))", peak.velocity, "TKP (8.30)");
  }
  report.step(leavingWave, "rho*c*(v-v_peak)-psi", peak.leaving, "TKP (8.31)");
  report.step(surge::maxPressure, "p_0+phi-psi", peak.pressure, "TKP (8.32)");
  report.assume("phases-at-every-offset");
}

std::vector<Phase> phasesNear(const ValveLine& line, double time, const Phase& peak, Report& report) {
  constexpr std::ptrdiff_t mostRows = 40;
  const std::vector<Phase> phases = phasesThrough(line, time, peak.time);
  const std::ptrdiff_t count = std::ssize(phases);
  const auto peakIndex = static_cast<std::ptrdiff_t>(peak.time / line.phaseTime);
  const std::ptrdiff_t end = std::min(count, std::max(peakIndex + mostRows / 4, mostRows));
  if (count > mostRows) report.advise("phases-shortened", {{"count", static_cast<int>(mostRows)}});
  return {phases.begin() + end - std::min(end, mostRows), phases.begin() + end};
}

void describeLowest(const Main& main, double lowest, Report& report) {
  report.lookup(Term{"reboundDrop", Quantity::Pressure, "p_rebound"}, {main.staticPressure - lowest, "TKP (8.32)"});
  const double boiling =
      report.lookup(Term{"boilingPressure", Quantity::Pressure, "p_boil"}, {main.boilingPressure(), "IAPWS"});
  report.step(surge::minPressure, "max(p_0-p_rebound,p_boil)", std::max(lowest, boiling), "TKP Е.2");
  if (lowest < boiling) report.warn("column-separation");
}

/// Whether a closure keeps the pressures that are judged within the limits. The simulation runs only if it can matter.
bool holds(const Closure& in, const Main& main, double time, double highest) {
  const auto within = [&](const Pressures& found) { return found.highest <= highest && found.lowest >= -in.vacuum; };
  const ValveLine line = lineOf(in, main);
  const Pressures norm = pressuresOf(line, closureExtremes(line, time));
  if (main.basis == Basis::Norm || (main.basis == Basis::Worse && !within(norm))) return within(norm);
  return within(judgedBy(main.basis, norm, simulateClosure(in, main, time)));
}

/// The time from which on a closure holds, rounded up to 0.1 s below 10 s and to 1 s above. 0 if even a direct hammer
/// does; empty if no time that can be worked does.
std::optional<double> shortestSafeClosure(const Closure& in, double phaseTime, double highest) {
  const auto safe = [&](double time) { return holds(in, in.main, time, highest); };
  if (safe(0) && safe(phaseTime)) return 0;
  const double longest = std::floor(std::min(longestClosure, in.longestTime()));
  // One try at the longest spares the slow end of the ladder where nothing helps. It is the costliest, so it waits.
  constexpr double usualPhases = 32;
  std::optional<bool> helped;
  const auto worthAndSafe = [&](double time) {
    if (!helped && time > usualPhases * phaseTime) helped = safe(longest);
    return helped.value_or(true) && safe(time);
  };
  return leastSafe(worthAndSafe, phaseTime / 2, longest, 1.25, timeGrain);
}

/// A thicker wall holds more, but also narrows the bore and quickens the wave, so each is worked afresh.
void suggestWall(const Closure& in, Report& report) {
  const Pipe& pipe = in.main.pipe;
  if (!in.main.medium || in.main.rated.rating.givenClass) return;
  for (const Pipe* other : pipesOfDiameter(*pipe.material, pipe.outerDiameter)) {
    if (other->wall <= pipe.wall || other->sdr == 0) continue;
    const Main main = relaid(in.main, *other);
    Report quiet;
    const surge::Limits limits = limitsOf(main, quiet);
    if (main.staticPressure <= limits.rating.mop && holds(in, main, in.time, limits.highest())) {
      report.remedy("pipe-passes", {{"pipe", section::nameOf(*other)}, {"sdr", other->sdr}});
      return;
    }
  }
}

/// The norm takes friction as all that drives the flow. Where the whole static pressure does, as through a free outlet,
/// the valve takes hold later in its stroke, and the peak is higher.
void relyOnBackPressure(ValveLine line, double time, Report& report) {
  const double beyond = line.staticPressure - line.drivingDrop();
  if (beyond <= 0) return;
  line.outletDrop = beyond;
  report.condition("back-pressure", {{"pressure", beyond}, {"peak", closureExtremes(line, time).peak.pressure}});
}

}  // namespace

double Closure::highestOutlet() const {
  const ValveLine line = lineOf(*this, main);
  return main.staticPressure - line.drivingDrop() + line.outletDrop;
}

double Closure::longestTime() const { return maxPhases * lineOf(*this, main).phaseTime; }

ClosureSurge closeValve(const Closure& in, Report& report) {
  const Main& main = in.main;
  const ValveLine line = lineOf(in, main, report);
  report.step(phaseCount, "t_close/tau", in.time / line.phaseTime, "TKP (8.29)");
  const SurgeExtremes extremes = closureExtremes(line, in.time);
  const bool withinOnePhase = in.time <= line.phaseTime;
  report.set(direct, withinOnePhase);
  ClosureSurge found{{}, closureHistory(line, in.time, extremes.peak), simulateClosure(in, main, in.time)};
  for (Point& point : found.history) point.y = std::max(point.y, main.boilingPressure());
  if (withinOnePhase || main.velocity == 0) {
    report.step(surge::maxPressure, "p_0+p_direct", main.staticPressure + line.directRise, "TKP (8.22)");
  } else {
    describePeak(line, extremes.peak, in.valve.kind->source, report);
    found.phases = phasesNear(line, in.time, extremes.peak, report);
  }
  report.step(surgePressure, "p_max-p_0", extremes.peak.pressure - main.staticPressure, "TKP (8.39)");
  describeLowest(main, extremes.minPressure, report);

  const surge::Limits limits = limitsOf(main, report);
  const std::optional<double> safe = shortestSafeClosure(in, line.phaseTime, limits.highest());
  // Without an upper limit the time keeps vacuum away and no more, and is not offered as safe.
  if (safe && std::isfinite(limits.highest())) report.set(safeClosingTime, *safe);
  const Demand demand{main.staticPressure, pressuresOf(line, extremes), found.run, in.vacuum};
  judge(main, limits, demand, report, [&](const CheckSpec& failed) {
    if (safe) report.remedy("close-slower", {{"time", *safe}});
    if (!safe) report.remedy("surge-protection");
    if (&failed == &surge::surgeCheck) suggestWall(in, report);
  });
  if (safe != 0.0) {
    if (report.passes()) report.condition("close-no-faster", {{"time", in.time}});
    if (!in.outletPressure) relyOnBackPressure(line, in.time, report);
  }
  report.advise("pressure-at-valve-only");
  report.condition("pressure-at-valve-only");
  return found;
}

}  // namespace napor::hammer
