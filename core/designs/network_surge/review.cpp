#include <algorithm>
#include <cmath>

#include "designs/network/readings.hpp"
#include "designs/network_surge/verdict.hpp"

namespace napor::network_surge {
namespace {

using network::quoted;

/// A message has no room for hundreds of its kind.
constexpr int mostOfAKind = 5;

void reviewEvent(const Input& in, const Event& event, Report& report) {
  using enum Event::Kind;
  const Entry time{"time", event.timing.span};
  if (event.kind == PumpStart) surge::relyOnFullMain(report);
  if (event.valveNode) {
    const Details place{{"link", quoted(in.network.links[event.place].id)},
                        {"node", quoted(in.network.nodes[*event.valveNode].id)}};
    report.condition("valve-stands-at", place);
    if (event.endAssumed) report.warn("valve-end-assumed", place);
  }
  if (event.timing.span == 0 || event.runsDown || event.kind == Burst) return;
  if (event.kind == DemandStop)
    return report.condition("demand-stops-evenly", {{"node", quoted(in.network.nodes[event.place].id)}, time});
  const Entry link{"link", quoted(in.network.links[event.place].id)};
  if (event.kind == PumpTrip) return report.condition("linear-flow", {time});
  if (event.kind == PumpStart) return report.condition("pump-starts-evenly", {link, time});
  report.condition("valve-moves-evenly", {link, time});
  if (const std::vector<Point>& stroke = event.valve->stroke; stroke.size() > 2)
    report.condition("two-stages", {{"closure", stroke[1].y}, {"share", stroke[1].x}});
}

void reviewDevices(const Input& in, const Run& run, Report& report) {
  // Each has its row in a table, and none is the calculator's one result.
  const Report::Aside aside(report, Report::Keeps::Working);
  simulation::AirValves valves;
  for (std::size_t i = 0; i < in.protections.size(); ++i) {
    const simulation::Installed installed = installedIn(in, run, i);
    if (installed.device.kind == transient::Protection::Kind::AirValve) {
      valves.add(installed.effect, in.liquid, installed.place);
    } else {
      simulation::reviewProtection(installed, report);
    }
  }
  valves.review(report);
  // The one that stops its flow most sharply speaks for them all.
  const auto sharpness = [](const CheckValve& valve) { return valve.deceleration.value_or(HUGE_VAL); };
  const auto sharpest = std::max_element(run.checkValves.begin(), run.checkValves.end(),
                                         [&](const auto& a, const auto& b) { return sharpness(a) < sharpness(b); });
  if (sharpest == run.checkValves.end()) return;
  const auto stores = [](const Fitted& fitted) { return fitted.device.stores(); };
  if (in.reverseVelocity == 0 && std::any_of(in.protections.begin(), in.protections.end(), stores))
    report.warn("store-slams-valve");
  if (in.reverseVelocity > 0) simulation::slamHeadOf(sharpest->waveSpeed, in.reverseVelocity, in.liquid, report);
  simulation::reviewCheckValve(sharpest->deceleration, in.reverseVelocity,
                               {"link", quoted(in.network.links[sharpest->link].id)}, report);
}

/// What would answer the wave by itself, and in the run does not.
void reviewAutomatics(const Input& in, const Run& run, Report& report) {
  int count = 0;
  const auto leaveOpen = [&](std::string_view code, std::size_t link) {
    if (++count <= mostOfAKind) report.warn(code, {{"link", quoted(in.network.links[link].id)}});
    surge::leaveOpen(report);
  };
  for (std::size_t k = 0; k < in.network.links.size(); ++k) {
    const network::Link& link = in.network.links[k];
    const network::LinkState& state = in.steady.links[k];
    if (!run.stirs(link.from) && !run.stirs(link.to)) continue;
    if (isHeldRegulator(in, run, k)) leaveOpen("regulator-held", k);
    if (state.blocked) leaveOpen("tank-link-held", k);
    if (link.kind == network::LinkKind::Pump && link.curve.empty() && !state.shut()) report.condition("power-as-curve");
  }
  for (const network::Switch& control : in.network.switches) {
    const network::LinkState& state = in.steady.links[control.link];
    const transient::Extremes& heads = run.outcome.junctions[control.node];
    const bool reached = control.above ? heads.highest.y >= control.head : heads.lowest.y <= control.head;
    const bool changes = state.ordered != control.status || control.setting.value_or(state.setting) != state.setting;
    if (reached && changes && run.stirs(control.node)) leaveOpen("control-held", control.link);
  }
}

void reviewGrid(const Input& in, const Run& run, Report& report) {
  double quickest = HUGE_VAL;
  for (const Event& event : in.events) quickest = std::min(quickest, event.timing.span);
  simulation::reviewGrid(run.plan.grid, run.model.graph.crossingTime, quickest, report);
  if (in.events.empty()) return report.skip(surge::surgeCheck, eventList);
  simulation::reviewLength(run.plan.duration, run.plan.leastDuration, run.plan.usualDuration, run.outcome.settled,
                           report);
  if (!run.outcome.parted) return;
  const auto pipe = std::find(run.model.segments.begin(), run.model.segments.end(), run.outcome.parted->segment);
  const Entry link{"link", quoted(in.network.links[static_cast<std::size_t>(pipe - run.model.segments.begin())].id)};
  report.warn("column-separation", {link});
  report.warn("collapse-is-rough", {link});
}

}  // namespace

void review(const Input& in, const Run& run, Report& report) {
  reviewGrid(in, run, report);
  reviewAutomatics(in, run, report);
  for (const Event& event : in.events) reviewEvent(in, event, report);
  reviewDevices(in, run, report);
  report.condition("from-this-state");
  report.condition("pipes-run-straight");
  if (run.model.levelFeeders > 0) report.condition("feeders-lie-level", {{"count", run.model.levelFeeders}});
  if (run.model.shutPipes > 0) report.condition("shut-at-both-ends", {{"count", run.model.shutPipes}});
  const auto dry = static_cast<double>(std::count(in.steady.supplied.begin(), in.steady.supplied.end(), 0));
  if (dry > 0) report.warn("dry-nodes-left-out", {{"count", dry}});
  const auto& junctions = run.model.graph.junctions;
  if (std::any_of(junctions.begin(), junctions.end(), [](const auto& at) { return at.orificeFlow > 0 && !at.stop; }))
    report.condition("demands-relieve");
}

}  // namespace napor::network_surge
