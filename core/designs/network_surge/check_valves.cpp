#include "designs/network_surge/check_valves.hpp"

#include <algorithm>

#include "base/constants.hpp"

namespace napor::network_surge {
namespace {

using transient::Graph, transient::Link, transient::Segment;

/// The height of the slams at each junction, below 0 since it is the least that spreads. A junction passes on its share
/// of a wave, though never more than arrives, and a reservoir or a store none.
std::vector<double> spreadSlams(const Graph& graph, std::vector<double> waves) {
  std::vector<double> admittances(waves.size());
  for (const Segment& segment : graph.segments) {
    for (const std::size_t end : {segment.from, segment.to}) admittances[end] += 1 / transient::impedanceOf(segment);
  }
  std::vector<char> shields(waves.size());
  for (std::size_t i = 0; i < shields.size(); ++i) shields[i] = static_cast<char>(graph.junctions[i].fixed);
  for (const transient::Mounted& mounted : graph.protections) {
    if (!mounted.device.stores()) continue;
    shields[mounted.junction] = 1;
    waves[mounted.junction] = 0;
  }
  spread(graph, waves, [&](double wave, std::size_t reached, const Segment* segment, const Link* link) {
    if (shields[reached] != 0 || (link != nullptr && link->oneWay)) return 0.0;
    return segment != nullptr ? wave * std::min(1.0, 2 / (transient::impedanceOf(*segment) * admittances[reached]))
                              : wave;
  });
  return waves;
}

}  // namespace

void findCheckValves(const Input& in, Run& run) {
  for (std::size_t k = 0; k < in.network.links.size(); ++k) {
    const std::optional<std::size_t> index = run.model.links[k];
    if (!index || in.network.links[k].heldNode()) continue;
    const Link& link = run.model.graph.links[*index];
    const std::optional<double> rate = run.outcome.links[*index].deceleration;
    const Segment* main = run.model.mains[link.to];
    // A valve that an event closes has no flow to turn back.
    if (!rate || main == nullptr || link.valve || link.flow < network::flowMargin) continue;
    Report unseen;
    const bool atOnce = link.motion == Link::Motion::Stopping && link.timing.span == 0;
    run.checkValves.push_back({k, atOnce ? std::nullopt : std::optional(*rate / circleArea(main->bore)),
                               main->waveSpeed,
                               simulation::slamHeadOf(main->waveSpeed, in.reverseVelocity, in.liquid, unseen)});
  }
}

void addSlams(Run& run) {
  const Graph& graph = run.model.graph;
  std::vector<double> atJunctions(graph.junctions.size());
  for (const CheckValve& valve : run.checkValves) {
    const Link& link = graph.links[*run.model.links[valve.link]];
    for (const std::size_t end : {link.from, link.to}) {
      if (!graph.junctions[end].fixed) atJunctions[end] = std::min(atJunctions[end], -valve.slamHead);
    }
  }
  const std::vector<double> waves = spreadSlams(graph, atJunctions);

  transient::Outcome& outcome = run.outcome;
  const auto widen = [&](double& highest, double& lowest, double wave, double level) {
    highest -= wave;
    lowest = std::max(lowest + wave, level + graph.liquid.vapourHead);
  };
  for (std::size_t i = 0; i < waves.size(); ++i) {
    // A store that stands at the valve itself has pipework between them, which takes the whole slam.
    atJunctions[i] = std::min(atJunctions[i], waves[i]);
    widen(outcome.junctions[i].highest.y, outcome.junctions[i].lowest.y, atJunctions[i], graph.junctions[i].elevation);
  }
  for (std::size_t s = 0; s < graph.segments.size(); ++s) {
    const Segment& segment = graph.segments[s];
    for (std::size_t i = 0, last = run.plan.grid.segments[s].reaches; i <= last; ++i) {
      double wave = std::min(waves[segment.from], waves[segment.to]);
      if (i == 0 || i == last) wave = atJunctions[i == 0 ? segment.from : segment.to];
      const std::size_t node = outcome.firstNodes[s] + i;
      widen(outcome.highestHead[node], outcome.lowestHead[node], wave, run.levelAt(s, i));
    }
  }
}

}  // namespace napor::network_surge
