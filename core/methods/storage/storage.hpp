#pragma once

#include <optional>

#include "methods/demand/demand.hpp"

/// The tank that evens out a day's supply and demand. TKP 6.2.
namespace napor::storage {

struct Input {
  double volume = 0;
  double reserve = 0;
  /// Shares of the day's volume.
  demand::Day supply{};
  /// Without it the day is the typical one for `peakFactor`.
  std::optional<demand::Day> ownDemand{};
  double peakFactor = 0;
};

struct Hour {
  double demand = 0;
  double supply = 0;
  /// At the end of the hour, above the reserve.
  double stored = 0;
};

using Balance = std::array<Hour, demand::hoursInDay>;

/// For a tank that just runs down to its reserve once in the day.
Balance size(const Input& in, Report& report);

}  // namespace napor::storage
