#include "solvers/transient/pipeline.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::transient {
namespace {

/// Of a rigid column between the reservoir and a tank or a vessel; 0 without one.
double massOscillationPeriod(const Pipeline& line) {
  const Protection& device = line.protection;
  double inertia = 0;
  for (const Stretch& stretch : line.stretches) inertia += stretch.length / (gravity * circleArea(stretch.bore));
  double area = device.kind == Protection::Kind::SurgeTank ? device.tankArea : 0;
  if (device.kind == Protection::Kind::AirVessel) {
    const double pressureHead = std::max(0.0, line.reservoirHead - interpolate(line.profile, device.chainage));
    area = device.airVolume / (device.polytropicExponent * (pressureHead + atmosphere / (line.density * gravity)));
  }
  return 2 * pi * std::sqrt(inertia * area);
}

}  // namespace

double resistanceOf(const Stretch& stretch) {
  return stretch.frictionFactor * stretch.length / (2 * gravity * stretch.bore * square(circleArea(stretch.bore)));
}

double impedanceOf(const Stretch& stretch) { return stretch.waveSpeed / (gravity * circleArea(stretch.bore)); }

double brunoneCoefficient(double reynolds) {
  constexpr double laminarDecay = 0.00476;
  const double decay =
      reynolds < 2000 ? laminarDecay : 7.41 / std::pow(reynolds, std::log10(14.3 / std::pow(reynolds, 0.05)));
  return std::sqrt(std::min(decay, laminarDecay)) / 2;
}

double Pipeline::travelTime() const {
  double time = 0;
  for (const Stretch& stretch : stretches) time += stretch.length / stretch.waveSpeed;
  return time;
}

double Pipeline::exposedTime() const {
  if (protection.kind == Protection::Kind::None || event == Event::None) return 0;
  // A valve does its work in the last tenth of its time, so a thousandth leaves about 2 % of a direct hammer.
  constexpr double negligibleShare = 1e-3;
  constexpr double shortestPipe = 1;
  const double distance = distanceFromEvent(protection.chainage);
  const double time = distance / (pumped() ? stretches.front() : stretches.back()).waveSpeed;
  return distance > shortestPipe && time > negligibleShare * eventTime ? time : 0;
}

std::vector<Point> Pipeline::gradeLine(double steadyFlow) const {
  std::vector<Point> heads{{0, 0}};
  for (const Stretch& stretch : stretches) {
    heads.push_back({heads.back().x + stretch.length, heads.back().y - resistanceOf(stretch) * square(steadyFlow)});
  }
  const double lift = reservoirHead - (pumped() ? heads.back().y : 0);
  for (Point& head : heads) head.y += lift;
  return heads;
}

double Pipeline::usualDuration() const {
  // A parted column takes about one phase for each time that its velocity holds the critical one.
  const double headroom = reservoirHead - (pumped() ? profile.front().y : profile.back().y) - vapourHead;
  const double rise = impedanceOf(pumped() ? stretches.front() : stretches.back()) * flow;
  const double partedPhases = std::min(rise / std::max(headroom, 1.0), 30.0);
  const double rundown = pump && event == Event::PumpTrip ? 5 * pump->rundownTime : 0;
  return eventTime + rundown + 2 * travelTime() * (6 + partedPhases) + 1.5 * massOscillationPeriod(*this);
}

}  // namespace napor::transient
