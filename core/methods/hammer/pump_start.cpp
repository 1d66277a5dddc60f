#include "methods/hammer/pump_start.hpp"

#include <algorithm>
#include <cmath>

#include "base/roots.hpp"

namespace napor::hammer {
namespace {

/// Below this exponent the terms of (8.42) cancel, and its series is used.
constexpr double seriesBelow = 1e-3;

/// The pump and the main, with pressures counted from the static one.
struct System {
  double density, waveSpeed, area, lineZeta;
  /// The pump gives spare − pumpSteepness·Q².
  double spare, pumpSteepness;

  /// In steady flow the main takes this times Q².
  [[nodiscard]] double mainSteepness() const { return lineZeta * density / (2 * square(area)); }
  [[nodiscard]] double exponent(double rise) const { return lineZeta * rise / (density * square(waveSpeed)); }

  /// The flow that a sudden rise gives still water: (8.42), which is (8.41) without friction.
  [[nodiscard]] double flowAt(double rise) const {
    const double x = exponent(rise);
    const double share = x < seriesBelow ? 1 - x / 3 + square(x) / 12 : 2 * (x + std::expm1(-x)) / square(x);
    return area * rise / (density * waveSpeed) * std::sqrt(share);
  }

  /// At which that flow is the pump's.
  [[nodiscard]] double rise() const {
    const auto excess = [&](double share) { return share - 1 + pumpSteepness * square(flowAt(share * spare)) / spare; };
    // A result that is not finite is refused whole.
    return spare * findRoot(excess, 0, 1, 1e-13).value_or(std::nan(""));
  }
};

double peakOf(const System& system, double staticPressure, Report& report) {
  System frictionless = system;
  frictionless.lineZeta = 0;
  report.step(frictionlessPressure, {}, staticPressure + frictionless.rise(), "TKP (8.41)");
  const double rise = report.step(surgePressure, {}, system.rise(), "iteration");
  const double x = report.step(Term{"frictionExponent", Quantity::Number, "x"}, "zeta_1*p_surge/(rho*c^2)",
                               system.exponent(rise), "TKP (8.42)");
  report.step(startFlow,
              x < seriesBelow ? "A*p_surge/(rho*c)*sqrt(1-x/3+x^2/12)" : "A*p_surge/(rho*c)*sqrt(2*(x-1+exp(-x))/x^2)",
              system.flowAt(rise), "TKP (8.42)");
  return report.step(surge::maxPressure, "p_0+p_surge", staticPressure + rise, "TKP (8.42)");
}

StartSurge figureOf(const System& system, double staticPressure) {
  constexpr int intervals = 60;
  const double most = std::sqrt(system.spare / system.pumpSteepness);
  StartSurge figure;
  for (int i = 0; i <= intervals; ++i) {
    const double rise = system.spare * i / intervals;
    figure.pressure.push_back(staticPressure + rise);
    figure.pumpFlow.push_back(std::sqrt(std::max(0.0, system.spare - rise) / system.pumpSteepness));
    figure.steadyFlow.push_back(rise < system.mainSteepness() * square(most) ? std::sqrt(rise / system.mainSteepness())
                                                                             : most);
    figure.startFlow.push_back(std::min(system.flowAt(rise), most));
  }
  return figure;
}

std::optional<LevelRun> simulateStart(const Start& in, double flow) {
  transient::Pipeline line = levelLine(in.main, transient::Event::PumpStart, 0);
  line.flow = flow / in.lines;
  line.suctionHead = in.suctionPressure / in.main.weight();
  line.pump = transient::PumpRotor{in.curveOfOneLine()};
  return simulate(std::move(line));
}

/// The pump may be run against a shut valve anywhere on the main.
void checkShutIn(const Start& in, double mop, Report& report) {
  const double pressure = in.suctionPressure + in.main.weight() * in.curve.greatestHead();
  if (mop == 0) return report.skip(shutInCheck, rating::pressureClass);
  report.atMost(shutInCheck, pressure, mop);
  report.remedy("hold-shutoff", {{"pressure", pressure}});
}

}  // namespace

pump::Curve Start::curveOfOneLine() const {
  pump::Curve shared = curve;
  shared.resistance *= square(lines);
  for (Point& point : shared.points) point.x /= lines;
  return shared;
}

StartSurge startPump(const Start& in, Report& report) {
  const Main& main = in.main;
  wave::phaseOf(main.length, main.waveSpeed, report);
  const double shutoff = report.step(shutoffPressure, "p_suction+rho*9.81*H_0", in.shutoff(), mechanics);
  const double area =
      report.step(Term{"flowArea", Quantity::Area, "A"}, "m*pi*d^2/4", in.lines * circleArea(main.pipe.bore), geometry);
  const double zeta = report.step(Term{"lineZeta", Quantity::Number, "zeta_1"}, "2*p_friction/(rho*v^2)",
                                  2 * main.frictionDrop / (main.density * square(main.velocity)), "TKP (8.43)");
  const System system{
      main.density, main.waveSpeed, area, zeta, shutoff - main.staticPressure, main.weight() * in.curve.resistance};
  const double peak = peakOf(system, main.staticPressure, report);
  const double flow = report.step(workingFlow, "sqrt((p_shutoff-p_0)/(rho*9.81*S+zeta_1*rho/(2*A^2)))",
                                  std::sqrt(system.spare / (system.pumpSteepness + system.mainSteepness())), mechanics);
  const double working = report.step(surge::workingPressure, "p_0+zeta_1*rho*Q_work^2/(2*A^2)",
                                     main.staticPressure + system.mainSteepness() * square(flow), "TKP (8.44)");
  StartSurge found = figureOf(system, main.staticPressure);
  found.run = simulateStart(in, flow);

  const surge::Limits limits = limitsOf(main, report);
  judge(main, limits, {working, {peak, main.staticPressure}, found.run}, report,
        [&](const CheckSpec&) { report.remedy("start-gently"); });
  checkShutIn(in, limits.rating.mop, report);
  pump::checkReach(in.curve, flow, report);
  surge::relyOnFullMain(report);
  return found;
}

}  // namespace napor::hammer
