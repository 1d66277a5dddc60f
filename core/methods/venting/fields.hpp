#pragma once

#include "base/constants.hpp"
#include "methods/common/fields.hpp"
#include "methods/draining/draining.hpp"

/// The outlet that drains a main, and the large opening of the air valve that lets it.
namespace napor::venting {

inline constexpr Field outletLength = number(Term{"outletLength", Quantity::Length, "L_0"}, 0, 1e4);
inline constexpr Field outletZeta =
    number(Term{"outletZeta", Quantity::Number, "zeta_0"}, 0, 1000).byDefault(0.5, "TKP К.3");
inline constexpr Field allowedTime =
    number(Term{"allowedDrainTime", Quantity::Duration, "t_max"}, 1, 1e6).byDefault(2 * hour, "TKP 8.7.5");
inline constexpr CheckSpec timeCheck{Term{"drain-time", Quantity::Duration}, "TKP 8.7.5"};

inline constexpr Field airVelocity =
    number(Term{"airVelocity", Quantity::Velocity, "v_air"}, 1, 340).byDefault(40, "TKP 8.7.13");
inline constexpr Term opening{"airValveDiameter", Quantity::Size, "d_air"};

/// `d` and the water's velocity `v` are defined.
inline double show(Sheet& sheet, double bore, double velocity) {
  return sheet.step(opening, "d*sqrt(v/v_air)", airOpening(bore, velocity, sheet.number(airVelocity)), "TKP (8.76)");
}

}  // namespace napor::venting
