#pragma once

#include "designs/route/trial.hpp"

namespace napor::route {

/// The lightest pipe that passes everything from end to end or, if none does, the one that comes nearest.
/// `offers` go by mass.
Trial lightestSingle(Examiner& examiner, std::span<const Offer* const> offers);

/// Lightens a passing single pipe: thinner walls where they pass, and smaller sizes towards the end. The pipe changes
/// only at survey points, no closer than `shortestStretch`. It is a search among likely plans, not a proven optimum.
Trial lightenByStretches(Examiner& examiner, std::span<const Offer* const> offers, Trial single,
                         double shortestStretch);

/// The offers of the size `steps` above this one, or below it, in the same material.
std::vector<const Offer*> sizeBeside(std::span<const Offer* const> offers, const Offer& offer, int steps);

}  // namespace napor::route
