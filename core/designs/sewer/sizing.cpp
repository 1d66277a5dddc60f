#include "designs/sewer/sizing.hpp"

#include <algorithm>

namespace napor::sewer {
namespace {

Candidate tryPipe(const conduit::Sewer& sewer, const SizingInput& in, Report& trial) {
  const conduit::SlopeSpan span = slopeSpan(sewer, in.flow, std::max(in.steepestSlope, in.slope.value_or(0)));
  const conduit::Running state =
      runningAt(sewer.conduit, in.flow, in.slope.value_or(std::min(span.least, in.steepestSlope)));
  trial.clearChecks();
  const bool passed = checkFlow(sewer, state, trial);
  return {&sewer, span, state, passed, trial.governing()->utilisation};
}

/// Whether a wider pipe is to be taken in place of the best so far.
bool replaces(const Candidate& wider, const Candidate& best, bool slopeIsFree) {
  if (!best.passed) return wider.passed || wider.utilisation < best.utilisation;
  return slopeIsFree && best.span.fillGoverns && wider.passed && wider.span.least < best.span.least;
}

}  // namespace

std::vector<conduit::Sewer> allowedSewers(std::span<const Pipe> pipes, const conduit::Options& options) {
  std::vector<conduit::Sewer> sewers;
  for (const Pipe& pipe : pipes) {
    const conduit::Sewer sewer = sewerOf(pipe, options);
    if (sewer.sizeIsBound() && sewer.nominal < sewer.leastSize) continue;
    const auto narrower = [](const auto& a, const auto& b) { return a.conduit.bore < b.conduit.bore; };
    sewers.insert(std::upper_bound(sewers.begin(), sewers.end(), sewer, narrower), sewer);
  }
  return sewers;
}

Sizing choosePipe(const SizingInput& in) {
  Sizing sizing;
  Report trial;
  for (const conduit::Sewer& sewer : in.range) {
    sizing.candidates.push_back(tryPipe(sewer, in, trial));
    if (replaces(sizing.candidates.back(), sizing.candidates[sizing.chosen], !in.slope))
      sizing.chosen = sizing.candidates.size() - 1;
  }
  sizing.alternative = sizing.chosen;
  for (std::size_t i = 0; i < in.range.size() && sizing.candidates[sizing.alternative].span.empty(); ++i)
    sizing.alternative = i;
  return sizing;
}

void judgeChoice(const SizingInput& in, const Sizing& sizing, std::string_view alternativeName, Report& report) {
  const Candidate& best = sizing.candidates[sizing.chosen];
  report.set(found, best.passed);
  if (!best.passed) report.warn("no-pipe-passes");
  if (!in.slope) report.advise("slope-left-free");
  explain(*best.sewer, best.state, report);
  if (!best.span.empty()) {
    report.set(conduit::minSlope, best.span.least);
    report.set(conduit::maxSlope, best.span.greatest);
    if (!in.slope) report.condition("lay-at-slope", {{"min", best.span.least}, {"max", best.span.greatest}});
  }
  if (checkFlow(*best.sewer, best.state, report)) return;

  const conduit::SlopeSpan& other = sizing.candidates[sizing.alternative].span;
  for (const CheckSpec& spec : conduit::flowChecks) {
    if (other.empty()) {
      report.remedy(spec, "other-range");
    } else {
      report.remedy(spec, "pipe-at-slope", {{"pipe", alternativeName}, {"min", other.least}, {"max", other.greatest}});
    }
  }
}

}  // namespace napor::sewer
