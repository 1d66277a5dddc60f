#include "methods/station/station.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "methods/station/terms.hpp"

namespace napor::station {
namespace {

double resistanceWith(double factor, const line::Input& line) {
  return factor * line.length / (2 * gravity * line.bore * square(circleArea(line.bore)));
}

bool hasClass(const Main& main) { return main.pipe && (main.pipe->hasWall() || main.rating.givenClass); }

/// Whatever drives the flow, a fall or a pump, stands on the main when its far end is shut. A lift would add to it.
void checkDrivingHead(const Main& main, double head, Report& report) {
  if (!main.pipe) return;
  const double pressure = report.step(shutInPressure, "9810*S_total*Q^2", waterUnitWeight * head, mechanics);
  if (!hasClass(main)) return rating::relyOnClass(pressure, report);
  const rating::Rating rated = rating::rate(*main.pipe, main.rating, report);
  if (rating::check(*main.pipe, rated, pressure, report) && rated.mop > 0)
    report.condition("main-within-class", {{"pressure", rated.mop}});
}

}  // namespace

double resistanceOf(const line::Input& line, double lineFlow) {
  return resistanceWith(frictionFactor(line.friction, line.bore, lineFlow / circleArea(line.bore)), line);
}

double lineResistanceOf(const Main& main, double totalFlow, const CheckSpec& resting, Report& report) {
  report.set(lines, main.lines);
  report.set(pipework, main.pipework);
  report.set(flow, totalFlow);
  if (!main.pipe) return report.lookup(lineResistance, {main.resistance, typedIn});

  const double lineFlow = totalFlow / main.lines;
  if (main.lines > 1) report.step(Term{"lineFlow", Quantity::Flow, "Q_line"}, "Q/m", lineFlow, mechanics);
  const line::State state = line::gradientAt(main.line.friction, main.line.bore, lineFlow, report);
  if (line::mayUnderstate(main.line.friction, main.line.bore, state)) report.cannotCheck(resting);
  line::relyOnVelocity(state.velocity, report);
  report.set(flow, totalFlow);
  report.set(length, main.line.length);
  return report.step(lineResistance, "8*lambda*L/(9.81*pi^2*d^5)", resistanceWith(state.frictionFactor, main.line),
                     mechanics);
}

double pumpResistanceOf(const Pumps& pumps, Report& report) {
  report.set(pumpCount, pumps.count);
  if (pumps.curve)
    return report.step(pumpResistance, "S/N^2", pumps.curve->resistance / square(pumps.count), "TKP (6.5)");
  if (!pumps.resistance) report.assume("no-pumps");
  return report.lookup(pumpResistance, {pumps.resistance.value_or(0), typedIn});
}

void checkShutIn(const Main& main, double shutoffHead, double rise, Report& report) {
  report.set(Term{"shutoffHead", Quantity::Head, "H_max"}, shutoffHead);
  report.set(line::lift, rise);
  const double pressure = report.step(shutInPressure, "9810*(H_max-min(0,h_lift))",
                                      waterUnitWeight * (shutoffHead - std::min(0.0, rise)), mechanics);
  if (!main.pipe || !hasClass(main)) return rating::relyOnClass(pressure, report);
  const rating::Rating rated = rating::rate(*main.pipe, main.rating, report);
  if (rating::check(*main.pipe, rated, pressure, report) && rated.mop > 0)
    report.condition("main-no-lower", {{"depth", std::max(0.0, rated.mop / waterUnitWeight - shutoffHead)}});
}

void checkRange(const pump::Curve& curve, double pumpFlow, Report& report) {
  pump::checkReach(curve, pumpFlow, report);
  pump::checkLeastFlow(curve, pumpFlow, report);
  report.remedy("fewer-pumps", {{"flow", pumpFlow}});
}

void checkPumps(const Main& main, const Pumps& pumps, double totalFlow, double resistance, Report& report) {
  if (!pumps.curve) return checkDrivingHead(main, resistance * square(totalFlow), report);
  checkRange(*pumps.curve, totalFlow / pumps.count, report);
  const double rise = report.step(line::lift, "H_0-S_total*Q^2",
                                  pumps.curve->shutoffHead - resistance * square(totalFlow), "TKP (8.10)");
  checkShutIn(main, pumps.curve->greatestHead(), rise, report);
}

}  // namespace napor::station
