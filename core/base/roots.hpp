#pragma once

#include <cmath>
#include <optional>

namespace napor {

/// The root of a rising function between `low` and `high`, by false position with the Illinois correction.
/// Empty where the ends do not bracket a root or the search does not close in on it.
template <class Function>
std::optional<double> findRoot(const Function& rising, double low, double high, double tolerance) {
  constexpr int maxIterations = 200;
  double atLow = rising(low);
  double atHigh = rising(high);
  if (!(atLow <= 0 && atHigh >= 0)) return std::nullopt;
  int lastSide = 0;
  for (int i = 0; i < maxIterations; ++i) {
    const double x = atHigh == atLow ? low : low - atLow * (high - low) / (atHigh - atLow);
    const double atX = rising(x);
    // Rounding in the function may keep it from the tolerance even where the root is pinned to the last digits.
    if (std::abs(atX) <= tolerance || high - low <= 1e-14 * std::abs(x)) return x;
    if (atX < 0) {
      if (lastSide < 0) atHigh /= 2;
      low = x;
      atLow = atX;
      lastSide = -1;
    } else {
      if (lastSide > 0) atLow /= 2;
      high = x;
      atHigh = atX;
      lastSide = 1;
    }
  }
  return std::nullopt;
}

}  // namespace napor
