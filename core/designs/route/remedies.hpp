#pragma once

#include <string_view>

#include "designs/route/protection.hpp"

namespace napor::route {

/// Adds to each failed check what would mend it along the route. `passing` names a pipe that would pass everything,
/// where one is known.
void suggestRemedies(const Basis& basis, const Protection& surge, Scalar passing, Report& report);

}  // namespace napor::route
