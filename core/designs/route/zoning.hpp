#pragma once

#include <vector>

#include "designs/route/basis.hpp"

namespace napor::route {

/// Ours: the most pressure breaks that the design adds.
inline constexpr std::size_t mostAddedBreaks = 12;

/// The breaks that are given, and up to `count` more, placed by the ground alone so that the greatest static head of
/// any zone is least. A break stands only where all that lies beyond it can still be fed.
std::vector<PressureBreak> placeBreaks(const Basis& basis, std::size_t count);

}  // namespace napor::route
