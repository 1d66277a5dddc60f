#include "methods/thrust/pressures.hpp"

#include "catalog/site_rules.hpp"
#include "methods/rating/rating.hpp"
#include "methods/thrust/fields.hpp"

namespace napor::thrust {

double testPressureOf(const Pressures& given, Report& report) {
  const double byNorm = site::preliminaryTestFactor * given.working.value_or(0);
  if (!given.test) return report.step(testPressure, "1.5*p", byNorm, "Chemkor 4.3");
  if (given.working)
    report.step(Term{"usualTestPressure", Quantity::Pressure, "p_norm"}, "1.5*p", byNorm, "Chemkor 4.3");
  if (!withinLimit(byNorm, *given.test)) report.warn("test-below-norm", {{"pressure", byNorm}});
  return *given.test;
}

void checkPipe(const Pipe& pipe, const Pressures& given, Report& report) {
  const double working = given.working.value_or(given.test.value_or(0) / site::preliminaryTestFactor);
  if (pipe.pressureClass > 0) {
    rating::check(pipe, rating::rate(pipe, {}, report), working, report);
    return;
  }
  rating::relyOnClass(working, report);
  rating::checkFittings(*pipe.material, 1, working, report);
}

}  // namespace napor::thrust
