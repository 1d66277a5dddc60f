#include "designs/route/lines.hpp"

#include <algorithm>
#include <cmath>

namespace napor::route {
namespace {

void add(const Design& design, std::size_t z, std::size_t leg, double share, Lines& lines) {
  const Node* from = &design.main.zones[z].nodes[leg];
  const auto between = [&](double Node::*figure) { return std::lerp(from[0].*figure, from[1].*figure, share); };
  lines.chainage.push_back(between(&Node::chainage));
  lines.ground.push_back(between(&Node::ground));
  lines.axis.push_back(between(&Node::axis));
  for (const State state : steadyStates)
    lines.heads[indexOf(state)].push_back(std::lerp(from[0].head(state), from[1].head(state), share));
  const double running = lines.heads.front().back();
  lines.both.lowest.push_back(running);
  lines.both.highest.push_back(running);
  for (const bool trip : {true, false}) {
    const Point range = envelopeAt(design.surge, z, trip, between(&Node::distance)).value_or(Point{running, running});
    Lines::Envelope& own = trip ? lines.trip : lines.closure;
    lines.both.lowest.back() = std::min(lines.both.lowest.back(), own.lowest.emplace_back(range.x));
    lines.both.highest.back() = std::max(lines.both.highest.back(), own.highest.emplace_back(range.y));
  }
}

}  // namespace

Lines linesOf(const Design& design) {
  constexpr double samples = 100;
  const std::vector<Alignment>& zones = design.main.zones;
  Lines lines;
  for (std::size_t z = 0; z < zones.size(); ++z) {
    for (std::size_t leg = 0; leg < zones[z].legs.size(); ++leg) {
      const auto parts = static_cast<int>(std::ceil(samples * zones[z].legs[leg].length / design.main.length));
      for (int part = 0; part < parts; ++part) add(design, z, leg, static_cast<double>(part) / parts, lines);
    }
    add(design, z, zones[z].legs.size() - 1, 1, lines);
  }
  for (const State state : steadyStates) {
    if (std::none_of(zones.begin(), zones.end(), [&](const Alignment& zone) { return zone.meets(state); }))
      lines.heads[indexOf(state)].clear();
  }
  for (const auto& [line, own] : {std::pair(&lines.both, &Envelope::both),
                                  {&lines.trip, &Envelope::trip},
                                  {&lines.closure, &Envelope::closure}}) {
    const auto lacks = [own = own](const Works& works) { return (works.surge.*own).empty(); };
    if (std::all_of(design.works.begin(), design.works.end(), lacks)) *line = {};
  }
  return lines;
}

std::optional<Point> pressuresIn(const Basis& basis, const Alignment& zone, const Works& works, State state,
                                 std::size_t point) {
  if (state == State::Test) return Point{works.tests.pressures[point], works.tests.pressures[point]};
  if (state == State::PumpTrip || state == State::ValveClosure) {
    const std::vector<Point>& own = state == State::PumpTrip ? works.surge.trip : works.surge.closure;
    return own.empty() ? std::nullopt : std::optional(own[point]);
  }
  const double pressure = pressureAt(basis, zone.nodes[point], state);
  return zone.meets(state) ? std::optional(Point{pressure, pressure}) : std::nullopt;
}

Governing governingOn(const Basis& basis, const Design& design, std::size_t z, std::size_t leg) {
  const Alignment& zone = design.main.zones[z];
  // Pa. A surge that adds no more than this to a steady state does not take its place.
  constexpr double noticed = 100;
  const surge::Limits& limits = zone.legs[leg].candidate->limits;
  Governing found{.lowest = HUGE_VAL};
  double most = -HUGE_VAL;
  for (std::size_t s = 0; s < indexOf(State::Test); ++s) {
    const auto state = static_cast<State>(s);
    const auto at = [&](std::size_t point) { return pressuresIn(basis, zone, design.works[z], state, point); };
    std::optional<Point> within;
    if (s >= steadyStates.size()) within = pressuresWithin(basis, zone, design.surge, z, state == State::PumpTrip, leg);
    for (const std::optional<Point>& range : {at(leg), at(leg + 1), within}) {
      if (!range) continue;
      const double demand = range->y / (s < steadyStates.size() ? 1 : limits.allowance);
      if (demand > most + (state == found.high ? 0 : noticed)) {
        most = demand;
        found.high = state;
        found.highest = range->y;
      }
      if (range->x < found.lowest - (state == found.low ? 0 : noticed)) {
        found.low = state;
        found.lowest = range->x;
      }
    }
  }
  if (limits.rating.mop > 0) found.utilisation = utilisationOf(most, limits.rating.mop);
  return found;
}

}  // namespace napor::route
