#pragma once

#include <optional>

#include "catalog/pipes.hpp"
#include "sheet/report.hpp"

namespace napor::buried {

/// A material's properties, each with its origin. A metal needs only the short-term modulus and Poisson's ratio.
struct Properties {
  Datum elasticModulus;
  Datum longTermModulus;
  Datum poisson;
  Datum tensileStrength;
};

Properties propertiesOf(const Material& material);

/// What steel and ductile iron have in place of a plastic's long-term figures.
struct MetalWall {
  /// E·I/r³, and the even pressure that buckles the ring with no soil round it, Pa.
  double stiffness = 0;
  double collapsePressure = 0;
  /// The deflection that ductile iron may be bent to. Empty for steel, whose grade we do not know.
  std::optional<double> bendingLimit{};
};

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
  std::optional<MetalWall> metal{};
};

/// Chemkor (4.14) and (4.24), on the mean diameter. A corrugated pipe's stiffness is that of its class, since ProKan
/// prints no moment of inertia. The symbols `D` and `e` are defined.
Ring ringOf(const Pipe& pipe, const Properties& properties, double massPerMetre, Report& report);

/// Our moduli are for 20 °C. A warmer plastic is softer, so its buckling is not checked until the user says how much.
void checkTemperature(const Material& material, const Properties& properties, double temperature, Report& report);

}  // namespace napor::buried
