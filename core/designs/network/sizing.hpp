#pragma once

#include <span>

#include "methods/economy/economy.hpp"
#include "solvers/network/solver.hpp"

namespace napor {

struct SizingRules {
  const MainKind* kind = nullptr;
  double economicFactor = 0;
  /// The least head of each node.
  std::vector<double> floors;
};

/// TKP 8.4.4. In loops the flows follow the sizes, so it is repeated until the sizes stand.
void sizeByLimitingFlows(network::Network& network, network::Laplacian& system, const SizingRules& rules);

/// The last step of 8.4.4, for a branched network: from the ends inwards, a pipe goes one size down where the nodes
/// beyond it have the head to spare.
void spendSurplusHead(network::Network& network, network::Laplacian& system, const SizingRules& rules);

// The next two need open pipes alone, all joined to one source.

/// Example К.4: the cheapest pipes for the source's head, each split between two sizes so as to lose its share.
void sizeForGivenHead(network::Network& network, network::Laplacian& system, const SizingRules& rules,
                      std::size_t source);

/// TKP 8.4.5 for one regime: the least cost of pipes and pumping together, rounded to standard sizes. The source's
/// head becomes what those sizes need.
void sizeWithPumping(network::Network& network, network::Laplacian& system, const SizingRules& rules,
                     std::size_t source);

}  // namespace napor
