#pragma once

#include "designs/route/alignment.hpp"

namespace napor::route {

/// Head, grade line, velocity, class, cover and frost, with no notes. It marks the legs that need a thicker wall.
void checkSteady(const Basis& basis, const Alignment& alignment, Report& report, std::vector<char>& weak);

/// The class that is given for the fittings, at each node that is `fitted`.
void checkFittings(const Basis& basis, const Alignment& alignment, std::span<const char> fitted, Report& report);

}  // namespace napor::route
