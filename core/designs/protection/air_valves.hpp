#pragma once

#include <array>

#include "designs/protection/trials.hpp"

namespace napor::adviser {

/// Adds valves that keep their air in, one after another where the vacuum is first too deep, until it is nowhere so or
/// there are too many. Since a valve draws air only under vacuum, the line is allowed some.
simulation::Input withAirValves(Trials& trials, simulation::Input line, double coefficient);

/// The outlets that are tried, as shares of the inlet's bore.
inline constexpr std::array outletShares{0.2, 0.1, 0.04, 0.0};

/// Gives the valves from the `first` on the widest outlet whose slam the line stands, or else leaves them none.
Option withOutlets(Trials& trials, Kind kind, const simulation::Input& line, std::size_t first);

}  // namespace napor::adviser
