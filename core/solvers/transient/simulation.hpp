#pragma once

#include "solvers/transient/grid.hpp"
#include "solvers/transient/outcome.hpp"

namespace napor::transient {

/// From the steady state, on a grid that is affordable. The run takes the grid's steps, and then its spare ones until
/// it has settled. If the water boils anywhere, the run is made again with the liquid's free gas.
Outcome simulate(const Graph& graph, const Grid& grid, const Recording& recording = {});

}  // namespace napor::transient
