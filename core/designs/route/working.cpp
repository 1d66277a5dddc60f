#include "designs/route/working.hpp"

#include <algorithm>
#include <cmath>

#include "designs/route/terms.hpp"
#include "designs/route/trace.hpp"

namespace napor::route {
namespace {

void showLoss(const Basis& basis, const Main& main, Report& report) {
  const Leg& first = main.zones.front().legs.front();
  const Pipe& pipe = first.candidate->pipe;
  {
    const Report::Aside ofFirstLeg(report, Report::Keeps::Working);
    section::describe(pipe, report);
    line::gradientAt(line::frictionOf(basis.pipes.friction, *pipe.material, report), pipe.bore, first.flow.flow,
                     report);
  }
  bool uniform = true;
  for (const Alignment& zone : main.zones) {
    for (const Leg& leg : zone.legs)
      uniform = uniform && leg.candidate == first.candidate && leg.flow.flow == first.flow.flow;
  }
  report.step(common::length, {}, main.length, geometry);
  report.step(line::frictionLoss, uniform ? "i*L" : "", main.frictionLoss, "Chemkor (4.1)");
  report.step(line::headLoss, "(1+k_local)*h_friction", main.headLoss, "Chemkor (4.1)");
  if (basis.localLossShare == 0) report.advise("no-local-losses");
}

/// Of a start that has what the point that needs most asks for.
void showNeed(const Basis& basis, const Alignment& zone, Report& report) {
  const Node& node = zone.nodes[zone.ends.dictating];
  report.step(dictatingChainage, {}, node.chainage, mechanics);
  report.step(Term{"dictatingAxis", Quantity::Length, "z"}, {}, node.axis, geometry);
  report.step(Term{"dictatingPressure", Quantity::Pressure, "p"}, {}, pressureAt(basis, node), mechanics);
  report.step(Term{"lossToPoint", Quantity::Head, "h_x"}, {}, zone.nodes.front().head() - node.head(), "Chemkor (4.1)");
  report.step(startHead, "z+p/(9.81*rho)+h_x", zone.nodes.front().head(), mechanics);
}

void showShutIn(const Basis& basis, const Alignment& zone, Report& report) {
  const double head = zone.nodes.front().head(State::ShutIn);
  const Ends& ends = zone.ends;
  const double suction = basis.heads.maxSuctionHead.value_or(ends.suction);
  const bool assumed = ends.supply == Supply::Pump && !basis.heads.pump && head > ends.highestEnd;
  if (assumed) {
    report.step(Term{"highestSuction", Quantity::Head, "H_suction"}, {}, suction, geometry);
    report.step(Term{"dutyHead", Quantity::Head, "H_duty"}, {}, ends.delivered - ends.suction, mechanics);
  }
  report.step(shutInHead, assumed ? "H_suction+k_shut*H_duty" : "", head, mechanics);
}

/// A run starts from one level of the source, and the line may lie lower or higher at another.
Point withSteadyStates(const Basis& basis, const Main& main, Point range) {
  for (const Alignment& zone : main.zones) {
    for (const Node& node : zone.nodes) {
      for (const State state : steadyStates) range.x = std::min(range.x, pressureAt(basis, node, state));
      range.y = std::max(range.y, node.steadyPressure);
    }
  }
  return range;
}

}  // namespace

void showHeads(const Basis& basis, const Main& main, Report& report) {
  showLoss(basis, main, report);
  if (!basis.profile.cover && basis.frostDepth)
    report.step(common::cover, {}, leastCoverOf(basis, *main.start().widest), geometry);
  const Alignment& first = main.zones.front();
  const Node& start = main.start();
  const Node& end = main.end();
  report.step(Term{"startAxis", Quantity::Length, "z_start"}, {}, start.axis, geometry);
  report.step(Term{"endAxis", Quantity::Length, "z_end"}, {}, end.axis, geometry);
  report.set(startPressure, pressureAt(basis, start));
  if (first.ends.available != start.head()) {
    showNeed(basis, first, report);
  } else {
    report.step(startHead, basis.heads.startPressure ? "z_start+p_start/(9.81*rho)" : "", start.head(),
                basis.heads.startHead ? Source("given") : mechanics);
  }
  const double arriving = pressureAt(basis, end);
  report.step(endPressure, arriving != 0 && main.zones.size() == 1 ? "9.81*rho*(H_start-h-z_end)" : "", arriving,
              mechanics);
  if (first.meets(State::ShutIn)) showShutIn(basis, first, report);
  if (first.meets(State::WideOpen)) report.step(wideOpenFlow, {}, first.ends.wideOpenFlow, "iteration");
}

void showSurge(const Basis& basis, const Plan& plan, const Main& main, const Protection& surge, Report& report) {
  const Check* hardest = report.check(surge::surgeCheck);
  if (hardest == nullptr) hardest = report.check(rating::pressureCheck);
  const std::size_t leg = hardest != nullptr ? hardest->placeIndex : 0;
  {
    const Report::Aside ofLeg(report, Report::Keeps::Working);
    const Pipe& pipe = plan[leg]->pipe;
    report.step(Term{"surgeLeg", Quantity::Chainage, "x"}, {}, basis.stations[leg].chainage, "given");
    if (plan[leg] != plan.front()) section::describe(pipe, report);
    // The free pipe's working comes without its condition, since the soil's support is checked too.
    if (pipe.material->polymer) report.step(freeWaveSpeed, {}, plan[leg]->waveSpeed, "TKP (8.23)");
    wave::speedOf(basis.pipes.mediumOf(pipe, true), pipe, report);
    surge::limitsOf(pipe, basis.pipes.limits, report);
  }
  const std::optional<Point> extremes = extremesOf(surge);
  if (!extremes) return;
  const auto closes = [](const LoadCase& each) { return !each.isTrip(); };
  if (!basis.surge.closingTime && std::any_of(surge.cases.begin(), surge.cases.end(), closes))
    report.step(closingTime, {}, surge.guard.closingTime, simulation::simulated);
  if (basis.heads.pumped) report.step(airVolume, {}, surge.guard.airVolume, simulation::simulated);
  if (vesselOf(surge, report).size > 0) report.set(simulation::connectionBore, surge.guard.connection);
  const Point range = withSteadyStates(basis, main, *extremes);
  report.step(surge::maxPressure, {}, range.y, simulation::simulated);
  // A pipe that ends at the level of its reservoir is left with a trace of rounding.
  report.step(surge::minPressure, {}, std::abs(range.x) < 1e-3 ? 0 : range.x, simulation::simulated);
}

double staticPressureAt(const Basis& basis, const Alignment& zone, const Node& node) {
  return pressureAt(basis, node, zone.meets(State::ShutIn) ? State::ShutIn : State::Stopped);
}

void showTotals(const Basis& basis, const Main& main, double testPressure, Report& report) {
  double working = -HUGE_VAL;
  double standing = -HUGE_VAL;
  double shutIn = -HUGE_VAL;
  for (const Alignment& zone : main.zones) {
    for (const Node& node : zone.nodes) {
      working = std::max(working, pressureAt(basis, node));
      standing = std::max(standing, staticPressureAt(basis, zone, node));
      if (zone.ends.shuts) shutIn = std::max(shutIn, pressureAt(basis, node, State::ShutIn));
    }
  }
  report.set(maxWorkingPressure, working);
  report.set(maxStaticPressure, standing);
  if (main.shuts()) report.set(maxShutInPressure, shutIn);
  report.step(thrust::testPressure, {}, testPressure, "Chemkor 5.6");
  report.set(common::velocity, main.topVelocity);
  // m/s. Ours: a main that was sized and runs slower than this owes its size to one tight place, and not to its flow.
  constexpr double sluggish = 0.3;
  if (basis.pipes.limits.rating.sizing && main.topVelocity < sluggish)
    report.warn("oversized-for-flow", {{"velocity", main.topVelocity}});
  report.set(mass, main.mass);
}

}  // namespace napor::route
