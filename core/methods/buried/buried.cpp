#include "methods/buried/buried.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/constants.hpp"
#include "methods/buried/fields.hpp"
#include "methods/buried/metal.hpp"

namespace napor::buried {
namespace {

constexpr double ringFactor = 0.15;         // K_ж
constexpr double backfillFactor = 0.06;     // K_гр
constexpr double strengthSafety = 2;        // K_з
constexpr double wetBucklingFactor = 0.07;  // K_уг
/// The ratio of an even pressure to the load from above, at which K_уг has its wet value.
constexpr double wetRatio = 4;
/// Where the range of K_ов in Chemkor (4.23) ends.
constexpr double greatestOvality = 0.05;

/// Named, since a term made in place would be built anew at each of a search's thousands of calls.
constexpr Term deflectionFactor{"deflectionFactor", Quantity::Number, "K_w"};
constexpr Term beddingFactor{"beddingFactor", Quantity::Number, "K_sigma"};
constexpr Term soilDeflection{"soilDeflection", Quantity::Share, "psi_soil"};
constexpr Term trafficDeflection{"trafficDeflection", Quantity::Share, "psi_traffic"};
constexpr Term layingDeflection{"layingDeflection", Quantity::Share, "psi_laying"};
constexpr Term roundingFactor{"roundingFactor", Quantity::Number, "K_round"};
constexpr Term bendingStrain{"bendingStrain", Quantity::Share, "epsilon_bend"};
constexpr Term emptyBendingStrain{"emptyBendingStrain", Quantity::Share, "epsilon_empty"};
constexpr Term pressureStrain{"pressureStrain", Quantity::Share, "epsilon"};
constexpr Term compressionStrain{"compressionStrain", Quantity::Share, "epsilon_compression"};
constexpr Term relaxationLimit{"relaxationLimit", Quantity::Share, "epsilon_relax"};
constexpr Term creepLimit{"creepLimit", Quantity::Share, "epsilon_creep"};
constexpr Term submergedArea{"submergedArea", Quantity::Area, "A_water"};
constexpr Term buoyancy{"buoyancy", Quantity::ForcePerLength, "F_up"};
constexpr Term holdingWeight{"holdingWeight", Quantity::ForcePerLength, "F_down"};
constexpr Term lighterTraffic{"lighterTraffic", Quantity::Load, traffic::pressure.symbol};

/// The loads, with what follows from them for a plastic.
struct Ground : Loads {
  double depthFactor = 0;
  double layingDeflection = 0;
  double soilDeflection = 0;
  double relaxationLimit = 0;
  double creepLimit = 0;
};

double layingDeflectionOf(const Compaction& compaction, double shortStiffness) {
  if (shortStiffness < 276e3) return compaction.layingDeflection[0];
  return compaction.layingDeflection[shortStiffness <= 290e3 ? 1 : 2];
}

void defineInputs(const Burial& burial, Report& report) {
  report.set(common::pressure, burial.pressure);
  report.set(vacuum, burial.vacuum);
  if (burial.groundwaterHead) report.set(groundwaterHead, *burial.groundwaterHead);
  if (burial.bucklingSoilFactor) report.set(bucklingSoilFactor, *burial.bucklingSoilFactor);
}

Ground groundOf(const Ring& ring, const Burial& burial, const Loads& loads, Report& report) {
  Ground g{loads};
  report.set(lagFactor, burial.lagFactor);
  const double kw = report.step(deflectionFactor, {}, burial.supervision->deflectionFactor, "Chemkor (4.12)");
  report.step(beddingFactor, {}, burial.supervision->beddingFactor, "Chemkor (4.10)");
  g.depthFactor = depthFactorOf(burial, report);
  g.layingDeflection = report.step(layingDeflection, {}, layingDeflectionOf(*burial.compaction, ring.shortStiffness),
                                   "Chemkor table 4.3");
  g.soilDeflection = report.step(
      soilDeflection, "K_lag*K_w*q_soil/(0.15*G_0+0.06*E_soil)",
      burial.lagFactor * kw * g.soilPressure / (ringFactor * ring.shortStiffness + backfillFactor * g.modulus),
      "Chemkor (4.12)");
  g.relaxationLimit = report.step(relaxationLimit, "sigma/(2*E_long)",
                                  ring.tensileStrength / (ring.longTermModulus * strengthSafety), "Chemkor (4.21)");
  g.creepLimit = report.step(creepLimit, "sigma/(2*E)", ring.tensileStrength / (ring.elasticModulus * strengthSafety),
                             "Chemkor (4.22)");
  return g;
}

/// Chemkor (4.9) under pressure, and ProKan (9.15) empty. Where the ground's load outweighs the pressure, the wall is
/// in compression, which adds to its bending as it does in the empty pipe.
void findStrength(const Ring& ring, const Burial& burial, const Ground& g, double external, Outcome& o,
                  Report& report) {
  const bool ribbed = ring.corrugated;
  const double perDeflection = 4.27 * burial.supervision->beddingFactor * ring.bendingWall / ring.outerDiameter;
  const double perPressure = ring.outerDiameter / (2 * ring.elasticModulus * ring.bearingWall);
  const double bending = report.step(bendingStrain, ribbed ? "4.27*K_sigma*e_profile/D*psi" : "4.27*K_sigma*e/D*psi",
                                     perDeflection * o.deflection, "Chemkor (4.10)");
  const double stretch = report.step(pressureStrain, "p*D/(2*E*e)", perPressure * burial.pressure, "Chemkor (4.19)");
  const double compression =
      ribbed ? report.step(compressionStrain, "(q_total+q_water)*D/(2*E*e)", perPressure * (external + g.waterPressure),
                           "ProKan (9.12)")
             : report.step(compressionStrain, "q_total*D/(2*E*e)", perPressure * external, "Chemkor (4.20)");
  o.strength =
      report.step(strengthUtilisation, "epsilon_bend/epsilon_relax+abs(epsilon-epsilon_compression)/epsilon_creep",
                  bending / g.relaxationLimit + std::abs(stretch - compression) / g.creepLimit, "Chemkor (4.9)");
  const double emptyBending =
      report.step(emptyBendingStrain, ribbed ? "4.27*K_sigma*e_profile/D*psi_empty" : "4.27*K_sigma*e/D*psi_empty",
                  perDeflection * o.emptyDeflection, "ProKan (9.11)");
  o.emptyStrength = report.step(emptyUtilisation, "epsilon_empty/epsilon_relax+epsilon_compression/epsilon_creep",
                                emptyBending / g.relaxationLimit + compression / g.creepLimit, "ProKan (9.15)");
}

/// Chemkor (4.23). Ours: K_уг falls linearly as groundwater plus vacuum rise to four times soil plus traffic.
void findBuckling(const Ring& ring, const Burial& burial, const Ground& g, double external, Outcome& o,
                  Report& report) {
  const double even = g.waterPressure + burial.vacuum;
  if (burial.bucklingSoilFactor) {
    o.bucklingSoilFactor = *burial.bucklingSoilFactor;
  } else if (even > 0) {
    const double share = std::min(1.0, even / (wetRatio * external));
    o.bucklingSoilFactor = report.step(bucklingSoilFactor, "0.5-0.43*min(1,(q_water+q_vacuum)/(4*q_total))",
                                       dryBucklingFactor - (dryBucklingFactor - wetBucklingFactor) * share, ourChoice);
  } else {
    o.bucklingSoilFactor = report.step(bucklingSoilFactor, {}, dryBucklingFactor, "Chemkor (4.23)");
  }
  const double round = ovalityFactorOf(o.emptyDeflection, report);
  o.bucklingResistance = report.step(
      bucklingResistance, "K_buckling*K_oval*sqrt(n*E_soil*G_long)/3",
      o.bucklingSoilFactor * round * std::sqrt(g.depthFactor * g.modulus * ring.longStiffness) / bucklingSafety,
      "Chemkor (4.23)");
  o.bucklingLoad = report.step(bucklingLoad, "q_total+q_water+q_vacuum", external + even, "Chemkor (4.23)");
}

/// The pipe under one load of traffic. The rounding factor of (4.17) is applied once, to the soil and traffic parts.
Outcome underLoad(const Ring& ring, const Burial& burial, const Ground& g, double load, Report& report) {
  const double external = report.step(externalPressure, "q_soil+q_traffic", g.soilPressure + load, "Chemkor (4.18)");
  const double byTraffic =
      report.step(trafficDeflection, "K_w*q_traffic/(0.15*G_0+0.06*n*E_soil)",
                  burial.supervision->deflectionFactor * load /
                      (ringFactor * ring.shortStiffness + backfillFactor * g.depthFactor * g.modulus),
                  "Chemkor (4.16)");
  Outcome o;
  o.emptyDeflection = report.step(emptyDeflection, "psi_soil+psi_traffic+psi_laying",
                                  g.soilDeflection + byTraffic + g.layingDeflection, "Chemkor (4.11)");
  const double rounding = report.step(roundingFactor, "1/(1+2*p*psi_empty/q_total)",
                                      1 / (1 + 2 * burial.pressure * o.emptyDeflection / external), "Chemkor (4.17)");
  o.deflection = report.step(deflection, "K_round*(psi_soil+psi_traffic)+psi_laying",
                             rounding * (g.soilDeflection + byTraffic) + g.layingDeflection, "Chemkor (4.11)");
  findStrength(ring, burial, g, external, o, report);
  findBuckling(ring, burial, g, external, o, report);
  return o;
}

bool buckles(const Outcome& o) { return !withinLimit(o.bucklingLoad, o.bucklingResistance); }

/// Traffic raises K_уг and relieves the wall of some tension, so a pipe may pass under a lorry and fail beside it. The
/// bare surface counts wherever it is worse for buckling; any other lighter load, where it alone fails.
void tryLighterLoads(const Ring& ring, const Burial& burial, const Ground& g, Outcome& worst, Report& report) {
  const double whole = burial.trafficPressure;
  const double bare = std::min(whole, pressureWithoutVehicles.value);
  // Buckling is worst under the heaviest load that leaves K_уг at its least.
  const double even = g.waterPressure + burial.vacuum;
  const double weakest = std::clamp(even / wetRatio - g.soilPressure, burial.traffic != nullptr ? bare : 0, whole);
  double tried = whole;
  for (const double load : {bare, weakest}) {
    if (load == whole || load == tried) continue;
    tried = load;
    Report unseen;
    const Outcome other = underLoad(ring, burial, g, load, unseen);
    const bool nearer = other.bucklingLoad * worst.bucklingResistance > worst.bucklingLoad * other.bucklingResistance;
    const bool forBuckling = nearer && (load == bare || (buckles(other) && !buckles(worst)));
    const bool forStrength = !withinLimit(other.strength, 1) && withinLimit(worst.strength, 1);
    if (!forBuckling && !forStrength) continue;
    if (forStrength) worst.strength = other.strength;
    if (forBuckling) {
      worst.bucklingLoad = other.bucklingLoad;
      worst.bucklingResistance = other.bucklingResistance;
      worst.bucklingSoilFactor = other.bucklingSoilFactor;
    }
    if (!report.keeps(Report::Keeps::Working)) continue;
    const Report::Aside aside(report, Report::Keeps::Working);
    report.step(lighterTraffic, {}, load,
                load == pressureWithoutVehicles.value ? pressureWithoutVehicles.source : ourChoice);
    underLoad(ring, burial, g, load, report);
  }
  report.set(strengthUtilisation, worst.strength);
  report.set(bucklingLoad, worst.bucklingLoad);
  report.set(bucklingResistance, worst.bucklingResistance);
}

Outcome analysePlastic(const Ring& ring, const Burial& burial, const Loads& loads, Report& report) {
  const Ground ground = groundOf(ring, burial, loads, report);
  Outcome outcome = underLoad(ring, burial, ground, burial.trafficPressure, report);
  tryLighterLoads(ring, burial, ground, outcome, report);
  return outcome;
}

/// The empty pipe and the prism of soil above its crown, against the water that the pipe displaces.
void findFlotation(const Ring& ring, const Burial& burial, const Loads& g, Outcome& o, Report& report) {
  const double radius = ring.outerDiameter / 2;
  const double cover = burial.axisDepth - radius;
  const double head = burial.groundwaterHead.value_or(-radius);
  const double wetCover = std::clamp(head - radius, 0.0, cover);
  o.holdingWeight =
      ring.massPerMetre * gravity + ring.outerDiameter * (g.unitWeight * cover - waterUnitWeight * wetCover);
  if (head <= -radius) return;
  const bool drowned = head >= radius;
  const double wetAngle = drowned ? 2 * pi : 2 * std::acos(-head / radius);
  const double area = report.step(submergedArea, drowned ? "pi*D^2/4" : "",
                                  square(radius) * (wetAngle - std::sin(wetAngle)) / 2, geometry);
  o.buoyancy = report.step(buoyancy, "9810*A_water", waterUnitWeight * area, mechanics);
  report.step(holdingWeight,
              drowned ? "9.81*m+D*(gamma*H_cover-9810*min(H_water-D/2,H_cover))" : "9.81*m+D*gamma*H_cover",
              o.holdingWeight, ourChoice);
}

/// Calls `demand` with each check that applies, its value and its limit.
template <class Demand>
void forEachDemand(const Burial& burial, const Outcome& o, Demand demand) {
  if (o.metal) {
    static constexpr CheckSpec metalBucklingCheck = bucklingCheck.by(ourChoice);
    demand(metalBucklingCheck, o.bucklingLoad, o.bucklingResistance);
    demand(deflectionCheck.by(o.metal->deflectionLimit.source), o.emptyDeflection, o.metal->deflectionLimit.value);
  } else {
    demand(strengthCheck, o.strength, 1);
    demand(emptyStrengthCheck, o.emptyStrength, 1);
    demand(bucklingCheck, o.bucklingLoad, o.bucklingResistance);
    demand(deflectionCheck, o.emptyDeflection, burial.maxDeflection);
  }
  demand(flotationCheck, burial.flotationFactor * o.buoyancy, o.holdingWeight);
}

void relyOnGround(const Burial& burial, Report& report) {
  const double modulus = burial.backfillModulus.value_or(burial.backfill->modulus[burial.compaction->column]);
  report.condition("backfill-as-given", {{"modulus", modulus}});
  if (!burial.groundwaterHead) report.condition("no-groundwater");
}

void noteBucklingFactor(const Burial& burial, const Outcome& o, Report& report) {
  const double water = waterPressureOf(burial);
  if (!burial.bucklingSoilFactor && water + burial.vacuum > 0) {
    report.assume("buckling-factor-blended", {{"factor", o.bucklingSoilFactor}});
  }
  if (water > 0 && withinLimit(wetRatio * burial.trafficPressure, water)) {
    const double literal = o.bucklingResistance * wetBucklingFactor / o.bucklingSoilFactor;
    report.warn("literal-buckling",
                {{"load", o.bucklingLoad}, {"resistance", literal}, {"passed", o.bucklingLoad <= literal}});
  }
}

void noteLimits(const Burial& burial, const Outcome& o, Report& report) {
  if (!o.metal) noteBucklingFactor(burial, o, report);
  if (burial.groundwaterHead.value_or(0) > burial.axisDepth) report.warn("water-above-ground");
  if (o.metal) return noteMetal(burial, *o.metal, report);
  if (withinLimit(o.emptyDeflection, greatestOvality)) return;
  report.warn("deflection-beyond-method");
  if (withinLimit(o.emptyDeflection, burial.maxDeflection)) report.cannotCheck(bucklingCheck);
}

}  // namespace

Outcome analyse(const Ring& ring, const Burial& burial, Report& report) {
  if (report.keeps(Report::Keeps::Working)) defineInputs(burial, report);
  const Loads loads = loadsOf(burial, report);
  Outcome outcome =
      ring.metal ? analyseMetal(ring, *ring.metal, burial, loads, report) : analysePlastic(ring, burial, loads, report);
  findFlotation(ring, burial, loads, outcome, report);
  forEachDemand(burial, outcome, [&](const CheckSpec&, double value, double limit) {
    outcome.utilisation = std::max(outcome.utilisation, napor::utilisationOf(value, limit));
  });
  return outcome;
}

bool judge(const Burial& burial, const Outcome& outcome, Report& report) {
  bool passes = true;
  forEachDemand(burial, outcome, [&](const CheckSpec& check, double value, double limit) {
    passes = report.atMost(check, value, limit) && passes;
  });
  if (!report.keeps(Report::Keeps::Verdict)) return passes;
  relyOnGround(burial, report);
  noteLimits(burial, outcome, report);
  return passes;
}

double utilisationOf(const Ring& ring, const Burial& burial) {
  Report unseen;
  return analyse(ring, burial, unseen).utilisation;
}

}  // namespace napor::buried
