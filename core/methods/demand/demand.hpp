#pragma once

#include <array>

#include "sheet/report.hpp"

/// The day of greatest demand, hour by hour, and the pressure that the consumers need. TKP 5.3 and 5.4.
namespace napor::demand {

inline constexpr int hoursInDay = 24;

/// A figure for each hour from midnight.
using Day = std::array<double, hoursInDay>;

struct Input {
  double volume = 0;
  double peakFactor = 0;
  /// Drawn evenly round the clock, on top of `volume`.
  double evenVolume = 0;
  double storeys = 1;
};

/// Scaled to add up to 1. The sum must be above 0.
Day sharesOf(Day weights);

/// The shares of TKP table 5.1. Between its columns, the nearer one's shape with a peak of exactly the factor.
Day typicalDay(double factor, Report& report);

/// The same in the shape of the column on the factor's other side, where it lies between two.
Day otherTypicalDay(double factor);

/// Returns the flow in each hour.
Day assess(const Input& in, Report& report);

}  // namespace napor::demand
