#include "designs/network/optimum.hpp"

#include <algorithm>
#include <cmath>
#include <queue>

#include "base/constants.hpp"

namespace napor::network {
namespace {

/// Each node's place going downstream. Every node but the source has a neighbour before it, even where nothing flows.
std::vector<double> downstreamRanks(const Network& network, const Solution& flows, std::size_t source) {
  const Incidence incidence(network);
  std::vector<double> ranks(network.nodes.size(), -1);
  std::priority_queue<std::pair<double, std::size_t>> highest;
  highest.emplace(0, source);
  for (double rank = 0; !highest.empty();) {
    const std::size_t node = highest.top().second;
    highest.pop();
    if (ranks[node] >= 0) continue;
    ranks[node] = rank++;
    for (const std::size_t k : incidence.at(node)) {
      const std::size_t other = network.links[k].from + network.links[k].to - node;
      highest.emplace(flows.heads[other], other);
    }
  }
  return ranks;
}

}  // namespace

std::vector<double> optimumHeads(const Network& network, Laplacian& system, const Solution& flows,
                                 const HeadProblem& problem) {
  const auto& [source, floors, weights, p, price] = problem;
  const std::size_t count = network.nodes.size();
  const std::vector<double> ranks = downstreamRanks(network, flows, source);
  const double highestFloor = *std::max_element(floors.begin(), floors.end());
  const double top = price ? highestFloor + 10 : network.nodes[source].head;
  std::vector<double> heads(count);
  for (std::size_t i = 0; i < count; ++i) heads[i] = top - (top - highestFloor) * ranks[i] / static_cast<double>(count);

  // Newton's method under a logarithmic barrier at the floors, which is lowered tenfold each time that it settles.
  std::vector<double> diagonal(count);
  std::vector<double> step(count);
  std::vector<double> couplings(network.links.size());
  const auto fallIn = [&](const Link& link, const std::vector<double>& levels) {
    return (levels[link.from] - levels[link.to]) * (ranks[link.from] < ranks[link.to] ? 1 : -1);
  };
  double scale = 0;
  for (const double weight : weights) scale += weight / static_cast<double>(count);
  double barrier = 0.1 * scale;
  constexpr int mostSteps = 600;
  for (int iteration = 0; iteration < mostSteps && barrier > 1e-9 * scale; ++iteration) {
    for (std::size_t i = 0; i < count; ++i) {
      step[i] = barrier / (heads[i] - floors[i]);
      diagonal[i] = step[i] / (heads[i] - floors[i]);
    }
    for (std::size_t k = 0; k < couplings.size(); ++k) {
      const Link& link = network.links[k];
      const double fall = fallIn(link, heads);
      const double marginal = p * weights[k] * std::pow(fall, -p - 1);
      const double curvature = (p + 1) * marginal / fall;
      const double sense = ranks[link.from] < ranks[link.to] ? 1 : -1;
      step[link.from] += sense * marginal;
      step[link.to] -= sense * marginal;
      diagonal[link.from] += curvature;
      diagonal[link.to] += curvature;
      couplings[k] = !price && (link.from == source || link.to == source) ? 0 : curvature;
    }
    step[source] = price ? step[source] - *price : 0;
    if (!system.solve(diagonal, couplings, step)) break;

    // No fall and no margin may shrink by more than a set share in one step.
    double shrinking = 0;
    double growing = 0;
    const auto weigh = [&](double share) {
      shrinking = std::max(shrinking, -share);
      growing = std::max(growing, share);
    };
    for (std::size_t i = 0; i < count; ++i) weigh(step[i] / (heads[i] - floors[i]));
    for (const Link& link : network.links) weigh(fallIn(link, step) / fallIn(link, heads));
    const double length = std::min(1.0, 0.7 / std::max(shrinking, 1e-9));
    for (std::size_t i = 0; i < count; ++i) heads[i] += length * step[i];
    if (std::max(shrinking, growing) < 0.05) barrier /= 10;
  }
  return heads;
}

}  // namespace napor::network
