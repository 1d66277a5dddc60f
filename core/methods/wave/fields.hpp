#pragma once

#include <optional>

#include "methods/section/section.hpp"
#include "methods/wave/wave.hpp"

namespace napor::wave {

inline constexpr std::array propertyFields{section::elasticModulus.more(),
                                           section::poisson.more(),
                                           soilModulus.more(),
                                           soilPoisson.more(),
                                           bulkModulus.more(),
                                           density.more()};

Restraint readRestraint(Sheet& sheet);

/// Empty if refused.
std::optional<Input> read(Sheet& sheet, const Pipe& pipe);

}  // namespace napor::wave
