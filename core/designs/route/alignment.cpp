#include "designs/route/alignment.hpp"

#include <cmath>

#include "methods/trench/depth.hpp"

namespace napor::route {
namespace {

void bury(const Basis& basis, const Station& station, Node& node) {
  const Pipe& pipe = node.widest->pipe;
  if (station.level) {
    node.axis = *station.level + (station.atUnderside ? pipe.outerDiameter / 2 : 0);
    node.cover = station.ground - node.axis - pipe.outerDiameter / 2;
    return;
  }
  const double belowFrost = trench::coverAgainstFrost(pipe, trench::Carries::Water, basis.frostDepth.value_or(0));
  node.cover = station.cover.value_or(std::max(belowFrost, trench::leastCoverOver(pipe)));
  node.axis = station.ground - node.cover - pipe.outerDiameter / 2;
}

void runLegs(const Basis& basis, const Plan& plan, Alignment& alignment) {
  line::State perMetre;
  for (std::size_t i = 0; i < plan.size(); ++i) {
    const Station& from = basis.stations[i];
    const Candidate& candidate = *plan[i];
    const double run = basis.stations[i + 1].chainage - from.chainage;
    const double rise = alignment.nodes[i + 1].axis - alignment.nodes[i].axis;
    const double length = std::hypot(run, rise);
    if (i == 0 || plan[i - 1] != &candidate || perMetre.flow != from.flow) {
      perMetre = line::lossAt({candidate.pipe.bore, 1, candidate.friction, 0, basis.localLossShare}, from.flow);
    }
    line::State flow = perMetre;
    for (double* loss : {&flow.frictionLoss, &flow.localLoss, &flow.headLoss}) *loss *= length;
    alignment.legs.push_back({&candidate, length, rise / run, std::atan2(rise, run) * 180 / pi, flow});
    alignment.nodes[i + 1].distance = alignment.nodes[i].distance + length;
    alignment.frictionLoss += flow.frictionLoss;
    alignment.headLoss += flow.headLoss;
    alignment.topVelocity = std::max(alignment.topVelocity, flow.velocity);
    alignment.mass += candidate.massPerMetre * length;
    alignment.volume += circleArea(candidate.pipe.bore) * length;
  }
}

void raiseHeads(const Basis& basis, Alignment& alignment) {
  const double weight = basis.unitWeight();
  const double startAxis = alignment.nodes.front().axis;
  alignment.suctionHead = basis.suctionHead.value_or(startAxis);
  alignment.availableHead = basis.startHead;
  if (basis.startPressure) alignment.availableHead = startAxis + *basis.startPressure / weight;
  if (basis.pump) alignment.availableHead = alignment.suctionHead + basis.pump->headAt(basis.stations.front().flow);

  const double needed = alignment.nodes.back().axis + basis.endPressure.value_or(0) / weight + alignment.headLoss;
  double head = basis.endPressure && basis.pumped ? needed : alignment.availableHead.value_or(needed);
  // With no flow: a reservoir's own head, a pump's against a shut valve if its curve is known, else the end's.
  double standing = basis.pumped ? head - alignment.headLoss : head;
  if (basis.pump) standing = std::max(standing, alignment.suctionHead + basis.pump->greatestHead());
  alignment.shutInHead =
      std::max({head, standing, alignment.availableHead.value_or(head), basis.suctionHead.value_or(head)});
  // A sum of losses leaves a trace where the head should just meet the pipe.
  const auto pressureOf = [&](double height) { return std::abs(height) < 1e-7 ? 0 : weight * height; };
  for (std::size_t i = 0; i < alignment.nodes.size(); ++i) {
    Node& node = alignment.nodes[i];
    if (i > 0) head -= alignment.legs[i - 1].flow.headLoss;
    node.head = head;
    node.workingPressure = pressureOf(head - node.axis);
    node.shutInPressure = pressureOf(alignment.shutInHead - node.axis);
  }
  // Behind a stopped pump's check valve the water stands as high as the crest beyond it.
  for (std::size_t i = alignment.nodes.size(); i-- > 0;) {
    Node& node = alignment.nodes[i];
    if (basis.pumped) standing = std::max(standing, std::min(node.axis, node.head));
    node.staticPressure = pressureOf(standing - node.axis);
  }
}

}  // namespace

std::size_t Alignment::legAt(double distance) const {
  const auto before = [](const Node& node, double at) { return node.distance < at; };
  return static_cast<std::size_t>(std::lower_bound(nodes.begin() + 1, nodes.end() - 1, distance, before) -
                                  nodes.begin()) -
         1;
}

double Alignment::chainageAt(const Basis& basis, double distance) const {
  const std::size_t leg = legAt(distance);
  const std::array ends{Point{nodes[leg].distance, basis.stations[leg].chainage},
                        Point{nodes[leg + 1].distance, basis.stations[leg + 1].chainage}};
  return interpolate(ends, distance);
}

bool Alignment::changesAt(std::size_t leg) const {
  return leg == 0 || legs[leg].candidate != legs[leg - 1].candidate || legs[leg].flow.flow != legs[leg - 1].flow.flow;
}

std::optional<double> Alignment::reducedTo(std::size_t node) const {
  if (node == 0 || node == legs.size() || legs[node - 1].candidate == legs[node].candidate) return std::nullopt;
  const double before = legs[node - 1].candidate->pipe.outerDiameter;
  const double after = legs[node].candidate->pipe.outerDiameter;
  return sameSize(before, after) ? std::nullopt : std::optional(std::min(before, after));
}

Alignment lay(const Basis& basis, const Plan& plan) {
  Alignment alignment;
  alignment.nodes.resize(basis.stations.size());
  alignment.legs.reserve(plan.size());
  for (std::size_t i = 0; i < alignment.nodes.size(); ++i) {
    const Candidate* before = plan[i > 0 ? i - 1 : 0];
    const Candidate* after = plan[std::min(i, plan.size() - 1)];
    alignment.nodes[i].widest = before->pipe.outerDiameter > after->pipe.outerDiameter ? before : after;
    bury(basis, basis.stations[i], alignment.nodes[i]);
  }
  runLegs(basis, plan, alignment);
  raiseHeads(basis, alignment);
  return alignment;
}

double meanCoverOf(const Basis& basis) {
  double sum = 0;
  for (const Station& station : basis.stations) {
    sum += station.level ? station.ground - *station.level
                         : station.cover.value_or(basis.frostDepth.value_or(0) + trench::mainBelowFrost);
  }
  return sum / static_cast<double>(basis.stations.size());
}

}  // namespace napor::route
