#pragma once

#include "designs/route/blocks.hpp"
#include "designs/route/burial.hpp"
#include "designs/route/outlets.hpp"
#include "designs/route/protection.hpp"
#include "designs/route/testing.hpp"
#include "methods/trench/earthworks.hpp"

namespace napor::route {

/// The legs from `first` up to `end`, which have one pipe.
struct Stretch {
  std::size_t first = 0;
  std::size_t end = 0;
  double length = 0;
  double mass = 0;
  /// The node of highest steady pressure, and the highest pressure of a surge.
  std::size_t hardest = 0;
  double peak = 0;
};

/// A plan worked out in full.
struct Design {
  Plan plan;
  Alignment alignment{};
  Protection surge{};
  std::vector<Stretch> stretches{};
  std::vector<std::optional<BuriedEnd>> buried{};
  std::vector<Turn> turns{};
  Outlets outlets{};
  Tests tests{};
  std::vector<HeldFitting> held{};
  trench::Earthworks earthworks{};
};

/// Runs every method once more on the plan that is chosen, so that the report has all that they say, merged by place.
Design complete(const Basis& basis, Plan plan, traffic::Cache& loads, Report& report);

}  // namespace napor::route
