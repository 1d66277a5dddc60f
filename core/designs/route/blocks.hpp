#pragma once

#include "designs/route/thrusts.hpp"

namespace napor::route {

/// One block, or a row of like anchors on a slope.
struct HeldFitting {
  std::size_t point = 0;
  /// Its fitting is the one that shapes the block. The others of that node are its added thrust.
  thrust::Input input;
  thrust::Restraint restraint{};
  /// How many fittings it holds.
  int fittingCount = 1;
  /// Of anchors on a slope: where it ends, and how many stand on it.
  std::size_t endPoint = 0;
  int count = 1;
};

/// The one block that holds all that pushes at a node. Where joints are restrained, it holds a welded end alone.
HeldFitting blockFor(const Basis& basis, const Alignment& zone, const Thrusts& at, Report& report);

/// For each length of socketed pipe that is too steep for friction to hold it.
std::vector<HeldFitting> slopeAnchorsOf(const Basis& basis, const Alignment& zone,
                                        std::span<const double> testPressures, Report& report);

/// Sizes and checks each block. The working is that of the greatest thrust on each shape of block.
void restrainAll(const Alignment& zone, std::span<HeldFitting> fittings, Report& report);

}  // namespace napor::route
