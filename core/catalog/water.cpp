#include "catalog/water.hpp"

#include <cmath>
#include <initializer_list>

#include "base/constants.hpp"
#include "base/table.hpp"

namespace napor::water {
namespace {

constexpr double criticalTemperature = 647.096;  // K
constexpr double criticalDensity = 322;          // kg/m³
constexpr double criticalPressure = 22.064e6;    // Pa

struct PowerTerm {
  double factor;
  double exponent;
};

double powerSum(double x, std::initializer_list<PowerTerm> terms) {
  double sum = 0;
  for (const PowerTerm& term : terms) sum += term.factor * std::pow(x, term.exponent);
  return sum;
}

double belowCritical(double temperature) { return 1 - (temperature + zeroCelsius) / criticalTemperature; }

}  // namespace

double density(double temperature) {
  return criticalDensity * (1 + powerSum(belowCritical(temperature), {{1.99274064, 1.0 / 3},
                                                                      {1.09965342, 2.0 / 3},
                                                                      {-0.510839303, 5.0 / 3},
                                                                      {-1.75493479, 16.0 / 3},
                                                                      {-45.5170352, 43.0 / 3},
                                                                      {-674694.450, 110.0 / 3}}));
}

double kinematicViscosity(double temperature) {
  const double microPascalSeconds =
      powerSum((temperature + zeroCelsius) / 300, {{280.68, -1.9}, {511.45, -7.7}, {61.131, -19.6}, {0.45903, -40}});
  return microPascalSeconds * 1e-6 / density(temperature);
}

double heatCapacity(double temperature) {
  static constexpr auto tabulated = std::to_array<Point>({{0.01, 4220},
                                                          {5, 4205},
                                                          {10, 4196},
                                                          {20, 4184},
                                                          {30, 4180},
                                                          {40, 4180},
                                                          {50, 4182},
                                                          {60, 4185},
                                                          {70, 4190},
                                                          {80, 4197},
                                                          {90, 4205},
                                                          {100, 4216},
                                                          {110, 4228},
                                                          {120, 4244},
                                                          {130, 4261},
                                                          {150, 4307}});
  return interpolate(tabulated, temperature);
}

double vapourPressure(double temperature) {
  const double sum = powerSum(
      belowCritical(temperature),
      {{-7.85951783, 1}, {1.84408259, 1.5}, {-11.7866497, 3}, {22.6807411, 3.5}, {-15.9618719, 4}, {1.80122502, 7.5}});
  return criticalPressure * std::exp(criticalTemperature / (temperature + zeroCelsius) * sum);
}

}  // namespace napor::water
