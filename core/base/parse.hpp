#pragma once

#include <string_view>

#include "base/quantity.hpp"

namespace napor {

enum class ParseFault { None, NotANumber, AmbiguousComma, WrongUnit };

struct Parsed {
  double value = 0;
  ParseFault fault = ParseFault::None;
};

/// Reads an unsigned number with a point or a comma for its fraction from the front of `text`, and leaves the rest.
Parsed takeDecimal(std::string_view& text);

/// Reads '13,4 мм', '1 000 m', '−2.5' or '1.31e-6' into the quantity's base unit. Without a unit it is already in it.
/// '1,250' is a thousand to some and one to others, so it is a fault unless its unit is written in Russian.
Parsed parseQuantity(std::string_view text, Quantity quantity);

}  // namespace napor
