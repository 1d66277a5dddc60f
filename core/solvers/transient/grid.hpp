#pragma once

#include <vector>

#include "solvers/transient/pipeline.hpp"

namespace napor::transient {

/// The most work that one call may do.
inline constexpr double mostNodeSteps = 1e9;
inline constexpr double mostSteps = 5e6;

/// Explicit friction is unstable once a reach loses as much head as a wave of the same flow carries.
inline constexpr double mostFrictionPerReach = 0.5;

struct Grid {
  double timeStep = 0;
  /// Of each stretch, which a wave crosses in that many steps.
  std::vector<std::size_t> reaches;
  double totalReaches = 0;
  double steps = 0;
  /// How many more the run may take if the line has not settled by then.
  double spareSteps = 0;
  /// The greatest share by which a wave speed is changed to fit.
  double speedShift = 0;
  /// The greatest ratio of a reach's friction loss to the head of a wave.
  double frictionPerReach = 0;

  [[nodiscard]] double nodeSteps() const { return (totalReaches + 1) * steps; }
  [[nodiscard]] bool affordable() const { return nodeSteps() <= mostNodeSteps && steps <= mostSteps; }
};

/// About that many reaches, with at least one in every stretch.
Grid gridOf(const Pipeline& line, double duration, double reaches);

/// The coarsest grid that resolves the event, the friction and the pipe between the event and a protection, has `least`
/// reaches, and keeps every wave speed within 1 %, as far as `budget` node-steps allow.
Grid chooseGrid(const Pipeline& line, double duration, double least, double budget);

}  // namespace napor::transient
