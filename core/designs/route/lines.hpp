#pragma once

#include <vector>

#include "designs/route/design.hpp"

/// Every state of a design side by side.
namespace napor::route {

/// The lines of the profile: at every node, and between them often enough to follow the envelopes. A pressure break
/// stands twice. A line is empty unless some zone has it, and has the running head in a zone that does not.
struct Lines {
  struct Envelope {
    std::vector<double> highest, lowest;
  };

  std::vector<double> chainage, ground, axis;
  std::array<std::vector<double>, steadyStates.size()> heads;
  Envelope both, trip, closure;
};

Lines linesOf(const Design& design);

/// The lowest (x) and the highest (y) pressure of a state at a node; empty where the zone never meets it.
std::optional<Point> pressuresIn(const Basis& basis, const Alignment& zone, const Works& works, State state,
                                 std::size_t point);

/// The states in service that try a leg most.
struct Governing {
  /// By its share of what the pipe allows: the class, with the allowance for a surge.
  State high = State::Running;
  double highest = 0;
  std::optional<double> utilisation{};
  State low = State::Running;
  double lowest = 0;
};

Governing governingOn(const Basis& basis, const Design& design, std::size_t z, std::size_t leg);

}  // namespace napor::route
