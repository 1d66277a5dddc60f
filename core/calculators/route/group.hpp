#pragma once

#include <array>

#include "sheet/declaration.hpp"

namespace napor {

extern const Calculator routeCalculator;

inline constexpr std::array routeGroup{&routeCalculator};

}  // namespace napor
