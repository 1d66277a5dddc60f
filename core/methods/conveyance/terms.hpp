#pragma once

#include "sheet/declaration.hpp"

namespace napor::conveyance {

inline constexpr Field minVelocity = number(Term{"minVelocity", Quantity::Velocity, "v_min"}, 0, 50).usually(0, 5);
inline constexpr Field maxGradient =
    number(Term{"maxGradient", Quantity::Gradient, "i_max"}, 1e-6, 10).usually(1e-5, 0.9);

inline constexpr Term greatestHead{"greatestLineHead", Quantity::Head, "H_max"};
inline constexpr Term governingPressure{"governingPressure", Quantity::Pressure, "p_max"};
inline constexpr Term pressureDrop{"pressureDrop", Quantity::Pressure, "p_loss"};
inline constexpr Term hydraulicPower{"hydraulicPower", Quantity::Power, "N_useful"};
inline constexpr Term pumpPower{"pumpPower", Quantity::Power, "N"};

inline constexpr CheckSpec minVelocityCheck{Term{"min-velocity", Quantity::Velocity}, "given"};
inline constexpr CheckSpec gradientCheck{Term{"gradient", Quantity::Gradient}, "given"};

}  // namespace napor::conveyance
