#include "methods/venting/venting.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "methods/section/section.hpp"
#include "methods/venting/fields.hpp"

namespace napor::venting {
namespace {

/// m/s. Ours: the float stops the water as the last air leaves, and from this velocity that adds 15 m in a rigid pipe.
constexpr double gentleFilling = 0.3;

void countVents(const Release& release, Report& report) {
  report.set(common::flow, release.flow);
  report.set(airShare, release.airShare);
  const double air = report.step(airFlow, "m*Q", release.airShare * release.flow, "TKP (7.4)");
  if (release.capacity)
    report.step(ventCount, {}, std::max(1.0, std::ceil(air / *release.capacity - 1e-9)), "TKP (7.4)");
}

void weighFloat(const Seat& seat, Report& report) {
  report.set(common::pressure, seat.pressure);
  report.set(ventBore, seat.bore);
  report.step(floatMass, "p*pi*d_0^2/(4*10)", seat.pressure * circleArea(seat.bore) / 10, "TKP (7.2)");
}

}  // namespace

double openingFor(double bore, double velocity, double airSpeed, Report& report) {
  report.set(airVelocity, airSpeed);
  return report.step(opening, "d*sqrt(v/v_air)", bore * std::sqrt(velocity / airSpeed), "TKP (8.76)");
}

double size(const Input& in, Report& report) {
  report.set(section::bore, in.bore);
  report.set(drainingVelocity, in.drainingVelocity);
  report.set(fillingVelocity, in.fillingVelocity);
  report.set(burstVelocity, in.burstVelocity);
  const double velocity =
      report.step(common::velocity, in.burstVelocity > 0 ? "max(max(v_1,v_2),v_3)" : "max(v_1,v_2)",
                  std::max({in.drainingVelocity, in.fillingVelocity, in.burstVelocity}), "TKP 8.7.12");
  const double needed = openingFor(in.bore, velocity, in.airVelocity, report);
  report.step(openingArea, "pi*d_air^2/4", circleArea(needed), "TKP (8.77)");
  if (velocity == 0) {
    report.skip(openingCheck, drainingVelocity);
  } else if (in.valveOpening) {
    report.atLeast(openingCheck, *in.valveOpening, needed);
    report.remedy("larger-air-valve", {{"opening", needed}});
  }
  if (in.fillingVelocity > 0) report.condition("fill-no-faster", {{"velocity", in.fillingVelocity}});
  if (!withinLimit(in.fillingVelocity, gentleFilling))
    report.condition("air-valve-closes-slowly", {{"velocity", gentleFilling}});
  if (in.release) countVents(*in.release, report);
  if (in.seat) weighFloat(*in.seat, report);
  return needed;
}

double standardSize(double needed) {
  return std::max(needed, *std::lower_bound(standardSizes.begin(), standardSizes.end() - 1, needed));
}

}  // namespace napor::venting
