#include "designs/network_surge/run.hpp"

#include <algorithm>
#include <cmath>

#include "designs/network/readings.hpp"
#include "designs/network_surge/check_valves.hpp"
#include "designs/network_surge/lasting.hpp"

namespace napor::network_surge {
namespace {

using transient::Graph, transient::Link;

/// How far a run goes on by itself to settle, in node-steps.
constexpr double settlingWork = 4e8;

transient::Recording recordingOf(const Input& in, const Model& model) {
  constexpr std::size_t mostFrameHeads = 1'000'000;
  const std::size_t nodes = in.network.nodes.size();
  transient::Recording recording{.historySpans = 250,
                                 .deviceJunction = eventJunctionOf(in, model).value_or(0),
                                 .frames = std::clamp<std::size_t>(mostFrameHeads / nodes, 8, 400),
                                 .frameJunctions = nodes};
  recording.probeJunction = in.probe.value_or(recording.deviceJunction);
  return recording;
}

Envelope envelopeOf(const Run& run, std::size_t segment, const surge::Limits& limits) {
  const transient::Outcome& outcome = run.outcome;
  const double weight = run.model.graph.liquid.weight();
  Envelope whole{-HUGE_VAL, HUGE_VAL, -HUGE_VAL, HUGE_VAL, 0, limits.byClass};
  whole.lasting = pressureOn(run.model.graph.segments[segment], run.lastingHeads, run.model.graph.liquid);
  whole.mop = limits.rating.mop;
  for (std::size_t i = 0; i <= run.plan.grid.segments[segment].reaches; ++i) {
    const std::size_t node = outcome.firstNodes[segment] + i;
    const double level = run.levelAt(segment, i);
    whole.maxHead = std::max(whole.maxHead, outcome.highestHead[node]);
    whole.minHead = std::min(whole.minHead, outcome.lowestHead[node]);
    whole.highest = std::max(whole.highest, weight * (outcome.highestHead[node] - level));
    if (weight * (outcome.lowestHead[node] - level) >= whole.lowest) continue;
    whole.lowest = weight * (outcome.lowestHead[node] - level);
    whole.initial = weight * (outcome.initialHead[node] - level);
  }
  return whole;
}

void findEnvelopes(const Input& in, Run& run) {
  const double weight = in.liquid.weight();
  std::vector<double> allowed(in.network.nodes.size(), HUGE_VAL);
  std::vector<double> mops = allowed;
  run.lastingHeads = lastingHeadsOf(in, run);
  run.pipes.resize(in.network.links.size());
  for (std::size_t k = 0; k < run.pipes.size(); ++k) {
    if (!run.model.segments[k]) continue;
    run.pipes[k] = envelopeOf(run, *run.model.segments[k], in.walls[k].limits);
    for (const std::size_t end : {in.network.links[k].from, in.network.links[k].to}) {
      allowed[end] = std::min(allowed[end], run.pipes[k]->allowed);
      mops[end] = std::min(mops[end], run.pipes[k]->mop);
    }
  }
  run.nodes.resize(allowed.size());
  for (std::size_t i = 0; i < allowed.size(); ++i) {
    if (!in.wet(i)) continue;
    const auto& [highest, lowest] = run.outcome.junctions[i];
    const double level = in.network.nodes[i].elevation;
    run.nodes[i] = {highest.y,
                    lowest.y,
                    weight * (highest.y - level),
                    weight * (lowest.y - level),
                    weight * (in.steady.heads[i] - level),
                    allowed[i] < HUGE_VAL ? allowed[i] : 0,
                    weight * (run.lastingHeads[i] - level),
                    mops[i]};
  }
}

/// Repeats the run with air that keeps its temperature, which swells more. Returns false if `progress` stops it.
bool swellVessels(Run& run, const simulation::Progress& progress) {
  Graph graph = run.model.graph;
  for (transient::Mounted& mounted : graph.protections) mounted.device.polytropicExponent = 1;
  const transient::Outcome outcome = transient::simulate(graph, run.plan.grid, {.progress = progress});
  for (std::size_t i = 0; i < graph.protections.size(); ++i)
    run.isothermalYields[i] = -outcome.protections[i].leastTaken;
  return !outcome.stopped;
}

}  // namespace

double Run::levelAt(std::size_t segment, std::size_t i) const {
  const std::vector<Point>& axis = model.graph.segments[segment].axis;
  return std::lerp(axis.front().y, axis.back().y,
                   static_cast<double>(i) / static_cast<double>(plan.grid.segments[segment].reaches));
}

bool Run::stirs(std::size_t node) const {
  constexpr double unnoticed = 1;  // m
  return outcome.junctions[node].highest.y - outcome.junctions[node].lowest.y > unnoticed;
}

bool isHeldRegulator(const Input& in, const Run& run, std::size_t link) {
  const network::Link& valve = in.network.links[link];
  return regulates(valve, in.steady.links[link]) && in.eventAt(link) == nullptr &&
         (run.stirs(valve.from) || run.stirs(valve.to));
}

std::optional<std::size_t> heldRegulatorOf(const Input& in, const Run& run) {
  for (std::size_t k = 0; k < in.network.links.size(); ++k) {
    if (isHeldRegulator(in, run, k)) return k;
  }
  return std::nullopt;
}

std::optional<std::size_t> eventJunctionOf(const Input& in, const Model& model) {
  if (in.events.empty()) return std::nullopt;
  const Event& event = in.events.front();
  if (event.atNode()) return event.place;
  // Beyond a pump, and before a valve.
  const Link& link = model.graph.links[*model.links[event.place]];
  const std::size_t end = link.valve && link.flow >= 0 ? link.from : link.to;
  return model.graph.junctions[end].fixed ? link.from + link.to - end : end;
}

std::optional<Run> simulate(const Input& in, Model model, Plan plan, const simulation::Progress& progress) {
  Run run{std::move(model), std::move(plan)};
  transient::Grid& grid = run.plan.grid;
  const bool vessels = std::any_of(in.protections.begin(), in.protections.end(), [](const Fitted& fitted) {
    return fitted.device.kind == transient::Protection::Kind::AirVessel;
  });
  const double share = vessels ? 0.5 : 1;
  transient::Recording recording = recordingOf(in, run.model);
  recording.progress = [&](double done) { return progress(share * done); };
  simulation::allowToSettle(grid, in.duration ? 0 : settlingWork);
  run.outcome = transient::simulate(run.model.graph, grid, recording);
  if (run.outcome.stopped) return std::nullopt;
  if (run.outcome.steps > grid.steps) run.plan.duration = run.outcome.steps * grid.timeStep;
  grid.steps = run.outcome.steps;
  grid.spareSteps = 0;
  run.isothermalYields.resize(in.protections.size());
  if (vessels && !swellVessels(run, [&](double done) { return progress((1 + done) / 2); })) return std::nullopt;
  findCheckValves(in, run);
  if (in.reverseVelocity > 0) addSlams(run);
  findEnvelopes(in, run);
  return run;
}

simulation::Installed installedIn(const Input& in, const Run& run, std::size_t protection) {
  const Fitted& fitted = in.protections[protection];
  const std::size_t index = run.model.graph.protections[protection].junction;
  const transient::Junction& junction = run.model.graph.junctions[index];
  return {.device = fitted.device,
          .effect = run.outcome.protections[protection],
          .liquid = in.liquid,
          .place = {"node", network::quoted(in.network.nodes[index].id)},
          .elevation = junction.elevation,
          .steadyHead = junction.head,
          .mainBore = run.model.mains[index] != nullptr ? run.model.mains[index]->bore : 0,
          .isothermalYield = run.isothermalYields[protection],
          .vessel = fitted.vessel};
}

}  // namespace napor::network_surge
