#pragma once

#include <optional>
#include <span>
#include <vector>

#include "solvers/network/solver.hpp"

namespace napor::network {

/// The heads at which pipes carrying given flows from one source cost least. A pipe that loses h costs w / h^p.
/// At the optimum the pipes' marginal costs, the fictitious flows of TKP 8.4.5, balance at each free node: (К.1).
struct HeadProblem {
  std::size_t source = 0;
  /// The least head of each node.
  std::vector<double> floors;
  /// w of each link.
  std::vector<double> weights;
  double exponent = 0;
  /// What a metre of head costs at the source. With none, the source keeps its head, which is above every floor.
  std::optional<double> headPrice;
};

/// Water runs the way it does in `flows`. Every node must be joined to the source.
std::vector<double> optimumHeads(const Network& network, Laplacian& system, const Solution& flows,
                                 const HeadProblem& problem);

}  // namespace napor::network
