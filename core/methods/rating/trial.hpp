#pragma once

#include <optional>

#include "catalog/pipes.hpp"
#include "sheet/sheet.hpp"

/// `check` suggests a wall for the pressure as it stands. But a thicker wall narrows the bore, and where the flow is
/// given, that raises the pressure.
namespace napor::rating {

/// Takes back the wall that a failed check of the class suggests, and gives it.
std::optional<Message> withdrawWall(Report& report);

/// Runs the calculator with that wall. If the pipe fails even so, the wall that this run suggests takes its place.
void confirmWall(Sheet& sheet, const Pipe& pipe);

}  // namespace napor::rating
