#include "calculators/route/remedies.hpp"

#include <cmath>

#include "calculators/route/repair.hpp"
#include "calculators/route/stock.hpp"

namespace napor::route {
namespace {

bool failsIn(const Basis& basis, const Design& design, const CheckSpec& spec, bool trip) {
  Report own;
  std::vector<char> weak(basis.legCount());
  for (const LoadCase& each : design.surge.cases) {
    if (each.run && each.isTrip() == trip) checkRun(basis, design.main.zones[each.zone], each, *each.run, own, weak);
  }
  return own.fails(spec);
}

/// A slower valve or a larger vessel helps only where less than the most is given, and the pipe holds at rest.
void suggestForSurge(const Basis& basis, const Design& design, const CheckSpec& spec, const Check& failed,
                     Report& report) {
  const Entry place{"chainage", failed.chainage.value_or(0)};
  if (!report.fails(rating::pressureCheck)) {
    if (basis.surge.airVolume && failsIn(basis, design, spec, true)) report.remedy(spec, "soften-trip");
    if (basis.surge.closingTime && failsIn(basis, design, spec, false)) report.remedy(spec, "soften-closure");
  }
  if (spec.term.id == surge::vacuumCheck.term.id) return report.remedy(spec, "admit-air", {place});
  report.remedy(spec, "class-needed", {{"pressure", failed.value}, place});
}

void suggest(const Basis& basis, const Design& design, const CheckSpec& spec, const Check& failed, Report& report) {
  const auto is = [&](const CheckSpec& other) { return failed.id == other.term.id; };
  const double lacking = std::abs(failed.value - failed.limit);
  const Entry place{"chainage", failed.chainage.value_or(0)};
  if (is(headCheck)) report.remedy(spec, "raise-start", {{"head", lacking}});
  if (is(drawOffCheck)) report.remedy(spec, "raise-start", {{"head", lacking / basis.unitWeight()}});
  if (is(gradeLineCheck)) {
    report.remedy(spec, "lift-grade-line", {{"head", lacking}, {"pressure", basis.unitWeight() * lacking}, place});
  }
  if (is(line::velocityCheck)) report.remedy(spec, "allow-velocity", {{"velocity", failed.value}});
  if (is(scouringCheck)) report.remedy(spec, "pump-faster", {{"flow", basis.flow * failed.limit / failed.value}});
  if (is(boreCheck)) report.remedy(spec, "grind-the-solids", {{"bore", failed.value}});
  if (is(casingCheck)) report.remedy(spec, "free-the-crossing");
  if (is(rating::pressureCheck) || is(fittingCheck) || is(zoneCheck))
    report.remedy(spec, "class-needed", {{"pressure", failed.value}, place});
  if (is(rating::leastClassCheck)) report.remedy(spec, "allow-class", {{"pressure", failed.value}});
  if (is(trench::coverCheck) || is(trench::frostCheck) || is(clearanceCheck))
    report.remedy(spec, "lay-deeper", {{"depth", lacking}, place});
  if (is(maxCoverCheck)) report.remedy(spec, "lay-shallower", {{"depth", lacking}, place});
  // A block may be half as much taller as it is laid deeper.
  if (is(thrust::depthCheck)) report.remedy(spec, "lay-deeper", {{"depth", 2 * lacking}, place});
  if (is(thrust::bearingCheck) && failed.remedies.empty()) report.remedy(spec, "restrain-joints");
  if (is(surge::surgeCheck) || is(surge::vacuumCheck)) suggestForSurge(basis, design, spec, failed, report);
  if (is(draining::timeCheck)) report.remedy(spec, "divide-for-draining");
  if (std::any_of(buried::ringChecks.begin(), buried::ringChecks.end(), is)) report.remedy(spec, "change-laying");
}

}  // namespace

void suggestRemedies(Sheet& sheet, const Checker& checker, const Design& design, const Candidate* passing) {
  if (sheet.passes()) return;
  const std::optional<Record> repair = findRepair(sheet, design, checker.progress());
  for (const CheckSpec& spec : pipeChecks) {
    if (passing != nullptr) sheet.remedy(spec, "route-pipe-passes", {{"pipe", nameOf(sheet, passing->pipe)}});
  }
  for (const CheckSpec& spec : checks) {
    if (!sheet.fails(spec)) continue;
    suggest(checker.basis(), design, spec, *sheet.check(spec), sheet);
    if (repair) sheet.leadWith(spec, {"these-inputs-pass", *repair});
  }
}

}  // namespace napor::route
