#pragma once

#include <cmath>

#include "calculators/parts/common.hpp"

/// The large opening of an air valve.
namespace napor::venting {

inline constexpr Field airVelocity =
    number(Term{"airVelocity", Quantity::Velocity, "v_air"}, 1, 340).byDefault(40, "TKP 8.7.13");
inline constexpr Term opening{"airValveDiameter", Quantity::Size, "d_air"};

/// `d` and the water's velocity `v` are defined.
inline double show(Sheet& sheet, double bore, double velocity) {
  return sheet.step(opening, "d*sqrt(v/v_air)", bore * std::sqrt(velocity / sheet.number(airVelocity)), "TKP (8.76)");
}

}  // namespace napor::venting
