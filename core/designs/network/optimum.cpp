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

/// The linear system of one step of Newton's method. Solving it turns `step` from the right side into the step.
struct NewtonSystem {
  std::vector<double> diagonal;
  std::vector<double> couplings;
  std::vector<double> step;
};

/// 1 where the water runs from the link's first node to its second, else −1.
double senseOf(const Link& link, std::span<const double> ranks) { return ranks[link.from] < ranks[link.to] ? 1 : -1; }

double fallIn(const Link& link, std::span<const double> levels, std::span<const double> ranks) {
  return (levels[link.from] - levels[link.to]) * senseOf(link, ranks);
}

void assemble(const Network& network, const HeadProblem& problem, std::span<const double> ranks,
              std::span<const double> heads, double barrier, NewtonSystem& newton) {
  const auto& [source, floors, weights, p, price] = problem;
  auto& [diagonal, couplings, step] = newton;
  for (std::size_t i = 0; i < heads.size(); ++i) {
    step[i] = barrier / (heads[i] - floors[i]);
    diagonal[i] = step[i] / (heads[i] - floors[i]);
  }
  for (std::size_t k = 0; k < couplings.size(); ++k) {
    const Link& link = network.links[k];
    const double fall = fallIn(link, heads, ranks);
    const double marginal = p * weights[k] * std::pow(fall, -p - 1);
    const double curvature = (p + 1) * marginal / fall;
    step[link.from] += senseOf(link, ranks) * marginal;
    step[link.to] -= senseOf(link, ranks) * marginal;
    diagonal[link.from] += curvature;
    diagonal[link.to] += curvature;
    couplings[k] = !price && (link.from == source || link.to == source) ? 0 : curvature;
  }
  step[source] = price ? step[source] - *price : 0;
}

}  // namespace

std::vector<double> optimumHeads(const Network& network, Laplacian& system, const Solution& flows,
                                 const HeadProblem& problem) {
  const std::vector<double>& floors = problem.floors;
  const std::size_t count = network.nodes.size();
  const std::vector<double> ranks = downstreamRanks(network, flows, problem.source);
  const double highestFloor = *std::max_element(floors.begin(), floors.end());
  const double top = problem.headPrice ? highestFloor + 10 : network.nodes[problem.source].head;
  std::vector<double> heads(count);
  for (std::size_t i = 0; i < count; ++i) heads[i] = top - (top - highestFloor) * ranks[i] / static_cast<double>(count);

  // Newton's method under a logarithmic barrier at the floors, which is lowered tenfold each time that it settles.
  NewtonSystem newton{std::vector<double>(count), std::vector<double>(network.links.size()),
                      std::vector<double>(count)};
  const std::vector<double>& step = newton.step;
  double scale = 0;
  for (const double weight : problem.weights) scale += weight / static_cast<double>(count);
  double barrier = 0.1 * scale;
  constexpr int mostSteps = 600;
  for (int iteration = 0; iteration < mostSteps && barrier > 1e-9 * scale; ++iteration) {
    assemble(network, problem, ranks, heads, barrier, newton);
    if (!system.solve(newton.diagonal, newton.couplings, newton.step)) break;

    // No fall and no margin may shrink by more than a set share in one step.
    double shrinking = 0;
    double growing = 0;
    const auto weigh = [&](double share) {
      shrinking = std::max(shrinking, -share);
      growing = std::max(growing, share);
    };
    for (std::size_t i = 0; i < count; ++i) weigh(step[i] / (heads[i] - floors[i]));
    for (const Link& link : network.links) weigh(fallIn(link, step, ranks) / fallIn(link, heads, ranks));
    const double length = std::min(1.0, 0.7 / std::max(shrinking, 1e-9));
    for (std::size_t i = 0; i < count; ++i) heads[i] += length * step[i];
    if (std::max(shrinking, growing) < 0.05) barrier /= 10;
  }
  return heads;
}

}  // namespace napor::network
