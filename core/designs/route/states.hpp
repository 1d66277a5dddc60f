#pragma once

#include "designs/route/alignment.hpp"

/// The heads of every steady state that a main meets.
namespace napor::route {

/// Ours: what a reducing valve needs to work, and the least that it is set to, Pa.
inline constexpr double reducingValveLoss = 0.05e6;
inline constexpr double leastReducedPressure = 0.1e6;

/// The head that the draw-off at a station must have.
inline double drawOffHeadOf(const Basis& basis, const Station& station) {
  return station.ground + station.drawOffPressure / basis.unitWeight();
}

void raiseHeads(const Basis& basis, Main& main);

}  // namespace napor::route
