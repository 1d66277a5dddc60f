#pragma once

#include <cmath>
#include <span>
#include <string_view>

#include "base/constants.hpp"
#include "methods/coolant/coolant.hpp"

/// Valves and orifice plates. Kv is in m³/h, as makers give it.
namespace napor::heating {

inline constexpr double bar = 1e5;

/// Heating (2.7), for a flow in m³/s.
inline double kvFor(double flow, double drop, double relativeDensity) {
  return hour * flow * std::sqrt(relativeDensity * bar / drop);
}

constexpr double dropAcross(double kv, double flow, double relativeDensity) {
  return relativeDensity * bar * square(hour * flow / kv);
}

/// The constant of Heating (2.8), which takes kg/h and Pa, for a bore in m.
inline constexpr double orificeFactor = 3.54e-3;

inline double orificeBoreFor(double massFlow, double drop, double relativeDensity) {
  return orificeFactor * std::sqrt(hour * massFlow / std::sqrt(relativeDensity * drop));
}

constexpr double orificeDrop(double bore, double massFlow, double relativeDensity) {
  return square(hour * massFlow * square(orificeFactor / bore)) / relativeDensity;
}

/// Up to this share of the pipe's bore (2.8) holds; a wider plate throttles less than it says.
inline constexpr double widestSoundOrifice = 0.5;

struct Presetting {
  std::string_view mark;
  double kv = 0;
};

/// The one whose flow is nearest. `scale` is not empty.
inline const Presetting& nearestPresetting(std::span<const Presetting> scale, double kv) {
  const Presetting* nearest = scale.data();
  for (const Presetting& other : scale) {
    if (std::abs(other.kv - kv) < std::abs(nearest->kv - kv)) nearest = &other;
  }
  return *nearest;
}

}  // namespace napor::heating
