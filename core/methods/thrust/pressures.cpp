#include "methods/thrust/pressures.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "catalog/site_rules.hpp"
#include "methods/rating/rating.hpp"
#include "methods/surge/surge.hpp"
#include "methods/thrust/fields.hpp"

namespace napor::thrust {
namespace {

/// How often it comes is not known here, so the pipe may hold it as a rare one, on that condition.
void checkPeak(const Pipe& pipe, double peak, Report& report) {
  Report unseen;
  const surge::Limits limits = surge::limitsOf(pipe, {.recurring = false}, unseen);
  surge::checkHighest(limits, peak, report);
  report.remedy("lower-the-peak", {{"pressure", limits.byClass}});
}

/// Ours: a class covers the norm's test of a main that works at that class, and no more.
void checkTest(const rating::Rating& rated, double test, Report& report) {
  const double covered = site::preliminaryTestFactor * rated.mop;
  report.atMost(testCheck, test, covered);
  report.remedy("lower-the-test", {{"pressure", covered}});
}

}  // namespace

double testPressureOf(const Pressures& given, Report& report) {
  const double byNorm = site::preliminaryTestFactor * given.working.value_or(0);
  if (!given.test) return report.step(testPressure, "1.5*p", byNorm, "Chemkor 4.3");
  if (given.working)
    report.step(Term{"usualTestPressure", Quantity::Pressure, "p_norm"}, "1.5*p", byNorm, "Chemkor 4.3");
  if (!withinLimit(byNorm, *given.test)) {
    report.warn("test-below-norm", {{"pressure", byNorm}});
    report.condition("test-below-norm", {{"pressure", byNorm}});
  }
  return *given.test;
}

void checkPipe(const Pipe& pipe, const Pressures& given, std::optional<double> peak, Report& report) {
  const double classOfTest = given.test.value_or(0) / site::preliminaryTestFactor;
  const double working = given.working.value_or(classOfTest);
  if (pipe.pressureClass > 0) {
    const rating::Rating rated = rating::rate(pipe, {}, report);
    rating::check(pipe, rated, working, report);
    if (!withinLimit(classOfTest, working)) checkTest(rated, given.test.value_or(0), report);
    if (peak) checkPeak(pipe, *peak, report);
    return;
  }
  rating::relyOnClass(std::max({working, classOfTest, peak.value_or(0)}), report);
  rating::checkFittings(*pipe.material, 1, working, report);
}

}  // namespace napor::thrust
