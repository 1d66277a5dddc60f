#include "methods/duty/duty.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"
#include "methods/duty/fields.hpp"

namespace napor::duty {
namespace {

/// Of one pump. Its check valve stays shut against a head above its own.
double flowOf(const PumpSet& set, double head) {
  return std::sqrt(std::max(0.0, set.curve.shutoffHead - head) / set.curve.resistance);
}

double deliveredAt(const Input& in, double head) {
  double sum = 0;
  for (const PumpSet& set : in.sets) sum += set.count * flowOf(set, head);
  return sum;
}

double headNeeded(const Input& in, double flow) {
  const station::Main& main = in.main;
  const double lift = in.lift + in.freeHead;
  if (flow == 0) return lift;
  const double ofLine = main.pipe ? station::resistanceOf(main.line, flow / main.lines) : main.resistance;
  return lift + (main.pipework + ofLine / square(main.lines)) * square(flow);
}

void checkSet(const Input& in, const PumpSet& set, double head, double row, Report& report) {
  const double flow = flowOf(set, head);
  report.atMost(deliveryCheck, head, set.curve.shutoffHead);
  report.remedy("stop-weak-pump", {{"row", row}});
  const bool enough = pump::checkLeastFlow(set.curve, flow, report);
  report.remedy("pump-too-large", {{"row", row}, {"flow", flow}});
  const bool reached = pump::checkReach(set.curve, flow, report);
  if (flow == 0) {
    report.warn("pump-shut-out", {{"row", row}});
  } else if (!enough || !reached) {
    report.warn("pump-off-range", {{"row", row}, {"flow", flow}});
  }
  // With the others stopped the main asks for less head, and the pump runs further out along its curve.
  const double last = set.curve.lastFlow();
  const double furthest = pump::reachMargin * last;
  if (reached && headNeeded(in, furthest) < set.curve.headAt(furthest))
    report.condition("pump-throttled-alone", {{"row", row}, {"flow", last}});
}

void drawCurves(const Input& in, double flow, double head, Duty& duty) {
  constexpr int points = 60;
  const double top = in.shutoffHead();
  for (int i = 0; i <= points; ++i) {
    const double share = static_cast<double>(i) / points;
    const double at = top - (top - 0.6 * head) * square(share);
    duty.pumpCurve.push_back({deliveredAt(in, at), at});
    duty.systemCurve.push_back({1.2 * flow * share, headNeeded(in, 1.2 * flow * share)});
  }
}

}  // namespace

double Input::shutoffHead() const {
  double greatest = 0;
  for (const PumpSet& set : sets) greatest = std::max(greatest, set.curve.shutoffHead);
  return greatest;
}

std::optional<Duty> find(const Input& in, Report& report) {
  constexpr double trickle = 1e-7;
  const auto surplus = [&](double at) { return at - headNeeded(in, deliveredAt(in, at)); };
  const std::optional<double> head = findRoot(surplus, 0, in.shutoffHead(), 1e-12);
  if (!head || deliveredAt(in, *head) < trickle) return std::nullopt;

  const double flow = report.step(common::flow, {}, deliveredAt(in, *head), "TKP (8.10)");
  station::lineResistanceOf(in.main, flow, pump::leastFlowCheck, report);
  report.set(line::lift, in.lift);
  report.set(line::freeHead, in.freeHead);
  report.step(pump::head, "h_lift+h_free+(S_station+S_line/m^2)*Q^2", headNeeded(in, flow), "TKP (8.10)");

  Duty duty;
  double drawn = 0;
  for (const PumpSet& set : in.sets) {
    const double each = flowOf(set, *head);
    duty.pumps.push_back({each, waterUnitWeight * each * *head / set.efficiency});
    drawn += set.count * duty.pumps.back().power;
    checkSet(in, set, *head, static_cast<double>(duty.pumps.size()), report);
  }
  report.step(power, {}, drawn, mechanics);
  report.step(specificEnergy, "P/(3600000*Q)", drawn / (1000 * hour * flow), mechanics);
  report.set(runningTime, in.hoursDaily);
  report.step(yearlyEnergy, "365*t*P/1000", 365 * in.hoursDaily * drawn / 1000, mechanics);

  station::checkShutIn(in.main, in.shutoffHead(), in.lift, report);
  report.condition("pump-trip-checked", {{"flow", flow}});
  drawCurves(in, flow, *head, duty);
  return duty;
}

}  // namespace napor::duty
