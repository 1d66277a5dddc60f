#include "solvers/transient/line.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::transient {
namespace {

/// Places nearer than this are one, m.
constexpr double samePlace = 1e-4;

/// The first chainage beyond `from` at which something stands, or `limit`.
double nextCut(const Pipeline& line, double from, double limit) {
  double cut = limit;
  const auto take = [&](double at) {
    if (at > from + samePlace && at < cut && at < limit - samePlace) cut = at;
  };
  for (const AirValve& valve : line.airValves) take(valve.chainage);
  if (line.protection.kind != Protection::Kind::None) take(line.protectionChainage);
  return cut;
}

/// Returns the chainage of each junction.
std::vector<double> addSegments(const Pipeline& line, Graph& graph) {
  const double flow = line.startsAtRest() ? 0 : line.flow;
  const std::vector<Point> heads = line.gradeLine(flow);
  std::vector<double> cuts;
  const auto cutAt = [&](double at) {
    cuts.push_back(at);
    return graph.add({interpolate(line.profile, at), interpolate(heads, at)});
  };
  cutAt(0);
  std::size_t point = 0;
  double drawn = 0;
  for (std::size_t s = 0; s < line.stretches.size(); ++s) {
    while (cuts.back() < heads[s + 1].x) {
      const double start = cuts.back();
      const std::size_t to = cutAt(nextCut(line, start, heads[s + 1].x));
      Segment segment{line.stretches[s], to - 1, to, flow - drawn, line.flow - drawn};
      segment.length = cuts.back() - start;
      segment.axis.push_back({0, graph.junctions[to - 1].elevation});
      for (; point < line.profile.size() && line.profile[point].x < cuts.back(); ++point) {
        if (line.profile[point].x > start)
          segment.axis.push_back({line.profile[point].x - start, line.profile[point].y});
      }
      segment.axis.push_back({segment.length, graph.junctions[to].elevation});
      graph.segments.push_back(std::move(segment));
    }
    Junction& end = graph.junctions.back();
    (end.head > end.elevation ? end.orificeFlow : end.demand) += line.stretches[s].drawOff;
    drawn += line.stretches[s].drawOff;
  }
  return cuts;
}

/// Returns the head beyond the valve, which the flow reaches through a resistance that keeps it as it is given.
double fitValve(const Pipeline& line, Link& link) {
  const double steadyHead = line.gradeLine(line.flow).back().y;
  link.valve = line.valve;
  link.valveBore = line.atDevice().bore;
  const double openZeta = std::max(line.valve->curve.zetaAt(0), leastZeta);
  const double beyond = steadyHead - openZeta * resistancePerZeta(link.valveBore) * square(link.flow);
  const double outletHead = std::min(line.outletHead.value_or(beyond), beyond);
  link.resistance = (beyond - outletHead) / square(link.flow);
  return outletHead;
}

void addDevice(const Pipeline& line, Graph& graph) {
  const std::size_t last = graph.segments.size();
  Link link{.flow = line.deviceFlow(),
            .oneWay = line.pumped(),
            .motion = line.startsAtRest() ? Link::Motion::Starting : Link::Motion::Stopping,
            .timing = {0, line.eventTime}};
  // With no event, the flow is held as it is by one that never comes.
  if (line.event == Event::None) link.timing = {HUGE_VAL, HUGE_VAL};
  if (line.pump) {
    link.pumpCurve = {{0, line.pump->curve.shutoffHead}, {1, line.pump->curve.headAt(1)}};
    if (line.event == Event::PumpTrip) link.timing.span = line.pump->rundownTime;
  }
  const double head = line.valve && line.flow > 0 ? fitValve(line, link) : line.suctionHead;
  const std::size_t beyond = graph.add({head, head, true});
  link.from = line.pumped() ? beyond : last;
  link.to = line.pumped() ? 0 : beyond;
  graph.links.push_back(std::move(link));
}

void addReservoir(const Pipeline& line, Graph& graph) {
  const std::size_t end = line.pumped() ? graph.segments.size() : 0;
  if (line.endLoss == 0) {
    graph.junctions[end].fixed = true;
    return;
  }
  const std::size_t beyond = graph.add({line.reservoirHead, line.reservoirHead, true});
  graph.links.push_back({end, beyond, line.endFlow(), line.endLoss / square(line.endFlow())});
}

std::size_t junctionNear(const std::vector<double>& cuts, double chainage) {
  const auto next =
      static_cast<std::size_t>(std::lower_bound(cuts.begin() + 1, cuts.end() - 1, chainage) - cuts.begin());
  return chainage - cuts[next - 1] < cuts[next] - chainage ? next - 1 : next;
}

}  // namespace

