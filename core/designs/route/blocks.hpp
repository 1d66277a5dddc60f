#pragma once

#include <span>
#include <vector>

#include "designs/route/turns.hpp"

namespace napor::route {

/// A fitting whose thrust goes to the soil.
struct HeldFitting {
  std::size_t point = 0;
  thrust::Input input;
  thrust::Restraint restraint{};
};

/// A branch that leaves the main for a drain.
struct DrainBranch {
  std::size_t point = 0;
  double bore = 0;
};

/// For a socketed line: its ends, bends, tees, reducers and drains, in order, under each node's test pressure.
std::vector<HeldFitting> heldFittingsOf(const Basis& basis, const Alignment& alignment, std::span<const Turn> turns,
                                        std::span<const DrainBranch> drains);

/// Sizes and checks each block. The working is that of the greatest thrust on each shape of block.
void restrainAll(const Basis& basis, std::span<HeldFitting> fittings, Report& report);

}  // namespace napor::route
