#pragma once

#include <optional>

#include "methods/common/fields.hpp"
#include "methods/rating/rating.hpp"

namespace napor::rating {

/// The temperature and the class given.
Input readInput(Sheet& sheet);

/// Refuses a temperature at which the material has no class.
bool temperatureSuits(Sheet& sheet, const Material& material);

/// Both, and the pipe's rating. Empty if refused.
std::optional<Rating> read(Sheet& sheet, const Pipe& pipe);

}  // namespace napor::rating
