#pragma once

#include <array>

#include "calculators/sheet/declaration.hpp"

namespace napor {

extern const Calculator routeCalculator;

inline constexpr std::array routeGroup{&routeCalculator};

}  // namespace napor
