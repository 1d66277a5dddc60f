#pragma once

#include <span>
#include <vector>

#include "designs/route/node.hpp"

namespace napor::route {

/// Ours: how much deeper than its least cover the pipe may lie, unless a greatest cover is given, m.
inline constexpr double usualRoom = 1.5;

/// What the design has settled of the line, besides its pipes.
struct Layout {
  /// By rising chainage.
  std::vector<PressureBreak> breaks{};
  /// The depth of the axis (y) that a block wants at a chainage (x).
  std::vector<Point> dips{};
  double valveSpacing = 0;
};

/// The nodes of the whole line with their levels: the survey's points, and the breaks of grade, pressure breaks and
/// line valves between them.
std::vector<Node> traceOf(const Basis& basis, const Plan& plan, const Layout& layout);

/// Points each node to the wider of its legs' pipes.
void findWidest(const Plan& plan, std::span<Node> nodes);

/// Before any pipe is chosen.
double meanCoverOf(const Basis& basis);

/// Where no row pins the pipe.
double leastCoverOf(const Basis& basis, const Candidate& candidate);

}  // namespace napor::route
