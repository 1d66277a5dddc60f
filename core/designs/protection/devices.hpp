#pragma once

#include <array>

#include "methods/simulation/simulation.hpp"

namespace napor::adviser {

/// The bores of a connection that are tried: a wide one, which gives water freely, and a narrow one, which damps the
/// swing.
std::array<double, 2> connectionsOf(const simulation::Input& line);

/// At the valve or the pump, on a connection of this bore.
simulation::Input withDevice(simulation::Input line, transient::Protection::Kind kind, double bore);

simulation::Input withVessel(simulation::Input line, double bore, double air);

}  // namespace napor::adviser
