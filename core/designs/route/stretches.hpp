#pragma once

#include "designs/route/checker.hpp"

namespace napor::route {

/// Betters a passing single pipe: thinner walls where they pass, and smaller sizes towards the end. The pipe changes
/// only at survey points, no closer than `shortestStretch`. It is a search among likely plans, not a proven optimum.
Trial lightenByStretches(Checker& checker, std::span<const Candidate* const> candidates, Trial single,
                         double shortestStretch);

}  // namespace napor::route
