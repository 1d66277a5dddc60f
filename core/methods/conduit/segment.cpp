#include "methods/conduit/segment.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"

namespace napor::conduit {
namespace {

/// θ − sin θ, by its series where the difference would lose its digits.
double arcExcess(double angle) {
  if (angle > 0.02) return angle - std::sin(angle);
  return cube(angle) / 6 * (1 - square(angle) / 20 * (1 - square(angle) / 42));
}

}  // namespace

Segment segmentOf(double bore, double fill) {
  const double angle = 4 * std::asin(std::sqrt(fill));
  const double area = square(bore) * arcExcess(angle) / 8;
  return {angle, area, 2 * area / (angle * bore), 2 * bore * std::sqrt(fill * (1 - fill))};
}

double fillOfArea(double bore, double area) {
  if (area >= circleArea(bore)) return 1;
  // The dry part of a pipe more than half full is a segment too, and below a half Newton's method cannot go astray.
  const bool high = area > circleArea(bore) / 2;
  const double excess = 8 * (high ? circleArea(bore) - area : area) / square(bore);
  double angle = std::cbrt(6 * excess);
  for (int i = 0; i < 5 && angle > 0; ++i) angle -= (arcExcess(angle) - excess) / (2 * square(std::sin(angle / 2)));
  const double share = square(std::sin(angle / 4));
  return high ? 1 - share : std::max(leastFill, share);
}

double criticalFill(double bore, double flow) {
  const auto slowness = [&](double logFill) {
    const Segment water = segmentOf(bore, std::exp(logFill));
    return std::log(gravity * cube(water.area) / (square(flow) * water.surfaceWidth));
  };
  if (slowness(std::log(leastFill)) >= 0) return leastFill;
  return std::exp(findRoot(slowness, std::log(leastFill), -1e-12, 1e-11).value_or(0));
}

}  // namespace napor::conduit
