// The benchmark's call, built natively. It prints the median time in ms.

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>

#include "calculators/napor.hpp"

int main() {
  using napor::Value;
  const Value section =
      Value::record({{"length", 10000}, {"bore", 0.5}, {"waveSpeed", 1000}, {"frictionFactor", 0.02}});
  const Value inputs = Value::record({{"sections", Value::list({section})},
                                      {"flow", 0.2},
                                      {"reservoirHead", 300},
                                      {"event", "valve-closure"},
                                      {"eventTime", 1},
                                      {"reaches", 1000},
                                      {"duration", 200}});
  std::array<double, 9> times{};
  for (double& time : times) {
    const auto start = std::chrono::steady_clock::now();
    if (!napor::calculate("surge-simulation", inputs).ok()) return 1;
    time = std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
  }
  std::sort(times.begin(), times.end());
  std::printf("%f\n", times[times.size() / 2]);
}
