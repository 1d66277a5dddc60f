#include "methods/seismic/seismic.hpp"

#include <cmath>

#include "base/constants.hpp"
#include "methods/rating/wall.hpp"
#include "methods/section/section.hpp"

namespace napor::seismic {
namespace {

struct Shaking {
  double vertical = 0;
  double horizontal = 0;
};

/// (4) and (5)
Shaking shakingOf(const Input& in, Report& report) {
  report.set(intensity, in.intensity);
  report.set(protectionFactor, in.protectionFactor);
  report.set(verticalFactor, in.verticalFactor);
  report.set(ownPeriod, in.ownPeriod);
  const double share =
      report.step(Term{"intensityFactor", Quantity::Number, "C"}, "(S-2)/100", (in.intensity - 2) / 100, appendix);
  const double ground = share * in.protectionFactor * gravity;
  const double vertical = report.step(verticalAcceleration, "m*C*I*9.81", in.verticalFactor * ground, appendix);
  const bool supple = in.ownPeriod > 0.8;
  const double response = report.step(Term{"responseFactor", Quantity::Number, "R"}, supple ? "0.862/T_0^0.667" : "",
                                      supple ? 0.862 / std::pow(in.ownPeriod, 0.667) : 1, appendix);
  return {vertical, report.step(horizontalAcceleration, "R*C*I*9.81", response * ground, appendix)};
}

double ownStiffness(const Pipe& pipe, Report& report) {
  if (pipe.corrugated()) return report.lookup(stiffness, {pipe.stiffnessClass, pipe.sizeSource});
  report.set(section::wall, pipe.wall);
  const double modulus = report.lookup(section::elasticModulus, pipe.material->elasticModulus);
  return report.step(stiffness, "E/12*(e/(D-e))^3", rating::ringStiffness(modulus, pipe.outerDiameter / pipe.wall),
                     mechanics);
}

/// A stiffness that is given may lower the pipe's own, and never raises it.
double stiffnessOf(const Input& in, Report& report) {
  if (!in.stiffness) return ownStiffness(*in.pipe, report);
  Report quiet;
  if (in.ringIsKnown && !withinLimit(*in.stiffness, ownStiffness(*in.pipe, quiet))) {
    const double own = ownStiffness(*in.pipe, report);
    report.warn("stiffness-not-raised", {{"stiffness", own}});
    return own;
  }
  return report.lookup(stiffness, {*in.stiffness, typedIn});
}

struct Buckling {
  double load = 0;
  double critical = 0;
  double safety = 0;
};

/// (6)
Buckling bucklingAt(const Input& in, double buoyancy, double ring, double vertical, Report& report) {
  report.set(buoyancyFactor, buoyancy);
  const double load = report.step(
      bucklingLoad, "(R_B*W_c+W_L)/D*(a_v+9.81)/9.81",
      (buoyancy * in.soilLoad + in.liveLoad) / in.pipe->outerDiameter * (vertical + gravity) / gravity, appendix);
  const double critical =
      report.step(criticalPressure, "sqrt(32*R_B*B*E_soil*SN)",
                  std::sqrt(32 * buoyancy * in.supportFactor * in.backfillModulus * ring), appendix);
  return {load, critical, report.step(bucklingSafety, "q_critical/q_buckling", critical / load, appendix)};
}

/// Formula (6) lightens submerged soil and leaves the water's own pressure out, so by it groundwater can rescue a pipe.
/// The ground may also be dry, and what is left for the water is a condition.
void checkBuckling(const Input& in, double vertical, Report& report) {
  report.set(section::outerDiameter, in.pipe->outerDiameter);
  report.set(soilLoad, in.soilLoad);
  report.set(liveLoad, in.liveLoad);
  report.set(supportFactor, in.supportFactor);
  report.set(backfillModulus, in.backfillModulus);
  const double ring = stiffnessOf(in, report);
  const Buckling given = bucklingAt(in, in.buoyancyFactor, ring, vertical, report);
  Report quiet;
  const Buckling dry = bucklingAt(in, 1, ring, vertical, quiet);
  const bool dryGoverns = dry.safety < given.safety;
  if (dryGoverns) report.warn("dry-ground-governs", {{"safety", dry.safety}});

  const Buckling& worse = dryGoverns ? dry : given;
  if (!report.atMost(bucklingCheck, worse.load, worse.critical / in.safetyFactor)) {
    const double shortfall = square(in.safetyFactor / worse.safety);
    report.remedy("stiffer-ring-or-soil",
                  {{"stiffness", ring * shortfall}, {"modulus", in.backfillModulus * shortfall}});
  } else if (in.buoyancyFactor < 1) {
    report.condition("groundwater-within",
                     {{"head", (given.critical / in.safetyFactor - given.load) / waterUnitWeight}});
  }
}

void checkJoints(const Input& in, double horizontal, Report& report) {
  if (!in.wavePeriod) return report.skip(pullOutCheck, wavePeriod);
  if (!in.waveVelocity) return report.skip(pullOutCheck, waveVelocity);
  report.set(wavePeriod, *in.wavePeriod);
  report.set(waveVelocity, *in.waveVelocity);
  const double strain = report.step(groundStrain, "T_g*a_h/(2*pi*V_s)",
                                    *in.wavePeriod * horizontal / (2 * pi * *in.waveVelocity), appendix);
  if (!in.jointSpacing) return report.skip(pullOutCheck, jointSpacing);
  report.set(jointSpacing, *in.jointSpacing);
  const double movement = report.step(pullOut, "epsilon*L", strain * *in.jointSpacing, ourChoice);
  report.assume("joint-takes-strain");
  if (!in.jointTravel) return report.skip(pullOutCheck, jointTravel);
  if (!report.atMost(pullOutCheck, movement, *in.jointTravel))
    report.remedy("longer-socket", {{"travel", movement}, {"length", *in.jointTravel / strain}});
}

}  // namespace

void check(const Input& in, Report& report) {
  const Shaking shaking = shakingOf(in, report);
  checkBuckling(in, shaking.vertical, report);
  checkJoints(in, shaking.horizontal, report);
  report.advise("seismic-scope");
  report.condition("seismic-scope");
}

}  // namespace napor::seismic
