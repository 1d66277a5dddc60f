#pragma once

#include "catalog/pipes.hpp"
#include "sheet/report.hpp"

namespace napor::buried {

/// A plastic's properties, each with its origin.
struct Properties {
  Datum elasticModulus;
  Datum longTermModulus;
  Datum poisson;
  Datum tensileStrength;
};

Properties propertiesOf(const Material& material);

/// A flexible pipe as the ground sees it. SI throughout.
struct Ring {
  double outerDiameter = 0;
  /// The depth of wall that bends, and the thickness that is compressed. A smooth pipe's wall is both.
  double bendingWall = 0;
  double bearingWall = 0;
  double elasticModulus = 0;
  double longTermModulus = 0;
  double tensileStrength = 0;
  /// G₀ and G_τ.
  double shortStiffness = 0;
  double longStiffness = 0;
  double massPerMetre = 0;
  /// Groundwater compresses its wall too, by ProKan (9.4).
  bool corrugated = false;
};

/// Chemkor (4.14) and (4.24), on the mean diameter. A corrugated pipe's stiffness is that of its class, since ProKan
/// prints no moment of inertia. The symbols `D` and `e` are defined.
Ring ringOf(const Pipe& pipe, const Properties& properties, double massPerMetre, Report& report);

/// Our moduli are for 20 °C. A warmer pipe is softer, so its buckling is not checked until the user says how much.
void checkTemperature(const Material& material, const Properties& properties, double temperature, Report& report);

}  // namespace napor::buried
