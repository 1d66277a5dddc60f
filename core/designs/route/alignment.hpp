#pragma once

#include "designs/route/node.hpp"
#include "methods/trench/earthworks.hpp"

namespace napor::route {

struct Leg {
  const Candidate* candidate = nullptr;
  double length = 0;
  /// Rise over run, and the same in degrees.
  double slope = 0;
  double incline = 0;
  line::State flow{};
};

/// What stands at the two ends of a zone, as heads.
struct Ends {
  Supply supply = Supply::Reservoir;
  /// At the start and the design flow: what the zone needs, and what it has at the lowest level, if that is given.
  double needed = 0;
  std::optional<double> available{};
  /// The node that needs most.
  std::size_t dictating = 0;
  /// Of a pump: its lowest suction, and what it delivers before any throttle.
  double suction = 0;
  double delivered = 0;
  /// From the highest level, at no flow.
  double noFlowHead = 0;
  /// What the far end asks for, at its highest and its lowest.
  double highestEnd = 0;
  double lowestEnd = 0;
  /// A valve at its far end can shut it in.
  bool shuts = false;
  /// Without a valve that holds the end's head up, some point would be short of its pressure.
  bool sustained = false;
  /// From the highest source to the lowest end, with every draw-off shut.
  double wideOpenFlow = 0;
  /// By steady state, whether the zone meets it.
  std::array<bool, steadyStates.size()> meets{};
};

/// One zone of pressure in the ground, with its steady states.
struct Alignment {
  std::vector<Node> nodes;
  std::vector<Leg> legs;
  Ends ends;
  double volume = 0;

  [[nodiscard]] double length() const { return nodes.back().distance; }
  [[nodiscard]] bool meets(State state) const { return ends.meets[indexOf(state)]; }
  /// The leg in which a distance along the pipe falls.
  [[nodiscard]] std::size_t legAt(double distance) const;
  /// A figure of the nodes, between them.
  [[nodiscard]] double at(double distance, double Node::*figure) const;
  /// To the micron, so that a round chainage comes back round.
  [[nodiscard]] double chainageAt(double distance) const;
  [[nodiscard]] double distanceAt(double chainage) const;
  /// Of the steady states.
  [[nodiscard]] double highestPressure() const;
  /// Whether a leg has another pipe or another flow than the one before it.
  [[nodiscard]] bool changesAt(std::size_t leg) const;
  /// The node of a leg that has the higher steady pressure.
  [[nodiscard]] std::size_t harderEndOf(std::size_t leg) const {
    return nodes[leg + 1].steadyPressure > nodes[leg].steadyPressure ? leg + 1 : leg;
  }
  /// The narrower outer diameter where the size changes at a node.
  [[nodiscard]] std::optional<double> reducedTo(std::size_t node) const;
  /// The node at which the leg that is listed from this one ends.
  [[nodiscard]] std::size_t nextListed(std::size_t node) const;
};

/// A plan in the ground.
struct Main {
  /// From the start. A pressure break is the last node of one and the first of the next.
  std::vector<Alignment> zones;
  double length = 0;
  double frictionLoss = 0;
  double headLoss = 0;
  double topVelocity = 0;
  double mass = 0;
  double volume = 0;
  trench::Earthworks earthworks{};

  [[nodiscard]] bool shuts() const {
    return std::any_of(zones.begin(), zones.end(), [](const Alignment& zone) { return zone.ends.shuts; });
  }
  [[nodiscard]] const Node& start() const { return zones.front().nodes.front(); }
  [[nodiscard]] const Node& end() const { return zones.back().nodes.back(); }
};

/// Runs the plan's pipes between the nodes of its trace. The heads are not yet found.
Main lay(const Basis& basis, const Plan& plan, std::span<const Node> trace);

}  // namespace napor::route
