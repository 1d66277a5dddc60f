#pragma once

#include <array>

#include "sheet/declaration.hpp"

namespace napor {

extern const Calculator waveSpeedCalculator, valveSurgeCalculator, pumpTripCalculator, pumpStartCalculator,
    surgeSimulationCalculator, surgeProtectionCalculator;

inline constexpr std::array surgeGroup{&waveSpeedCalculator, &valveSurgeCalculator,      &pumpTripCalculator,
                                       &pumpStartCalculator, &surgeSimulationCalculator, &surgeProtectionCalculator};

}  // namespace napor
