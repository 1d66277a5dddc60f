#pragma once

#include "designs/route/checker.hpp"

namespace napor::route {

/// The lightest pipe that passes everything from end to end or, if none does, the one that comes nearest.
/// `candidates` go by mass.
Trial lightestSingle(Checker& checker, std::span<const Candidate* const> candidates);

/// Lightens a passing single pipe: thinner walls where they pass, and smaller sizes towards the end. The pipe changes
/// only at survey points, no closer than `shortestStretch`. It is a search among likely plans, not a proven optimum.
Trial lightenByStretches(Checker& checker, std::span<const Candidate* const> candidates, Trial single,
                         double shortestStretch);

/// The candidates of the size `steps` above this one, or below it, in the same material.
std::vector<const Candidate*> sizeBeside(std::span<const Candidate* const> candidates, const Candidate& candidate,
                                         int steps);

}  // namespace napor::route
