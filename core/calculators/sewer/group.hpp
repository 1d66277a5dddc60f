#pragma once

#include <array>

#include "sheet/declaration.hpp"

namespace napor {

extern const Calculator gravityPipeCalculator, gravitySizingCalculator, sewerLineCalculator, trenchCalculator,
    wheelLoadCalculator, seismicCheckCalculator;

inline constexpr std::array sewerGroup{&gravityPipeCalculator, &gravitySizingCalculator, &sewerLineCalculator,
                                       &trenchCalculator,      &wheelLoadCalculator,     &seismicCheckCalculator};

}  // namespace napor
