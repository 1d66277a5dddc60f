#pragma once

#include "designs/protection/adviser.hpp"
#include "sheet/sheet.hpp"

namespace napor::adviser {

/// The inputs of `surge-simulation` that were given, with an option that passes applied to them. `before` is the line
/// that they gave.
Part appliedTo(Sheet& sheet, const simulation::Input& before, const Option& option, double airCoefficient);

/// The bore of an air valve's opening, from its effective area.
double openingOf(double area, double airCoefficient);

/// The diameter of the option's tank, or the moment of inertia of its pump, as it was chosen.
double tankDiameterOf(const Option& option);
double inertiaOf(const Option& option);

}  // namespace napor::adviser
