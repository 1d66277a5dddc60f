#pragma once

#include "designs/route/checker.hpp"

namespace napor::route {

/// Has the last word on a trial that passes.
using Accept = std::function<bool(const Trial&)>;

/// The lightest or the cheapest pipe that passes everything from end to end or, if none does, the one that comes
/// nearest. `candidates` go by mass.
Trial bestSingle(Checker& checker, std::span<const Candidate* const> candidates, const Accept& accept = {});

/// Fewer failed checks, or else clearly milder ones.
bool nearer(const Trial& trial, const Trial& than);

/// The candidates of the size `steps` above this one, or below it, in the same material.
std::vector<const Candidate*> sizeBeside(std::span<const Candidate* const> candidates, const Candidate& candidate,
                                         int steps);

}  // namespace napor::route
