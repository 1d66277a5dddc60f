#pragma once

#include <vector>

#include "solvers/transient/line.hpp"

namespace napor::transient {

/// The pressures that one point of the line goes through, Pa.
struct PointPressures {
  double chainage = 0;
  double initial = 0;
  double highest = 0;
  double lowest = 0;
};

/// The points of highest and of lowest pressure on one leg of the profile.
struct LegExtremes {
  PointPressures peak;
  PointPressures trough;
};

/// For each leg between two points of the profile, over its nodes and its two ends, since a crest may miss the grid.
std::vector<LegExtremes> extremesByLeg(const Pipeline& line, const LineOutcome& outcome);

}  // namespace napor::transient
