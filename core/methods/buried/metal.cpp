#include "methods/buried/metal.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "methods/buried/fields.hpp"

namespace napor::buried {
namespace {

constexpr Source seenOnce{"published data", Standing::TranscribedOnce};
constexpr Source seenTwice{"published data", Standing::TranscribedTwice};
constexpr Source unconfirmed{"published data", Standing::Unconfirmed};

constexpr Datum iowaLag{1.5, unconfirmed};
constexpr Datum cementLimit{0.03, seenOnce};
constexpr Datum flexibleLimit{0.05, seenTwice};
constexpr Datum ironStrength{500e6, unconfirmed};
constexpr Datum ironSafety{1.5, unconfirmed};
/// The wall's bending strain over ψ·e/(D − e). It is ductile iron's, and we take it for steel too.
constexpr Datum ringShape{3.5, unconfirmed};

constexpr Term metalLagFactor{"metalLagFactor", Quantity::Number, "K_lag"};
constexpr Term wallStiffness{"wallStiffness", Quantity::Load, "S"};
constexpr Term collapsePressure{"collapsePressure", Quantity::Load, "q_collapse"};
constexpr Term shapeFactor{"ringShapeFactor", Quantity::Number, "K_shape"};
constexpr Term bendingStrength{"bendingStrength", Quantity::Stress, "sigma_flexure"};
constexpr Term bendingSafety{"bendingSafety", Quantity::Number, "K_flexure"};
constexpr Term bendingLimit{"bendingDeflection", Quantity::Share, "psi_flexure"};
constexpr Term deflectionLimit{"allowedDeflection", Quantity::Share, "psi_allowed"};
constexpr Term ringStress{"ringStress", Quantity::Stress, "sigma"};
constexpr Term freeResistance{"freeRingResistance", Quantity::Load, "q_free"};
constexpr Term beddedResistance{"beddedRingResistance", Quantity::Load, "q_bedded"};

/// Ours: the ring must bear groundwater and vacuum with no help from the fill, which it can buckle away from. With that
/// help, by Chemkor (4.23), it must bear soil and traffic too. Returns the further vacuum that both allow.
double findBuckling(const Ring& ring, const MetalWall& wall, const Burial& burial, const Loads& loads, Outcome& o,
                    Report& report) {
  const double even = loads.waterPressure + burial.vacuum;
  const double whole = loads.soilPressure + burial.trafficPressure + even;
  const double alone = report.step(freeResistance, "q_collapse/3", wall.collapsePressure / bucklingSafety, ourChoice);
  const double support = std::sqrt(depthFactorOf(burial, report) * loads.modulus * ring.shortStiffness);
  const double round = ovalityFactorOf(o.emptyDeflection, report);
  const double bedded = report.step(beddedResistance, "max(q_free,0.5*K_oval*sqrt(n*E_soil*G_0)/3)",
                                    std::max(alone, dryBucklingFactor * round * support / bucklingSafety), ourChoice);
  const bool byItself = even * bedded > whole * alone;
  o.bucklingResistance =
      report.step(bucklingResistance, byItself ? "q_free" : "q_bedded", byItself ? alone : bedded, ourChoice);
  o.bucklingLoad = report.step(bucklingLoad, byItself ? "q_water+q_vacuum" : "q_total+q_water+q_vacuum",
                               byItself ? even : whole, ourChoice);
  return std::min(alone - even, bedded - whole);
}

/// Bending, with the greater of the pressure's tension and the empty pipe's compression.
double stressOf(const Ring& ring, const Burial& burial, double crushing, double deflected, Report& report) {
  const double e = ring.bearingWall;
  const double bending = ringShape.value * ring.elasticModulus * deflected * e / (ring.outerDiameter - e);
  return report.step(ringStress, "K_shape*E*psi*e/(D-e)+max(p,q_total+q_water+q_vacuum)*D/(2*e)",
                     bending + std::max(burial.pressure, crushing) * ring.outerDiameter / (2 * e), ourChoice);
}

}  // namespace

MetalWall metalWallOf(const Pipe& pipe, double modulus, double poisson, Report& report) {
  const double thinness = pipe.wall / (pipe.outerDiameter - pipe.wall);
  MetalWall wall;
  wall.stiffness = report.step(wallStiffness, "E*e^3/(12*((D-e)/2)^3)", modulus * cube(2 * thinness) / 12, mechanics);
  wall.collapsePressure = report.step(collapsePressure, "2*E/(1-mu^2)*(e/(D-e))^3",
                                      2 * modulus / (1 - square(poisson)) * cube(thinness), mechanics);
  report.lookup(metalLagFactor, iowaLag);
  const double shape = report.lookup(shapeFactor, ringShape);
  if (pipe.material != &ductileIron) return wall;
  const double strength = report.lookup(bendingStrength, ironStrength);
  const double safety = report.lookup(bendingSafety, ironSafety);
  wall.bendingLimit = report.step(bendingLimit, "sigma_flexure*(D-e)/(K_flexure*E*K_shape*e)",
                                  strength / (safety * modulus * shape * thinness), unconfirmed);
  return wall;
}

Datum allowedDeflection(const MetalWall& wall, bool flexibleLining) {
  if (!wall.bendingLimit) return flexibleLining ? flexibleLimit : cementLimit;
  return *wall.bendingLimit < cementLimit.value ? Datum{*wall.bendingLimit, unconfirmed} : cementLimit;
}

Outcome analyseMetal(const Ring& ring, const MetalWall& wall, const Burial& burial, const Loads& loads,
                     Report& report) {
  const double external =
      report.step(externalPressure, "q_soil+q_traffic", loads.soilPressure + burial.trafficPressure, "Chemkor (4.18)");
  Outcome o;
  o.emptyDeflection = report.step(
      emptyDeflection, "0.1*(K_lag*q_soil+q_traffic)/(S+0.061*E_soil)",
      0.1 * (iowaLag.value * loads.soilPressure + burial.trafficPressure) / (wall.stiffness + 0.061 * loads.modulus),
      seenTwice);
  // The formula gives no credit for the rounding by pressure.
  o.deflection = report.step(deflection, "psi_empty", o.emptyDeflection, ourChoice);
  const Datum allowed = allowedDeflection(wall, burial.flexibleLining);
  report.step(deflectionLimit, {}, allowed.value, allowed.source);
  o.strength = report.step(strengthUtilisation, "psi/psi_allowed", o.deflection / allowed.value, ourChoice);
  o.emptyStrength = report.step(emptyUtilisation, "psi_empty/psi_allowed", o.strength, ourChoice);

  MetalOutcome metal{burial.maxDeflection < allowed.value ? Datum{burial.maxDeflection, ourChoice} : allowed};
  if (!wall.bendingLimit) {
    metal.steelStress = stressOf(ring, burial, external + loads.waterPressure + burial.vacuum, o.deflection, report);
  }
  metal.spareVacuum = findBuckling(ring, wall, burial, loads, o, report);
  o.metal = metal;
  return o;
}

void noteMetal(const Burial& burial, const MetalOutcome& metal, Report& report) {
  report.assume("metal-by-deflection");
  report.assume("metal-buckling");
  report.condition("wall-not-corroded");
  if (metal.steelStress) report.condition("steel-yields-above", {{"stress", *metal.steelStress}});
  // Ours: what the plain carbon steel of a water pipe may be counted on for, Pa.
  constexpr double ordinarySteel = 235e6;
  if (metal.steelStress > ordinarySteel)
    report.warn("steel-beyond-ordinary", {{"stress", *metal.steelStress}, {"limit", ordinarySteel}});
  const double borne = burial.vacuum + metal.spareVacuum;
  // The absolute pressure comes first, so that of many places the weakest is named.
  if (metal.spareVacuum >= 0 && borne < vacuum.max) {
    report.condition("no-full-vacuum", {{"absolute", vacuum.max - borne}, {"vacuum", borne}});
  }
}

}  // namespace napor::buried
