#include "methods/wheel/wheel.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "methods/section/section.hpp"

namespace napor::wheel {
namespace {

/// Boussinesq's solution summed over a rectangle of the diameter by one metre, under the wheel.
double underOneWheel(const Input& in, Report& report) {
  const double radius = report.step(Term{"outerRadius", Quantity::Size, "r"}, "D/2", in.outerDiameter / 2, geometry);
  const double across = square(radius) + square(in.cover);
  const double along = square(in.cover) + 0.25;
  const double corner = std::sqrt(across + 0.25);
  return report.step(oneWheelShare,
                     "1-2/pi*asin(H*sqrt(r^2+H^2+0.25)/sqrt((r^2+H^2)*(H^2+0.25)))"
                     "+r*H*(1/(r^2+H^2)+1/(H^2+0.25))/(pi*sqrt(r^2+H^2+0.25))",
                     1 - 2 / pi * std::asin(std::min(1.0, in.cover * corner / std::sqrt(across * along))) +
                         radius * in.cover * (1 / across + 1 / along) / (pi * corner),
                     "ProKan (П.Б.2)");
}

double underTwoLorries(const Input& in, Report& report) {
  const auto pairAt = [&](double offset) { return std::pow(std::cos(std::atan(offset / in.cover)), 5); };
  return report.step(twoLorriesShare, "3*D/(pi*H^2)*((H/sqrt(H^2+0.5^2))^5+(H/sqrt(H^2+2.3^2))^5)",
                     3 * in.outerDiameter / (pi * square(in.cover)) * (pairAt(0.5) + pairAt(2.3)), "ProKan (П.Б.3)");
}

/// The first method: the load on one metre of pipe.
double loadPerMetre(const Input& in, Report& report) {
  constexpr Source clause{"ProKan (П.Б.1)"};
  const double impact = report.step(impactFactor, "min(0.5,max(0,0.776-0.436*H))",
                                    std::clamp(0.776 - 0.436 * in.cover, 0.0, 0.5), clause);
  double share = underOneWheel(in, report);
  const bool twoLorries = in.cover >= 0.75;
  if (twoLorries) share = std::max(share, underTwoLorries(in, report));
  return report.step(lineLoad, twoLorries ? "max(C_1,C_2)*G*(1+I_f)" : "C_1*G*(1+I_f)", share * in.force * (1 + impact),
                     clause);
}

/// The second: the print spreads at 41°, and at depth merges with those of the other wheels.
double spreadLoad(const Input& in, Report& report) {
  constexpr Source clause{"ProKan (П.Б.4)"};
  const double dynamic =
      report.lookup(Term{"dynamicFactor", Quantity::Number, "I_F"}, {in.cover < 0.9 ? 1.1 : 1, clause});
  const double spread = 1.75 * in.cover;
  const double length = report.step(spreadLength, "0.25+1.75*H", 0.25 + spread, "ProKan (П.Б.5)");
  const double width = in.cover < 0.756
                           ? report.step(spreadWidth, "0.5+1.75*H", 0.5 + spread, "ProKan (П.Б.6)")
                           : report.step(spreadWidth, "(13.31+1.75*H)/8", (13.31 + spread) / 8, "ProKan (П.Б.7)");
  return report.step(spreadPressure, "G*I_F/(L_1*L_2)", in.force * dynamic / (length * width), clause);
}

}  // namespace

double pressureOn(const Input& in, Report& report) {
  report.set(section::outerDiameter, in.outerDiameter);
  report.set(Term{"cover", Quantity::Length, "H"}, in.cover);
  report.set(force, in.force);
  const double perMetre = loadPerMetre(in, report);
  const double spread = spreadLoad(in, report);
  report.assume("greater-of-two-methods");
  return report.step(trafficPressure, "max(G_D/D,q)", std::max(perMetre / in.outerDiameter, spread), ourChoice);
}

std::vector<Point> pressureByCover(Input in) {
  constexpr int points = 80;
  const double least = std::min(0.5, in.cover);
  const double most = std::max(4.0, 1.2 * in.cover);
  Report quiet;
  std::vector<Point> curve;
  for (int i = 0; i <= points; ++i) {
    in.cover = least + (most - least) * i / points;
    curve.push_back({in.cover, pressureOn(in, quiet)});
  }
  return curve;
}

}  // namespace napor::wheel
