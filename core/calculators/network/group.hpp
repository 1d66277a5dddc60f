#pragma once

#include <array>

#include "sheet/declaration.hpp"

namespace napor {

extern const Calculator networkCalculator;

inline constexpr std::array networkGroup{&networkCalculator};

}  // namespace napor
