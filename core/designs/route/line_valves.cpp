#include "designs/route/line_valves.hpp"

#include <cmath>

namespace napor::route {
namespace {

/// m. No section is cut shorter.
constexpr double shortestSection = 10;

/// On the straight from `before` to the node after it.
Node nodeBetween(const Plan& plan, const Node* before, double chainage) {
  const double share = (chainage - before->chainage) / (before[1].chainage - before->chainage);
  Node node{chainage, std::lerp(before->ground, before[1].ground, share), before->row, nullptr, before->around};
  node.unlisted = true;
  node.widest = plan[node.row];
  node.axis = std::lerp(before->axis, before[1].axis, share);
  node.cover = node.ground - node.axis - node.widest->pipe.outerDiameter / 2;
  return node;
}

/// Places the first valve after the node `from`, of a length that ends at the chainage `end`. Returns its node.
std::size_t placeValve(const Plan& plan, double spacing, std::size_t from, double end, std::vector<Node>& nodes) {
  const double start = nodes[from].chainage;
  const double sections = std::ceil((end - start) / spacing - 1e-9);
  const double even = start + (end - start) / sections;
  const double earliest = std::max(end - (sections - 1) * spacing, start + shortestSection);
  const double latest = std::min(start + spacing, end - shortestSection);
  std::size_t best = from;
  std::size_t before = from;
  for (std::size_t i = from + 1; nodes[i].chainage <= latest; ++i) {
    if (nodes[i].chainage < even) before = i;
    const bool inCrossing = nodes[i - 1].inCrossing && nodes[i].inCrossing;
    if (nodes[i].chainage < earliest || inCrossing) continue;
    if (best == from || std::abs(nodes[i].chainage - even) < std::abs(nodes[best].chainage - even)) best = i;
  }
  if (best != from) return best;
  // Short of a crossing, if that is where it falls.
  for (std::size_t edge = before; edge > from && nodes[edge].inCrossing; --edge) {
    if (!nodes[edge - 1].inCrossing) return edge;
  }
  if (nodes[before + 1].chainage - even < 1) return before + 1;
  if (even - nodes[before].chainage < 1 && before > from) return before;
  const double whole = std::clamp(std::round(even), std::min(earliest, even), latest);
  nodes.insert(nodes.begin() + static_cast<std::ptrdiff_t>(before) + 1, nodeBetween(plan, &nodes[before], whole));
  return before + 1;
}

}  // namespace

void addLineValves(const Plan& plan, double spacing, std::vector<Node>& nodes) {
  for (std::size_t from = 0; from + 1 < nodes.size();) {
    std::size_t to = from + 1;
    while (to + 1 < nodes.size() && !nodes[to].lineValve && !nodes[to].breaks) ++to;
    if (withinLimit(nodes[to].chainage - nodes[from].chainage, spacing)) {
      from = to;
      continue;
    }
    from = placeValve(plan, spacing, from, nodes[to].chainage, nodes);
    nodes[from].lineValve = true;
  }
}

}  // namespace napor::route
