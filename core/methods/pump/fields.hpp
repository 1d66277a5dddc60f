#pragma once

#include <optional>

#include "methods/common/fields.hpp"
#include "solvers/pump/curve.hpp"

/// A pump, by points of its curve.
namespace napor::pump {

inline constexpr Field head = number(Term{"pumpHead", Quantity::Head, "H_pump"}, 0, 1e4);
inline constexpr std::array curveColumns{common::flow.required(), head.required()};
inline constexpr Field curve = list(Term{"pumpCurve"}, curveColumns, 100);
inline constexpr Field efficiency =
    number(Term{"pumpEfficiency", Quantity::Share, "eta"}, 0.05, 1).byDefault(0.7, ourChoice);

/// Fits the curve, and defines `H_0` and `S`. Empty if refused.
std::optional<PumpCurve> read(Sheet& sheet);

/// Notes a flow beyond the last point given.
void noteReach(Sheet& sheet, double flow);

}  // namespace napor::pump
