#pragma once

#include <optional>

#include "catalog/pipes.hpp"
#include "catalog/soils.hpp"

namespace napor {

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

struct RingMaterial {
  double elasticModulus = 0;
  double longTermModulus = 0;
  double poisson = 0;
  double tensileStrength = 0;
};

/// Chemkor (4.14) and (4.24), on the mean diameter.
Ring smoothRing(double outerDiameter, double wall, const RingMaterial& material, double massPerMetre);

/// A corrugated pipe's stiffness is that of its class, since ProKan prints no moment of inertia.
Ring ringOf(const Pipe& pipe, const RingMaterial& material, double massPerMetre);

struct Burial {
  double axisDepth = 0;
  double soilUnitWeight = 0;
  double backfillModulus = 0;
  const Compaction* compaction = compactions.data();
  const Supervision* supervision = supervisions.data();
  /// K_τ
  double lagFactor = 0;
  double trafficPressure = 0;
  /// Height of the water table above the axis; empty in dry ground.
  std::optional<double> groundwaterHead{};
  double pressure = 0;
  double vacuum = 0;
  /// K_уг, where the user overrides our rule for it.
  std::optional<double> bucklingSoilFactor{};
  double maxDeflection = 0;
  double flotationFactor = 0;
};

inline constexpr double dryBucklingFactor = 0.5;
inline constexpr double wetBucklingFactor = 0.07;

/// Every term of Chemkor (4.9) to (4.24), and of flotation.
struct BuriedState {
  double soilPressure, groundwaterPressure, externalPressure;
  double depthFactor, soilDeflection, trafficDeflection, layingDeflection, emptyDeflection, roundingFactor, deflection;
  double bendingStrain, emptyBendingStrain, pressureStrain, compressionStrain, relaxationLimit, creepLimit;
  double strengthUtilisation, emptyUtilisation;
  double bucklingSoilFactor, ovalityFactor, bucklingLoad, bucklingResistance;
  /// m² under water, m of wet soil above the crown, and two forces in N per metre of pipe.
  double submergedArea, wetCover, buoyancy, holdingWeight;
};

BuriedState analyseBuried(const Ring& ring, const Burial& burial);

/// The demand (x) and the capacity (y) in strength full and empty, buckling, deflection and flotation.
std::array<Point, 5> buriedDemands(const Burial& burial, const BuriedState& state);

/// The greatest utilisation among strength full and empty, buckling, deflection and flotation.
double governingUtilisation(const Ring& ring, const Burial& burial);

}  // namespace napor
