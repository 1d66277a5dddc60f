#include "methods/conduit/single_pipe.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/search.hpp"
#include "methods/conduit/slope_span.hpp"
#include "methods/section/section.hpp"

namespace napor::conduit {
namespace {

void findRegime(const Conduit& pipe, const Running& state, Report& report) {
  const Segment water = segmentOf(pipe.bore, state.fill);
  report.step(waterDepth, "f*d", state.fill * pipe.bore, geometry);
  const double friction = (state.surcharged ? slopeFor(pipe, state.flow, 1) : state.slope) / pipe.jointFactor;
  report.step(wallShear, state.surcharged ? "" : "9810*R*i_friction",
              waterUnitWeight * water.hydraulicRadius * friction, mechanics);
  report.step(froude, "v*sqrt(B/(9.81*A))", state.velocity * std::sqrt(water.surfaceWidth / (gravity * water.area)),
              mechanics);
  report.step(criticalDepth, {}, pipe.bore * criticalFill(pipe.bore, state.flow), "iteration");

  const Capacity most = capacityAt(pipe, state.slope);
  report.set(fullFlow, most.fullFlow);
  report.set(peakCapacity, most.peakFlow);
  if (!state.surcharged && !withinLimit(state.flow, most.fullFlow))
    report.warn("two-depths", {{"flow", most.fullFlow}});
}

bool carries(const Pipe& pipe, const Options& options, const Running& state) {
  const Sewer sewer = sewerOf(pipe, options);
  return withinLimit(slopeFor(sewer.conduit, state.flow, sewer.limits.maxFill), state.slope);
}

/// From the pipe's own range if it has one that will do, else from any gravity range. Null if there is none.
const Pipe* widerPipe(const Input& in, const Running& state) {
  const Pipe& own = *in.pipe;
  const Pipe* narrowest = nullptr;
  for (const PipeRange& range : pipeRanges()) {
    const auto named = [&](const Pipe& pipe) { return pipe.name == own.name; };
    const bool ownRange = std::any_of(range.pipes.begin(), range.pipes.end(), named);
    // The other ranges are of plastic, and would not have the surface that is given.
    if (!ownRange && (!range.gravity || in.options.surface != nullptr)) continue;
    const auto found = std::find_if(range.pipes.begin(), range.pipes.end(), [&](const Pipe& pipe) {
      return pipe.bore > own.bore && (!ownRange || pipe.sdr == own.sdr) && carries(pipe, in.options, state);
    });
    if (found == range.pipes.end()) continue;
    if (ownRange) return &*found;
    if (narrowest == nullptr || found->bore < narrowest->bore) narrowest = &*found;
  }
  return narrowest;
}

void suggestWider(const CheckSpec& failed, const Input& in, const Running& state, Report& report) {
  if (const Pipe* wider = widerPipe(in, state))
    return report.remedy(failed, "pipe-carries", {{"pipe", section::nameOf(*wider)}, {"bore", wider->bore}});
  const auto wideEnough = [&](double bore) {
    return carries(Pipe{.material = in.pipe->material, .bore = bore}, in.options, state);
  };
  if (const auto bore = leastSafe(wideEnough, in.pipe->bore, section::bore.max, 1.2, twoDigitGrain))
    report.remedy(failed, "bore-carries", {{"bore", *bore}});
}

void suggest(const Input& in, const Running& state, const SlopeSpan& span, Report& report) {
  for (const CheckSpec& spec : {capacityCheck, fillCheck}) {
    if (report.fails(spec)) suggestWider(spec, in, state, report);
  }
  for (const CheckSpec& spec : flowChecks) {
    if (!report.fails(spec)) continue;
    if (!span.empty()) report.remedy(spec, "slope-passes", {{"min", span.least}, {"max", span.greatest}});
    if (report.check(spec)->remedies.empty()) report.remedy(spec, "other-size");
  }
}

}  // namespace

Running complete(const Conduit& pipe, const Duty& duty) {
  if (duty.fill == 0) return runningAt(pipe, duty.flow, duty.slope);
  if (duty.flow == 0) return runningAtFill(pipe, duty.fill, duty.slope);
  return {duty.flow, slopeFor(pipe, duty.flow, duty.fill), duty.fill, duty.flow / segmentOf(pipe.bore, duty.fill).area};
}

Running analyse(const Input& in, Report& report) {
  const Sewer sewer = sewerOf(*in.pipe, in.options);
  const Running state = complete(sewer.conduit, in.duty);
  explain(sewer, state, report);
  findRegime(sewer.conduit, state, report);
  const SlopeSpan span = slopeSpan(sewer, state.flow, slope.max);
  if (!span.empty()) {
    report.set(minSlope, span.least);
    report.set(maxSlope, span.greatest);
  }
  if (!checkFlow(sewer, state, report)) suggest(in, state, span, report);
  checkSize(sewer, report);
  if (sewer.leastSize > 0 && sewer.nominal < leastSewerSize(Drainage::Foul, Siting::Block))
    report.warn("below-least-size");
  return state;
}

}  // namespace napor::conduit
