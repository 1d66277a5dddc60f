#pragma once

#include <vector>

#include "solvers/network/laplacian.hpp"
#include "solvers/network/status.hpp"

namespace napor::network {

struct Solution {
  /// Meaningful only where `supplied`.
  std::vector<double> heads;
  /// Whether an open path leads from the node to a reservoir or a tank.
  std::vector<char> supplied;
  /// What leaves the network at each node, emitters included; negative at a source.
  std::vector<double> outflows;
  std::vector<LinkState> links;
  int iterations = 0;
  /// The link that was furthest from settling, where the solve did not converge.
  std::optional<std::size_t> unsettled;
};

/// The global gradient method. A closed link is left out of the system, and so are the nodes that it cuts off.
/// `system` may come from any network with the same nodes and links.
Solution solve(const Network& network, Laplacian& system);

}  // namespace napor::network
