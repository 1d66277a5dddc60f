#include "solvers/transient/pipeline.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::transient {
namespace {

/// Of a rigid column between the reservoir and a tank or a vessel; 0 without one.
double massOscillationPeriod(const Pipeline& line) {
  double inertia = 0;
  for (const Stretch& stretch : line.stretches) inertia += stretch.length / (gravity * circleArea(stretch.bore));
  const double pressureHead = line.reservoirHead - interpolate(line.profile, line.protectionChainage);
  return 2 * pi * std::sqrt(inertia * capacityOf(line.protection, pressureHead, line.liquid));
}

}  // namespace

double brunoneCoefficient(double reynolds) {
  constexpr double laminarDecay = 0.00476;
  const double decay =
      reynolds < 2000 ? laminarDecay : 7.41 / std::pow(reynolds, std::log10(14.3 / std::pow(reynolds, 0.05)));
  return std::sqrt(std::min(decay, laminarDecay)) / 2;
}

double Pipeline::travelTime() const {
  double time = 0;
  for (const Stretch& stretch : stretches) time += stretch.travelTime();
  return time;
}

double Pipeline::endFlow() const {
  double left = flow;
  for (const Stretch& stretch : stretches) left -= stretch.drawOff;
  return left;
}

std::vector<Point> Pipeline::gradeLine(double steadyFlow) const {
  std::vector<Point> heads{{0, 0}};
  for (const Stretch& stretch : stretches) {
    heads.push_back({heads.back().x + stretch.length, heads.back().y - resistanceOf(stretch) * square(steadyFlow)});
    steadyFlow -= stretch.drawOff;
  }
  const double lift = reservoirHead + (pumped() ? endLoss - heads.back().y : 0);
  for (Point& head : heads) head.y += lift;
  return heads;
}

double Pipeline::usualDuration() const {
  // A parted column takes about one phase for each time that its velocity holds the critical one.
  const double headroom = reservoirHead - (pumped() ? profile.front().y : profile.back().y) - liquid.vapourHead;
  const double rise = impedanceOf(atDevice()) * deviceFlow();
  const double partedPhases = std::min(rise / std::max(headroom, 1.0), 30.0);
  const double rundown = pump && event == Event::PumpTrip ? 5 * pump->rundownTime : 0;
  return eventTime + rundown + 2 * travelTime() * (6 + partedPhases) + 1.5 * massOscillationPeriod(*this);
}

}  // namespace napor::transient
