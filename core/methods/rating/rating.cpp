#include "methods/rating/rating.hpp"

#include <cmath>
#include <limits>

#include "base/constants.hpp"

namespace napor {

double hottestRated(const Material& material) {
  const auto points = material.derating.points;
  return points.empty() ? std::numeric_limits<double>::infinity() : points.back().x;
}

double deratingFactor(const Material& material, double temperature) {
  const auto points = material.derating.points;
  if (points.empty()) return 1;
  if (!material.derating.stepped) return interpolate(points, temperature);
  for (const Point& step : points) {
    if (withinLimit(temperature, step.x)) return step.y;
  }
  return points.back().y;
}

double formulaClass(const Material& material, double ratio) {
  if (material.minimumStrength.value == 0) return 0;
  return 2 * material.minimumStrength.value / (material.designFactor.value * (ratio - 1));
}

double ringStiffness(double elasticModulus, double ratio) { return elasticModulus / (12 * cube(ratio - 1)); }

double hoopStress(double pressure, double ratio) { return pressure * (ratio - 1) / 2; }

double pvcLongTermStrength(double temperature, double life) {
  const double kelvin = temperature + zeroCelsius;
  const double logStress = (std::log10(life / hour) + 164.461 - 60126.534 / kelvin) / (75.079 - 29349.493 / kelvin);
  return 1e6 * std::pow(10, logStress);
}

}  // namespace napor
