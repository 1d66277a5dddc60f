#include "solvers/transient/devices.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::transient {
namespace {

using Kind = Protection::Kind;
using Motion = Link::Motion;

/// Isentropic flow of air at 15 °C through a nozzle, as its volume at the upstream pressure for each m² and second,
/// with its slope against the ratio of the pressures.
Flow nozzleSpeed(double pressureRatio) {
  constexpr double factor = 7 * 287 * 288.15;
  constexpr double choked = 0.528;
  constexpr double slowest = 1e-3;
  const double ratio = std::max(pressureRatio, choked);
  const double thinned = std::pow(ratio, 1 / 1.4);
  const double speed = std::sqrt(factor * std::max(0.0, thinned * (thinned - ratio)));
  return {speed, factor * thinned * (2 * thinned / ratio - 2.4) / (2.8 * std::max(speed, slowest))};
}

}  // namespace

LinkState::LinkState(const Link& link)
    : link_(&link), flow_(link.motion == Motion::Starting ? 0 : link.flow), halfWay_{0, flow_} {}

void LinkState::moveTo(double time) {
  const Link& link = *link_;
  if (link.motion == Motion::None) return;
  const double done = link.timing.doneAt(time);
  const double stopped = link.motion == Motion::Starting ? 1 - done : done;
  if (!link.pumpCurve.empty()) {
    const double since = time - link.timing.start;
    const double runningDown = since > 0 ? link.timing.span / (link.timing.span + since) : 1;
    speedSquared_ = square(link.motion == Motion::Starting ? done : runningDown);
    // A pump that has yet to start stands behind a shut valve.
    forced_ = link.motion == Motion::Starting && done == 0 ? std::optional(0.0) : std::nullopt;
  } else if (link.valve && stopped < 1) {
    const double zeta = link.valve->curve.zetaAt(interpolate(link.valve->stroke, stopped));
    throttle_ = std::max(zeta, leastZeta) * resistancePerZeta(link.valveBore);
    forced_ = std::isfinite(zeta) ? std::nullopt : std::optional(0.0);
  } else {
    forced_ = link.flow * (1 - stopped);
  }
}

/// At a share α of its speed a pump gives α² of the head at α of the flow.
Flow LinkState::pumpFlowAt(double gain) const {
  const std::vector<Point>& curve = link_->pumpCurve;
  if (gain > speedSquared_ * curve.front().y) return {};
  std::size_t leg = 0;
  while (leg + 2 < curve.size() && gain < speedSquared_ * curve[leg + 1].y) ++leg;
  const double perHead = (curve[leg + 1].x - curve[leg].x) / (curve[leg].y - curve[leg + 1].y);
  const double squared = speedSquared_ * curve[leg].x + perHead * (speedSquared_ * curve[leg].y - gain);
  const double flow = std::sqrt(std::max(0.0, squared));
  return {flow, perHead / (2 * (squared > perHead * leastDrive ? flow : std::sqrt(perHead * leastDrive)))};
}

Flow LinkState::flowAt(double fall, double timeStep) const {
  if (forced_) return {*forced_, 0};
  const Link& link = *link_;
  if (!link.pumpCurve.empty()) return pumpFlowAt(link.offset - fall);
  const double linear = link.inertia / timeStep;
  const double drive = fall - link.offset + linear * flow_;
  if (link.oneWay && drive < 0) return {};
  const double resistance =
      std::max(0.0, throttle_ + (drive < 0 ? link.backResistance.value_or(link.resistance) : link.resistance));
  const double size = std::abs(drive);
  const double root = std::sqrt(square(linear) + 4 * resistance * size);
  const double steepness = size > leastDrive ? root : std::sqrt(square(linear) + 4 * resistance * leastDrive);
  return {size > 0 ? 2 * drive / (linear + root) : 0, 1 / steepness};
}

