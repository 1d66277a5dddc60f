#pragma once

#include <array>

#include "sheet/declaration.hpp"

namespace napor {

extern const Calculator networkCalculator, networkSurgeCalculator;

inline constexpr std::array networkGroup{&networkCalculator, &networkSurgeCalculator};

}  // namespace napor
