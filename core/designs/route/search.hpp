#pragma once

#include "designs/route/design.hpp"

namespace napor::route {

/// The pipes of a main: those that are given, or else a range to choose from.
struct Wanted {
  Plan given{};
  /// By mass. With pipes that are given, it is what they are compared with.
  std::vector<const Candidate*> range{};
  /// With it, the pipe may change along the way.
  std::optional<double> shortestStretch{};
};

struct Found {
  /// Of the search. It says what stops a design that was not worked out.
  Trial trial;
  std::optional<Design> design{};
};

/// The fewest pressure breaks with which some pipe passes, and the best such pipe; or else what comes nearest. The
/// checker is left with those breaks. Unless `thrifty`, it seeks only to know whether anything passes, and works out
/// no design that fails.
Found search(Checker& checker, const Wanted& wanted, bool thrifty);

}  // namespace napor::route
