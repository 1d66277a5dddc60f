#pragma once

#include <cmath>

#include "base/constants.hpp"
#include "solvers/network/solver.hpp"

/// What a solution says of one node or one link.
namespace napor::network {

/// It means nothing at a node with no supply, and nor does `pressureAt`.
inline double freeHeadAt(const Network& network, const Solution& solution, std::size_t node) {
  return solution.heads[node] - network.nodes[node].elevation;
}

inline double pressureAt(const Network& network, const Solution& solution, std::size_t node) {
  return waterUnitWeight * network.specificGravity * freeHeadAt(network, solution, node);
}

/// Negative at a source.
inline double outflowAt(const Network& network, const Solution& solution, std::size_t index) {
  const Node& node = network.nodes[index];
  if (solution.supplied[index] == 0) return 0;
  return node.fixed() || node.emitter > 0 ? solution.outflows[index] : node.demand;
}

/// Of a pipe in two sizes, in the narrower.
inline double velocityIn(const Link& link, double flow) {
  return std::abs(flow) / circleArea(link.secondLength > 0 ? link.secondBore : link.bore);
}

/// A pump's is negative. Empty for a link that is shut or dry.
inline std::optional<double> headLossIn(const Network& network, const Solution& solution, std::size_t index) {
  const Link& link = network.links[index];
  if (solution.supplied[link.from] == 0 || solution.supplied[link.to] == 0 || solution.links[index].shut())
    return std::nullopt;
  const double fall = solution.heads[link.from] - solution.heads[link.to];
  return link.isPipe() ? std::abs(fall) : fall;
}

/// An id or a word of the user's, cut between characters so as to be short enough to quote.
inline std::string_view quoted(std::string_view words) {
  constexpr std::size_t mostBytes = 200;
  std::size_t length = words.size() < mostBytes ? words.size() : mostBytes;
  while (length > 0 && length < words.size() && (words[length] & 0xC0) == 0x80) --length;
  return {words.data(), length};
}

}  // namespace napor::network
