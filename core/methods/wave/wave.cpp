#include "methods/wave/wave.hpp"

#include <cmath>

#include "base/constants.hpp"
#include "methods/section/section.hpp"

namespace napor::wave {
namespace {

/// In the liquid alone, as in a rigid pipe.
double soundSpeed(const Input& in) { return std::sqrt(in.bulkModulus.value / in.density); }

/// `slenderness` is the bore over the wall, as far as the wall is free to stretch.
double speedWith(const Input& in, double slenderness, double held) {
  return soundSpeed(in) / std::sqrt(1 + in.bulkModulus.value / in.elasticModulus.value * slenderness * held);
}

double speedInSoil(const Input& in, const Soil& soil, const Pipe& pipe, Report& report) {
  if (!pipe.material->polymer) report.warn("soil-formula-for-plastics");
  report.set(common::axisDepth, soil.axisDepth);
  const double modulusRatio = report.lookup(soilModulus, soil.modulus) / in.elasticModulus.value;
  const double lateral = report.lookup(soilPoisson, soil.poisson);
  const double poisson = report.lookup(section::poisson, in.poisson);
  const double depthSquared = square(soil.axisDepth);
  const double radiusSquared = square(pipe.bore / 2);
  const double k = report.step(Term{"soilDepthFactor", Quantity::Number, "K"}, "(H^2+(d/2)^2)/(H^2-(d/2)^2)+mu_soil",
                               (depthSquared + radiusSquared) / (depthSquared - radiusSquared) + lateral, "TKP (8.26)");
  const double slenderness =
      report.step(Term{"supportedRatio", Quantity::Number, "alpha"}, "2*d*K/(2*K*e+E_soil/E*d)",
                  2 * pipe.bore * k / (2 * k * pipe.wall + modulusRatio * pipe.bore), "TKP (8.25)");
  return report.step(waveSpeed, "sqrt(E_liquid/rho)/sqrt(1+E_liquid/E*alpha*(1-mu^2))",
                     speedWith(in, slenderness, 1 - square(poisson)), "TKP (8.24)");
}

double speedInFreePipe(const Input& in, const Pipe& pipe, Report& report) {
  if (pipe.material->polymer) {
    report.advise("soil-quickens-wave");
    report.condition("soil-quickens-wave");
  }
  const double slenderness = pipe.bore / pipe.wall;
  if (in.restraint == Restraint::ExpansionJoints) {
    return report.step(waveSpeed, "sqrt(E_liquid/rho)/sqrt(1+E_liquid*d/(E*e))", speedWith(in, slenderness, 1),
                       "TKP (8.23)");
  }
  const double poisson = report.lookup(section::poisson, in.poisson);
  const bool throughout = in.restraint == Restraint::Anchored;
  const double held =
      report.step(Term{"restraintFactor", Quantity::Number, "k_restraint"}, throughout ? "1-mu^2" : "1-mu/2",
                  throughout ? 1 - square(poisson) : 1 - poisson / 2, {"Korteweg", Standing::TranscribedTwice});
  return report.step(waveSpeed, "sqrt(E_liquid/rho)/sqrt(1+k_restraint*E_liquid*d/(E*e))",
                     speedWith(in, slenderness, held), "TKP (8.23)");
}

}  // namespace

double speedOf(const Input& in, const Pipe& pipe, Report& report) {
  constexpr double thickestThinWall = 0.1;
  if (pipe.wall > thickestThinWall * pipe.bore) report.warn("thick-wall");
  report.set(section::bore, pipe.bore);
  report.set(section::wall, pipe.wall);
  report.set(density, in.density);
  report.lookup(bulkModulus, in.bulkModulus);
  report.lookup(section::elasticModulus, in.elasticModulus);
  return in.soil ? speedInSoil(in, *in.soil, pipe, report) : speedInFreePipe(in, pipe, report);
}

void noteGivenSpeed(double speed, const Pipe& pipe, Report& report) {
  if (!pipe.hasWall()) return;
  constexpr double nearEnough = 0.9;
  Report quiet;
  const double own = speedOf(inputFor(*pipe.material), pipe, quiet);
  if (speed < nearEnough * own) report.condition("slow-wave", {{"speed", speed}, {"own", own}});
}

double phaseOf(double length, double speed, Report& report) {
  return report.step(phaseTime, "2*L/c", 2 * length / speed, "TKP (8.28)");
}

double directRiseOf(double density, double speed, double velocity, Report& report) {
  return report.step(directSurgePressure, "rho*c*v", density * speed * velocity, "TKP (8.33)");
}

void describe(const Input& in, const Pipe& pipe, std::optional<double> length, std::optional<double> flow,
              Report& report) {
  const double speed = speedOf(in, pipe, report);
  report.step(liquidWaveSpeed, "sqrt(E_liquid/rho)", soundSpeed(in), "TKP (8.23)");
  report.step(surgePerVelocity, "rho*c*1", in.density * speed, "TKP (8.33)");
  if (length) phaseOf(*length, speed, report);
  if (!flow) return;
  const double velocity = report.step(common::velocity, "4*Q/(pi*d^2)", *flow / circleArea(pipe.bore), geometry);
  directRiseOf(in.density, speed, velocity, report);
}

std::vector<Point> speedsByWall(const Input& in, Pipe pipe) {
  const double wall = pipe.wall;
  Report quiet;
  std::vector<Point> points;
  for (int eighths = 2; eighths <= 20; ++eighths) {
    pipe.wall = wall * eighths / 8;
    points.push_back({pipe.wall, speedOf(in, pipe, quiet)});
  }
  return points;
}

}  // namespace napor::wave
