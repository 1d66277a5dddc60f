#include "methods/conveyance/conveyance.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "methods/common/fields.hpp"

namespace napor::conveyance {
namespace {

void checkVelocity(const Input& in, const line::State& state, Report& report) {
  const double velocity = state.velocity;
  if (in.maxVelocity && !report.atMost(line::velocityCheck, velocity, *in.maxVelocity)) {
    if (in.rating.sizing) report.remedy("allow-velocity", {{"velocity", velocity}});
    if (in.flowFollowsLoss) {
      Report quiet;
      report.remedy("less-loss",
                    {{"head", line::lossAt(in.line, in.flow * *in.maxVelocity / velocity, quiet).headLoss}});
    } else {
      report.remedy("wider-bore", {{"bore", in.line.bore * std::sqrt(velocity / *in.maxVelocity)}});
    }
  }
  if (!in.maxVelocity) line::relyOnVelocity(velocity, report);
  if (!in.maxVelocity && velocity > line::fastestInPractice) report.skip(line::velocityCheck, line::maxVelocity);
  if (in.minVelocity && !report.atLeast(minVelocityCheck, velocity, *in.minVelocity)) {
    report.remedy("allow-velocity", {{"velocity", velocity}});
  }
  if (in.maxGradient && !report.atMost(gradientCheck, state.gradient, *in.maxGradient)) {
    report.remedy("allow-gradient", {{"gradient", state.gradient}});
  }
}

void checkHead(const Input& in, double needed, Report& report) {
  if (!in.availableHead || report.atMost(line::headCheck, needed, *in.availableHead)) return;
  report.remedy("more-head", {{"head", needed}});
  const double spare = *in.availableHead - in.lift - in.freeHead;
  if (spare <= 0 || !report.keeps(Report::Keeps::Verdict)) return;
  if (const std::optional<double> flow = line::flowAtLoss(in.line, spare))
    report.remedy("less-flow", {{"flow", *flow}});
}

/// Left open, a falling line runs faster than it was checked for.
void relyOnThrottle(const Input& in, double needed, Report& report) {
  constexpr double tolerableSurplus = 0.1;
  const double available = in.availableHead.value_or(0);
  const double surplus = available - needed;
  if (in.lift < 0 && in.flow > 0 && surplus > tolerableSurplus * (available - in.lift)) {
    report.condition("control-valve", {{"head", surplus}});
  }
}

/// On a rising line the inlet holds the most. A falling one, shut at its end, adds the whole fall to the inlet's head.
/// With no flow, that head is all that the source has.
double greatestPressure(const Input& in, double needed, Report& report) {
  std::string_view expression = in.line.length > 0 ? "max(H,0)-min(h_lift,0)" : "max(h_lift+h_free,0)-min(h_lift,0)";
  if (in.availableHead > needed) {
    report.set(line::availableHead, *in.availableHead);
    expression = "max(H_available,0)-min(h_lift,0)";
  }
  const double atInlet = std::max({needed, in.availableHead.value_or(0), 0.0});
  const double head = report.step(greatestHead, expression, atInlet - std::min(in.lift, 0.0), mechanics);
  return report.step(governingPressure, in.pressure ? "max(p,rho*9.81*H_max)" : "rho*9.81*H_max",
                     std::max(in.pressure.value_or(0), in.density * gravity * head), mechanics);
}

rating::Rating checkClass(const Pipe& pipe, const Input& in, double needed, Report& report) {
  const double pressure = in.hasHeads() ? greatestPressure(in, needed, report) : in.pressure.value_or(0);
  const rating::Rating rated = rating::rate(pipe, in.rating, report);
  if ((in.pressure || in.hasHeads()) && rating::check(pipe, rated, pressure, report) && rated.mop > 0) {
    // The ends' heads say nothing of a dip between them, or of a pump against a shut valve.
    if (pressure != in.pressure) report.condition("pressure-within-class", {{"pressure", rated.mop}});
  }
  if (!in.rating.sizing) return rated;
  // Friction alone, or levels alone, are too little to choose a wall by.
  const bool headKnown = in.line.length > 0 && in.hasLevels();
  if (!in.pressure && !headKnown) report.skip(rating::pressureCheck, common::pressure);
  rating::checkLeastClass(pipe, rated, in.rating, report);
  return rated;
}

}  // namespace

Outcome assess(const Pipe& pipe, const Input& in, Report& report) {
  report.set(line::lift, in.lift);
  report.set(line::freeHead, in.freeHead);
  report.set(common::density, in.density);
  if (in.pressure) report.set(common::pressure, *in.pressure);

  const bool hasLength = in.line.length > 0;
  const line::State state = hasLength ? line::lossAt(in.line, in.flow, report)
                                      : line::gradientAt(in.line.friction, in.line.bore, in.flow, report);
  const double needed = state.headLoss + in.lift + in.freeHead;
  if (hasLength) {
    report.step(line::requiredHead, "h+h_lift+h_free", needed, "Chemkor (4.1)");
    relyOnThrottle(in, needed, report);
    if (in.availableHead && state.localLoss == 0 && withinLimit(needed, *in.availableHead))
      report.condition("fittings-within-head", {{"head", std::max(*in.availableHead - needed, 0.0)}});
  }
  if ((hasLength || in.maxGradient) && line::mayUnderstate(in.line.friction, in.line.bore, state)) {
    report.cannotCheck(hasLength ? line::headCheck : gradientCheck);
  }
  checkVelocity(in, state, report);
  checkHead(in, needed, report);
  return {state, needed, checkClass(pipe, in, needed, report)};
}

void findPower(const Input& in, const Outcome& outcome, double efficiency, Report& report) {
  const double weight = gravity * in.density;
  const double head = outcome.requiredHead;
  report.step(pressureDrop, "rho*9.81*h", weight * outcome.state.headLoss, mechanics);
  const double useful = report.step(hydraulicPower, head >= 0 ? "rho*9.81*Q*H" : "rho*9.81*Q*max(H,0)",
                                    weight * in.flow * std::max(head, 0.0), mechanics);
  report.step(pumpPower, "N_useful/eta", useful / efficiency, mechanics);
  if (head < 0) report.advise("gravity-suffices", {{"head", -head}});
}

}  // namespace napor::conveyance
