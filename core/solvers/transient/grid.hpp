#pragma once

#include <vector>

#include "solvers/transient/graph.hpp"

namespace napor::transient {

/// The most work that one call may do.
inline constexpr double mostNodeSteps = 1e9;
inline constexpr double mostSteps = 5e6;

/// Explicit friction is unstable once a reach loses as much head as a wave of the same flow carries.
inline constexpr double mostFrictionPerReach = 0.5;

/// How one segment is divided.
struct Division {
  /// A short pipe is a rigid column, unless it lies next to a quick event: then it takes steps of its own.
  enum class Pace { Common, Fine, Rigid };

  Pace pace = Pace::Common;
  /// A wave crosses each in one step. A rigid column has one.
  std::size_t reaches = 1;
};

struct Grid {
  double timeStep = 0;
  std::vector<Division> segments;
  /// How many fine steps make one.
  std::size_t substeps = 1;
  double totalReaches = 0;
  double steps = 0;
  /// How many more the run may take if it has not settled by then.
  double spareSteps = 0;
  /// The greatest share by which a pipe's time of travel is changed to fit.
  double speedShift = 0;
  /// Those changes, the greatest and all together, as shares of the time of travel through every pipe.
  double worstMisfit = 0;
  double totalMisfit = 0;
  /// The greatest ratio of a reach's friction loss to the head of a wave.
  double frictionPerReach = 0;
  double rigidPipes = 0;
  /// Of the time of travel through every pipe.
  double rigidShare = 0;
  /// What the junctions and the fine steps add to the cost of a step, in nodes.
  double overhead = 0;

  [[nodiscard]] double nodeSteps() const { return (totalReaches + 1) * steps; }
  /// The cost of the run in node-steps.
  [[nodiscard]] double work() const { return nodeSteps() + overhead * steps; }
  [[nodiscard]] double mostAffordableSteps() const {
    return std::min(mostSteps, mostNodeSteps / std::max(totalReaches + 1, overhead));
  }
  [[nodiscard]] bool affordable() const { return steps <= mostAffordableSteps(); }
};

Grid gridOf(const Graph& graph, double duration, double timeStep);

/// The steps that are tried are `unit` over a whole number.
struct GridWish {
  double unit = 0;
  /// The least such number.
  double parts = 0;
  /// The first grid is taken that changes no time of travel by more than this share.
  double tolerableShift = 0;
  /// Node-steps.
  double budget = 0;
};

/// The coarsest grid that resolves the events and the friction and leaves few pipes rigid, or one up to twice as fine
/// that fits the pipes better, as far as the budget allows.
Grid chooseGrid(const Graph& graph, double duration, const GridWish& wish);

}  // namespace napor::transient