Graph graphOf(const Pipeline& line) {
  Graph graph;
  graph.liquid = line.liquid;
  graph.unsteadyFriction = line.unsteadyFriction;
  graph.crossingTime = line.travelTime();
  const std::vector<double> cuts = addSegments(line, graph);
  addDevice(line, graph);
  addReservoir(line, graph);
  double drawn = 0;
  for (const Stretch& stretch : line.stretches) {
    graph.restingLoss += resistanceOf(stretch) * square(drawn);
    drawn += stretch.drawOff;
  }
  if (line.endLoss > 0) graph.restingLoss += graph.links.back().resistance * square(drawn);
  for (const AirValve& valve : line.airValves) {
    graph.protections.push_back(
        {{.kind = Protection::Kind::AirValve, .inletArea = valve.inletArea, .outletArea = valve.outletArea},
         junctionNear(cuts, valve.chainage)});
  }
  if (line.protection.kind != Protection::Kind::None)
    graph.protections.push_back({line.protection, junctionNear(cuts, line.protectionChainage), cuts.size()});
  return graph;
}

Grid gridOf(const Pipeline& line, double duration, double reaches) {
  return gridOf(graphOf(line), duration, line.travelTime() / reaches);
}

Grid chooseGrid(const Pipeline& line, double duration, double least, double budget) {
  constexpr double tolerableShift = 0.01;
  return chooseGrid(graphOf(line), duration, {line.travelTime(), least, tolerableShift, budget});
}

LineOutcome simulate(const Pipeline& line, const Grid& grid, Recording recording, double probeChainage) {
  constexpr std::size_t mostFrameIntervals = 80;
  const Graph graph = graphOf(line);
  std::size_t total = 0;
  for (const Division& division : grid.segments) total += division.reaches;
  const std::size_t intervals = recording.frames > 0 ? std::min(total, mostFrameIntervals) : 0;

  LineOutcome outcome;
  std::size_t before = 0;
  for (std::size_t k = 0; k < graph.segments.size(); ++k) {
    const Segment& segment = graph.segments[k];
    const auto count = static_cast<double>(grid.segments[k].reaches);
    const double start = k > 0 ? outcome.chainage.back() : 0;
    if (probeChainage >= start) recording.probe = {k, count * std::min((probeChainage - start) / segment.length, 1.0)};
    for (std::size_t i = 0; i <= grid.segments[k].reaches; ++i) {
      const double along = segment.length * static_cast<double>(i) / count;
      outcome.chainage.push_back(start + along);
      outcome.elevation.push_back(interpolate(segment.axis, along));
      if (intervals == 0 || before + i != recording.frameSpots.size() * total / intervals) continue;
      recording.frameSpots.push_back({k, static_cast<double>(i)});
      outcome.frameChainage.push_back(start + along);
    }
    before += grid.segments[k].reaches;
  }
  recording.deviceJunction = line.pumped() ? 0 : graph.segments.size();
  recording.deviceLink = 0;
  static_cast<Outcome&>(outcome) = simulate(graph, grid, recording);
  outcome.device = outcome.junctions[recording.deviceJunction];
  return outcome;
}

}  // namespace napor::transient
