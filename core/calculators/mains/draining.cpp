#include "methods/draining/draining.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "calculators/mains/group.hpp"
#include "methods/section/section.hpp"
#include "methods/venting/fields.hpp"

namespace napor {
namespace {

using venting::allowedTime, venting::outletLength, venting::outletZeta;

constexpr Field length = common::length.within(1, 1e5);
constexpr Field fall = number(Term{"fall", Quantity::Head, "H"}, 0.01, 2000);
constexpr Field secondLength = number(Term{"secondLength", Quantity::Length, "L_2"}, 1, 1e5);
constexpr Field secondFall = number(Term{"secondFall", Quantity::Head, "H_2"}, 0.01, 2000);
constexpr Field outletBore = number(Term{"outletBore", Quantity::Size, "d_0"}, 0.005, 10);
constexpr Field outletFactor = number(Term{"outletFrictionFactor", Quantity::Number, "lambda_0"}, 0.001, 1);
constexpr Field mainFactor = number(Term{"frictionFactor", Quantity::Number, "lambda"}, 0.001, 1);
constexpr Field workingVelocity = number(Term{"workingVelocity", Quantity::Velocity, "v_work"}, 0.01, 10);

constexpr auto fields =
    join(section::fields, std::array{length.required(), fall.required(), secondLength, secondFall, outletBore,
                                     outletLength.required(), workingVelocity, outletZeta.more(), outletFactor.more(),
                                     mainFactor.more(), venting::airVelocity.more(), allowedTime.more()});

constexpr Term drainTime{"drainTime", Quantity::Duration, "t"};
constexpr Term fullTime{"drainTimeWithFriction", Quantity::Duration, "t_friction"};
constexpr Term initialVelocity{"initialVelocity", Quantity::Velocity, "v"};
constexpr Term leastOutlet{"leastOutletBore", Quantity::Size};
constexpr Term flushingFlow{"flushingFlow", Quantity::Flow, "Q"};
constexpr Term flushingHead{"flushingHead", Quantity::Head, "h"};
constexpr auto outputs = terms(drainTime, fullTime, outletBore, leastOutlet.maybe(), initialVelocity, venting::opening,
                               flushingFlow.maybe(), flushingHead.maybe());
constexpr std::array checks{venting::timeCheck};
constexpr Term level{"waterLevel", Quantity::Head};
constexpr Term secondLevel{"secondWaterLevel", Quantity::Head};
constexpr auto series = terms(common::time, level, secondLevel);

constexpr auto example = std::to_array<Entry>(
    {{"pipe", "ductile-iron 429x8.1"}, {"length", 1800}, {"fall", 23}, {"outletBore", 0.15}, {"outletLength", 50}});

Datum usualFactor(double bore) { return {drainFrictionFactor(bore), {"TKP К.3", Standing::Ours}}; }

double longerTime(const Drain& drain) { return std::max(frictionlessDrainTime(drain), drainOf(drain).time); }

/// In whole millimetres, no wider than the main.
std::optional<double> findOutlet(Drain drain, std::optional<double> givenFactor, double time) {
  const auto drains = [&](double millimetres) {
    drain.outletBore = millimetres / 1000;
    drain.outletFrictionFactor = givenFactor.value_or(usualFactor(drain.outletBore).value);
    return frictionlessDrainTime(drain) <= time && longerTime(drain) <= time;
  };
  double narrow = 1000 * outletBore.min - 1;
  double wide = std::floor(1000 * drain.bore);
  if (wide <= narrow || !drains(wide)) return std::nullopt;
  while (wide - narrow > 1) {
    const double middle = std::floor((narrow + wide) / 2);
    (drains(middle) ? wide : narrow) = middle;
  }
  return wide / 1000;
}

void showTimes(Sheet& sheet, const Drain& drain, const Draining& run) {
  const bool two = drain.twoLegs();
  sheet.step(
      Term{"outletTerm", Quantity::Number, "a_0"},
      two ? "(d/d_0)^4*(1+lambda_0*L_0/d_0+2*zeta_0)/(2*9.81)" : "(d/d_0)^4*(1+lambda_0*L_0/d_0+zeta_0)/(2*9.81)",
      drain.outletFactor(), two ? "TKP (8.69)" : "TKP (8.67)");
  const double legTerm = sheet.step(Term{"legTerm", Quantity::Number, "b_0"}, "lambda*L/(2*9.81*d*H)",
                                    drain.legFactor(drain.legs[0]), "TKP (8.68)");
  sheet.step(drainTime, two ? "2*sqrt(a_0)*(L/sqrt(H)+L_2/sqrt(H_2))" : "2*sqrt(a_0)*L/sqrt(H)",
             frictionlessDrainTime(drain), two ? mechanics : "TKP (8.71)");
  sheet.step(fullTime, {}, run.time, "integration");
  const double height = drain.legs[0].fall;
  const double velocity = two ? run.velocity : std::sqrt(height / (drain.outletFactor() + legTerm * height));
  sheet.step(initialVelocity, two ? "" : "sqrt(H/(a_0+b_0*H))", velocity, two ? "integration" : "TKP (8.64)");
  venting::show(sheet, drain.bore, velocity);
  sheet.curve(common::time, level, run.levels[0]);
  if (!two) return;
  std::vector<double> levels;
  for (const Point& point : run.levels[1]) levels.push_back(point.y);
  sheet.series(secondLevel, std::move(levels));
}

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Bore);
  if (sheet.has(secondLength) && !sheet.has(secondFall))
    sheet.refuse(secondFall, "needed-with", {{"other", secondLength.id}});
  if (sheet.has(secondFall) && !sheet.has(secondLength))
    sheet.refuse(secondLength, "needed-with", {{"other", secondFall.id}});
  if (!pipe || sheet.refused()) return;
  Drain drain{
      .bore = pipe->bore,
      .frictionFactor = sheet.numberOr(mainFactor, usualFactor(pipe->bore)),
      .legs = {{{sheet.number(length), sheet.number(fall)}, {sheet.number(secondLength), sheet.number(secondFall)}}},
      .outletLength = sheet.number(outletLength),
      .outletZeta = sheet.number(outletZeta)};
  if (drain.legs[0].fall > drain.legs[0].length) sheet.refuse(fall, "exceeds-other", {{"other", length.id}});
  if (drain.legs[1].fall > drain.legs[1].length)
    sheet.refuse(secondFall, "exceeds-other", {{"other", secondLength.id}});
  if (!withinLimit(sheet.peek(outletBore), drain.bore))
    sheet.refuse(outletBore, "exceeds-other", {{"other", section::bore.id}});
  if (sheet.refused()) return;

