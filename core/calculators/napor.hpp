#pragma once

#include <span>
#include <string_view>

#include "sheet/sheet.hpp"

/// The core as a C++ library: every calculator, by id.
namespace napor {

std::span<const Calculator* const> allCalculators();

Result calculate(std::string_view id, const Value& inputs);

}  // namespace napor
