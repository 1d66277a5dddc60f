#pragma once

#include <array>

#include "sheet/declaration.hpp"

namespace napor {

extern const Calculator pressureTestCalculator, layingCalculator, chemicalResistanceCalculator;

inline constexpr std::array siteGroup{&pressureTestCalculator, &layingCalculator, &chemicalResistanceCalculator};

}  // namespace napor
