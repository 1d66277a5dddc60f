#include "solvers/transient/settling.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace napor::transient {
namespace {

using Kind = Protection::Kind;

/// Whether water can run through a link to this end of it once the events are over.
bool feeds(const Link& link, std::size_t end) {
  const bool shut = link.motion == Link::Motion::Stopping && link.pumpCurve.empty();
  return !shut && (!link.oneWay || end == link.to);
}

/// The head at which each junction comes to rest, or a higher one: that of the highest reservoir that can feed it, or
/// of the lowest vented crest that traps its water. It has no bound behind a running pump.
std::vector<double> restingHeadsOf(const Graph& graph) {
  const std::size_t count = graph.junctions.size();
  std::vector<double> depths(count, HUGE_VAL);
  std::vector<double> trapped(count, HUGE_VAL);
  std::vector<double> vents(count, -HUGE_VAL);
  for (std::size_t i = 0; i < count; ++i) {
    if (graph.junctions[i].fixed) depths[i] = -graph.junctions[i].head;
    if (graph.junctions[i].fixed) trapped[i] = -HUGE_VAL;
  }
  for (const Mounted& mounted : graph.protections) {
    if (mounted.device.kind == Kind::AirValve) vents[mounted.junction] = graph.junctions[mounted.junction].elevation;
  }
  spread(graph, depths, [](double depth, std::size_t reached, const Segment*, const Link* link) {
    if (link == nullptr) return depth;
    if (!feeds(*link, reached)) return HUGE_VAL;
    const bool pumps = link->oneWay && (link->motion == Link::Motion::Starting ||
                                        (link->motion == Link::Motion::None && !link->pumpCurve.empty()));
    return pumps && depth < HUGE_VAL ? -HUGE_VAL : depth;
  });
  spread(graph, trapped, [&](double level, std::size_t reached, const Segment*, const Link* link) {
    // Water leaves by a link only if it can run the other way.
    const bool drains = link == nullptr || feeds(*link, link->from + link->to - reached);
    return drains ? std::max(level, vents[reached]) : HUGE_VAL;
  });
  std::vector<double> heads(count);
  for (std::size_t i = 0; i < count; ++i)
    heads[i] = std::max(-depths[i], trapped[i] < HUGE_VAL ? trapped[i] : -HUGE_VAL);
  return heads;
}

}  // namespace

Settling::Settling(Engine& engine)
    : engine_(engine), guards_(engine.guards.size()), spans_(engine.graph.segments.size(), {HUGE_VAL, -HUGE_VAL}) {
  const Graph& graph = engine.graph;
  // On a crest that stands above all the water that can reach it, a pocket or a cavity only grows.
  const std::vector<double> resting = restingHeadsOf(graph);
  for (std::size_t i = 0; i < guards_.size(); ++i) {
    const std::size_t junction = graph.protections[i].junction;
    guards_[i].refills = graph.junctions[junction].elevation < resting[junction] - graph.restingLoss;
  }
  for (const Segment& segment : graph.segments) {
    for (const Point& point : segment.axis) {
      if (point.y + graph.liquid.vapourHead >= std::min(resting[segment.from], resting[segment.to]))
        awaitingCollapse_ = false;
    }
  }
  look();
}

void Settling::lookAtSegment(std::size_t index, Findings& found) {
  constexpr double noticedShare = 0.005;
  constexpr double leastNoticed = 1e-3;  // m
  const Segment& segment = engine_.graph.segments[index];
  const Division& division = engine_.grid.segments[index];
  Point span{HUGE_VAL, -HUGE_VAL};
  std::size_t deepestNode = 0;
  const auto take = [&](std::size_t node, double lowest, double highest, double vapour) {
    if (lowest - vapour < span.x) deepestNode = node;
    span = {std::min(span.x, lowest - vapour), std::max(span.y, highest - vapour)};
  };
  for (const std::size_t end : {std::size_t{0}, division.reaches}) {
    const std::size_t junction = end == 0 ? segment.from : segment.to;
    if (engine_.graph.junctions[junction].fixed) continue;
    const Node& node = engine_.nodes[junction];
    // A cavity holds a junction at the boiling point, so it ranks as deeper than the water that follows it there.
    const double deeper = node.extremes.lowest.y <= node.boilingHead ? 1 : 0;
    take(end, node.extremes.lowest.y - deeper, node.extremes.highest.y, node.boilingHead);
    swing_ = std::max(swing_, node.extremes.highest.y - node.extremes.lowest.y);
    found.parted = found.parted || node.cavity > 0;
  }
  if (division.pace != Division::Pace::Rigid) {
    const Lattice& lattice = engine_.latticeOf(index);
    const Run& run = engine_.runOf(index);
    const auto [inner, node] = lattice.spanOf(run);
    take(node, inner.x, inner.y, 0);
    found.parted = found.parted || lattice.holdsCavity(run);
  }
  whole_ = {std::min(whole_.x, span.x), std::max(whole_.y, span.y)};
  if (span.x <= deepest_) {
    deepest_ = span.x;
    found.boiled = Spot{index, static_cast<double>(deepestNode)};
  }
  const double noticed = noticedShare * swing_ + leastNoticed;
  if (span.x >= spans_[index].x - noticed && span.y <= spans_[index].y + noticed) return;
  spans_[index] = span;
  found.widened = true;
}

bool Settling::guardsBusy() {
  bool busy = false;
  for (std::size_t i = 0; i < guards_.size(); ++i) {
    const Protection& device = engine_.guards[i].device();
    const double taken = engine_.guards[i].effect().taken;
    const bool holdsAir = device.kind == Kind::AirValve && taken < 0 && guards_[i].refills;
    if ((holdsAir && device.outletArea > 0) || ((holdsAir || device.stores()) && guards_[i].swing.goesOn(taken)))
      busy = true;
  }
  return busy;
}

Point Settling::pressureHeads() const {
  return {whole_.x + engine_.graph.liquid.vapourHead, whole_.y + engine_.graph.liquid.vapourHead};
}

Settling::Findings Settling::look() {
  Findings found;
  for (std::size_t i = 0; i < spans_.size(); ++i) lookAtSegment(i, found);
  if (std::exchange(wasParted_, found.parted) && !found.parted) awaitingCollapse_ = false;
  found.busy = guardsBusy() || (found.parted && awaitingCollapse_);
  return found;
}

}  // namespace napor::transient
