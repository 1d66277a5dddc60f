#pragma once

#include <optional>
#include <vector>

#include "base/result.hpp"
#include "designs/network_surge/input.hpp"

namespace napor::network_surge {

/// The network as the transient solver takes it.
struct Model {
  /// Its first junctions are the network's nodes, and its protections are the input's.
  transient::Graph graph;
  /// By link of the network. A pipe with a valve in it has both, and a link that is shut or dry neither.
  std::vector<std::optional<std::size_t>> segments, links;
  /// At each junction, the widest pipe that ends there or else beyond its valves; null if there is none.
  std::vector<const transient::Segment*> mains;
  /// Pipes that stay shut, and those that are taken to lie level from a reservoir whose floor is not known.
  double shutPipes = 0;
  double levelFeeders = 0;
};

/// Why no transient can start from this steady state: a code, and the `text` of the node or link. Empty if one can.
std::optional<Message> faultOfState(const Input& in);

/// Every law is fitted through the steady state, so that nothing moves until an event. It must not be copied.
Model modelOf(const Input& in);

/// Whether the valve moves by itself to hold a pressure or a flow.
bool regulates(const network::Link& link, const network::LinkState& state);

}  // namespace napor::network_surge
