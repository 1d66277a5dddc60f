#pragma once

#include <optional>

#include "methods/laying/laying.hpp"
#include "sheet/sheet.hpp"

namespace napor::laying {

/// Empty if refused.
std::optional<Input> read(Sheet& sheet, const Pipe& pipe);

}  // namespace napor::laying
