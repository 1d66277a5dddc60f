#pragma once

#include <optional>

#include "methods/common/fields.hpp"
#include "methods/pump/pump.hpp"

namespace napor::pump {

inline constexpr Field head = number(Term{"pumpHead", Quantity::Head, "H_pump"}, 0, 1e4).usually(0, 2000);
inline constexpr std::array curveColumns{common::flow.required(), head.required()};
inline constexpr Field curve = list(Term{"pumpCurve"}, curveColumns, 100);
inline constexpr Field efficiency =
    number(Term{"pumpEfficiency", Quantity::Share, "eta"}, 0.05, 1).byDefault(0.7, ourChoice);

/// Fits the curve and shows it. Empty if refused.
std::optional<Curve> read(Sheet& sheet);

/// The list that `read` takes.
Table inputsOf(const Curve& fitted);

}  // namespace napor::pump