  const double allowed = sheet.number(allowedTime);
  const std::optional<double> givenFactor = sheet.numberIfGiven(outletFactor);
  const std::optional<double> least = findOutlet(drain, givenFactor, allowed);
  if (least) sheet.set(leastOutlet, *least);
  drain.outletBore = sheet.has(outletBore) ? sheet.number(outletBore)
                                           : sheet.step(outletBore, {}, least.value_or(drain.bore), "iteration");
  // Not recorded as an input, since it changes with the outlet.
  drain.outletFrictionFactor = givenFactor ? *givenFactor : sheet.lookup(outletFactor, usualFactor(drain.outletBore));
  const Draining run = drainOf(drain);
  showTimes(sheet, drain, run);
  sheet.atMost(checks[0], std::max(frictionlessDrainTime(drain), run.time), allowed);
  sheet.remedy(least ? "wider-outlet" : "more-outlets", {{"bore", least ? *least : Scalar()}});

  if (!sheet.has(workingVelocity)) return;
  const double flushing = 1.1 * sheet.number(workingVelocity);
  sheet.step(flushingFlow, "1.1*v_work*pi*d^2/4", flushing * circleArea(drain.bore), "TKP 8.7.7");
  sheet.step(flushingHead, "a_0*(1.1*v_work)^2", drain.outletFactor() * square(flushing), "TKP 8.7.7");
}

}  // namespace

constexpr Calculator drainingCalculator{.id = "draining",
                                        .fields = fields,
                                        .outputs = outputs,
                                        .checks = checks,
                                        .series = series,
                                        .example = example,
                                        .solve = solve};

}  // namespace napor
