#include "methods/draining/draining.hpp"

#include <algorithm>
#include <cmath>

#include "methods/draining/fields.hpp"
#include "methods/rating/rating.hpp"
#include "solvers/friction/friction.hpp"

namespace napor::draining {
namespace {

/// TKP 8.7.7, times the working velocity.
constexpr double flushingFactor = 1.1;
/// Of the standard outlets no narrower one is taken, unless the main is narrower too.
constexpr double usualLeastOutlet = 0.05;

Datum factorOf(std::optional<double> given, double bore) {
  return given ? Datum{*given, typedIn} : usualFrictionFactor(bore);
}

Losses lossesOf(const Input& in, Report& report) {
  const double inMain = report.lookup(frictionFactor, factorOf(in.frictionFactor, in.bore));
  const double inOutlet = report.lookup(outletFrictionFactor, factorOf(in.outletFrictionFactor, in.outletBore));
  const bool two = in.twoLegs();
  const double zeta = 1 + inOutlet * in.outletLength / in.outletBore + (two ? 2 : 1) * in.outletZeta;
  const auto legLoss = [&](const Leg& leg) { return inMain * leg.length / (2 * gravity * in.bore * leg.fall); };
  return {
      report.step(
          Term{"outletTerm", Quantity::Number, "a_0"},
          two ? "(d/d_0)^4*(1+lambda_0*L_0/d_0+2*zeta_0)/(2*9.81)" : "(d/d_0)^4*(1+lambda_0*L_0/d_0+zeta_0)/(2*9.81)",
          square(square(in.bore / in.outletBore)) * zeta / (2 * gravity), two ? "TKP (8.69)" : "TKP (8.67)"),
      {report.step(Term{"legTerm", Quantity::Number, "b_0"}, "lambda*L/(2*9.81*d*H)", legLoss(in.legs[0]),
                   "TKP (8.68)"),
       two ? legLoss(in.legs[1]) : 0}};
}

/// It leaves out the main's own friction.
double timeByNorm(const Input& in, const Losses& losses, Report& report) {
  double sum = 0;
  for (const Leg& leg : in.legs) sum += leg.length > 0 ? leg.length / std::sqrt(leg.fall) : 0;
  const bool two = in.twoLegs();
  return report.step(drainTime, two ? "2*sqrt(a_0)*(L/sqrt(H)+L_2/sqrt(H_2))" : "2*sqrt(a_0)*L/sqrt(H)",
                     2 * std::sqrt(losses.outlet) * sum, two ? mechanics : "TKP (8.71)");
}

/// Empty where the outlet is too slow. Most that are show it by the norm's time, with no need to follow the levels.
std::optional<Emptying> inTime(const Input& in) {
  Report quiet;
  const Losses losses = lossesOf(in, quiet);
  if (timeByNorm(in, losses, quiet) > in.allowedTime) return std::nullopt;
  const Emptying run = followLevels(in.legs, losses);
  return run.time <= in.allowedTime ? std::optional(run) : std::nullopt;
}

/// In whole millimetres, no wider than the main.
template <class Enough>
std::optional<double> leastWhere(Input in, const Enough& enough) {
  const auto passes = [&](double millimetres) {
    in.outletBore = millimetres / 1000;
    return enough(in);
  };
  double narrow = 1000 * outletBore.min - 1;
  double wide = std::floor(1000 * in.bore);
  if (wide <= narrow || !passes(wide)) return std::nullopt;
  while (wide - narrow > 1) {
    const double middle = std::floor((narrow + wide) / 2);
    (passes(middle) ? wide : narrow) = middle;
  }
  return wide / 1000;
}

struct Flushing {
  double needed = 0;
  double available = 0;
};

Flushing flushingOf(const Input& in, double working, const Losses& losses, Report& report) {
  constexpr Term available{"availableFlushingHead", Quantity::Head, "h_flush"};
  const double velocity = flushingFactor * working;
  report.step(flushingFlow, "1.1*v_work*pi*d^2/4", velocity * circleArea(in.bore), "TKP 8.7.7");
  const double needed = report.step(flushingHead, "a_0*(1.1*v_work)^2", losses.outlet * square(velocity), "TKP 8.7.7");
  if (in.flushingPressure) {
    report.set(flushingPressure, *in.flushingPressure);
    return {needed, report.step(available, "p_flush/9810", *in.flushingPressure / waterUnitWeight, mechanics)};
  }
  // Each leg is flushed in its turn, by water that is let in at its top.
  const auto left = [&](std::size_t i) { return in.legs[i].fall * (1 - losses.legs[i] * square(velocity)); };
  return {needed, in.twoLegs() ? report.step(available, {}, std::min(left(0), left(1)), mechanics)
                               : report.step(available, "H*(1-b_0*(1.1*v_work)^2)", left(0), mechanics)};
}

std::optional<double> leastFlushingOutlet(const Input& in, double working) {
  return leastWhere(in, [&](const Input& tried) {
    Report quiet;
    const Flushing heads = flushingOf(tried, working, lossesOf(tried, quiet), quiet);
    return heads.needed <= heads.available;
  });
}

/// Quick enough, and wide enough for any flushing under pressure. Empty if one as wide as the main is not.
std::optional<double> leastForBoth(const Input& in) {
  const std::optional<double> quick = leastOutlet(in);
  if (!quick || !in.workingVelocity || !in.flushingPressure) return quick;
  return std::max(*quick, leastFlushingOutlet(in, *in.workingVelocity).value_or(0));
}

/// Returns the most that the main holds; 0 where that is not known.
double checkClass(const Input& in, double pressure, Report& report) {
  if (in.pipe == nullptr || in.pipe->pressureClass == 0) {
    rating::relyOnClass(pressure, report);
    return 0;
  }
  const rating::Rating rated = rating::rate(*in.pipe, {}, report);
  rating::check(*in.pipe, rated, pressure, report);
  return rated.mop;
}

void checkFlushing(const Input& in, double working, const Losses& losses, Report& report) {
  report.set(workingVelocity, working);
  const Flushing heads = flushingOf(in, working, losses, report);
  const double held = in.flushingPressure ? checkClass(in, *in.flushingPressure, report) : 0;
  if (!in.flushingPressure && !withinLimit(heads.needed, heads.available)) {
    report.skip(flushingCheck, flushingPressure);
    return;
  }
  if (report.atMost(flushingCheck, heads.needed, heads.available) || !report.keeps(Report::Keeps::Verdict)) return;
  if (const std::optional<double> least = leastFlushingOutlet(in, working))
    report.remedy("wider-outlet", {{"bore", leastForBoth(in).value_or(*least)}});
  const double wanted = heads.needed * waterUnitWeight;
  if (held == 0 || withinLimit(wanted, held)) report.remedy("higher-flushing-pressure", {{"pressure", wanted}});
  if (report.check(flushingCheck)->remedies.empty()) report.remedy("more-outlets");
}

void checkTime(const Input& in, double time, Report& report) {
  if (report.atMost(timeCheck, time, in.allowedTime)) {
    if (!withinLimit(time, allowedTime.fallback.number)) report.condition("slow-draining-accepted", {{"time", time}});
  } else if (report.keeps(Report::Keeps::Verdict)) {
    const std::optional<double> least = leastForBoth(in);
    report.remedy(least ? "wider-outlet" : "more-outlets", {{"bore", common::ifKnown(least)}});
  }
}

void checkSlopes(const Input& in, Report& report) {
  const auto slopeOf = [](const Leg& leg) { return leg.fall / leg.length; };
  checkSlope(std::min(slopeOf(in.legs[0]), slopeOf(in.legs[in.twoLegs() ? 1 : 0])), report);
}

void define(const Input& in, Report& report) {
  report.set(section::bore, in.bore);
  report.set(length, in.legs[0].length);
  report.set(fall, in.legs[0].fall);
  report.set(secondLength, in.legs[1].length);
  report.set(secondFall, in.legs[1].fall);
  report.set(outletBore, in.outletBore);
  report.set(outletLength, in.outletLength);
  report.set(outletZeta, in.outletZeta);
}

/// `known` spares following the levels a second time.
Emptying judge(const Input& in, std::optional<Emptying> known, Levels* history, Report& report) {
  define(in, report);
  const Losses losses = lossesOf(in, report);
  const double byNorm = timeByNorm(in, losses, report);
  const Emptying run = known ? *known : followLevels(in.legs, losses, history);
  const double time = std::max(byNorm, report.step(timeWithFriction, {}, run.time, "integration"));
  const double height = in.legs[0].fall;
  const double velocity =
      in.twoLegs() ? report.step(initialVelocity, {}, run.velocity, "integration")
                   : report.step(initialVelocity, "sqrt(H/(a_0+b_0*H))",
                                 std::sqrt(height / (losses.outlet + losses.legs[0] * height)), "TKP (8.64)");
  report.condition("air-inlet", {{"opening", venting::openingFor(in.bore, velocity, in.airVelocity, report)}});

  checkTime(in, time, report);
  checkSlopes(in, report);
  if (in.workingVelocity) checkFlushing(in, *in.workingVelocity, losses, report);
  return {time, velocity};
}

}  // namespace

Datum usualFrictionFactor(double bore) {
  return {shevelevFactor(findById(frictionLaws, "shevelev-new-iron")->shevelev, bore, 1), {"TKP К.3", Standing::Ours}};
}

void checkSlope(double slope, Report& report) {
  const bool enough = report.atLeast(slopeCheck, slope, leastSlope);
  report.remedy("steeper-to-outlet", {{"slope", leastSlope}});
  if (enough && !withinLimit(usualSlope, slope)) report.condition("ground-is-flat", {{"slope", usualSlope}});
}

Emptying drain(const Input& in, Report& report, Levels* history) { return judge(in, std::nullopt, history, report); }

void judgeKnown(const Input& in, const Emptying& emptying, Report& report) {
  // The working shows the time with friction, which may be the shorter of the two.
  judge(in, report.keeps(Report::Keeps::Working) ? std::nullopt : std::optional(emptying), nullptr, report);
}

Emptying drainByStandardOutlet(Input& in, Report& report) {
  std::optional<Emptying> run;
  in.outletBore = std::min(venting::standardSizes.front(), in.bore);
  for (const double size : venting::standardSizes) {
    if (run || size > in.bore) break;
    in.outletBore = size;
    if (size >= usualLeastOutlet) run = inTime(in);
  }
  return judge(in, run, nullptr, report);
}

std::optional<double> leastOutlet(const Input& in) {
  return leastWhere(in, [](const Input& tried) { return inTime(tried).has_value(); });
}

double chooseOutlet(const Input& in, std::optional<double> quickEnough, Report& report) {
  double bore = quickEnough.value_or(in.bore);
  if (in.workingVelocity && in.flushingPressure)
    bore = std::max(bore, leastFlushingOutlet(in, *in.workingVelocity).value_or(in.bore));
  return report.step(outletBore, {}, bore, "iteration");
}

}  // namespace napor::draining
