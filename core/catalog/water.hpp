#pragma once

#include "base/source.hpp"

/// Liquid water on its saturation line, by temperature in °C. The fits hold from 0 to 150 °C.
namespace napor::water {

inline constexpr Source source{"IAPWS"};
inline constexpr double hottestFitted = 150;

/// kg/m³
double density(double temperature);
/// m²/s
double kinematicViscosity(double temperature);
/// J/(kg·K)
double heatCapacity(double temperature);
/// Pa, absolute
double vapourPressure(double temperature);

}  // namespace napor::water
