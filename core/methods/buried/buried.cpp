#include "methods/buried/buried.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor {
namespace {

constexpr double ringFactor = 0.15;      // K_ж
constexpr double backfillFactor = 0.06;  // K_гр
constexpr double strengthSafety = 2;     // K_з
constexpr double bucklingSafety = 3;     // K_зу

double layingDeflection(const Compaction& compaction, double shortStiffness) {
  if (shortStiffness < 276e3) return compaction.layingDeflection[0];
  return compaction.layingDeflection[shortStiffness <= 290e3 ? 1 : 2];
}

/// Chemkor (4.11) to (4.18). The rounding factor is applied once, to the soil and traffic parts.
void findDeflection(const Ring& ring, const Burial& burial, BuriedState& s) {
  s.soilPressure = burial.soilUnitWeight * burial.axisDepth;
  s.externalPressure = s.soilPressure + burial.trafficPressure;
  s.depthFactor = burial.axisDepth < 1 ? 0.5 : 1;
  const double ringSupport = ringFactor * ring.shortStiffness;
  const double soilSupport = backfillFactor * burial.backfillModulus;
  const double kw = burial.supervision->deflectionFactor;
  s.soilDeflection = burial.lagFactor * kw * s.soilPressure / (ringSupport + soilSupport);
  s.trafficDeflection = kw * burial.trafficPressure / (ringSupport + s.depthFactor * soilSupport);
  s.layingDeflection = layingDeflection(*burial.compaction, ring.shortStiffness);
  s.emptyDeflection = s.soilDeflection + s.trafficDeflection + s.layingDeflection;
  s.roundingFactor = 1 / (1 + 2 * burial.pressure * s.emptyDeflection / s.externalPressure);
  s.deflection = s.roundingFactor * (s.soilDeflection + s.trafficDeflection) + s.layingDeflection;
}

/// Chemkor (4.9), (4.10), (4.19) to (4.22) under pressure; ProKan (9.15) empty.
void findStrength(const Ring& ring, const Burial& burial, BuriedState& s) {
  const double strainPerDeflection = 4.27 * burial.supervision->beddingFactor * ring.bendingWall / ring.outerDiameter;
  const double strainPerPressure = ring.outerDiameter / (2 * ring.elasticModulus * ring.bearingWall);
  s.bendingStrain = strainPerDeflection * s.deflection;
  s.emptyBendingStrain = strainPerDeflection * s.emptyDeflection;
  s.pressureStrain = strainPerPressure * burial.pressure;
  s.compressionStrain = strainPerPressure * (s.externalPressure + (ring.corrugated ? s.groundwaterPressure : 0));
  s.relaxationLimit = ring.tensileStrength / (ring.longTermModulus * strengthSafety);
  s.creepLimit = ring.tensileStrength / (ring.elasticModulus * strengthSafety);
  s.strengthUtilisation = s.bendingStrain / s.relaxationLimit + (s.pressureStrain - s.compressionStrain) / s.creepLimit;
  s.emptyUtilisation = s.emptyBendingStrain / s.relaxationLimit + s.compressionStrain / s.creepLimit;
}

/// Chemkor (4.23). Ours: K_уг falls linearly as groundwater plus vacuum rise to four times soil plus traffic.
void findBuckling(const Ring& ring, const Burial& burial, BuriedState& s) {
  const double evenPressure = s.groundwaterPressure + burial.vacuum;
  const double evenShare = std::min(1.0, evenPressure / (4 * s.externalPressure));
  s.bucklingSoilFactor =
      burial.bucklingSoilFactor.value_or(dryBucklingFactor - (dryBucklingFactor - wetBucklingFactor) * evenShare);
  s.ovalityFactor = std::max(0.0, 1 - 0.7 * s.emptyDeflection);
  s.bucklingLoad = s.externalPressure + evenPressure;
  s.bucklingResistance = s.bucklingSoilFactor * s.ovalityFactor *
                         std::sqrt(s.depthFactor * burial.backfillModulus * ring.longStiffness) / bucklingSafety;
}

/// The empty pipe and the prism of soil above its crown, against the water that the pipe displaces.
void findFlotation(const Ring& ring, const Burial& burial, BuriedState& s) {
  const double radius = ring.outerDiameter / 2;
  const double cover = burial.axisDepth - radius;
  const double head = burial.groundwaterHead.value_or(-radius);
  const double wetAngle = 2 * std::acos(std::clamp(-head / radius, -1.0, 1.0));
  s.submergedArea = square(radius) * (wetAngle - std::sin(wetAngle)) / 2;
  s.wetCover = std::clamp(head - radius, 0.0, cover);
  s.buoyancy = waterUnitWeight * s.submergedArea;
  s.holdingWeight =
      ring.massPerMetre * gravity + ring.outerDiameter * (burial.soilUnitWeight * cover - waterUnitWeight * s.wetCover);
}

}  // namespace

Ring smoothRing(double outerDiameter, double wall, const RingMaterial& material, double massPerMetre) {
  const double perModulus = 53.7 / 12 * cube(wall / (outerDiameter - wall)) / (1 - square(material.poisson));
  return {outerDiameter,
          wall,
          wall,
          material.elasticModulus,
          material.longTermModulus,
          material.tensileStrength,
          perModulus * material.elasticModulus,
          perModulus * material.longTermModulus,
          massPerMetre};
}

Ring ringOf(const Pipe& pipe, const RingMaterial& material, double massPerMetre) {
  Ring ring = smoothRing(pipe.outerDiameter, pipe.wall, material, massPerMetre);
  if (!pipe.corrugated()) return ring;
  ring.corrugated = true;
  ring.bendingWall = pipe.profileHeight;
  ring.shortStiffness = 53.7 * pipe.stiffnessClass;
  ring.longStiffness = ring.shortStiffness * material.longTermModulus / material.elasticModulus;
  return ring;
}

BuriedState analyseBuried(const Ring& ring, const Burial& burial) {
  BuriedState state{};
  state.groundwaterPressure = waterUnitWeight * std::max(0.0, burial.groundwaterHead.value_or(0));
  findDeflection(ring, burial, state);
  findStrength(ring, burial, state);
  findBuckling(ring, burial, state);
  findFlotation(ring, burial, state);
  return state;
}

std::array<Point, 5> buriedDemands(const Burial& burial, const BuriedState& state) {
  return {{{state.strengthUtilisation, 1},
           {state.emptyUtilisation, 1},
           {state.bucklingLoad, state.bucklingResistance},
           {state.emptyDeflection, burial.maxDeflection},
           {burial.flotationFactor * state.buoyancy, state.holdingWeight}}};
}

double governingUtilisation(const Ring& ring, const Burial& burial) {
  double greatest = 0;
  for (const Point& check : buriedDemands(burial, analyseBuried(ring, burial))) {
    greatest = std::max(greatest, utilisationOf(check.x, check.y));
  }
  return greatest;
}

}  // namespace napor
