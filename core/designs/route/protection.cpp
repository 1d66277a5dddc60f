#include "designs/route/protection.hpp"

#include <algorithm>

namespace napor::route {
namespace {

void widenEnvelope(const Basis& basis, const Alignment& alignment, const simulation::Run& run, Protection& found) {
  for (std::size_t i = 0; i < alignment.nodes.size(); ++i) {
    const Node& node = alignment.nodes[i];
    const auto pressure = [&](const std::vector<double>& heads) {
      return basis.unitWeight() * std::max(headAt(run, heads, node.distance) - node.axis, basis.surge.vapourHead);
    };
    found.highest[i] = std::max(found.highest[i], pressure(run.outcome.highestHead));
    found.lowest[i] = std::min(found.lowest[i], pressure(run.outcome.lowestHead));
  }
}

void review(const Basis& basis, const Alignment& alignment, const Protection& found, Report& report) {
  if (!found.closure || (basis.pumped && !found.trip)) report.cannotCheck(surge::surgeCheck);
  const Report::Aside aside(report, Report::Keeps::Verdict);
  double highest = 0;
  for (const simulation::Run* run : found.runs()) {
    simulation::review(*run, report, [&](double distance) { return alignment.chainageAt(basis, distance); });
    highest = std::max(highest, simulation::extentOf(*run).peak.highest);
  }
  surge::relyOnFittings(highest, report);
  if (const double vessel = found.vesselVolume(); found.trip && vessel > 0) {
    report.warn("vessel-needed", {{"air", found.trip->line.protection.airVolume}, {"volume", vessel}});
  }
  if (found.closure && !basis.surge.closingTime && found.closure->line.eventTime > 0) {
    report.warn("close-no-faster", {{"time", found.closure->line.eventTime}});
  }
  if (const std::vector<std::size_t>& vents = found.line.vents; found.trip && !vents.empty()) {
    const Details figures{{"chainage", basis.stations[vents.front()].chainage},
                          {"count", static_cast<double>(vents.size())}};
    report.warn("air-enters-on-trip", figures);
    report.condition("air-enters-on-trip", figures);
  }
  if (!found.simulated()) return;
  if (basis.stations.front().flow != basis.stations[basis.legCount() - 1].flow) report.assume("draw-offs-stop-too");
  if (found.line.lumped) report.assume("legs-joined");
}

}  // namespace

std::vector<const simulation::Run*> Protection::runs() const {
  std::vector<const simulation::Run*> made;
  if (trip) made.push_back(&*trip);
  if (closure) made.push_back(&*closure);
  return made;
}

double Protection::peakOn(std::size_t leg) const {
  return std::max(trip ? trip->legs[leg].peak.highest : 0, closure ? closure->legs[leg].peak.highest : 0);
}

double Protection::vesselVolume() const {
  Report unseen;
  return trip ? simulation::vesselVolumeOf(*trip, unseen) : 0;
}

double headAt(const simulation::Run& run, const std::vector<double>& heads, double distance) {
  const std::vector<double>& at = run.outcome.chainage;
  const auto next = static_cast<std::size_t>(std::lower_bound(at.begin() + 1, at.end() - 1, distance) - at.begin());
  return interpolate(std::array{Point{at[next - 1], heads[next - 1]}, Point{at[next], heads[next]}}, distance);
}

Protection protect(const Basis& basis, const Alignment& alignment, Report& report) {
  Protection found;
  for (const Node& node : alignment.nodes) {
    found.highest.push_back(std::max(node.workingPressure, node.staticPressure));
    found.lowest.push_back(node.workingPressure);
  }
  if (canSimulate(alignment)) {
    found.line = surgeLineOf(basis, alignment);
    std::vector<char> weak(alignment.legs.size());
    for (const transient::Event kind : eventsOf(basis)) {
      const LoadCase event(basis, alignment, found.line, kind);
      std::optional<simulation::Run> run = event.run(event.mostProtection());
      if (run && event.passes(*run)) run = event.run(event.leastProtection());
      if (!run) continue;
      simulation::swellVessel(*run);
      event.check(*run, report, weak);
      widenEnvelope(basis, alignment, *run, found);
      (kind == transient::Event::PumpTrip ? found.trip : found.closure) = std::move(run);
    }
  }
  review(basis, alignment, found, report);
  return found;
}

}  // namespace napor::route
