#include <algorithm>

#include "base/constants.hpp"
#include "calculators/surge/group.hpp"
#include "methods/hammer/pump_formulas.hpp"
#include "methods/hammer/simulated.hpp"

namespace napor {
namespace {

using Branch = Separation::Branch;

constexpr Field stopTime = number(Term{"stopTime", Quantity::Time, "t_stop"}, 0, 3600).byDefault(2.5, "TKP (8.51)");
constexpr Field maxVacuum =
    number(Term{"maxVacuum", Quantity::Pressure, "p_part"}, 1e3, 0.1e6).byDefault(80e3, "TKP Е.4.8");
constexpr Field crestDistance = number(Term{"crestDistance", Quantity::Length, "L_1"}, 0.001, 1e7);

constexpr auto fields =
    join(main_line::dutyFields,
         std::array{stopTime, surge::surgeFrequency, maxVacuum.more(), crestDistance.more(), simulated::judgeBy.more()},
         main_line::detailFields);

constexpr Term separates = Term{"separates"}.as(Type::Boolean);
constexpr Term formula = Term{"formula"}.as(Type::Text);
constexpr Term critical{"criticalVelocity", Quantity::Velocity, "v_critical"};
constexpr Term formulaPressure{"formulaPressure", Quantity::Pressure, "p_formula"};

constexpr auto outputs =
    terms(surge::maxPressure, simulated::maxPressure.maybe(), surge::minPressure, simulated::minPressure.maybe(),
          separates, formula.maybe(), surge::workingPressure, critical, common::velocity, wave::directSurgePressure,
          wave::phaseTime, wave::waveSpeed, surge::frictionDrop, surge::allowedPressure.maybe(), rating::mop.maybe());
constexpr std::array tables{simulated::caseTable};

constexpr auto example =
    std::to_array<Entry>({{"pipe", "pe-100 225x13.4"}, {"length", 2000}, {"flow", 0.03}, {"staticPressure", 0.6e6}});

double showUnbroken(Sheet& sheet, const PumpedMain& main) {
  sheet.set(formula, "(8.45)");
  sheet.step(Term{"dampingRate", Quantity::Number, "epsilon"}, "p_friction/(2*rho*v*L)", dampingRate(main),
             "TKP (8.46)");
  const double peak =
      sheet.step(formulaPressure, "p_0+p_direct*(2*exp(-epsilon*tau)-1)+p_friction/2*(1+exp(-epsilon*tau))",
                 unbrokenPeak(main, 2 * main.length / main.waveSpeed), "TKP (8.45)");
  const std::optional<double> crest = sheet.numberIfGiven(crestDistance);
  if (!crest) return peak;
  const double time =
      sheet.step(Term{"crestTime", Quantity::Time, "T_1"}, "2*L_1/c", 2 * *crest / main.waveSpeed, "TKP 8.6.2");
  // The sooner the wave returns, the less of it friction has taken.
  return sheet.step(formulaPressure, "p_0+p_direct*(2*exp(-epsilon*T_1)-1)+p_friction/2*(1+exp(-epsilon*T_1))",
                    unbrokenPeak(main, time), "TKP (8.45)");
}

void showSlowStop(Sheet& sheet, const Separation& s) {
  constexpr Term share{"peakShare", Quantity::Number, "Pi_max"};
  sheet.step(Term{"secondShare", Quantity::Number, "Pi_2"}, "1/n_0+beta/n_0*(2*k_whole-n_0)", s.shares.second,
             "TKP (8.57)");
  sheet.step(Term{"thirdShare", Quantity::Number, "Pi_3"}, "2/n_0+0.5/n_0*(2*k_whole-n_0)*(1+beta)", s.shares.third,
             "TKP (8.58)");
  if (s.branch == Branch::SlowStopAtCritical) {
    sheet.set(formula, "(8.61)");
    sheet.step(share, "Pi_2+2*(Pi_3-Pi_2)*tau_critical^2/tau_3^2", s.peakShare, "TKP (8.61)");
  } else if (s.branch == Branch::SlowStopAtEnd) {
    sheet.set(formula, "(8.62)");
    sheet.step(share, "2*Pi_3-Pi_2-2*Pi_2*(tau_3+tau_critical)*(tau_3-tau_critical)^2/tau_3^3", s.peakShare,
               "TKP (8.62)");
  } else {
    sheet.set(formula, "(8.59)");
    sheet.step(Term{"relativePeakTime", Quantity::Number, "tau_max"},
               "sqrt(tau_critical^2+2*(Pi_3-Pi_2)*tau_max^3/(Pi_2*(tau_3+tau_critical)))", s.peakTime, "TKP (8.56)");
    sheet.step(
        share,
        "Pi_2+2*(Pi_3-Pi_2)*tau_max^2/tau_3^2-2*Pi_2*(tau_3+tau_critical)*(tau_max-tau_critical)^2/(tau_max*tau_3^2)",
        s.peakShare, "TKP (8.59)");
  }
}

double showSeparation(Sheet& sheet, const PumpedMain& main, double vacuum, double stop) {
  constexpr Term aboveVacuum{"peakAboveVacuum", Quantity::Pressure, "p_a"};
  const Separation s = analyseSeparation(main, vacuum, stop);
  sheet.step(Term{"velocityRatio", Quantity::Number, "n_0"}, "v/v_critical", s.velocityRatio, "TKP (8.48)");
  sheet.step(Term{"wholePhases", Quantity::Count, "k_whole"}, "floor(n_0)", s.wholePhases, "TKP (8.48)");
  sheet.step(Term{"frictionShare", Quantity::Number, "alpha"}, "p_friction/p_direct", s.frictionShare, "TKP (8.54)");
  sheet.step(Term{"dampingFactor", Quantity::Number, "beta"}, "exp(-alpha*(n_0+1))*(1+0.5*alpha)", s.damping,
             "TKP (8.50), (8.53)");
  sheet.step(Term{"criticalTime", Quantity::Number, "tau_critical"}, "k_whole*(n_0-k_whole)/(2*k_whole+1-n_0)",
             s.criticalTime, "TKP (8.47)");
  sheet.step(Term{"relativeStopTime", Quantity::Number, "tau_3"}, "t_stop/tau", s.relativeStopTime, "TKP (8.51)");
  if (s.branch == Branch::QuickStop) {
    sheet.set(formula, "(8.52)");
    sheet.step(aboveVacuum, "rho*c*v_critical*(3+(2*k_whole-n_0)*(1+beta)/2)", s.peakAboveVacuum, "TKP (8.52)");
  } else {
    showSlowStop(sheet, s);
    sheet.step(aboveVacuum, "Pi_max*p_direct", s.peakAboveVacuum, "TKP (8.60)");
  }
  sheet.warn("column-separation");
  return sheet.step(formulaPressure, "p_a-p_part", s.peakAboveVacuum - vacuum, "TKP (8.55)");
}

void solve(Sheet& sheet) {
  const std::optional<main_line::Main> main = main_line::read(sheet);
  if (!main) return;
  if (sheet.has(crestDistance) && sheet.peek(crestDistance) > main->length) {
    sheet.refuse(crestDistance, "exceeds-other", {{"other", common::length.id}});
    return;
  }
  const PumpedMain pumped{main->length,   main->waveSpeed,      main->density,
                          main->velocity, main->staticPressure, main->frictionDrop};
  const double working =
      sheet.step(surge::workingPressure, "p_0+p_friction", main->staticPressure + main->frictionDrop, "TKP (8.44)");
  const double vacuum = sheet.number(maxVacuum);
  const double stop = sheet.number(stopTime);
  const bool parts =
      main->velocity > sheet.step(critical, "(p_0+p_part)/(rho*c)", criticalVelocity(pumped, vacuum), "TKP (8.49)");
  sheet.set(separates, parts);

  double peak = working;
  if (main->velocity > 0) peak = parts ? showSeparation(sheet, pumped, vacuum, stop) : showUnbroken(sheet, pumped);
  const simulated::Pressures norm{
      sheet.step(surge::maxPressure, main->velocity > 0 ? "max(p_formula,p_work)" : "p_work", std::max(peak, working),
                 ourChoice),
      sheet.step(surge::minPressure, "max(p_0-p_direct,-p_part)",
                 std::max(main->staticPressure - pumped.directRise(), -vacuum), "TKP (8.49)")};
  const simulated::Pressures judged =
      simulated::show(sheet, simulated::caseOf(*main, surge::boilingPressure(sheet), nullptr, stop), norm);

  const Pipe* pipe = main->pipe ? &*main->pipe : nullptr;
  if (const auto limits = surge::readLimits(sheet, pipe)) {
    surge::check(sheet, *limits, pipe, {working, judged.highest, judged.lowest},
                 [&](const CheckSpec&) { sheet.remedy("simulate-protection"); });
  }
  sheet.advise("pressure-at-pump-only");
}

}  // namespace

constexpr Calculator pumpTripCalculator{.id = "pump-trip-surge",
                                        .fields = fields,
                                        .outputs = outputs,
                                        .checks = surge::checks,
                                        .tables = tables,
                                        .example = example,
                                        .solve = solve};

}  // namespace napor
