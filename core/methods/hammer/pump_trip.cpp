#include "methods/hammer/pump_trip.hpp"

#include <algorithm>
#include <cmath>

namespace napor::hammer {
namespace {

constexpr Term formulaPressure{"formulaPressure", Quantity::Pressure, "p_formula"};

/// (8.45), which holds only while the column does.
double unbrokenPeak(const Trip& in, double phaseTime, double directRise, Report& report) {
  const Main& main = in.main;
  report.set(formula, "(8.45)");
  const double rate = report.step(Term{"dampingRate", Quantity::Number, "epsilon"}, "p_friction/(2*rho*v*L)",
                                  main.frictionDrop / (2 * main.density * main.velocity * main.length), "TKP (8.46)");
  const auto peakAfter = [&](double time, std::string_view expression) {
    const double left = std::exp(-rate * time);
    return report.step(formulaPressure, expression,
                       main.staticPressure + directRise * (2 * left - 1) + main.frictionDrop / 2 * (1 + left),
                       "TKP (8.45)");
  };
  const double peak = peakAfter(phaseTime, "p_0+p_direct*(2*exp(-epsilon*tau)-1)+p_friction/2*(1+exp(-epsilon*tau))");
  if (!in.crestDistance) return peak;
  // The sooner the wave returns, the less of it friction has taken.
  const double time = report.step(Term{"crestTime", Quantity::Time, "T_1"}, "2*L_1/c",
                                  2 * *in.crestDistance / main.waveSpeed, "TKP 8.6.2");
  return peakAfter(time, "p_0+p_direct*(2*exp(-epsilon*T_1)-1)+p_friction/2*(1+exp(-epsilon*T_1))");
}

/// A pump that is still running down after the critical time. Times are in phases.
struct SlowStop {
  SeparationShares shares;
  double criticalTime = 0;
  double stopTime = 0;

  /// (8.59). At its two ends it is (8.61) and (8.62).
  [[nodiscard]] double peakAt(double time) const {
    const double late = time > criticalTime ? square(time - criticalTime) / time : 0;
    return shares.second + 2 * (shares.third - shares.second) * square(time) / square(stopTime) -
           2 * shares.second * (stopTime + criticalTime) * late / square(stopTime);
  }

  /// (8.56), which has the sign of the slope of (8.59).
  [[nodiscard]] double slopeAt(double time) const {
    return 2 * (shares.third - shares.second) * cube(time) -
           shares.second * (stopTime + criticalTime) * (square(time) - square(criticalTime));
  }

