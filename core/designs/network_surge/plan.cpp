#include "designs/network_surge/plan.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::network_surge {
namespace {

using transient::Graph, transient::Link, transient::Segment;

/// From the events, or from the reservoirs where there are none, to the farthest junction that a wave can reach.
double crossingTimeOf(const Graph& graph, bool fromEvents) {
  std::vector<double> times(graph.junctions.size(), HUGE_VAL);
  for (std::size_t i = 0; i < times.size(); ++i) {
    const transient::Junction& junction = graph.junctions[i];
    if (fromEvents ? junction.stop || junction.burstFlow > 0 : junction.fixed) times[i] = 0;
  }
  for (const Link& link : graph.links) {
    for (const std::size_t end : {link.from, link.to}) {
      if (link.motion != Link::Motion::None && !graph.junctions[end].fixed) times[end] = 0;
    }
  }
  spread(graph, times, [&](double time, std::size_t reached, const Segment* segment, const Link*) {
    return graph.junctions[reached].fixed ? HUGE_VAL : time + (segment != nullptr ? segment->travelTime() : 0);
  });
  double longest = 0;
  for (const Segment& segment : graph.segments) {
    const double arrival = std::min(times[segment.from], times[segment.to]);
    if (arrival < HUGE_VAL) longest = std::max(longest, arrival + segment.travelTime());
  }
  return longest;
}

/// Of all the water swinging against the reservoirs, by Dunkerley's sum of each elasticity times the inertia behind it.
double slowestPeriodOf(const Graph& graph) {
  std::vector<double> inertias(graph.junctions.size(), HUGE_VAL);
  for (std::size_t i = 0; i < inertias.size(); ++i) {
    if (graph.junctions[i].fixed) inertias[i] = 0;
  }
  spread(graph, inertias, [](double inertia, std::size_t, const Segment* segment, const Link* link) {
    if (segment != nullptr) return inertia + transient::impedanceOf(*segment) * segment->travelTime();
    return link->motion == Link::Motion::Stopping ? HUGE_VAL : inertia;
  });
  double sum = 0;
  const auto add = [&](std::size_t junction, double capacity) {
    if (inertias[junction] < HUGE_VAL) sum += capacity * inertias[junction];
  };
  for (const Segment& segment : graph.segments) {
    for (const std::size_t end : {segment.from, segment.to})
      add(end, segment.travelTime() / transient::impedanceOf(segment) / 2);
  }
  for (const transient::Mounted& mounted : graph.protections) {
    const transient::Junction& at = graph.junctions[mounted.junction];
    add(mounted.junction, transient::capacityOf(mounted.device, at.head - at.elevation, graph.liquid));
  }
  return 2 * pi * std::sqrt(sum);
}

/// Rising.
std::vector<double> travelTimesOf(const Graph& graph) {
  std::vector<double> times;
  times.reserve(graph.segments.size());
  for (const Segment& segment : graph.segments) times.push_back(segment.travelTime());
  std::sort(times.begin(), times.end());
  return times;
}

/// The longest pipe takes a whole number of steps, so that pipes of round lengths all fit exactly.
transient::Grid chosenGrid(const Graph& graph, double duration) {
  constexpr double reachesInShortPipe = 10;
  constexpr double reachesAcross = 200;
  constexpr double exactFit = 1e-9;
  constexpr double usualBudget = 1e8;
  constexpr double tolerableRigid = 0.05;
  const std::vector<double> times = travelTimesOf(graph);
  const double wanted = std::min(times[times.size() / 4] / reachesInShortPipe, graph.crossingTime / reachesAcross);
  transient::GridWish wish{times.back(), times.back() / wanted, exactFit, usualBudget};
  transient::Grid grid = transient::chooseGrid(graph, duration, wish);
  if (grid.rigidShare <= tolerableRigid) return grid;
  return transient::chooseGrid(graph, duration, {wish.unit, wish.unit / grid.timeStep, 1, transient::mostNodeSteps});
}

}  // namespace

Plan planOf(const Input& in, Model& model) {
  Graph& graph = model.graph;
  graph.crossingTime = crossingTimeOf(graph, !in.events.empty());
  if (graph.crossingTime == 0) graph.crossingTime = travelTimesOf(graph).back();
  double end = 0;
  // As on a line, a pump is taken to have stopped at a sixth of its speed.
  for (const Event& event : in.events)
    end = std::max(end, event.timing.start + (event.runsDown ? 5 : 1) * event.timing.span);
  Plan plan;
  plan.leastDuration = end + 4 * graph.crossingTime;
  plan.usualDuration = end + 6 * graph.crossingTime + 1.5 * slowestPeriodOf(graph);
  plan.duration = in.duration.value_or(plan.usualDuration);
  plan.grid = in.timeStep ? transient::gridOf(graph, plan.duration, *in.timeStep) : chosenGrid(graph, plan.duration);
  return plan;
}

transient::Grid coarsestGrid(const Model& model, double duration) {
  return transient::chooseGrid(model.graph, duration, {travelTimesOf(model.graph).back(), 1, 1, HUGE_VAL});
}

}  // namespace napor::network_surge
