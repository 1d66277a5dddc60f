#pragma once

#include <cmath>

#include "base/constants.hpp"

/// Like lines side by side between a station and its outlet. A resistance S loses S·Q² of head.
namespace napor {

struct ParallelMain {
  double lines = 2;
  double lineResistance = 0;
  /// Of the pumps and the station's pipework; 0 for a main fed by gravity.
  double stationResistance = 0;

  [[nodiscard]] constexpr double mainResistance() const { return lineResistance / square(lines); }
  [[nodiscard]] constexpr double resistance() const { return stationResistance + mainResistance(); }
  /// What shutting one whole line would add.
  [[nodiscard]] constexpr double outageResistance() const {
    return lineResistance * (2 * lines - 1) / square(lines * (lines - 1));
  }
};

/// TKP (6.2) and (6.3), not rounded.
constexpr double sectionsFor(const ParallelMain& main, double share) {
  return square(share) * main.outageResistance() / ((1 - square(share)) * main.resistance());
}

/// TKP (6.6), corrected, and (6.7).
inline double emergencyShareOf(const ParallelMain& main, double sections) {
  return std::sqrt(main.resistance() / (main.resistance() + main.outageResistance() / sections));
}

inline double inParallel(double first, double second) {
  return 1 / square(1 / std::sqrt(first) + 1 / std::sqrt(second));
}

/// TKP (6.8): the line that brings `existing` down to `wanted`.
inline double addedLineResistance(double existing, double wanted) {
  return 1 / square(1 / std::sqrt(wanted) - 1 / std::sqrt(existing));
}

}  // namespace napor
