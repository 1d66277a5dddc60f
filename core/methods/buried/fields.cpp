#include "methods/buried/fields.hpp"

#include "base/constants.hpp"
#include "methods/buried/depth_range.hpp"
#include "methods/traffic/traffic.hpp"

namespace napor::buried {
namespace {

std::optional<double> readAxisDepth(Sheet& sheet, double outerDiameter) {
  const double radius = outerDiameter / 2;
  if (sheet.has(common::cover)) {
    return sheet.step(common::axisDepth, "H_cover+D/2", sheet.number(common::cover) + radius, geometry);
  }
  const double depth = sheet.number(common::axisDepth);
  if (depth < radius + common::cover.min) {
    return sheet.refuse(common::axisDepth, "above-ground", {{"min", radius + common::cover.min}});
  }
  sheet.step(common::cover, "H-D/2", depth - radius, geometry);
  return depth;
}

void showDeflection(Sheet& sheet, const Burial& burial, const BuriedState& s) {
  sheet.step(soilPressure, "gamma*H", s.soilPressure, "Chemkor (4.13)");
  sheet.step(Term{"externalPressure", Quantity::Load, "q_total"}, "q_soil+q_traffic", s.externalPressure,
             "Chemkor (4.18)");
  sheet.lookup(Term{"deflectionFactor", Quantity::Number, "K_w"},
               {burial.supervision->deflectionFactor, "Chemkor (4.12)"});
  sheet.lookup(Term{"depthFactor", Quantity::Number, "n"}, {s.depthFactor, "Chemkor (4.16)"});
  sheet.step(Term{"soilDeflection", Quantity::Share, "psi_soil"}, "K_lag*K_w*q_soil/(0.15*G_0+0.06*E_soil)",
             s.soilDeflection, "Chemkor (4.12)");
  sheet.step(Term{"trafficDeflection", Quantity::Share, "psi_traffic"}, "K_w*q_traffic/(0.15*G_0+0.06*n*E_soil)",
             s.trafficDeflection, "Chemkor (4.16)");
  sheet.lookup(Term{"layingDeflection", Quantity::Share, "psi_laying"}, {s.layingDeflection, "Chemkor table 4.3"});
  sheet.step(emptyDeflection, "psi_soil+psi_traffic+psi_laying", s.emptyDeflection, "Chemkor (4.11)");
  sheet.step(Term{"roundingFactor", Quantity::Number, "K_round"}, "1/(1+2*p*psi_empty/q_total)", s.roundingFactor,
             "Chemkor (4.17)");
  sheet.step(deflection, "K_round*(psi_soil+psi_traffic)+psi_laying", s.deflection, "Chemkor (4.11)");
}

void showStrength(Sheet& sheet, bool corrugated, const Burial& burial, const BuriedState& s) {
  sheet.lookup(Term{"beddingFactor", Quantity::Number, "K_sigma"},
               {burial.supervision->beddingFactor, "Chemkor (4.10)"});
  sheet.step(Term{"bendingStrain", Quantity::Share, "epsilon_bend"},
             corrugated ? "4.27*K_sigma*e_profile/D*psi" : "4.27*K_sigma*e/D*psi", s.bendingStrain, "Chemkor (4.10)");
  sheet.step(Term{"pressureStrain", Quantity::Share, "epsilon"}, "p*D/(2*E*e)", s.pressureStrain, "Chemkor (4.19)");
  sheet.step(Term{"compressionStrain", Quantity::Share, "epsilon_compression"},
             corrugated ? "(q_total+q_water)*D/(2*E*e)" : "q_total*D/(2*E*e)", s.compressionStrain,
             corrugated ? "ProKan (9.12)" : "Chemkor (4.20)");
  sheet.step(Term{"relaxationLimit", Quantity::Share, "epsilon_relax"}, "sigma/(2*E_long)", s.relaxationLimit,
             "Chemkor (4.21)");
  sheet.step(Term{"creepLimit", Quantity::Share, "epsilon_creep"}, "sigma/(2*E)", s.creepLimit, "Chemkor (4.22)");
  sheet.step(strengthUtilisation, "epsilon_bend/epsilon_relax+(epsilon-epsilon_compression)/epsilon_creep",
             s.strengthUtilisation, "Chemkor (4.9)");
  sheet.step(Term{"emptyBendingStrain", Quantity::Share, "epsilon_empty"},
             corrugated ? "4.27*K_sigma*e_profile/D*psi_empty" : "4.27*K_sigma*e/D*psi_empty", s.emptyBendingStrain,
             "ProKan (9.11)");
  sheet.step(emptyUtilisation, "epsilon_empty/epsilon_relax+epsilon_compression/epsilon_creep", s.emptyUtilisation,
             "ProKan (9.15)");
}

void showGroundwater(Sheet& sheet, const BuriedState& s) {
  constexpr Term groundwaterPressure{"groundwaterPressure", Quantity::Load, "q_water"};
  if (s.groundwaterPressure > 0) {
    sheet.step(groundwaterPressure, "9810*H_water", s.groundwaterPressure, "ProKan (9.3)");
  } else {
    sheet.set(groundwaterPressure, 0);
  }
}

void showBuckling(Sheet& sheet, const Burial& burial, const BuriedState& s) {
  if (!burial.bucklingSoilFactor && s.groundwaterPressure + burial.vacuum > 0) {
    sheet.step(bucklingSoilFactor, "0.5-0.43*min(1,(q_water+q_vacuum)/(4*q_total))", s.bucklingSoilFactor, ourChoice);
    sheet.assume("buckling-factor-blended", {{"factor", s.bucklingSoilFactor}});
  } else if (!burial.bucklingSoilFactor) {
    sheet.lookup(bucklingSoilFactor, {s.bucklingSoilFactor, "Chemkor (4.23)"});
  }
  sheet.step(Term{"ovalityFactor", Quantity::Number, "K_oval"},
             s.ovalityFactor > 0 ? "1-0.7*psi_empty" : "max(0,1-0.7*psi_empty)", s.ovalityFactor, "Chemkor (4.23)");
  sheet.step(bucklingResistance, "K_buckling*K_oval*sqrt(n*E_soil*G_long)/3", s.bucklingResistance, "Chemkor (4.23)");
  sheet.step(bucklingLoad, "q_total+q_water+q_vacuum", s.bucklingLoad, "Chemkor (4.23)");

  if (s.groundwaterPressure > 0 && withinLimit(4 * burial.trafficPressure, s.groundwaterPressure)) {
    const double literal = s.bucklingResistance * wetBucklingFactor / s.bucklingSoilFactor;
    const Details figures{{"resistance", literal}, {"load", s.bucklingLoad}, {"passed", s.bucklingLoad <= literal}};
    sheet.warn("literal-buckling", figures);
  }
}

void showFlotation(Sheet& sheet, const BuriedState& s) {
  if (s.buoyancy == 0) return;
  constexpr Term submergedArea{"submergedArea", Quantity::Area, "A_water"};
  const bool drowned = s.wetCover > 0;
  sheet.step(submergedArea, drowned ? "pi*D^2/4" : "", s.submergedArea, geometry);
  sheet.step(Term{"buoyancy", Quantity::ForcePerLength, "F_up"}, "9810*A_water", s.buoyancy, mechanics);
  sheet.step(Term{"holdingWeight", Quantity::ForcePerLength, "F_down"},
             drowned ? "9.81*m+D*(gamma*H_cover-9810*min(H_water-D/2,H_cover))" : "9.81*m+D*gamma*H_cover",
             s.holdingWeight, ourChoice);
}

}  // namespace

double showTraffic(Sheet& sheet, const Traffic& kind, double cover) {
  const TrafficLoad load = trafficLoad(kind, cover);
  if (load.vehicle == nullptr) return sheet.lookup(trafficPressure, pressureWithoutVehicles);
  sheet.step(Term{"vehicleStress", Quantity::Load, "q_vehicle"}, {}, load.unfactored, {"Boussinesq", Standing::Ours});
  sheet.step(Term{"trafficFactor", Quantity::Number, "k_traffic"}, {}, load.vehicle->loadFactor, ourChoice);
  sheet.assume("traffic-by-boussinesq", {{"factor", load.vehicle->loadFactor}});
  return sheet.step(trafficPressure, "k_traffic*q_vehicle", load.pressure, ourChoice);
}

std::optional<Trench> read(Sheet& sheet, double outerDiameter) {
  const std::optional<double> depth = readAxisDepth(sheet, outerDiameter);
  if (!depth) return std::nullopt;
  const double cover = *depth - outerDiameter / 2;
  if (!withinLimit(shallowestCover, cover)) sheet.warn("shallow-cover", {{"min", shallowestCover}});

  Trench trench;
  Burial& burial = trench.burial;
  const SoilGroup& native = sheet.pick(nativeSoil, soilGroups);
  trench.backfill = findById(soilGroups, sheet.wordOr(backfill, native.id));
  burial.axisDepth = *depth;
  burial.compaction = &sheet.pick(compaction, compactions);
  burial.supervision = &sheet.pick(supervision, supervisions);
  burial.soilUnitWeight = sheet.numberOr(soilUnitWeight, {native.unitWeight, soilGroupSource});
  burial.backfillModulus =
      sheet.numberOr(backfillModulus, {trench.backfill->modulus[burial.compaction->column], soilGroupSource});
  burial.lagFactor = sheet.number(lagFactor);
  if (!sheet.has(trafficPressure)) trench.traffic = &sheet.pick(traffic, traffics);
  burial.trafficPressure =
      trench.traffic != nullptr ? showTraffic(sheet, *trench.traffic, cover) : sheet.number(trafficPressure);
  burial.groundwaterHead = sheet.numberIfGiven(groundwaterHead);
  if (burial.groundwaterHead.value_or(0) > *depth) sheet.warn("water-above-ground");
  burial.pressure = sheet.number(common::pressure);
  burial.vacuum = sheet.number(vacuum);
  burial.bucklingSoilFactor = sheet.numberIfGiven(bucklingSoilFactor);
  burial.maxDeflection = sheet.number(maxDeflection);
  burial.flotationFactor = sheet.number(flotationFactor);
  return trench;
}

void show(Sheet& sheet, const Ring& ring, const Burial& burial, const BuriedState& state) {
  showDeflection(sheet, burial, state);
  showGroundwater(sheet, state);
  showStrength(sheet, ring.corrugated, burial, state);
  showBuckling(sheet, burial, state);
  showFlotation(sheet, state);
  if (constexpr double methodEnds = 0.05; state.emptyDeflection > methodEnds) sheet.warn("deflection-beyond-method");
}

void showStiffness(Sheet& sheet, const Pipe& pipe, const Ring& ring) {
  constexpr Term shortStiffness{"shortStiffness", Quantity::Load, "G_0"};
  constexpr Term longStiffness{"longStiffness", Quantity::Load, "G_long"};
  if (!pipe.corrugated()) {
    sheet.step(shortStiffness, "53.7*E/(12*(1-mu^2))*(e/(D-e))^3", ring.shortStiffness, "Chemkor (4.14)");
    sheet.step(longStiffness, "4.475*E_long/(1-mu^2)*(e/(D-e))^3", ring.longStiffness, "Chemkor (4.24)");
    return;
  }
  sheet.lookup(Term{"ringStiffness", Quantity::Load, "SN"}, {pipe.stiffnessClass, pipe.sizeSource});
  sheet.lookup(Term{"profileHeight", Quantity::Size, "e_profile"}, {pipe.profileHeight, "ProKan table 6.3"});
  sheet.step(shortStiffness, "53.7*SN", ring.shortStiffness, "ProKan (9.5)");
  sheet.step(longStiffness, "G_0*E_long/E", ring.longStiffness, "ProKan (9.6)");
  sheet.assume("corrugated-wall");
}

}  // namespace napor::buried
