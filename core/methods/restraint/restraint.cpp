#include "methods/restraint/restraint.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "catalog/soils.hpp"
#include "methods/restraint/fields.hpp"

namespace napor::restraint {
namespace {

using thrust::Kind;

/// What a loose polyethylene sleeve leaves of the friction.
constexpr double sleeveShare = 0.7;

constexpr Term pressure{"restraintPressure", Quantity::Pressure, "P"};
constexpr Term heldDiameter{"heldDiameter", Quantity::Size, "D_held"};
constexpr Term heldWeight{"heldWeight", Quantity::ForcePerLength, "w_held"};
constexpr Term effectiveUnitWeight{"effectiveUnitWeight", Quantity::UnitWeight, "gamma_eff"};
constexpr Term normalForce{"normalForce", Quantity::ForcePerLength, "W_n"};
constexpr Term sleeveFactor{"sleeveFactor", Quantity::Number, "k"};
constexpr Term passiveFactor{"passiveFactor", Quantity::Number, "N_phi"};
constexpr Term turn{"bendTurn", Quantity::Angle, "theta"};

constexpr bool isBend(const thrust::Fitting& held) {
  return held.kind == Kind::Bend || held.kind == Kind::VerticalBend;
}

/// Of the pipe whose joints are restrained.
constexpr double diameterOf(const thrust::Fitting& held) {
  return held.kind == Kind::Tee ? held.otherDiameter : held.outerDiameter;
}

/// With no force there is nothing to hold, whatever the soil.
double lengthFor(double force, double perMetre) {
  if (force <= 0) return 0;
  return perMetre > 0 ? force / perMetre : HUGE_VAL;
}

void define(const Input& in, Report& report) {
  report.set(section::outerDiameter, in.fitting.outerDiameter);
  report.set(common::cover, in.cover);
  report.set(filledWeight, in.filledWeight);
  report.set(frictionAngle, in.soil.frictionAngle);
  report.set(cohesion, in.soil.cohesion);
  report.set(buried::soilUnitWeight, in.soil.unitWeight);
  report.set(frictionRatio, in.laying.frictionRatio);
  report.set(cohesionRatio, in.laying.cohesionRatio);
  report.set(trenchFactor, in.laying.trenchFactor);
  report.set(safetyFactor, in.safetyFactor);
}

double greatestPressure(const Input& in, Report& report) {
  report.set(thrust::testPressure, in.testPressure);
  if (!in.surgePressure) {
    report.condition("restraint-pressure-limit", {{"pressure", in.testPressure}});
    return report.step(pressure, "p_test", in.testPressure, "Chemkor (4.25)");
  }
  report.set(thrust::surgePressure, *in.surgePressure);
  return report.step(pressure, "max(p_test,p_peak)", std::max(in.testPressure, *in.surgePressure), "Chemkor (4.25)");
}

/// N: what the joint next to the fitting carries.
double pullOf(const thrust::Fitting& held, double greatest, Report& report) {
  const double axial = thrust::endThrust(greatest, diameterOf(held));
  if (held.kind == Kind::Tee) {
    report.set(thrust::branchDiameter, held.otherDiameter);
    return report.step(jointForce, "P*pi*D_branch^2/4", axial, "Chemkor (4.25)");
  }
  if (held.kind != Kind::Reducer) return report.step(jointForce, "P*pi*D^2/4", axial, "Chemkor (4.25)");
  report.set(thrust::smallDiameter, held.otherDiameter);
  return report.step(jointForce, "P*pi*(D^2-D_small^2)/4", axial - thrust::endThrust(greatest, held.otherDiameter),
                     "Chemkor (4.28)");
}

/// N/m along the pipe. A bend's leg is pushed against one side of its trench, so only half of its girth adheres.
double frictionOf(const Input& in, double unitWeight, Report& report) {
  const bool branch = in.fitting.kind == Kind::Tee;
  const double diameter = report.step(heldDiameter, branch ? "D_branch" : "D", diameterOf(in.fitting), geometry);
  // Ours: a branch has its run's proportions.
  const double weight =
      report.step(heldWeight, branch ? "w*(D_branch/D)^2" : "w",
                  in.filledWeight * square(diameter / in.fitting.outerDiameter), branch ? ourChoice : mechanics);
  const double buoyancy = in.submerged ? waterUnitWeight * circleArea(diameter) : 0;
  const double normal = report.step(normalForce,
                                    in.submerged ? "max(2*gamma_eff*H_cover*D_held+w_held-9810*pi*D_held^2/4,0)"
                                                 : "2*gamma_eff*H_cover*D_held+w_held",
                                    std::max(2 * unitWeight * in.cover * diameter + weight - buoyancy, 0.0), dipra);
  const double share =
      report.lookup(sleeveFactor, in.laying.sleeved ? Datum{sleeveShare, afterDipra} : Datum{1, dipra});
  const bool half = isBend(in.fitting);
  const double adhesion = pi * diameter * (half ? 0.5 : 1) * in.laying.cohesionRatio * in.soil.cohesion;
  return report.step(
      friction,
      half ? "k*(pi*D_held/2*f_c*c+W_n*tan(f_phi*phi*pi/180))" : "k*(pi*D_held*f_c*c+W_n*tan(f_phi*phi*pi/180))",
      share * (adhesion + normal * std::tan(radians(in.laying.frictionRatio * in.soil.frictionAngle))),
      half ? dipra : afterDipra);
}

/// N/m across the pipe: the share of Rankine's passive resistance that the trench lets act.
double sideBearingOf(const Input& in, double unitWeight, Report& report) {
  const double diameter = in.fitting.outerDiameter;
  const double passive = report.step(passiveFactor, "tan((45+phi/2)*pi/180)^2",
                                     square(std::tan(radians(45 + in.soil.frictionAngle / 2))), dipra);
  report.condition("restraint-trench", {{"factor", in.laying.trenchFactor}});
  return report.step(sideBearing, "K_n*D*(gamma_eff*(H_cover+D/2)*N_phi+2*c*sqrt(N_phi))",
                     in.laying.trenchFactor * diameter *
                         (unitWeight * (in.cover + diameter / 2) * passive + 2 * in.soil.cohesion * std::sqrt(passive)),
                     dipra);
}

/// `pull` has the safety factor in it, and `along` and `across` are in N/m.
double legOf(const thrust::Fitting& bend, double pull, double along, double across, Report& report) {
  const bool level = bend.kind == Kind::Bend;
  report.set(thrust::angle, bend.angle);
  report.set(thrust::inclineIn, bend.inclineIn);
  report.set(thrust::inclineOut, bend.inclineOut);
  const double degrees = report.step(turn, level ? "alpha" : "abs(beta_in-beta_out)",
                                     level ? bend.angle : std::abs(bend.inclineIn - bend.inclineOut), geometry);
  const double length = lengthFor(pull * std::tan(radians(degrees) / 2), along + across / 2);
  // The form grows without end towards 180°, but friction alone that holds all of the pull is enough at any angle.
  if (const double most = lengthFor(pull, along); length > most)
    return report.step(restrainedLength, "beta*T/F", most, mechanics);
  return report.step(restrainedLength,
                     thrust::isCrest(bend) ? "beta*T*tan(theta*pi/360)/F" : "beta*T*tan(theta*pi/360)/(F+R/2)", length,
                     level ? dipra : afterDipra);
}

void stateConditions(const Input& in, double length, double pull, Report& report) {
  report.condition("restrained-run-straight", {{"length", length}});
  report.condition("joints-hold-pull", {{"force", pull}});
  report.condition("restraint-soil", {{"angle", in.soil.frictionAngle}, {"cohesion", in.soil.cohesion}});
  report.condition("restraint-backfilled", {{"cover", in.cover}});
  if (in.fitting.kind == Kind::Tee && in.runLength > 0)
    report.condition("tee-run-unjointed", {{"length", in.runLength}});
  if (!in.submerged) report.condition("restraint-above-water");
  if (!in.laying.sleeved) report.condition("restraint-unsleeved");
  if (in.fitting.kind != Kind::Bend) report.assume("restraint-form-unconfirmed");
}

}  // namespace

double lengthOf(const Input& in, Report& report) {
  if (in.fitting.kind == Kind::Anchor) return 0;
  define(in, report);
  const double pull = pullOf(in.fitting, greatestPressure(in, report), report);
  const double unitWeight = report.step(effectiveUnitWeight, in.submerged ? "gamma-9810" : "gamma",
                                        in.soil.unitWeight - (in.submerged ? waterUnitWeight : 0), mechanics);
  const double along = frictionOf(in, unitWeight, report);
  const double across = bearsSideways(in) ? sideBearingOf(in, unitWeight, report) : 0;
  const double held = in.safetyFactor * pull;
  double length = 0;
  if (isBend(in.fitting)) {
    length = legOf(in.fitting, held, along, across, report);
  } else {
    report.set(runLength, in.runLength);
    length = report.step(restrainedLength, bearsSideways(in) ? "max(beta*T-R*L_run/2,0)/F" : "beta*T/F",
                         lengthFor(held - across * in.runLength / 2, along), afterDipra);
  }
  stateConditions(in, length, pull, report);
  return length;
}

double filledWeightOf(const Pipe& pipe, Report& report) {
  report.set(section::outerDiameter, pipe.outerDiameter);
  report.set(section::wall, pipe.wall);
  report.set(section::bore, pipe.bore);
  const double mass = section::massOf(pipe, std::nullopt, report);
  return report.step(filledWeight, "9.81*m+9810*pi*d^2/4", gravity * mass + waterUnitWeight * circleArea(pipe.bore),
                     mechanics);
}

std::optional<double> unitWeightOf(const SiteSoil& site) {
  const SoilGroup* group = findById(soilGroups, site.group);
  return group != nullptr ? std::optional(group->unitWeight) : std::nullopt;
}

}  // namespace napor::restraint
