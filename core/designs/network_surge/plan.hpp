#pragma once

#include "designs/network_surge/model.hpp"
#include "solvers/transient/grid.hpp"

namespace napor::network_surge {

/// How long a run is and how fine.
struct Plan {
  transient::Grid grid;
  double duration = 0;
  /// A run is planned for the events, three phases, and one and a half of the slowest swing. One that ends within two
  /// phases of the events is too short to judge by.
  double usualDuration = 0;
  double leastDuration = 0;

  /// Rigid columns round off a wave, and many of them together are slow to solve.
  [[nodiscard]] bool tooCoarse() const { return grid.rigidShare > mostRigidShare; }

  static constexpr double mostRigidShare = 0.25;
};

/// For a model with a pipe in it. Sets its graph's `crossingTime`.
Plan planOf(const Input& in, Model& model);

/// The coarsest grid on which few pipes are rigid, for a run of this length.
transient::Grid coarsestGrid(const Model& model, double duration);

}  // namespace napor::network_surge
