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

inline std::optional<Rating> show(Sheet& sheet, const Pipe& pipe) { return read(sheet, pipe); }
inline void check(Sheet& sheet, const Pipe& pipe, const Rating& rating, double pressure, double onFittings = 0) {
  check(pipe, rating, pressure, sheet, onFittings);
}
inline void noteFittings(Sheet& sheet, const Material& material, double derating, double pressure) {
  checkFittings(material, derating, pressure, sheet);
}

}  // namespace napor::rating
