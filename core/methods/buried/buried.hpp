#pragma once

#include <optional>

#include "catalog/soils.hpp"
#include "catalog/vehicles.hpp"
#include "methods/buried/ring.hpp"

/// A flexible pipe in its trench: strength, buckling, deflection and flotation. Chemkor 4.2 and ProKan 9 for a
/// plastic, and `metal.hpp` for the rest.
namespace napor::buried {

struct Burial {
  double axisDepth = 0;
  /// The load takes the unit weight of the one, and the support the modulus of the other.
  const SoilGroup* native = nullptr;
  const SoilGroup* backfill = nullptr;
  const Compaction* compaction = compactions.data();
  const Supervision* supervision = supervisions.data();
  /// The user's figures in place of the table's.
  std::optional<double> soilUnitWeight{};
  std::optional<double> backfillModulus{};
  /// K_τ
  double lagFactor = 0;
  /// What gives `trafficPressure`; null where the user does.
  const Traffic* traffic = nullptr;
  double trafficPressure = 0;
  /// Height of the water table above the axis; empty in dry ground.
  std::optional<double> groundwaterHead{};
  double pressure = 0;
  double vacuum = 0;
  /// K_уг, where the user overrides our rule for it.
  std::optional<double> bucklingSoilFactor{};
  double maxDeflection = 0;
  double flotationFactor = 0;
  /// Counts for steel alone, which is otherwise taken as lined with cement.
  bool flexibleLining = false;
};

struct MetalOutcome {
  /// The least of the lining's, the wall's and the user's.
  Datum deflectionLimit;
  /// How much deeper the vacuum may be, Pa.
  double spareVacuum = 0;
  std::optional<double> steelStress{};
};

/// Strength and buckling are those of the load of traffic that decides them, which may be less than the whole.
/// A metal's strength is the share of its allowed deflection that is used.
struct Outcome {
  double deflection = 0;
  double emptyDeflection = 0;
  double strength = 0;
  double emptyStrength = 0;
  double bucklingLoad = 0;
  double bucklingResistance = 0;
  double bucklingSoilFactor = 0;
  /// N per metre of pipe.
  double buoyancy = 0;
  double holdingWeight = 0;
  /// The greatest of the checks'.
  double utilisation = 0;
  std::optional<MetalOutcome> metal{};
};

/// The working, with no check made.
Outcome analyse(const Ring& ring, const Burial& burial, Report& report);

/// Makes the checks of an outcome, with their warnings. Returns whether they pass.
bool judge(const Burial& burial, const Outcome& outcome, Report& report);

/// The greatest utilisation of the checks.
double utilisationOf(const Ring& ring, const Burial& burial);

}  // namespace napor::buried
