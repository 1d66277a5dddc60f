#pragma once

#include <optional>
#include <string_view>

#include "base/quantity.hpp"

namespace napor {

/// The figure that was typed, and the unit in which it would make sense.
struct Reading {
  double number = 0;
  std::string_view unit;
};

/// What was likely meant by a value that lies outside `least` … `most`: the same figure in another usual unit.
std::optional<Reading> likelyReading(double value, Quantity quantity, double least, double most);

}  // namespace napor
