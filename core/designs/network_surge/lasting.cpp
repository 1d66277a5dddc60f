#include "designs/network_surge/lasting.hpp"

#include <algorithm>
#include <cmath>

namespace napor::network_surge {
namespace {

using transient::Graph, transient::Link, transient::Segment;

/// The highest of `heads` that can reach each junction, through all but the links that set a head of their own.
std::vector<double> spreadHeads(const Input& in, const Model& model, std::vector<double> heads) {
  const Graph& graph = model.graph;
  std::vector<char> parts(graph.links.size());
  for (std::size_t k = 0; k < model.links.size(); ++k) {
    const network::Link& link = in.network.links[k];
    const bool reduces = regulates(link, in.steady.links[k]) && link.kind == network::LinkKind::Prv;
    if (model.links[k] && (reduces || link.kind == network::LinkKind::Pump)) parts[*model.links[k]] = 1;
  }
  for (double& head : heads) head = -head;
  spread(graph, heads, [&](double depth, std::size_t reached, const Segment*, const Link* link) {
    const bool barred = link != nullptr && (parts[static_cast<std::size_t>(link - graph.links.data())] != 0 ||
                                            (link->oneWay && reached == link->from));
    return barred || graph.junctions[reached].fixed ? HUGE_VAL : depth;
  });
  for (double& head : heads) head = -head;
  return heads;
}

}  // namespace

std::vector<double> lastingHeadsOf(const Input& in, const Run& run) {
  const Graph& graph = run.model.graph;
  std::vector<double> heads(graph.junctions.size(), -HUGE_VAL);
  for (std::size_t i = 0; i < heads.size(); ++i) {
    if (graph.junctions[i].fixed) heads[i] = graph.junctions[i].head;
  }
  for (const network::Link& link : in.network.links) {
    if (link.kind == network::LinkKind::Prv) heads[link.to] = graph.junctions[link.to].head;
  }
  heads = spreadHeads(in, run.model, std::move(heads));

  // What it never falls below in the last third of the run, as behind a pump that has been shut in. A regulator
  // would have moved by then, so a run that holds one says nothing of what lasts.
  const bool lasts = run.outcome.settled && run.plan.duration >= run.plan.leastDuration && !heldRegulatorOf(in, run);
  const std::size_t width = in.network.nodes.size();
  const std::size_t frames = run.outcome.frameTime.size();
  for (std::size_t i = 0; i < heads.size(); ++i) {
    double late = i < width && lasts ? HUGE_VAL : -HUGE_VAL;
    for (std::size_t frame = 2 * frames / 3; i < width && frame < frames; ++frame)
      late = std::min(late, run.outcome.frameHead[frame * width + i]);
    heads[i] = std::max({heads[i], graph.junctions[i].head, late});
  }
  return heads;
}

std::vector<double> shutInHeadsOf(const Input& in, const Run& run) {
  const Graph& graph = run.model.graph;
  std::vector<double> heads(graph.junctions.size(), -HUGE_VAL);
  for (const Link& link : graph.links) {
    if (!link.pumpCurve.empty() && !graph.junctions[link.to].fixed)
      heads[link.to] = std::max(heads[link.to], run.lastingHeads[link.from] + link.pumpCurve.front().y);
  }
  return spreadHeads(in, run.model, std::move(heads));
}

double pressureOn(const Segment& segment, const std::vector<double>& heads, const transient::Liquid& liquid) {
  return liquid.weight() *
         std::max({0.0, heads[segment.from] - segment.axis.front().y, heads[segment.to] - segment.axis.back().y});
}

}  // namespace napor::network_surge
