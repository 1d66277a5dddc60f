#include "methods/thrust/thrust.hpp"

#include <cmath>

#include "base/constants.hpp"
#include "methods/thrust/fields.hpp"

namespace napor::thrust {
namespace {

Force verticalForce(const Fitting& bend, double pressure, Report& report) {
  report.set(inclineIn, bend.inclineIn);
  report.set(inclineOut, bend.inclineOut);
  const double in = radians(bend.inclineIn);
  const double out = radians(bend.inclineOut);
  const double axial = report.step(Term{"axialThrust", Quantity::Force, "W_axial"}, "P*pi*D^2/4",
                                   endThrust(pressure, bend.outerDiameter), "Chemkor (4.25)");
  const double up = report.step(uplift, "W_axial*(sin(beta_in*pi/180)-sin(beta_out*pi/180))",
                                axial * (std::sin(in) - std::sin(out)), mechanics);
  const double level = report.step(levelThrust, "W_axial*abs(cos(beta_in*pi/180)-cos(beta_out*pi/180))",
                                   axial * std::abs(std::cos(in) - std::cos(out)), mechanics);
  return {report.step(thrust, "sqrt(W_up^2+W_level^2)", std::sqrt(square(up) + square(level)), mechanics), up, level};
}

double levelForce(const Fitting& fitting, double pressure, Report& report) {
  const double axial = endThrust(pressure, fitting.outerDiameter);
  const double other = endThrust(pressure, fitting.otherDiameter);
  switch (fitting.kind) {
    case Kind::Bend:
      report.set(angle, fitting.angle);
      return report.step(thrust, "2*P*pi*D^2/4*sin(alpha*pi/360)", 2 * axial * std::sin(radians(fitting.angle) / 2),
                         "Chemkor (4.29)");
    case Kind::Tee:
      report.set(branchDiameter, fitting.otherDiameter);
      return report.step(thrust, "P*pi*D_branch^2/4", other, "Chemkor (4.25)");
    case Kind::Reducer:
      report.set(smallDiameter, fitting.otherDiameter);
      return report.step(thrust, "P*pi*(D^2-D_small^2)/4", axial - other, "Chemkor (4.28)");
    default:
      return report.step(thrust, "P*pi*D^2/4", axial, "Chemkor (4.25)");
  }
}

}  // namespace

double endThrust(double pressure, double outerDiameter) { return pressure * circleArea(outerDiameter); }

Force forceOn(const Fitting& fitting, double pressure, Report& report) {
  report.set(section::outerDiameter, fitting.outerDiameter);
  if (fitting.kind == Kind::VerticalBend) return verticalForce(fitting, pressure, report);
  const double level = levelForce(fitting, pressure, report);
  return {level, 0, level};
}

}  // namespace napor::thrust
