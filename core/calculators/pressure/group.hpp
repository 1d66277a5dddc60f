#pragma once

#include <array>

#include "sheet/declaration.hpp"

namespace napor {

extern const Calculator pressurePipeCalculator, pipeSizingCalculator, pressureRatingCalculator, buriedPipeCalculator,
    thrustBlockCalculator, restrainedLengthCalculator;

/// A group is what one WebAssembly module holds, so that a page fetches only the calculators that it shows.
inline constexpr std::array pressureGroup{
    &pipeSizingCalculator, &pressurePipeCalculator, &pressureRatingCalculator,
    &buriedPipeCalculator, &thrustBlockCalculator,  &restrainedLengthCalculator,
};

}  // namespace napor
