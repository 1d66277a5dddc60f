#pragma once

#include <array>

#include "sheet/declaration.hpp"

namespace napor {

extern const Calculator heatingPipeCalculator, valveKvCalculator, orificeCalculator, heatingSystemCalculator;

inline constexpr std::array heatingGroup{&heatingPipeCalculator, &valveKvCalculator, &orificeCalculator,
                                         &heatingSystemCalculator};

}  // namespace napor