void LinkState::commit(double flow, double time, double timeStep) {
  effect_.passed += timeStep * flow;
  effect_.passedBothWays += timeStep * std::abs(flow);
  if (link_->oneWay && link_->motion != Motion::Starting && !effect_.deceleration && flow_ > 0) {
    if (flow >= link_->flow / 2 && flow > 0) halfWay_ = {time, flow};
    // The step in which it shuts holds only a part of the fall, so it counts only where the fall has no other.
    const double since = time - timeStep - halfWay_.x;
    if (flow <= 0) effect_.deceleration = since > timeStep / 2 ? (halfWay_.y - flow_) / since : flow_ / timeStep;
  }
  flow_ = flow;
}

Guard::Guard(const Protection& device, const Junction& at, const Liquid& liquid)
    : device_(&device), elevation_(at.elevation), steadyHead_(at.head), atmosphere_(liquid.atmosphereHead()) {}

double Guard::takenAhead(double timeStep) const {
  return effect_.taken + (device_->stores() ? timeStep * intake_ / 2 : 0);
}

/// The search for a head may try one below a full vacuum.
double Guard::pressureRatio(double head) const { return std::max(1 + (head - elevation_) / atmosphere_, 1e-3); }

Flow Guard::storedAt(double head) const {
  if (device_->kind == Kind::SurgeTank) return {device_->tankArea * (head - steadyHead_), device_->tankArea};
  const double ratio = pressureRatio(head);
  const double exponent = device_->polytropicExponent;
  const double air = device_->airVolume * std::pow(pressureRatio(steadyHead_) / ratio, 1 / exponent);
  return {device_->airVolume - air, air / (exponent * ratio * atmosphere_)};
}

Flow Guard::airAt(double ratio, double timeStep) const {
  if (ratio < 1) {
    const Flow inward = nozzleSpeed(ratio);
    const double area = timeStep * device_->inletArea;
    return {freeAir_ + area * inward.rate, area * inward.slope};
  }
  if (freeAir_ == 0 || device_->outletArea == 0) return {freeAir_, 0};
  const Flow outward = nozzleSpeed(1 / ratio);
  const double area = timeStep * device_->outletArea;
  const double left = freeAir_ - area * ratio * outward.rate;
  return left > 0 ? Flow{left, area * (outward.slope / ratio - outward.rate)} : Flow{};
}

Flow Guard::intakeAt(double head, double timeStep) const {
  if (device_->stores()) {
    // The intake is taken to change evenly through the step.
    const Flow stored = storedAt(head);
    return {2 * (stored.rate - effect_.taken) / timeStep - intake_, 2 * stored.slope / timeStep};
  }
  if (device_->kind == Kind::AirValve) {
    // The pocket's air keeps its temperature: pressure times volume is what has come in and not yet left.
    const double ratio = pressureRatio(head);
    const Flow air = airAt(ratio, timeStep);
    const double pocket = air.rate / ratio;
    return {(-pocket - effect_.taken) / timeStep, (pocket - air.slope) / (ratio * atmosphere_ * timeStep)};
  }
  const double pressureHead = head - elevation_;
  const double lift = (pressureHead / device_->setHead - 1) * 10;
  if (lift <= 0) return {};
  const double wideOpen = std::sqrt(pressureHead / device_->inwardResistance);
  const double flow = std::min(lift, 1.0) * wideOpen;
  return {flow, flow / (2 * pressureHead) + (lift < 1 ? 10 * wideOpen / device_->setHead : 0)};
}

void Guard::commit(double head, double timeStep, double& excess) {
  double intake = intakeAt(head, timeStep).rate;
  const bool heldAir = freeAir_ > 0;
  if (device_->kind == Kind::AirValve) freeAir_ = airAt(pressureRatio(head), timeStep).rate;
  if (device_->stores() || freeAir_ > 0) {
    intake -= excess;
    excess = 0;
  }
  effect_.taken += timeStep * (device_->stores() ? (intake_ + intake) / 2 : intake);
  if (heldAir && freeAir_ == 0) {
    effect_.taken = 0;
    effect_.slamFlow = std::max({effect_.slamFlow, intake_, intake});
  }
  effect_.leastTaken = std::min(effect_.leastTaken, effect_.taken);
  effect_.mostTaken = std::max(effect_.mostTaken, effect_.taken);
  intake_ = intake;
}

}  // namespace napor::transient
