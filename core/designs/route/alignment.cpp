#include "designs/route/alignment.hpp"

#include <cmath>

#include "designs/route/trace.hpp"

namespace napor::route {
namespace {

void runLegs(const Basis& basis, const Plan& plan, Alignment& zone, Main& main) {
  line::State perMetre;
  Report unseen;
  zone.legs.reserve(zone.nodes.size() - 1);
  for (std::size_t i = 0; i + 1 < zone.nodes.size(); ++i) {
    const Node& from = zone.nodes[i];
    Node& to = zone.nodes[i + 1];
    const Candidate& candidate = *plan[from.row];
    const Pipe& pipe = candidate.pipe;
    const double carried = basis.stations[from.row].flow;
    const double run = to.chainage - from.chainage;
    const double rise = to.axis - from.axis;
    const double length = std::hypot(run, rise);
    if (i == 0 || zone.legs.back().candidate != &candidate || perMetre.flow != carried)
      perMetre = line::lossAt({pipe.bore, 1, candidate.friction, 0, basis.localLossShare}, carried);
    line::State flow = perMetre;
    for (double* loss : {&flow.frictionLoss, &flow.localLoss, &flow.headLoss}) *loss *= length;
    zone.legs.push_back({&candidate, length, rise / run, std::atan2(rise, run) * 180 / pi, flow});
    to.distance = from.distance + length;
    zone.volume += circleArea(pipe.bore) * length;
    main.frictionLoss += flow.frictionLoss;
    main.headLoss += flow.headLoss;
    main.topVelocity = std::max(main.topVelocity, flow.velocity);
    main.mass += candidate.massPerMetre * length;
    main.earthworks += trench::dig(trench::usualShape(pipe, basis.sideSlope), length, from.coverOver(pipe),
                                   to.coverOver(pipe), unseen);
  }
  main.length += zone.length();
  main.volume += zone.volume;
}

}  // namespace

std::size_t Alignment::legAt(double distance) const {
  const auto before = [](const Node& node, double at) { return node.distance < at; };
  return static_cast<std::size_t>(std::lower_bound(nodes.begin() + 1, nodes.end() - 1, distance, before) -
                                  nodes.begin()) -
         1;
}

double Alignment::at(double distance, double Node::*figure) const {
  const Node* from = &nodes[legAt(distance)];
  return interpolate(std::array{Point{from[0].distance, from[0].*figure}, Point{from[1].distance, from[1].*figure}},
                     distance);
}

double Alignment::chainageAt(double distance) const {
  const std::size_t leg = legAt(distance);
  for (const Node* node : {&nodes[leg], &nodes[leg + 1]}) {
    if (std::abs(node->distance - distance) < 1e-6) return node->chainage;
  }
  return std::round(1e6 * at(distance, &Node::chainage)) / 1e6;
}

double Alignment::distanceAt(double chainage) const {
  const auto before = [](const Node& node, double at) { return node.chainage < at; };
  const Node* to = &*std::lower_bound(nodes.begin() + 1, nodes.end() - 1, chainage, before);
  return interpolate(std::array{Point{to[-1].chainage, to[-1].distance}, Point{to->chainage, to->distance}}, chainage);
}

double Alignment::highestPressure() const {
  double most = 0;
  for (const Node& node : nodes) most = std::max(most, node.steadyPressure);
  return most;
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

std::size_t Alignment::nextListed(std::size_t node) const {
  ++node;
  while (nodes[node].unlisted) ++node;
  return node;
}

Main lay(const Basis& basis, const Plan& plan, std::span<const Node> trace) {
  Main main;
  for (std::size_t first = 0; first + 1 < trace.size();) {
    std::size_t last = first + 1;
    while (last + 1 < trace.size() && !trace[last].breaks) ++last;
    Alignment& zone = main.zones.emplace_back();
    const std::span<const Node> own = trace.subspan(first, last - first + 1);
    zone.nodes.assign(own.begin(), own.end());
    findWidest(plan, zone.nodes);
    // What branches off at a pressure break does so above it.
    if (first > 0) zone.nodes.front().station = nullptr;
    zone.nodes.front().lineValve = zone.nodes.back().lineValve = false;
    runLegs(basis, plan, zone, main);
    first = last;
  }
  return main;
}

}  // namespace napor::route
