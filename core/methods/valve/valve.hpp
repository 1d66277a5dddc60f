#pragma once

#include <vector>

#include "catalog/valves.hpp"
#include "sheet/report.hpp"
#include "solvers/transient/valve_curve.hpp"

/// Which valve closes: one of the norm's, or the user's own curve.
namespace napor::valve {

struct Valve {
  const ValveKind* kind = nullptr;
  ValveCurve curve;
  /// ζ (y) against the closure (x) as the user gave it; empty for one of the norm's valves.
  std::vector<Point> ownPoints{};
};

inline Valve valveOf(const ValveKind& kind) { return {&kind, ValveCurve(kind.curve)}; }

/// The closures rise, and stay below 1.
Valve valveOf(std::vector<Point> zetas, Report& report);

}  // namespace napor::valve
