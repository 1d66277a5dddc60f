#pragma once

#include "methods/common/fields.hpp"

/// A resistance S loses S·Q² of head.
namespace napor::station {

inline constexpr Field flow = common::flow.within(1e-6, 1000).usually(1e-4, 50);
inline constexpr Field length = common::length.usually(0.1, 5e5);
inline constexpr Field lines = number(Term{"lines", Quantity::Count, "m"}, 1, 20);
inline constexpr Field lineResistance = number(Term{"lineResistance", Quantity::Number, "S_line"}, 1e-6, 1e12);
inline constexpr Field pumpResistance = number(Term{"pumpResistance", Quantity::Number, "S_pump"}, 0, 1e12);
inline constexpr Field pipework =
    number(Term{"stationResistance", Quantity::Number, "S_station"}, 0, 1e12).byDefault(0);
inline constexpr Field pumpCount = number(Term{"pumpCount", Quantity::Count, "N"}, 1, 50).byDefault(1);

inline constexpr Term systemResistance{"systemResistance", Quantity::Number, "S_total"};
inline constexpr Term shutInPressure{"shutInPressure", Quantity::Pressure, "p"};

/// Doubts a flow that would hardly move through that area of a main, or would race.
inline void doubtFlow(Sheet& sheet, const Field& field, double area) {
  constexpr double slowest = 0.02;
  constexpr double fastest = 15;
  sheet.expectWithin(field, slowest * area, fastest * area);
}

}  // namespace napor::station
