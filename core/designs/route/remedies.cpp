#include "designs/route/remedies.hpp"

#include <cmath>

#include "designs/route/terms.hpp"

namespace napor::route {
namespace {

/// Whether it is the pump trip, rather than the closing valve, that decides a check of the surge.
bool byTrip(const Protection& surge, const Check& failed) {
  if (!surge.trip || !surge.closure) return surge.trip.has_value();
  const transient::LegExtremes& trip = surge.trip->legs[failed.placeIndex];
  const transient::LegExtremes& closure = surge.closure->legs[failed.placeIndex];
  return failed.id == surge::surgeCheck.term.id ? trip.peak.highest >= closure.peak.highest
                                                : trip.trough.lowest <= closure.trough.lowest;
}

void suggest(const Basis& basis, const Protection& surge, const CheckSpec& spec, const Check& failed, Report& report) {
  const auto is = [&](const CheckSpec& other) { return failed.id == other.term.id; };
  const double lacking = std::abs(failed.value - failed.limit);
  const Entry place{"chainage", failed.chainage.value_or(0)};
  if (is(headCheck)) report.remedy(spec, "raise-start", {{"head", lacking}});
  if (is(gradeLineCheck)) {
    report.remedy(spec, "lift-grade-line", {{"head", lacking}, {"pressure", basis.unitWeight() * lacking}, place});
  }
  if (is(line::velocityCheck)) report.remedy(spec, "allow-velocity", {{"velocity", failed.value}});
  if (is(rating::pressureCheck) || is(fittingCheck))
    report.remedy(spec, "class-needed", {{"pressure", failed.value}, place});
  if (is(rating::leastClassCheck)) report.remedy(spec, "allow-class", {{"pressure", failed.value}});
  if (is(trench::coverCheck) || is(trench::frostCheck)) report.remedy(spec, "lay-deeper", {{"depth", lacking}, place});
  // A block may be half as much taller as it is laid deeper.
  if (is(thrust::depthCheck)) report.remedy(spec, "lay-deeper", {{"depth", 2 * lacking}, place});
  if (is(surge::surgeCheck) || is(surge::vacuumCheck)) {
    report.remedy(spec, byTrip(surge, failed) ? "soften-trip" : "soften-closure");
  }
  if (is(surge::vacuumCheck)) report.remedy(spec, "admit-air", {place});
  if (is(draining::timeCheck)) report.remedy(spec, "divide-for-draining");
  if (std::any_of(buried::ringChecks.begin(), buried::ringChecks.end(), is)) report.remedy(spec, "change-laying");
}

}  // namespace

void suggestRemedies(const Basis& basis, const Protection& surge, Scalar passing, Report& report) {
  for (const CheckSpec& spec : pipeChecks) {
    if (passing.present()) report.remedy(spec, "route-pipe-passes", {{"pipe", passing}});
  }
  for (const CheckSpec& spec : checks) {
    if (report.fails(spec)) suggest(basis, surge, spec, *report.check(spec), report);
  }
}

}  // namespace napor::route
