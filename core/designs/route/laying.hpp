#pragma once

#include "designs/route/alignment.hpp"

/// The checks of a zone's profile and trench.
namespace napor::route {

/// The slope of every length of it, its greatest cover, and its crossings.
void checkProfile(const Basis& basis, const Alignment& zone, Report& report);

/// The walls, where the trench is deepest.
void checkTrench(const Basis& basis, const Main& main, Report& report);

/// The least gap to a crossing, m; empty if it lies in another zone.
std::optional<double> clearanceOf(const Alignment& zone, const Crossing& crossing);

}  // namespace napor::route
