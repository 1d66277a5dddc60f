#pragma once

#include <optional>

#include "methods/pressure_test/pressure_test.hpp"
#include "methods/rating/fields.hpp"

namespace napor::pressure_test {

inline constexpr auto purposeIds = std::to_array<std::string_view>({"record", "plan"});
inline constexpr Field purpose = choice(Term{"purpose"}, purposeIds).byDefault("record");
inline constexpr Field gaugeHeight = number(Term{"gaugeHeight", Quantity::Length, "z_gauge"}, 0, 2000).byDefault(0);
inline constexpr Field justified = flag(Term{"longSectionJustified"});

/// Empty if refused.
std::optional<Input> read(Sheet& sheet, const Pipe& pipe);

/// The inputs of `pressure-test`, but for the pipe and what rates it: `temperature` and `pressureClass`.
Record inputsOf(const Input& in);

}  // namespace napor::pressure_test
