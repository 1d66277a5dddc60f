#include "designs/network_surge/verdict.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "designs/network/readings.hpp"
#include "designs/network_surge/lasting.hpp"

namespace napor::network_surge {
namespace {

using network::quoted;
using transient::Segment;

/// The most of its class is used there, or, where some have no class, the pressure is highest; and it is lowest.
struct Worst {
  std::optional<std::size_t> peak, trough;
  double highest = -HUGE_VAL;
};

template <class Counts>
Worst worstOf(const std::vector<std::optional<Envelope>>& all, const Counts& counts) {
  bool rated = true;
  for (std::size_t i = 0; i < all.size(); ++i) rated = rated && !(all[i] && counts(i) && all[i]->allowed == 0);
  const auto rank = [&](std::size_t i) { return rated ? all[i]->utilisation() : all[i]->highest; };
  Worst worst;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (!all[i] || !counts(i)) continue;
    if (!worst.peak || rank(i) > rank(*worst.peak)) worst.peak = i;
    if (!worst.trough || all[i]->lowest < all[*worst.trough]->lowest) worst.trough = i;
    worst.highest = std::max(worst.highest, all[i]->highest);
  }
  return worst;
}

void checkPipes(const Input& in, const Run& run, Report& report) {
  const std::vector<double> shutIn = shutInHeadsOf(in, run);
  double beyondClass = 0;
  const Wall* hardestPvc = nullptr;
  double onFittings = 0;
  for (std::size_t k = 0; k < run.pipes.size(); ++k) {
    if (!run.pipes[k]) continue;
    const Wall& wall = in.walls[k];
    const Segment& segment = run.model.graph.segments[*run.model.segments[k]];
    const Entry name{"link", quoted(in.network.links[k].id)};
    if (!surge::checkHighest(wall.limits, run.pipes[k]->highest, report)) report.remedy("protect-link", {name});
    const double mop = wall.limits.rating.mop;
    if (mop == 0) {
      report.skip(rating::pressureCheck, rating::pressureClass);
      continue;
    }
    report.atMost(rating::pressureCheck, run.pipes[k]->lasting, mop);
    report.remedy("stronger-link", {name});
    const double shut = pressureOn(segment, shutIn, in.liquid);
    if (!withinLimit(shut, mop)) beyondClass = std::max(beyondClass, shut);
    if (wall.material->polymer) report.advise("creep-ignored");
    if (wall.material == &pvcU && run.pipes[k]->highest / wall.limits.allowance > onFittings) {
      hardestPvc = &wall;
      onFittings = run.pipes[k]->highest / wall.limits.allowance;
    }
  }
  if (beyondClass > 0) report.condition("pump-never-shut-in", {{"pressure", beyondClass}});
  if (hardestPvc != nullptr) rating::checkFittings(pvcU, hardestPvc->limits.rating.derating, onFittings, report);
  for (const transient::Mounted& mounted : run.model.graph.protections) {
    const double level = run.model.graph.junctions[mounted.junction].elevation;
    simulation::checkReseating(mounted.device, run.lastingHeads[mounted.junction] - level, in.liquid, report);
  }
}

void describe(const Input& in, const Run& run, Report& report) {
  using namespace simulation;
  const transient::Grid& grid = run.plan.grid;
  report.step(duration, {}, run.plan.duration, in.duration ? Source("given") : simulated);
  report.step(timeStep, {}, grid.timeStep, in.timeStep ? Source("given") : simulated);
  report.step(reaches, {}, grid.totalReaches, simulated);
  report.step(stepCount, {}, grid.steps, simulated);
  report.step(nodeSteps, "(N+1)*M", grid.nodeSteps(), simulated);
  report.set(rigidPipes, grid.rigidPipes);
  report.set(surge::separates, run.outcome.parted.has_value());
}

}  // namespace

std::optional<std::size_t> judge(const Input& in, const Run& run, Report& report) {
  describe(in, run, report);
  const Worst pipes = worstOf(run.pipes, [](std::size_t) { return true; });
  const Worst nodes = worstOf(run.nodes, [&](std::size_t i) { return !in.network.nodes[i].fixed(); });
  checkPipes(in, run, report);
  const auto checkTrough = [&](const Envelope& at, std::string_view remedy, const Entry& place) {
    simulation::checkTrough({0, at.initial, at.highest, at.lowest}, in.vacuum, report);
    report.remedy(at.initial < -in.vacuum - 1 ? "vacuum-when-steady" : remedy, {place});
    return at.lowest;
  };
  double lowest =
      checkTrough(*run.pipes[*pipes.trough], "protect-link", {"link", quoted(in.network.links[*pipes.trough].id)});
  report.set(worstLink, in.network.links[*pipes.peak].id);
  report.set(lowestLink, in.network.links[*pipes.trough].id);
  if (nodes.peak) {
    // One that lies beyond a valve is on no pipe's own side of it.
    lowest = std::min(lowest, checkTrough(*run.nodes[*nodes.trough], "protect-node",
                                          {"node", quoted(in.network.nodes[*nodes.trough].id)}));
    report.set(worstNode, in.network.nodes[*nodes.peak].id);
    report.set(lowestNode, in.network.nodes[*nodes.trough].id);
  }
  if (const std::optional<std::size_t> held = heldRegulatorOf(in, run)) {
    for (const CheckSpec& spec : {surge::surgeCheck, surge::vacuumCheck})
      report.remedy(spec, "regulator-may-help", {{"link", quoted(in.network.links[*held].id)}});
  }
  // A node between valves or pumps alone has no pipe whose class could be held against it.
  if (!withinLimit(nodes.highest, pipes.highest)) {
    report.condition("fittings-hold", {{"pressure", nodes.highest}});
  } else {
    surge::relyOnFittings(pipes.highest, report);
  }
  report.step(surge::maxPressure, {}, std::max(pipes.highest, nodes.highest), simulation::simulated);
  report.step(surge::minPressure, {}, lowest, simulation::simulated);
  surge::relyOnVacuum(lowest, report);
  review(in, run, report);
  return report.fails(surge::vacuumCheck) && !report.fails(surge::surgeCheck) ? nodes.trough : nodes.peak;
}

}  // namespace napor::network_surge
