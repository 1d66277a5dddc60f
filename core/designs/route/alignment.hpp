#pragma once

#include <algorithm>

#include "designs/route/basis.hpp"

namespace napor::route {

struct Node {
  /// Of the wider of its two legs.
  const Candidate* widest = nullptr;
  double axis = 0;
  double cover = 0;
  /// Along the pipe from its start.
  double distance = 0;
  double head = 0;
  double workingPressure = 0;
  double staticPressure = 0;
  double shutInPressure = 0;

  [[nodiscard]] double steadyPressure() const {
    return std::max({workingPressure, staticPressure, shutInPressure, 0.0});
  }
  [[nodiscard]] double underside() const { return axis - widest->pipe.outerDiameter / 2; }
  /// Over a pipe that may be the narrower of its two.
  [[nodiscard]] double coverOver(const Pipe& pipe) const {
    return cover + (widest->pipe.outerDiameter - pipe.outerDiameter) / 2;
  }
};

struct Leg {
  const Candidate* candidate = nullptr;
  double length = 0;
  /// Rise over run, and the same in degrees.
  double slope = 0;
  double incline = 0;
  line::State flow{};
};

/// A plan in the ground, with its steady flow.
struct Alignment {
  std::vector<Node> nodes;
  std::vector<Leg> legs;
  double frictionLoss = 0;
  double headLoss = 0;
  double topVelocity = 0;
  /// Behind a shut valve at the end: the most that the supply is known to give.
  double shutInHead = 0;
  std::optional<double> availableHead;
  double suctionHead = 0;
  double mass = 0;
  double volume = 0;

  [[nodiscard]] double length() const { return nodes.back().distance; }
  /// The leg in which a distance along the pipe falls.
  [[nodiscard]] std::size_t legAt(double distance) const;
  [[nodiscard]] double chainageAt(const Basis& basis, double distance) const;
  /// Whether a leg has another pipe or another flow than the one before it.
  [[nodiscard]] bool changesAt(std::size_t leg) const;
  /// The node of a leg that has the higher steady pressure.
  [[nodiscard]] std::size_t harderEndOf(std::size_t leg) const {
    return nodes[leg + 1].steadyPressure() > nodes[leg].steadyPressure() ? leg + 1 : leg;
  }
  /// The narrower outer diameter where the size changes at a node.
  [[nodiscard]] std::optional<double> reducedTo(std::size_t node) const;
};

Alignment lay(const Basis& basis, const Plan& plan);

/// Before any pipe is chosen.
double meanCoverOf(const Basis& basis);

}  // namespace napor::route
