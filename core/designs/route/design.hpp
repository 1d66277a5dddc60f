#pragma once

#include "designs/route/blocks.hpp"
#include "designs/route/burial.hpp"
#include "designs/route/checker.hpp"
#include "designs/route/control.hpp"
#include "designs/route/joints.hpp"
#include "designs/route/protection.hpp"
#include "designs/route/testing.hpp"

namespace napor::route {

/// The legs of the survey from `first` up to `end`, which have one pipe.
struct Stretch {
  std::size_t first = 0;
  std::size_t end = 0;
  double length = 0;
  double mass = 0;
  /// The highest steady pressure and its place, and the highest pressure of a surge.
  double pressure = 0;
  Place hardest{};
  double peak = 0;
};

/// All that stands in one zone.
struct Works {
  Outlets outlets{};
  Envelope surge{};
  std::vector<std::optional<BuriedEnd>> buried{};
  std::vector<Turn> turns{};
  Tests tests{};
  std::vector<HeldFitting> blocks{};
  std::vector<HeldFitting> anchors{};
  Joints joints{};
};

/// A plan worked out in full.
struct Design {
  Plan plan;
  Main main{};
  Protection surge{};
  /// By zone.
  std::vector<Works> works{};
  std::vector<Stretch> stretches{};
  std::vector<ControlValve> valves{};
};

/// The profile, the outlets and the protection. Unless `thrifty`, that is the first that holds.
Design workOut(Checker& checker, Plan plan, bool thrifty);

/// Runs every method once more on the design, so that the report has all that they say, merged by place. It completes
/// the design with its tests, blocks and valves.
void review(const Basis& basis, Design& design, traffic::Cache& loads, Report& report);

}  // namespace napor::route
