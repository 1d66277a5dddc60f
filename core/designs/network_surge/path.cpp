#include "designs/network_surge/path.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <queue>

namespace napor::network_surge {
namespace {

/// The links from the start to `end`, by Dijkstra's method. Empty where there is no way.
std::vector<std::size_t> linksTo(const Input& in, const Model& model, std::optional<std::size_t> start,
                                 std::size_t end) {
  const network::Network& network = in.network;
  const network::Incidence incidence(network);
  std::vector<double> distances(network.nodes.size(), HUGE_VAL);
  std::vector<std::size_t> reachedBy(distances.size());
  using Visit = std::pair<double, std::size_t>;
  std::priority_queue<Visit, std::vector<Visit>, std::greater<>> queue;
  distances[end] = 0;
  for (queue.emplace(0, end); !queue.empty();) {
    auto [distance, node] = queue.top();
    queue.pop();
    if (distance > distances[node]) continue;
    if (node != end && (start ? node == *start : network.nodes[node].fixed() && distance > 0)) {
      std::vector<std::size_t> links;
      while (node != end) {
        links.push_back(reachedBy[node]);
        node = network.links[links.back()].from + network.links[links.back()].to - node;
      }
      return links;
    }
    for (const std::size_t k : incidence.at(node)) {
      const network::Link& link = network.links[k];
      const std::size_t next = link.from + link.to - node;
      if ((!model.segments[k] && !model.links[k]) || distance + link.length >= distances[next]) continue;
      distances[next] = distance + link.length;
      reachedBy[next] = k;
      queue.emplace(distances[next], next);
    }
  }
  return {};
}

/// Every `stride`th node of a pipe, and both its ends.
void trace(const Input& in, const Run& run, std::size_t link, bool forwards, std::size_t stride, Path& path) {
  const std::size_t segment = *run.model.segments[link];
  const std::size_t last = run.plan.grid.segments[segment].reaches;
  const transient::Outcome& outcome = run.outcome;
  double highest = -HUGE_VAL;
  double lowest = HUGE_VAL;
  for (std::size_t n = 0; n <= last; ++n) {
    const std::size_t i = forwards ? n : last - n;
    const std::size_t node = outcome.firstNodes[segment] + i;
    highest = std::max(highest, outcome.highestHead[node]);
    lowest = std::min(lowest, outcome.lowestHead[node]);
    if (n % stride != 0 && n != last) continue;
    path.chainage.push_back(path.nodeChainages.back() +
                            in.network.links[link].length * static_cast<double>(n) / static_cast<double>(last));
    path.elevation.push_back(run.levelAt(segment, i));
    path.initialHead.push_back(outcome.initialHead[node]);
    path.maxHead.push_back(std::exchange(highest, -HUGE_VAL));
    path.minHead.push_back(std::exchange(lowest, HUGE_VAL));
    if (const double allowed = in.walls[link].limits.byClass; allowed > 0)
      path.allowedHead.push_back(path.elevation.back() + allowed / in.liquid.weight());
  }
}

}  // namespace

Path pathOf(const Input& in, const Run& run, std::optional<std::size_t> start, std::size_t end) {
  constexpr std::size_t mostIntervals = 300;
  const std::vector<std::size_t> links = linksTo(in, run.model, start, end);
  if (links.empty()) return {};
  std::size_t node = end;
  std::size_t reaches = 0;
  for (auto k = links.rbegin(); k != links.rend(); ++k) {
    node = in.network.links[*k].from + in.network.links[*k].to - node;
    if (run.model.segments[*k]) reaches += run.plan.grid.segments[*run.model.segments[*k]].reaches;
  }
  Path path;
  path.nodes = {node};
  path.nodeChainages = {0};
  for (const std::size_t k : links) {
    const network::Link& link = in.network.links[k];
    if (run.model.segments[k]) trace(in, run, k, link.from == path.nodes.back(), reaches / mostIntervals + 1, path);
    path.nodes.push_back(link.from + link.to - path.nodes.back());
    path.nodeChainages.push_back(path.nodeChainages.back() + link.length);
  }
  if (path.allowedHead.size() < path.chainage.size()) path.allowedHead.clear();
  return path;
}

}  // namespace napor::network_surge
