#include "methods/wheel/wheel.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor {
namespace {

/// Boussinesq's solution summed over a rectangle of the diameter by one metre, under the wheel.
double oneWheelShare(double radius, double cover) {
  const double across = square(radius) + square(cover);
  const double along = square(cover) + 0.25;
  const double corner = std::sqrt(across + 0.25);
  return 1 - 2 / pi * std::asin(std::min(1.0, cover * corner / std::sqrt(across * along))) +
         radius * cover * (1 / across + 1 / along) / (pi * corner);
}

}  // namespace

WheelLoad wheelLoadOn(double outerDiameter, double cover, double wheelForce) {
  const auto pairAt = [&](double offset) { return std::pow(std::cos(std::atan(offset / cover)), 5); };
  WheelLoad load{};
  load.impactFactor = std::clamp(0.776 - 0.436 * cover, 0.0, 0.5);
  load.oneWheelShare = oneWheelShare(outerDiameter / 2, cover);
  load.twoLorriesShare = 3 * outerDiameter / (pi * square(cover)) * (pairAt(0.5) + pairAt(2.3));
  const double share = std::max(load.oneWheelShare, cover >= twoLorriesFrom ? load.twoLorriesShare : 0);
  load.lineLoad = share * wheelForce * (1 + load.impactFactor);
  load.dynamicFactor = cover < 0.9 ? 1.1 : 1;
  load.spreadLength = 0.25 + 1.75 * cover;
  load.spreadWidth = cover < printsMergeFrom ? 0.5 + 1.75 * cover : (13.31 + 1.75 * cover) / 8;
  load.spreadPressure = wheelForce * load.dynamicFactor / (load.spreadLength * load.spreadWidth);
  load.pressure = std::max(load.lineLoad / outerDiameter, load.spreadPressure);
  return load;
}

}  // namespace napor
