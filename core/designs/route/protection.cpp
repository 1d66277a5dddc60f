#include "designs/route/protection.hpp"

#include <algorithm>
#include <cmath>

namespace napor::route {
namespace {

Point widened(std::optional<Point> range, Point by) {
  return range ? Point{std::min(range->x, by.x), std::max(range->y, by.y)} : by;
}

/// Where several runs give one condition, the first stands for all: so the fullest vessel leads.
void reviewRuns(const Main& main, const Protection& surge, Report& report) {
  const simulation::Run* fullest = fullestVesselOf(surge);
  for (const bool leading : {true, false}) {
    for (const LoadCase& each : surge.cases) {
      if (!each.run || (&*each.run == fullest) != leading) continue;
      Report own(Report::Keeps::Verdict);
      simulation::review(*each.run, own, [&](double distance) { return main.zones[each.zone].chainageAt(distance); });
      report.adopt(own);
    }
  }
}

void relyOnClosing(const Basis& basis, const Main& main, double time, Report& report) {
  if (!main.shuts() || time == 0) return;
  // No closing time saves a pipe that fails at rest.
  if (!basis.surge.closingTime && !report.fails(rating::pressureCheck))
    report.warn("close-no-faster", {{"time", time}});
  report.condition("close-no-faster", {{"time", time}});
  const std::vector<Node>& nodes = main.zones.front().nodes;
  if (main.zones.size() > 1 || std::any_of(nodes.begin(), nodes.end(), [](const Node& node) { return node.lineValve; }))
    report.condition("every-valve-closes-slowly", {{"time", time}});
}

/// With the place of the peak, since the bill rates each fitting for its own.
void relyOnFittings(const Main& main, const Protection& surge, double highest, Report& report) {
  for (const LoadCase& each : surge.cases) {
    if (!each.run) continue;
    const transient::PointPressures peak = simulation::extentOf(*each.run).peak;
    if (peak.highest < highest) continue;
    const Report::Aside here(report, Report::Keeps::Verdict, Place{main.zones[each.zone].chainageAt(peak.chainage)});
    return surge::relyOnFittings(highest, report);
  }
}

void reviewVents(const Main& main, const Guard& guard, Report& report) {
  const std::vector<Vent>& vents = guard.vents.front();
  const auto armed = [](const Vent& vent) { return vent.outletBore.has_value(); };
  const auto first = std::find_if(vents.begin(), vents.end(), armed);
  if (first == vents.end() || main.zones.front().ends.supply != Supply::Pump) return;
  const Details figures{{"chainage", main.zones.front().chainageAt(first->distance)},
                        {"count", static_cast<double>(std::count_if(first, vents.end(), armed))}};
  report.warn("air-enters-on-trip", figures);
  report.condition("air-enters-on-trip", figures);
}

}  // namespace

std::optional<Point> envelopeAt(const Protection& surge, std::size_t zone, bool trip, double distance) {
  std::optional<Point> range;
  for (const LoadCase& each : surge.cases) {
    if (!each.run || each.zone != zone || each.isTrip() != trip) continue;
    range = widened(range, {headAt(*each.run, each.run->outcome.lowestHead, distance),
                            headAt(*each.run, each.run->outcome.highestHead, distance)});
  }
  return range;
}

std::optional<Point> pressuresWithin(const Basis& basis, const Alignment& alignment, const Protection& surge,
                                     std::size_t zone, bool trip, std::size_t leg) {
  std::optional<Point> range;
  for (const LoadCase& each : surge.cases) {
    if (!each.run || each.zone != zone || each.isTrip() != trip) continue;
    const auto& outcome = each.run->outcome;
    const std::vector<double>& at = outcome.chainage;
    auto i =
        static_cast<std::size_t>(std::upper_bound(at.begin(), at.end(), alignment.nodes[leg].distance) - at.begin());
    for (; i < at.size() && at[i] < alignment.nodes[leg + 1].distance; ++i) {
      const double axis = alignment.at(at[i], &Node::axis);
      range = widened(range, {pressureOf(basis, std::max(outcome.lowestHead[i] - axis, basis.surge.vapourHead)),
                              pressureOf(basis, outcome.highestHead[i] - axis)});
    }
  }
  return range;
}

Envelope envelopeOf(const Basis& basis, const Alignment& alignment, const Protection& surge, std::size_t zone) {
  Envelope made;
  for (const Node& node : alignment.nodes) {
    const auto pressure = [&](double head) {
      return pressureOf(basis, std::max(head - node.axis, basis.surge.vapourHead));
    };
    std::optional<Point> both;
    for (const bool trip : {true, false}) {
      const std::optional<Point> heads = envelopeAt(surge, zone, trip, node.distance);
      if (!heads) continue;
      both =
          widened(both, (trip ? made.trip : made.closure).emplace_back(Point{pressure(heads->x), pressure(heads->y)}));
    }
    if (both) made.both.push_back(widened(both, {pressureAt(basis, node), node.steadyPressure}));
  }
  return made;
}

std::optional<Point> extremesOf(const Protection& surge) {
  std::optional<Point> range;
  for (const LoadCase& each : surge.cases) {
    if (!each.run) continue;
    const auto [peak, trough] = simulation::extentOf(*each.run);
    range = widened(range, {trough.lowest, peak.highest});
  }
  return range;
}

const simulation::Run* fullestVesselOf(const Protection& surge) {
  const simulation::Run* fullest = nullptr;
  double most = 0;
  for (const LoadCase& each : surge.cases) {
    Report unseen;
    const double volume = each.run ? simulation::vesselVolumeOf(*each.run, unseen) : 0;
    if (volume > most) fullest = &*each.run;
    most = std::max(most, volume);
  }
  return fullest;
}

simulation::Vessel vesselOf(const Protection& surge, Report& report) {
  const simulation::Run* fullest = fullestVesselOf(surge);
  return fullest != nullptr ? simulation::sizeVessel(simulation::installedOn(*fullest, 0), report)
                            : simulation::Vessel{};
}

void checkSurge(const Basis& basis, const Main& main, const Protection& surge, Report& report) {
  std::vector<char> weak(basis.legCount());
  for (const LoadCase& each : surge.cases) {
    if (each.run) checkRun(basis, main.zones[each.zone], each, *each.run, report, weak);
  }
}

void reviewSurge(const Basis& basis, const Main& main, const Protection& surge, Report& report) {
  const auto any = [&](const auto& is) { return std::any_of(surge.cases.begin(), surge.cases.end(), is); };
  const bool happens = basis.heads.pumped || main.shuts();
  if (happens && (surge.cases.empty() || any([](const LoadCase& each) { return !each.run; })))
    report.cannotCheck(surge::surgeCheck);
  const std::optional<Point> extremes = extremesOf(surge);
  if (!extremes) return;
  Report unseen;
  const Guard& guard = surge.guard;
  if (const double vessel = vesselOf(surge, unseen).volume; vessel > 0)
    report.warn("vessel-needed", {{"air", guard.airVolume}, {"volume", vessel}});
  relyOnClosing(basis, main, guard.closingTime, report);
  surge::relyOnVacuum(extremes->x, report);
  relyOnFittings(main, surge, extremes->y, report);
  reviewRuns(main, surge, report);
  reviewVents(main, guard, report);
  if (any([](const LoadCase& each) { return each.inSoil; })) report.assume("wave-with-and-without-soil");
  if (any([](const LoadCase& each) { return each.lumped; })) report.assume("legs-joined");
}

double reachesOf(const simulation::Run& run) { return std::round(run.line.travelTime() / run.grid.timeStep); }

}  // namespace napor::route
