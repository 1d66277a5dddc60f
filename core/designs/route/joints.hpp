#pragma once

#include "designs/route/thrusts.hpp"

/// Restrained joints in place of blocks.
namespace napor::route {

struct RestrainedFitting {
  std::size_t point = 0;
  restraint::Input input;
  /// In the soil, on each side that needs it; at most the zone's own length.
  double length = 0;
};

struct Joints {
  std::vector<RestrainedFitting> fittings;
  /// Along the pipe, from (x) and to (y), the lengths whose joints are all restrained. None overlap.
  std::vector<Point> spans;
};

/// No soil is counted twice. The working is that of the longest.
Joints restrainJoints(const Basis& basis, const Alignment& zone, std::span<const Thrusts> thrusts, Report& report);

}  // namespace napor::route
