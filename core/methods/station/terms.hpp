#pragma once

#include "methods/common/fields.hpp"

/// A resistance S loses S·Q² of head.
namespace napor::station {

inline constexpr Field flow = common::flow.within(1e-6, 1000);
inline constexpr Field lines = number(Term{"lines", Quantity::Count, "m"}, 1, 20);
inline constexpr Field lineResistance = number(Term{"lineResistance", Quantity::Number, "S_line"}, 1e-6, 1e12);
inline constexpr Field pumpResistance = number(Term{"pumpResistance", Quantity::Number, "S_pump"}, 0, 1e12);
inline constexpr Field pipework =
    number(Term{"stationResistance", Quantity::Number, "S_station"}, 0, 1e12).byDefault(0);
inline constexpr Field pumpCount = number(Term{"pumpCount", Quantity::Count, "N"}, 1, 50).byDefault(1);

}  // namespace napor::station
