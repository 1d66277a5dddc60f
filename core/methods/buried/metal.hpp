#pragma once

#include "methods/buried/loads.hpp"

/// Steel and ductile iron in the ground: deflection by the modified Iowa formula, and buckling.
namespace napor::buried {

/// The symbols `D`, `e`, `E` and `mu` are defined.
MetalWall metalWallOf(const Pipe& pipe, double modulus, double poisson, Report& report);

/// The deflection that the lining and the wall allow, whatever the user's own limit.
Datum allowedDeflection(const MetalWall& wall, bool flexibleLining);

/// All of the outcome but flotation and the utilisation.
Outcome analyseMetal(const Ring& ring, const MetalWall& wall, const Burial& burial, const Loads& loads, Report& report);

/// What a metal pipe's pass relies on, and what is assumed.
void noteMetal(const Burial& burial, const MetalOutcome& metal, Report& report);

}  // namespace napor::buried
