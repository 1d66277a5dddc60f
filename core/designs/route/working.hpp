#pragma once

#include "designs/route/protection.hpp"

/// The working and the results that are the route's own, and belong to no one place.
namespace napor::route {

/// The first leg's friction, and the heads at both ends.
void showHeads(const Basis& basis, const Main& main, Report& report);

/// The wave speeds and the class of the leg that the surge tries most, the protection, and the extreme pressures.
void showSurge(const Basis& basis, const Plan& plan, const Main& main, const Protection& surge, Report& report);

void showTotals(const Basis& basis, const Main& main, double testPressure, Report& report);

/// With no flow: shut in or stopped, whichever is higher.
double staticPressureAt(const Basis& basis, const Alignment& zone, const Node& node);

}  // namespace napor::route
