#pragma once

#include "designs/protection/trials.hpp"

namespace napor::adviser {

/// Lays each pipe that is too weak in the next wall of its diameter, or the next class where it has only a class that
/// is given, until none is.
Option withThickerWalls(Trials& trials, simulation::Input line);

}  // namespace napor::adviser
