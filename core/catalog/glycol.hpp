#pragma once

#include <array>
#include <span>

#include "base/source.hpp"

/// Mixtures of glycol and water, by the glycol's share of the mass and the temperature in °C.
namespace napor::glycol {

inline constexpr Source source{"Melinder", Standing::TranscribedOnce};
inline constexpr double greatestShare = 0.6;
inline constexpr double hottestFitted = 100;

/// The factors of (x − x₀)^i·(t − t₀)^j: kg/m³, the logarithm of mPa·s, and J/(kg·K).
struct FitTerm {
  int sharePower;
  int temperaturePower;
  double density;
  double logViscosity;
  double heatCapacity;
};

struct Fit {
  double middlePercent;
  double middleTemperature;
  std::span<const FitTerm> terms;
  /// °C at 30, 40 and 50 %.
  std::array<double, 3> freezing;
};

extern const Fit ethylene, propylene;

struct Properties {
  double density = 0;
  /// m²/s
  double viscosity = 0;
  double heatCapacity = 0;
};

Properties propertiesOf(const Fit& fit, double share, double temperature);

/// The cubic through pure water and the three known points, °C.
double freezingPoint(const Fit& fit, double share);

}  // namespace napor::glycol
