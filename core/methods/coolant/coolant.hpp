#pragma once

#include "catalog/glycol.hpp"

namespace napor::heating {

struct Liquid {
  double temperature = 0;
  double density = 0;
  /// m²/s
  double viscosity = 0;
  double heatCapacity = 0;
  /// To water at the same temperature, for which Heating (2.7) and (2.8) are written.
  double relativeDensity = 1;
};

/// Water, or a mixture with glycol.
struct Coolant {
  const glycol::Fit* glycol = nullptr;
  double glycolShare = 0;

  [[nodiscard]] Liquid at(double temperature) const;
  [[nodiscard]] double freezingPoint() const;
  [[nodiscard]] double hottestFitted() const;
};

}  // namespace napor::heating
