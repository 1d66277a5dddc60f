#pragma once

#include <span>

namespace napor {

struct Calculator;

/// The calculators of this module. CMake writes its definition, from `held.cpp.in` or `every_group.cpp.in`.
std::span<const Calculator* const> heldCalculators();

}  // namespace napor
