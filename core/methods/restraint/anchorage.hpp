#pragma once

#include "catalog/pipes.hpp"
#include "sheet/report.hpp"

/// What an anchor on a straight pipe must hold, by statics.
namespace napor::restraint {

/// N that friction does not hold of a filled pipe's own weight, in N/m, along `length` of a slope; 0 if it holds.
/// Angles are in degrees, and the incline may have either sign.
double slidingForce(double filledWeight, double inclineDegrees, double length, double frictionAngle,
                    double frictionRatio, Report& report);

/// N with which a welded polyethylene pipe pulls on a socket at its end, as pressure and `cooling`, in K, shorten it.
double weldedEndForce(const Pipe& pipe, double pressure, double cooling, Report& report);

}  // namespace napor::restraint
