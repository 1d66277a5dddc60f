#pragma once

#include "designs/route/alignment.hpp"

namespace napor::route {

/// Head, grade line, draw-offs, velocity, class, cover and frost, with no notes. It marks the legs of the survey that
/// need a thicker wall.
void checkSteady(const Basis& basis, const Alignment& zone, Report& report, std::vector<char>& weak);

}  // namespace napor::route
