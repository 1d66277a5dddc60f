#include "solvers/transient/engine.hpp"

#include <cmath>
#include <utility>

namespace napor::transient {

void driveOutflow(Node& node, const Junction& junction, double time) {
  const double open = junction.stop ? 1 - junction.stop->doneAt(time) : 1;
  const double steady = open * junction.orificeFlow + junction.burst.doneAt(time) * junction.burstFlow;
  node.demand = open * junction.demand;
  node.orifice = steady > 0 ? steady / std::sqrt(junction.head - junction.elevation) : 0;
}

void Engine::solve(Zone& zone, double time) {
  const double timeStep = zone.lattice.timeStep;
  for (const std::size_t i : zone.driven) driveOutflow(nodes[i], graph.junctions[i], time);
  for (Node* node : zone.plain) node->solveAlone(timeStep);
  for (Cluster& cluster : zone.clusters) cluster.advance(time, timeStep);
  for (Node* node : zone.nodes) {
    node->record(time);
    node->supply = 0;
  }
  for (Node* source : zone.sources) {
    const double volume = timeStep * (source->admittance * source->head - std::exchange(source->supply, 0));
    given += volume;
    givenBothWays += std::abs(volume);
  }
}

/// Where the zones meet, a common pipe delivers one wave through all the fine steps and takes back their mean head, so
/// that no water is lost or made.
void Engine::advance(double time, std::size_t substep) {
  if (substep == 1) {
    common.lattice.advance();
    solve(common, time);
    for (std::size_t i = 0; i < seams.size(); ++i) seams[i] = {fine.nodes[i]->supply, 0};
  }
  if (grid.substeps > 1) {
    for (std::size_t i = 0; i < seams.size(); ++i) fine.nodes[i]->supply = seams[i].x;
    fine.lattice.advance();
    solve(fine, time - static_cast<double>(grid.substeps - substep) * fine.lattice.timeStep);
    fine.lattice.send();
    for (std::size_t i = 0; i < seams.size(); ++i)
      seams[i].y += fine.nodes[i]->head / static_cast<double>(grid.substeps);
  }
  if (substep < grid.substeps) return;
  const auto swapHeads = [this] {
    for (std::size_t i = 0; i < seams.size(); ++i) std::swap(seams[i].y, fine.nodes[i]->head);
  };
  swapHeads();
  common.lattice.send();
  swapHeads();
}

}  // namespace napor::transient
