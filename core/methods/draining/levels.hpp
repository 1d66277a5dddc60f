#pragma once

#include <array>
#include <vector>

#include "base/table.hpp"

/// The water in two stretches, followed down as they empty through one outlet.
namespace napor::draining {

/// A stretch that falls evenly to the outlet.
struct Leg {
  double length = 0;
  double fall = 0;
};

/// The second has no length where only one adjoins the outlet.
using Legs = std::array<Leg, 2>;
using Pair = std::array<double, 2>;
/// Each leg's water level above the outlet, against time.
using Levels = std::array<std::vector<Point>, 2>;

/// With the velocity v in a leg filled to the level z, the leg loses b₀·z·v², and the outlet a₀·(Σv)².
struct Losses {
  double outlet = 0;
  Pair legs{};
};

struct Emptying {
  double time = 0;
  /// The greatest in either leg.
  double velocity = 0;
};

/// `history`, if there is one, takes the levels of every step.
Emptying followLevels(const Legs& legs, const Losses& losses, Levels* history = nullptr);

}  // namespace napor::draining
