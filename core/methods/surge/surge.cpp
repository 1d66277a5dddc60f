#include "methods/surge/surge.hpp"

#include <algorithm>
#include <limits>

#include "base/constants.hpp"
#include "catalog/water.hpp"

namespace napor::surge {
namespace {

constexpr double noLimit = std::numeric_limits<double>::infinity();

double allowanceOf(const Material& material, const Input& in, Report& report) {
  const Datum& usual = usualAllowance(material, in.recurring);
  if (!in.givenAllowance) return report.lookup(surgeAllowance, usual);
  // Where the usual figure is only assumed, a recurring surge still may not exceed an occasional one.
  const Datum& stated = usual.source.assumed() ? material.occasionalSurge : usual;
  const bool capped = !stated.source.assumed() && !withinLimit(*in.givenAllowance, stated.value);
  if (capped) report.warn("allowance-not-raised", {{"factor", stated.value}});
  const double allowance = report.lookup(surgeAllowance, capped ? stated : Datum{*in.givenAllowance, typedIn});
  if (!withinLimit(allowance, usual.value)) report.condition("allowance-as-given", {{"factor", allowance}});
  return allowance;
}

double testPressureOf(const Pipe& pipe, const FactoryTest& test, Report& report) {
  if (test.pressure) return report.lookup(factoryTestPressure, {*test.pressure, typedIn});
  const double stress = report.lookup(allowableStress, {test.allowableStress, typedIn});
  const double least = report.step(Term{"leastWall", Quantity::Size, "e_min"}, "e*(1-k_tolerance)",
                                   pipe.wall * (1 - report.lookup(wallTolerance, test.wallTolerance)), "TKP (8.40)");
  return report.step(factoryTestPressure, "2*e_min*R/(D-2*e_min)",
                     2 * least * stress / (pipe.outerDiameter - 2 * least), "TKP (8.40)");
}

}  // namespace

constexpr Material unknownMaterial{.id = "",
                                   .spellings = "",
                                   .recurringSurge = {1, ourChoice},
                                   .occasionalSurge = {1, ourChoice},
                                   .shortTestFactor = {1, ourChoice}};

double Limits::highest() const {
  return std::min(byClass > 0 ? byClass : noLimit, byFactoryTest > 0 ? byFactoryTest : noLimit);
}

Limits limitsOf(const Pipe& pipe, const Input& in, Report& report) {
  Limits limits{rating::rate(pipe, in.rating, report)};
  if (limits.rating.mop == 0) return limits;
  limits.allowance = allowanceOf(*pipe.material, in, report);
  if (!in.recurring) limits.ifRecurring = pipe.material->recurringSurge.value * limits.rating.mop;
  limits.byClass = report.step(allowedPressure, "k_surge*MOP", limits.allowance * limits.rating.mop, surgeCheck.source);
  return limits;
}

double limitByTest(const Pipe& pipe, const FactoryTest& test, Report& report) {
  const double tested = testPressureOf(pipe, test, report);
  if (test.corrosionFactor.value == 0) {
    report.skip(factoryTestCheck, corrosionFactor);
    return 0;
  }
  const Source rule = factoryTestCheck.source;
  const double duration = report.lookup(shortTestFactor, test.shortTestFactor);
  const double corrosion = report.lookup(corrosionFactor, test.corrosionFactor);
  const double service =
      report.lookup(Term{"serviceFactor", Quantity::Number, "m_service"}, {test.hardToReach ? 0.8 : 1, rule});
  return report.step(Term{"allowedByTest", Quantity::Pressure, "p_byTest"}, "p_factory*m_test*m_corrosion*m_service",
                     tested * duration * corrosion * service, rule);
}

double boilingPressure(double temperature) { return water::vapourPressure(temperature) - atmosphere; }

double vacuumShortOf(double allowed, double parting) {
  // Water held at exactly that vacuum has parted, and must not pass.
  return std::min(allowed, parting - 1);
}

bool checkHighest(const Limits& limits, double highest, Report& report) {
  if (limits.byClass == 0) {
    report.skip(surgeCheck, rating::pressureClass);
    return true;
  }
  const bool holds = report.atMost(surgeCheck, highest, limits.byClass);
  if (holds && limits.ifRecurring > 0 && !withinLimit(highest, limits.ifRecurring)) report.condition("surge-is-rare");
  return holds;
}

bool checkLowest(double steady, double lowest, double vacuum, Report& report) {
  return report.atMost(vacuumCheck, steady - lowest, steady + vacuum);
}

void leaveOpen(Report& report) {
  report.cannotCheck(surgeCheck);
  report.cannotCheck(vacuumCheck);
}

void relyOnFittings(double highest, Report& report) {
  // PN 10, the lightest class in which flanges and valves are usually bought, Pa.
  constexpr double usualClass = 1e6;
  if (highest > usualClass) report.condition("fittings-hold", {{"pressure", highest}});
}

void relyOnVacuum(double lowest, Report& report) {
  // A pipe that ends at the level of its reservoir is left with a trace of rounding.
  if (lowest < -1 && !report.fails(vacuumCheck)) report.condition("stands-vacuum", {{"pressure", -lowest}});
}

}  // namespace napor::surge
