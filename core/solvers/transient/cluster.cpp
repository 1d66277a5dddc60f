#include "solvers/transient/cluster.hpp"

#include <algorithm>
#include <cmath>

namespace napor::transient {

void Cluster::evaluate() {
  for (Member& member : members_) {
    const Node& node = *member.node;
    Flow excess{node.admittance * node.head - node.supply + node.demand, node.admittance};
    if (node.cavity > 0 || node.capacity > 0) {
      excess.rate += (node.cavity + node.capacity * (node.head - member.lastHead)) / timeStep_;
      excess.slope += node.capacity / timeStep_;
    }
    if (const double pressure = node.head - node.elevation; node.orifice > 0 && pressure > 0) {
      excess.rate += node.orifice * std::sqrt(pressure);
      excess.slope += node.orifice / (2 * std::sqrt(std::max(pressure, leastDrive)));
    }
    for (const Guard* guard : member.guards) {
      const Flow intake = guard->intakeAt(node.head, timeStep_);
      excess = {excess.rate + intake.rate, excess.slope + intake.slope};
    }
    member.excess = excess;
  }
  for (Tie& tie : ties_) {
    tie.flow = tie.link->flowAt(tie.from->head - tie.to->head, timeStep_);
    const auto add = [&](std::size_t end, double rate) {
      if (end == outside) return;
      members_[end].excess.rate += rate;
      members_[end].excess.slope += tie.flow.slope;
    };
    add(tie.first, tie.flow.rate);
    add(tie.second, -tie.flow.rate);
  }
}

/// Solves for Newton's strides by L·D·Lᵀ. D takes the place of the members' slopes.
void Cluster::findStrides() {
  const auto entry = [this](const Member& row, std::size_t column) -> double& {
    return entries_[row.firstEntry + column - row.firstColumn];
  };
  for (double& each : entries_) each = 0;
  for (const Tie& tie : ties_) {
    if (tie.first == outside || tie.second == outside || members_[tie.first].boiling || members_[tie.second].boiling)
      continue;
    entry(members_[std::max(tie.first, tie.second)], std::min(tie.first, tie.second)) -= tie.flow.slope;
  }
  for (std::size_t i = 0; i < members_.size(); ++i) {
    Member& row = members_[i];
    row.stride = row.boiling ? 0 : -row.excess.rate;
    for (std::size_t j = row.firstColumn; j < i; ++j) {
      for (std::size_t k = std::max(row.firstColumn, members_[j].firstColumn); k < j; ++k)
        entry(row, j) -= entry(row, k) * entry(members_[j], k);
    }
    for (std::size_t j = row.firstColumn; j < i; ++j) {
      const double factor = entry(row, j) / members_[j].excess.slope;
      row.excess.slope -= factor * entry(row, j);
      row.stride -= factor * members_[j].stride;
      entry(row, j) = factor;
    }
  }
  for (Member& row : members_) row.stride /= row.excess.slope;
  for (std::size_t i = members_.size(); i-- > 1;) {
    const Member& row = members_[i];
    for (std::size_t j = row.firstColumn; j < i; ++j) members_[j].stride -= entry(row, j) * row.stride;
  }
}

/// Moves on by this share of the strides, and returns the slope of the convex function along them there.
double Cluster::moveBy(double share) {
  for (Member& member : members_) member.node->head += share * member.stride;
  evaluate();
  double slope = 0;
  for (const Member& member : members_) slope += member.excess.rate * member.stride;
  return slope;
}

void Cluster::solve() {
  constexpr double accuracy = 1e-10;  // m
  constexpr double tolerableOvershoot = 0.1;
  constexpr int mostTries = 60;
  evaluate();
  for (int iteration = 0; iteration < mostTries; ++iteration) {
    findStrides();
    double longest = 0;
    double downhill = 0;
    for (const Member& member : members_) {
      longest = std::max(longest, std::abs(member.stride));
      downhill += member.excess.rate * member.stride;
    }
    if (longest <= accuracy) return;
    const double tolerable = -tolerableOvershoot * downhill;
    Point near{0, downhill};
    Point far{1, moveBy(1)};
    if (far.y <= tolerable) continue;
    // By the Illinois method, with every third try a halving, since a valve that opens is a cliff.
    for (int i = 0; i < mostTries && std::abs(far.y) > tolerable; ++i) {
      const double share = i % 3 == 2 ? (near.x + far.x) / 2 : far.x - far.y * (far.x - near.x) / (far.y - near.y);
      const Point next{share, moveBy(share - far.x)};
      near = (next.y < 0) != (far.y < 0) ? far : Point{near.x, near.y / 2};
      far = next;
    }
    if (far.x * longest <= accuracy) return;
  }
}

/// Returns whether any member has begun or ceased to boil.
bool Cluster::reviewBoiling() {
  bool changed = false;
  for (Member& member : members_) {
    Node& node = *member.node;
    const bool boiling = member.boiling ? member.excess.rate > 0 : node.head < node.boilingHead;
    if (boiling) node.head = node.boilingHead;
    changed = changed || boiling != member.boiling;
    member.boiling = boiling;
  }
  return changed;
}

double Cluster::takenAhead() const {
  double volume = 0;
  for (const Member& member : members_) {
    for (const Guard* guard : member.guards) volume += guard->takenAhead(timeStep_);
  }
  return volume;
}

/// A valve that is shut, or a flow that is set, leaves its node with nothing to search for. Returns whether it was so.
bool Cluster::advanceAlone(double time) {
  Member& member = members_.front();
  Node& node = *member.node;
  if (members_.size() > 1 || node.capacity > 0) return false;
  if (ties_.empty() && member.guards.size() == 1 && member.guards.front()->isShut() && node.cavity == 0 &&
      node.supply - node.demand >= node.admittance * node.elevation) {
    node.solveAlone(timeStep_);
    return true;
  }
  if (ties_.size() != 1 || !member.guards.empty()) return false;
  const Tie& tie = ties_.front();
  const std::optional<double> flow = tie.link->forcedFlow();
  if (!flow) return false;
  node.supply += tie.first == outside ? *flow : -*flow;
  node.solveAlone(timeStep_);
  member.boiling = node.cavity > 0;
  tie.link->commit(*flow, time, timeStep_);
  return true;
}

void Cluster::advance(double time, double timeStep) {
  constexpr int mostReviews = 20;
  timeStep_ = timeStep;
  for (const Tie& tie : ties_) tie.link->moveTo(time);
  if (advanceAlone(time)) return;
  for (Member& member : members_) member.lastHead = member.node->head;
  solve();
  for (int i = 0; i < mostReviews && reviewBoiling(); ++i) solve();

  for (const Tie& tie : ties_) tie.link->commit(tie.flow.rate, time, timeStep);
  for (Member& member : members_) {
    Node& node = *member.node;
    node.cavity = member.boiling ? timeStep * std::max(0.0, member.excess.rate) : 0;
    double excess = member.boiling ? 0 : member.excess.rate;
    for (Guard* guard : member.guards) guard->commit(node.head, timeStep, excess);
  }
}

}  // namespace napor::transient
