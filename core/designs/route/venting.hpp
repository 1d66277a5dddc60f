#pragma once

#include <vector>

#include "designs/route/alignment.hpp"

/// A pumped line whose high ground cannot be kept full once the pump has stopped, whatever vessel it has.
namespace napor::route {

/// m. Ours: a point that the end's head clears by less than this counts as high.
inline constexpr double highGroundWithin = 5;

/// Judged before any pipe is chosen, so that every pipe is held to the same vacuum.
bool hasHighGround(const Basis& basis);

/// The nodes of high ground, in order, at which air has to enter: its crests, the knees that would stand in a
/// vacuum as the water runs from one valve to the next, and the start itself if that is above the end's head.
std::vector<std::size_t> surgeVentsOf(const Basis& basis, const Alignment& alignment);

}  // namespace napor::route
