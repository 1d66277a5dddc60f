#pragma once

#include "designs/route/protection.hpp"

/// The working and the results that are the route's own, and belong to no one place.
namespace napor::route {

/// The first leg's friction, and the heads at both ends.
void showHeads(const Basis& basis, const Alignment& alignment, Report& report);

/// The wave speed and the class of the leg that the surge tries most, the protection, and the extreme pressures.
void showSurge(const Basis& basis, const Alignment& alignment, const Protection& surge, Report& report);

void showTotals(const Alignment& alignment, std::span<const double> testPressures, Report& report);

}  // namespace napor::route
