#pragma once

#include <functional>
#include <vector>

#include "methods/simulation/terms.hpp"
#include "methods/surge/surge.hpp"
#include "solvers/transient/envelope.hpp"

/// A surge simulated along a profile, and what is to be said of it.
namespace napor::simulation {

/// One event, simulated.
struct Run {
  transient::Pipeline line;
  /// Its steps, and the duration, are those that were made.
  transient::Grid grid{};
  double duration = 0;
  transient::Outcome outcome{};
  std::vector<transient::LegExtremes> legs{};
};

/// The cost of a run in node-steps. A step costs about as much as thirty nodes do.
inline double workOf(const transient::Grid& grid) { return grid.nodeSteps() + 30 * grid.steps; }

/// Runs for the grid's `duration`, and then on until the line has settled, as long as its whole work stays within
/// `mostWork`. `legs` is empty if the recording's `progress` stops it.
Run runOf(transient::Pipeline line, transient::Grid grid, double duration, double mostWork,
          const transient::Recording& recording = {});

/// The check `vacuum` at a leg's lowest pressure. `surge::checkHighest` judges its peak.
bool checkTrough(const transient::PointPressures& trough, double vacuum, Report& report);

/// The whole vessel, m³, with water left in it at the greatest expansion of its air; 0 where there is none.
double vesselVolumeOf(const Run& run, Report& report);

/// The warnings and conditions of a run, and the checks that it leaves open. Call it once, after its checks.
/// `chainageOf` turns a distance along the pipe into the chainage that a message names.
void review(const Run& run, Report& report, const std::function<double(double)>& chainageOf = std::identity());

}  // namespace napor::simulation