  /// Where (8.59) turns down. The cubic has at most one such root, and that lies before its own least value.
  [[nodiscard]] std::optional<double> turningTime() const {
    const double growth = shares.third - shares.second;
    const double least = shares.second * (stopTime + criticalTime) / (3 * growth);
    double low = criticalTime;
    double high = growth > 0 && least > low ? std::fmin(least, stopTime) : stopTime;
    if (slopeAt(low) <= 0 || slopeAt(high) >= 0) return std::nullopt;
    for (int i = 0; i < 100; ++i) (slopeAt((low + high) / 2) > 0 ? low : high) = (low + high) / 2;
    return high;
  }
};

/// The greatest (8.59) from the critical time to the stop, as a share of the direct hammer.
double slowStopShare(const SlowStop& stop, Report& report) {
  constexpr Term share{"peakShare", Quantity::Number, "Pi_max"};
  report.step(Term{"secondShare", Quantity::Number, "Pi_2"}, "1/n_0+beta/n_0*(2*k_whole-n_0)", stop.shares.second,
              "TKP (8.57)");
  report.step(Term{"thirdShare", Quantity::Number, "Pi_3"}, "2/n_0+0.5/n_0*(2*k_whole-n_0)*(1+beta)", stop.shares.third,
              "TKP (8.58)");
  const std::optional<double> turning = stop.turningTime();
  const double early = stop.peakAt(turning.value_or(stop.criticalTime));
  if (const double late = stop.peakAt(stop.stopTime); late > early) {
    report.set(formula, "(8.62)");
    return report.step(share, "2*Pi_3-Pi_2-2*Pi_2*(tau_3+tau_critical)*(tau_3-tau_critical)^2/tau_3^3", late,
                       "TKP (8.62)");
  }
  if (!turning) {
    report.set(formula, "(8.61)");
    return report.step(share, "Pi_2+2*(Pi_3-Pi_2)*tau_critical^2/tau_3^2", early, "TKP (8.61)");
  }
  report.set(formula, "(8.59)");
  report.step(Term{"relativePeakTime", Quantity::Number, "tau_max"},
              "sqrt(tau_critical^2+2*(Pi_3-Pi_2)*tau_max^3/(Pi_2*(tau_3+tau_critical)))", *turning, "TKP (8.56)");
  return report.step(
      share,
      "Pi_2+2*(Pi_3-Pi_2)*tau_max^2/tau_3^2-2*Pi_2*(tau_3+tau_critical)*(tau_max-tau_critical)^2/(tau_max*tau_3^2)",
      early, "TKP (8.59)");
}

/// 8.6.3, for a velocity above the critical one.
double partedPeak(const Trip& in, double phaseTime, double directRise, Report& report) {
  constexpr Term aboveVacuum{"peakAboveVacuum", Quantity::Pressure, "p_a"};
  const double ratio = report.step(Term{"velocityRatio", Quantity::Number, "n_0"}, "v/v_critical",
                                   in.main.velocity / in.critical(), "TKP (8.48)");
  const double whole =
      report.step(Term{"wholePhases", Quantity::Count, "k_whole"}, "floor(n_0)", std::floor(ratio), "TKP (8.48)");
  const double friction = report.step(Term{"frictionShare", Quantity::Number, "alpha"}, "p_friction/p_direct",
                                      in.main.frictionDrop / directRise, "TKP (8.54)");
  const double damping =
      report.step(Term{"dampingFactor", Quantity::Number, "beta"}, "exp(-alpha*(n_0+1))*(1+0.5*alpha)",
                  std::exp(-friction * (ratio + 1)) * (1 + 0.5 * friction), "TKP (8.50), (8.53)");
  const SlowStop stop{
      separationShares(whole, ratio, damping),
      report.step(Term{"criticalTime", Quantity::Number, "tau_critical"}, "k_whole*(n_0-k_whole)/(2*k_whole+1-n_0)",
                  whole * (ratio - whole) / (2 * whole + 1 - ratio), "TKP (8.47)"),
      report.step(Term{"relativeStopTime", Quantity::Number, "tau_3"}, "t_stop/tau", in.stopTime / phaseTime,
                  "TKP (8.51)")};
  double peak = 0;
  if (stop.criticalTime >= stop.stopTime) {
    report.set(formula, "(8.52)");
    peak = report.step(aboveVacuum, "rho*c*v_critical*(3+(2*k_whole-n_0)*(1+beta)/2)",
                       (stop.shares.third + 1 / ratio) * directRise, "TKP (8.52)");
  } else {
    peak = report.step(aboveVacuum, "Pi_max*p_direct", slowStopShare(stop, report) * directRise, "TKP (8.60)");
  }
  report.warn("column-separation");
  return report.step(formulaPressure, "p_a-p_part", peak - in.partingVacuum, "TKP (8.55)");
}

Pressures byNorm(const Trip& in, double working, Report& report) {
  const Main& main = in.main;
  const double phaseTime = wave::phaseOf(main.length, main.waveSpeed, report);
  const double directRise = wave::directRiseOf(main.density, main.waveSpeed, main.velocity, report);
  report.step(criticalVelocity, "(p_0+p_part)/(rho*c)", in.critical(), "TKP (8.49)");
  report.set(surge::separates, in.separates());
  const bool flowing = main.velocity > 0;
  const double peak = flowing ? (in.separates() ? partedPeak : unbrokenPeak)(in, phaseTime, directRise, report) : 0;
  return {
      report.step(surge::maxPressure, flowing ? "max(p_formula,p_work)" : "p_work", std::max(peak, working), ourChoice),
      report.step(surge::minPressure, "max(p_0-p_direct,-p_part)",
                  std::max(main.staticPressure - directRise, -in.partingVacuum), "TKP (8.49)")};
}

}  // namespace

SeparationShares separationShares(double wholePhases, double velocityRatio, double damping) {
  const double remainder = (2 * wholePhases - velocityRatio) / velocityRatio;
  return {1 / velocityRatio + damping * remainder, 2 / velocityRatio + 0.5 * remainder * (1 + damping)};
}

std::optional<Point> crestOf(const Trip& in) {
  constexpr double nearShare = 0.05;
  const double height = in.crestHeight.value_or(0);
  const double fall = height - in.rise.value_or(0);
  const double distance = std::max(height, in.crestDistance.value_or(std::ceil(nearShare * in.main.length)));
  const bool overEvenGrade = height > in.rise.value_or(0) * distance / in.main.length;
  if (!overEvenGrade || height + std::abs(fall) > in.main.length) return std::nullopt;
  return Point{std::min(distance, in.main.length - std::max(std::abs(fall), nearShare * in.main.length)), height};
}

std::optional<LevelRun> tripPump(const Trip& in, Report& report) {
  const Main& main = in.main;
  const double working =
      report.step(surge::workingPressure, "p_0+p_friction", main.staticPressure + main.frictionDrop, "TKP (8.44)");
  const Pressures norm = byNorm(in, working, report);
  transient::Pipeline line = levelLine(main, transient::Event::PumpTrip, in.stopTime);
  line.profile.back().y = in.rise.value_or(0);
  std::optional<LevelRun> run = simulate(std::move(line));
  // With no height the check is made at the pump: a failure there stands, and a pass says nothing of the crests.
  Demand demand{working, norm, run, surge::vacuumShortOf(in.vacuum, in.partingVacuum), in.crestHeight.value_or(0)};
  // The formulas know nothing of the pressure along the main, so without the run its end counts as a crest.
  demand.climbs = in.rise && run && main.basis != Basis::Norm;
  if (in.rise && !demand.climbs) demand.crestHeight = std::max(*demand.crestHeight, *in.rise);
  judge(main, limitsOf(main, report), demand, report, [&](const CheckSpec&) { report.remedy("simulate-protection"); });
  if (!in.crestHeight && !in.rise && !report.fails(surge::vacuumCheck)) report.skip(surge::vacuumCheck, crestHeight);
  if (demand.climbs) report.condition("climbs-evenly", {{"height", *in.rise}});
  if (main.velocity > 0) surge::relyOnCheckValve(report);
  // The norm's formula for a column that holds takes an instant stop, and relies on no time.
  if (run && main.basis != Basis::Norm && in.stopTime > 0) report.condition("linear-flow", {{"time", in.stopTime}});
  report.advise("pressure-at-pump-only");
  return run;
}

}  // namespace napor::hammer
