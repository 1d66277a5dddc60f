#pragma once

#include "calculators/route/fields.hpp"
#include "designs/route/design.hpp"

namespace napor::route {

/// Gives each failed check what it lacks, and ahead of that a change of inputs that has been tried and passes, where
/// one is found. `passing` is a pipe of a neighbouring size that passes the checks of the pipe.
void suggestRemedies(Sheet& sheet, const Checker& checker, const Design& design, const Candidate* passing);

}  // namespace napor::route
