#include "methods/thrust/thrust.hpp"

#include <cmath>

#include "base/constants.hpp"
#include "methods/thrust/fields.hpp"

namespace napor::thrust {
namespace {

Force verticalForce(const Fitting& bend, double pressure, double added, Report& report) {
  report.set(inclineIn, bend.inclineIn);
  report.set(inclineOut, bend.inclineOut);
  const double in = radians(bend.inclineIn);
  const double out = radians(bend.inclineOut);
  const double axial = report.step(Term{"axialThrust", Quantity::Force, "W_axial"}, "P*pi*D^2/4",
                                   endThrust(pressure, bend.outerDiameter), "Chemkor (4.25)");
  const double up = report.step(uplift, "W_axial*(sin(beta_in*pi/180)-sin(beta_out*pi/180))",
                                axial * (std::sin(in) - std::sin(out)), mechanics);
  const double level = report.step(levelThrust,
                                   added > 0 ? "W_axial*abs(cos(beta_in*pi/180)-cos(beta_out*pi/180))+W_added"
                                             : "W_axial*abs(cos(beta_in*pi/180)-cos(beta_out*pi/180))",
                                   axial * std::abs(std::cos(in) - std::cos(out)) + added, mechanics);
  return {report.step(thrust, "sqrt(W_up^2+W_level^2)", std::sqrt(square(up) + square(level)), mechanics), up, level};
}

double levelForce(const Fitting& fitting, double pressure, const Term& term, Report& report) {
  const double axial = endThrust(pressure, fitting.outerDiameter);
  const double other = endThrust(pressure, fitting.otherDiameter);
  switch (fitting.kind) {
    case Kind::Bend:
      report.set(angle, fitting.angle);
      return report.step(term, "2*P*pi*D^2/4*sin(alpha*pi/360)", 2 * axial * std::sin(radians(fitting.angle) / 2),
                         "Chemkor (4.29)");
    case Kind::Tee:
      report.set(branchDiameter, fitting.otherDiameter);
      return report.step(term, "P*pi*D_branch^2/4", other, "Chemkor (4.25)");
    case Kind::Reducer:
      report.set(smallDiameter, fitting.otherDiameter);
      return report.step(term, "P*pi*(D^2-D_small^2)/4", axial - other, "Chemkor (4.28)");
    default:
      return report.step(term, "P*pi*D^2/4", axial, "Chemkor (4.25)");
  }
}

}  // namespace

double endThrust(double pressure, double outerDiameter) { return pressure * circleArea(outerDiameter); }

Force forceOn(const Fitting& fitting, double pressure, double added, Report& report) {
  constexpr Term ownThrust{"ownThrust", Quantity::Force, "W_own"};
  report.set(section::outerDiameter, fitting.outerDiameter);
  report.set(addedThrust, added);
  if (fitting.kind == Kind::VerticalBend) return verticalForce(fitting, pressure, added, report);
  double level = 0;
  if (fitting.kind == Kind::Anchor) {
    level = report.step(thrust, "W_added", added, mechanics);
  } else if (added > 0) {
    level = report.step(thrust, "W_own+W_added", levelForce(fitting, pressure, ownThrust, report) + added, ourChoice);
  } else {
    level = levelForce(fitting, pressure, thrust, report);
  }
  return {level, 0, level};
}

}  // namespace napor::thrust
