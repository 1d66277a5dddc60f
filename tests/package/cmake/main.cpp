#include <cmath>
#include <cstdio>

#include "calculators/napor.hpp"

int main() {
  const napor::Result result = napor::calculate(
      "pressure-pipe", napor::Value::record({{"pipe", "pvc-u 225x13.4"}, {"flow", "20 l/s"}, {"length", 1000}}));
  const double velocity = napor::valueIn(result.values, "velocity").number;
  std::printf("Through add_subdirectory, the velocity is %.4f m/s.\n", velocity);
  // 0.02 m³/s through a bore of 198.2 mm.
  return result.ok() && std::abs(velocity - 0.64824) < 1e-5 ? 0 : 1;
}
