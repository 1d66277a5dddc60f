#pragma once

#include <cmath>

#include "base/constants.hpp"

/// A buried pipe in an earthquake. ProKan appendix В, in SI.
namespace napor::seismic {

constexpr double intensityFactor(double intensity) { return (intensity - 2) / 100; }

inline constexpr double stiffBelow = 0.8;  // s

/// R, from the structure's fundamental period.
inline double responseFactor(double period) { return period > stiffBelow ? 0.862 / std::pow(period, 0.667) : 1; }

/// (4) with the factor m, (5) with R.
constexpr double acceleration(double factor, double intensity, double protection) {
  return factor * intensityFactor(intensity) * protection * gravity;
}

/// q_ex of (6), from loads per metre of pipe.
constexpr double externalPressure(double soilLoad, double liveLoad, double outerDiameter, double verticalAcceleration) {
  return (soilLoad + liveLoad) / outerDiameter * (verticalAcceleration + gravity) / gravity;
}

/// q_er of (6). `support` is R_B·B′·E′.
inline double criticalPressure(double support, double ringStiffness) { return std::sqrt(32 * support * ringStiffness); }

/// (7)
constexpr double groundStrain(double wavePeriod, double horizontalAcceleration, double waveVelocity) {
  return wavePeriod * horizontalAcceleration / (2 * pi * waveVelocity);
}

}  // namespace napor::seismic
