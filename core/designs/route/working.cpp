#include "designs/route/working.hpp"

#include <algorithm>
#include <cmath>

#include "designs/route/terms.hpp"

namespace napor::route {
namespace {

/// Without its curve a pump's head at no flow is not known, so the most that the line holds is a condition.
void limitShutoff(const Basis& basis, const Alignment& alignment, Report& report) {
  double held = HUGE_VAL;
  for (std::size_t i = 0; i < alignment.legs.size(); ++i) {
    const double mop = alignment.legs[i].candidate->mop();
    if (mop == 0) return report.warn("no-shutoff-head");
    held = std::min(held, std::min(alignment.nodes[i].axis, alignment.nodes[i + 1].axis) + mop / basis.unitWeight());
  }
  const Details figures{{"head", held - alignment.suctionHead}};
  report.warn("shutoff-head-limit", figures);
  report.condition("shutoff-head-limit", figures);
}

void showLoss(const Basis& basis, const Alignment& alignment, Report& report) {
  const Leg& first = alignment.legs.front();
  const Pipe& pipe = first.candidate->pipe;
  {
    const Report::Aside ofFirstLeg(report, Report::Keeps::Working);
    section::describe(pipe, report);
    line::gradientAt(line::frictionOf(basis.pipes.friction, *pipe.material, report), pipe.bore, first.flow.flow,
                     report);
  }
  bool uniform = true;
  for (std::size_t i = 1; i < alignment.legs.size(); ++i) uniform = uniform && !alignment.changesAt(i);
  report.step(common::length, {}, alignment.length(), geometry);
  report.step(line::frictionLoss, uniform ? "i*L" : "", alignment.frictionLoss, "Chemkor (4.1)");
  report.step(line::headLoss, "(1+k_local)*h_friction", alignment.headLoss, "Chemkor (4.1)");
  if (basis.localLossShare == 0) report.advise("no-local-losses");
}

}  // namespace

void showHeads(const Basis& basis, const Alignment& alignment, Report& report) {
  showLoss(basis, alignment, report);
  const Node& start = alignment.nodes.front();
  const Node& end = alignment.nodes.back();
  report.step(Term{"startAxis", Quantity::Length, "z_start"}, {}, start.axis, geometry);
  report.step(Term{"endAxis", Quantity::Length, "z_end"}, {}, end.axis, geometry);
  if (alignment.availableHead != start.head) {
    report.step(startHead, "z_end+p_end/(9.81*rho)+h", start.head, mechanics);
  } else {
    report.step(startHead, basis.startPressure ? "z_start+p_start/(9.81*rho)" : "", start.head,
                basis.startHead ? Source("given") : mechanics);
    report.step(endPressure, end.workingPressure != 0 ? "9.81*rho*(H_start-h-z_end)" : "", end.workingPressure,
                mechanics);
  }
  report.set(startPressure, basis.unitWeight() * (start.head - start.axis));
  report.step(Term{"shutInHead", Quantity::Head, "H_shut"}, {}, alignment.shutInHead, mechanics);
  if (basis.pumped && alignment.availableHead > start.head) {
    report.assume("pump-throttled", {{"head", *alignment.availableHead - start.head}});
  }
  if (basis.pumped && !basis.pump) limitShutoff(basis, alignment, report);
}

void showSurge(const Basis& basis, const Alignment& alignment, const Protection& surge, Report& report) {
  const Check* hardest = report.check(surge::surgeCheck);
  if (hardest == nullptr) hardest = report.check(rating::pressureCheck);
  const std::size_t leg = hardest != nullptr ? hardest->placeIndex : 0;
  {
    const Report::Aside ofLeg(report, Report::Keeps::Working);
    const Pipe& pipe = alignment.legs[leg].candidate->pipe;
    report.step(Term{"surgeLeg", Quantity::Chainage, "x"}, {}, basis.stations[leg].chainage, "given");
    if (alignment.legs[leg].candidate != alignment.legs.front().candidate) section::describe(pipe, report);
    wave::speedOf(basis.pipes.mediumOf(pipe), pipe, report);
    surge::limitsOf(pipe, basis.pipes.limits, report);
  }
  if (!surge.simulated()) return;
  if (surge.closure && !basis.surge.closingTime) {
    report.step(closingTime, {}, surge.closure->line.eventTime, simulation::simulated);
  }
  if (surge.trip) {
    report.step(airVolume, {}, surge.trip->line.protection.airVolume, simulation::simulated);
    simulation::vesselVolumeOf(*surge.trip, report);
  }
  double highest = -HUGE_VAL;
  double lowest = HUGE_VAL;
  for (const simulation::Run* run : surge.runs()) {
    for (const transient::LegExtremes& extremes : run->legs) {
      highest = std::max(highest, extremes.peak.highest);
      lowest = std::min(lowest, extremes.trough.lowest);
    }
  }
  report.step(surge::maxPressure, {}, highest, simulation::simulated);
  // A pipe that ends at the level of its reservoir is left with a trace of rounding.
  report.step(surge::minPressure, {}, std::abs(lowest) < 1e-3 ? 0 : lowest, simulation::simulated);
}

void showTotals(const Alignment& alignment, std::span<const double> testPressures, Report& report) {
  const auto greatest = [&](double Node::*pressure) {
    double most = -HUGE_VAL;
    for (const Node& node : alignment.nodes) most = std::max(most, node.*pressure);
    return most;
  };
  report.set(maxWorkingPressure, greatest(&Node::workingPressure));
  report.set(maxStaticPressure, greatest(&Node::staticPressure));
  report.set(maxShutInPressure, greatest(&Node::shutInPressure));
  report.step(thrust::testPressure, {}, *std::max_element(testPressures.begin(), testPressures.end()), "Chemkor 5.6");
  report.set(common::velocity, alignment.topVelocity);
  report.set(mass, alignment.mass);
}

}  // namespace napor::route
