#pragma once

#include <array>

#include "calculators/sheet/declaration.hpp"

namespace napor {

extern const Calculator pumpTripCalculator, pumpStartCalculator, surgeSimulationCalculator;

inline constexpr std::array surgeGroup{&pumpTripCalculator, &pumpStartCalculator, &surgeSimulationCalculator};

}  // namespace napor
