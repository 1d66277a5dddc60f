#pragma once

#include <optional>

#include "methods/conveyance/conveyance.hpp"
#include "methods/line/fields.hpp"
#include "methods/rating/fields.hpp"

namespace napor::conveyance {

/// All but the flow, the bore and the friction. Empty if refused.
std::optional<Input> read(Sheet& sheet);

/// Notes a given flow that would hardly move in this pipe, or race through it.
void expectFlowFor(Sheet& sheet, const Pipe& pipe);

/// The whole duty of a known pipe, by its flow or by its loss. Empty if refused.
std::optional<Input> readFor(Sheet& sheet, const Pipe& pipe);

}  // namespace napor::conveyance
