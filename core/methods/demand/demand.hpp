#pragma once

#include <array>

namespace napor {

inline constexpr int hoursInDay = 24;

/// A figure for each hour from midnight.
using Day = std::array<double, hoursInDay>;

/// Scaled to add up to 1. The sum must be above 0.
Day sharesOf(Day weights);

/// TKP table 5.1, linear between its columns.
Day hourlyShares(double peakFactor);

/// TKP 5.4.2, Pa above the ground.
constexpr double pressureForStoreys(double storeys, bool atNight) {
  return 0.1e6 + (storeys - 1) * (atNight ? 0.03e6 : 0.04e6);
}

/// What a tank holds at the end of each hour, as a share of the day's volume, if it just empties once. TKP 6.2.6.
Day storedShares(const Day& supply, const Day& demand);

}  // namespace napor
