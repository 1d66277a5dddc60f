#include "designs/route/thrusts.hpp"

#include <cmath>
#include <numeric>
#include <utility>

#include "catalog/site_rules.hpp"
#include "designs/route/branches.hpp"
#include "methods/common/fields.hpp"

namespace napor::route {
namespace {

using thrust::Kind;

/// Takes the items of that point from the head of a list in the order of points.
template <class Item>
std::span<const Item> takeAt(std::span<const Item>& items, std::size_t point) {
  std::size_t count = 0;
  while (count < items.size() && items[count].point == point) ++count;
  return std::exchange(items, items.subspan(count)).first(count);
}

/// A bend pushes in plan and in profile, unless a joint could take that part of its angle. Standard bends may turn
/// further than the route, with joints that turn back, and it is the bends that push on the block.
void addBend(const Alignment& zone, const Turn& made, Thrusts& at) {
  constexpr double widestBend = 180;
  constexpr double upright = 90;
  const Node& node = zone.nodes[at.point];
  const double diameter = node.widest->pipe.outerDiameter;
  const double over = std::max(1.0, std::accumulate(made.bends.begin(), made.bends.end(), 0.0) / made.angle);
  const double turn = std::abs(node.turn());
  const double in = zone.legs[at.point - 1].incline;
  const double out = zone.legs[at.point].incline;
  const bool inProfile = std::abs(in - out) > std::min(site::greatestJointAngle, turn);
  if (turn > site::greatestJointAngle || turn >= std::abs(in - out))
    at.fittings.push_back({Kind::Bend, diameter, std::min(over * turn, widestBend)});
  const double more = (over - 1) * (in - out) / 2;
  if (inProfile) {
    at.fittings.push_back({Kind::VerticalBend, diameter, 0, std::clamp(in + more, -upright, upright),
                           std::clamp(out - more, -upright, upright)});
  }
}

void addFittings(const Basis& basis, const Alignment& zone, std::span<const Drain> drains, Thrusts& at) {
  const Node& node = zone.nodes[at.point];
  const Pipe& pipe = node.widest->pipe;
  const auto add = [&](Kind kind, double other = 0) {
    at.fittings.push_back(
        {.kind = kind, .outerDiameter = pipe.outerDiameter, .otherDiameter = std::min(other, pipe.outerDiameter)});
  };
  const bool atEnd = at.point == 0 || at.point == zone.legs.size();
  if (atEnd && !node.breaks) add(Kind::End);
  // A shut valve takes the whole bore's thrust, which holds a reducer's too. That of a break holds both its zones.
  if (node.lineValve || (node.breaks && at.point > 0)) add(Kind::ClosedValve);
  if (const std::optional<double> small = zone.reducedTo(at.point); small && !node.lineValve)
    add(Kind::Reducer, *small);
  if (node.branches()) {
    if (const Branch branch = drawOffBranchOf(basis, node); !branch.isSaddle()) add(Kind::Tee, branch.outerDiameter());
  }
  for (const Drain& drain : drains) add(Kind::Tee, flangedBranchOf(pipe, drain.input.outletBore).outerDiameter());
}

/// Either is null at an end of the zone.
const Pipe* weldedEndBetween(const Basis& basis, const Candidate* before, const Candidate* after) {
  for (const auto& [own, other] : {std::pair(before, after), {after, before}}) {
    const bool pulls = own != nullptr && !own->socketed && isPolyethylene(own->pipe);
    if (pulls && (other != nullptr ? other->socketed : basis.blocks.socketedEnds)) return &own->pipe;
  }
  return nullptr;
}

}  // namespace

std::vector<Thrusts> thrustsOf(const Basis& basis, const Alignment& zone, std::span<const Turn> turns,
                               std::span<const Drain> drains) {
  std::vector<Thrusts> all;
  for (std::size_t i = 0; i < zone.nodes.size(); ++i) {
    const Candidate* before = i > 0 ? zone.legs[i - 1].candidate : nullptr;
    const Candidate* after = i < zone.legs.size() ? zone.legs[i].candidate : nullptr;
    const std::span<const Turn> turn = takeAt(turns, i);
    const std::span<const Drain> drained = takeAt(drains, i);
    Thrusts at{.point = i,
               .weldedEnd = weldedEndBetween(basis, before, after),
               .testPressure = site::preliminaryTestFactor * zone.nodes[i].steadyPressure};
    if ((before != nullptr && before->socketed) || (after != nullptr && after->socketed)) {
      if (!turn.empty() && !turn.front().bends.empty()) addBend(zone, turn.front(), at);
      addFittings(basis, zone, drained, at);
    }
    // What leaves a break is bolted to it.
    if (i == 0 && zone.nodes[i].breaks) continue;
    if (!at.fittings.empty() || at.weldedEnd != nullptr) all.push_back(std::move(at));
  }
  return all;
}

thrust::Input blockAt(const Basis& basis, const Node& node, const thrust::Fitting& fitting) {
  // An anchor hangs below its pipe, so any water in reach is taken to drown it.
  constexpr double anchorReach = 2;
  const double depth = std::max(node.cover, common::cover.min) + node.widest->pipe.outerDiameter / 2;
  return {.fitting = fitting,
          .bearing = node.around.bearing,
          .safetyFactor = basis.blocks.safetyFactor,
          .wallGap = basis.blocks.wallGap,
          .concreteUnitWeight = basis.blocks.concreteUnitWeight,
          .submerged = node.around.groundwaterDepth && *node.around.groundwaterDepth < depth + anchorReach,
          .axisDepth = depth};
}

}  // namespace napor::route
