#pragma once

#include <vector>

#include "designs/route/design.hpp"

namespace napor::route {

/// Each leg, block, air valve, drain, test and event, as the inputs that open it in its own calculator.
std::vector<Part> partsOf(const Basis& basis, const Design& design);

}  // namespace napor::route
