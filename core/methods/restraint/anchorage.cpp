#include "methods/restraint/anchorage.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "methods/restraint/fields.hpp"

namespace napor::restraint {
namespace {

/// 1/K. Makers give from 1.3 to 2.4·10⁻⁴, and the greatest pulls hardest.
constexpr Datum polyethyleneExpansion{2.4e-4, {"published data", Standing::TranscribedOnce}};

}  // namespace

double slidingForce(double filledWeight, double inclineDegrees, double length, double frictionAngle,
                    double frictionRatio, Report& report) {
  report.set(restraint::filledWeight, filledWeight);
  report.set(restraint::frictionAngle, frictionAngle);
  report.set(restraint::frictionRatio, frictionRatio);
  report.set(Term{"slopeAngle", Quantity::Angle, "beta_slope"}, std::abs(inclineDegrees));
  report.set(Term{"slopeLength", Quantity::Length, "L_slope"}, length);
  const double incline = radians(std::abs(inclineDegrees));
  const double unheld = std::sin(incline) - std::cos(incline) * std::tan(radians(frictionRatio * frictionAngle));
  return report.step(Term{"slidingForce", Quantity::Force, "W_slide"},
                     "w*L_slope*max(sin(beta_slope*pi/180)-cos(beta_slope*pi/180)*tan(f_phi*phi*pi/180),0)",
                     filledWeight * length * std::max(unheld, 0.0), mechanics);
}

double weldedEndForce(const Pipe& pipe, double pressure, double cooling, Report& report) {
  report.set(section::outerDiameter, pipe.outerDiameter);
  report.set(section::wall, pipe.wall);
  report.set(Term{"restraintPressure", Quantity::Pressure, "P"}, pressure);
  report.set(restraint::cooling, cooling);
  const double mean = pipe.outerDiameter - pipe.wall;
  const double hoop = report.step(Term{"weldedHoopStress", Quantity::Stress, "sigma_hoop"}, "P*(D-e)/(2*e)",
                                  pressure * mean / (2 * pipe.wall), mechanics);
  const double poisson = report.lookup(section::poisson, pipe.material->poisson);
  // The short-term modulus, since cold water cools a pipe faster than its stress relaxes.
  const double modulus = report.lookup(section::elasticModulus, pipe.material->elasticModulus);
  const double expansion = report.lookup(Term{"thermalExpansion", Quantity::Number, "alpha_t"}, polyethyleneExpansion);
  return report.step(Term{"weldedEndForce", Quantity::Force, "W_end"}, "pi*(D-e)*e*(mu*sigma_hoop+E*alpha_t*Deltat)",
                     pi * mean * pipe.wall * (poisson * hoop + modulus * expansion * cooling), mechanics);
}

}  // namespace napor::restraint
