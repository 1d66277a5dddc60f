#include <algorithm>
#include <cmath>

#include "calculators/route/schedules.hpp"
#include "designs/route/lines.hpp"
#include "designs/route/working.hpp"

namespace napor::route::schedule {
namespace {

using common::ifKnown;
using common::unlessZero;

std::string_view idOf(State met) { return stateIds[indexOf(met)]; }

std::string_view eventIdOf(const LoadCase& each) {
  return simulation::eventIds[static_cast<std::size_t>(each.bare.line.event)];
}

/// The lowest and the highest pressure (y) of a state, each with its chainage (x).
struct Span {
  Point lowest{0, HUGE_VAL};
  Point highest{0, -HUGE_VAL};

  void take(Point low, Point high) {
    if (low.y < lowest.y) lowest = low;
    if (high.y > highest.y) highest = high;
  }
};

Span spanOf(const Basis& basis, const Design& design, State met) {
  Span span;
  for (std::size_t z = 0; z < design.works.size(); ++z) {
    const Alignment& zone = design.main.zones[z];
    for (std::size_t i = 0; i < zone.nodes.size(); ++i) {
      const double at = zone.nodes[i].chainage;
      if (const std::optional<Point> range = pressuresIn(basis, zone, design.works[z], met, i))
        span.take({at, range->x}, {at, range->y});
    }
  }
  // A surge may be at its worst between two nodes.
  for (const LoadCase& each : design.surge.cases) {
    if (!each.run || met != (each.isTrip() ? State::PumpTrip : State::ValveClosure)) continue;
    const Alignment& zone = design.main.zones[each.zone];
    const auto [peak, trough] = simulation::extentOf(*each.run);
    span.take({zone.chainageAt(trough.chainage), trough.lowest}, {zone.chainageAt(peak.chainage), peak.highest});
  }
  return span;
}

void listSpans(Sheet& sheet, const Basis& basis, const Design& design) {
  for (std::size_t s = 0; s < stateIds.size(); ++s) {
    const auto met = static_cast<State>(s);
    const auto [lowest, highest] = spanOf(basis, design, met);
    if (lowest.y > highest.y) continue;
    double flow = met == State::Running || met == State::HighLevel ? basis.flow : 0;
    for (const Alignment& zone : design.main.zones) {
      if (met == State::WideOpen) flow = std::max(flow, zone.ends.wideOpenFlow);
    }
    sheet.addRow(states, {{state, idOf(met)},
                          {common::flow, unlessZero(flow)},
                          {surge::maxPressure, highest.y},
                          {highestAt, highest.x},
                          {surge::minPressure, std::abs(lowest.y) < 1e-3 ? 0 : lowest.y},
                          {lowestAt, lowest.x}});
  }
}

void listGoverning(Sheet& sheet, const Basis& basis, const Design& design, std::size_t z) {
  const Alignment& zone = design.main.zones[z];
  for (std::size_t first = 0, last = 0; first < zone.legs.size(); first = last) {
    Governing all = governingOn(basis, design, z, first);
    for (last = first + 1; last < zone.legs.size(); ++last) {
      const Governing own = governingOn(basis, design, z, last);
      if (own.high != all.high || own.low != all.low) break;
      all = {own.high, std::max(own.highest, all.highest), std::max(own.utilisation, all.utilisation), own.low,
             std::min(own.lowest, all.lowest)};
    }
    sheet.addRow(governing, {{survey::chainage, zone.nodes[first].chainage},
                             {endChainage, zone.nodes[last].chainage},
                             {state, idOf(all.high)},
                             {surge::maxPressure, all.highest},
                             {common::utilisation, ifKnown(all.utilisation)},
                             {lowState, idOf(all.low)},
                             {surge::minPressure, all.lowest}});
  }
}

void listZone(Sheet& sheet, const Basis& basis, const Alignment& zone) {
  const Node& start = zone.nodes.front();
  double standing = -HUGE_VAL;
  for (const Node& node : zone.nodes) standing = std::max(standing, staticPressureAt(basis, zone, node));
  sheet.addRow(zones, {{survey::chainage, start.chainage},
                       {endChainage, zone.nodes.back().chainage},
                       {zoneSupply, zoneSupplyIds[static_cast<std::size_t>(zone.ends.supply)]},
                       {startHead, start.head()},
                       {startPressure, pressureAt(basis, start)},
                       {maxStaticPressure, standing},
                       {wideOpenFlow, unlessZero(zone.ends.wideOpenFlow)}});
}

void listControl(Sheet& sheet, const Basis& basis, const Design& design) {
  for (const ControlValve& valve : design.valves) {
    sheet.addRow(controlValves, {{survey::chainage, design.main.zones[valve.zone].nodes[valve.point].chainage},
                                 {duty, dutyIds[static_cast<std::size_t>(valve.duty)]},
                                 {common::flow, valve.flow},
                                 {inletPressure, valve.inletPressure},
                                 {survey::outletPressure, valve.outletPressure},
                                 {kv, ifKnown(valve.kv(basis.pipes.density))}});
  }
}

void listLine(Sheet& sheet, const Design& design, const LoadCase& each) {
  const Alignment& zone = design.main.zones.front();
  for (const Vent& vent : design.works.front().outlets.vents) {
    if (!vent.outletBore) continue;
    sheet.addRow(surgeVents, {{simulation::chainage, vent.distance},
                              {simulation::inletBore, vent.size()},
                              {simulation::outletBore, *vent.outletBore}});
  }
  for (std::size_t s = 0; s < each.stretchOf.size(); ++s) {
    const transient::Stretch stretch = each.sectionAt(s);
    sheet.addRow(surgeSections, {{common::length, stretch.length},
                                 {simulation::endElevation, each.bare.line.profile[s + 1].y},
                                 {section::bore, stretch.bore},
                                 {wave::waveSpeed, stretch.waveSpeed},
                                 {line::frictionFactor, stretch.frictionFactor},
                                 {rating::pressureClass, unlessZero(zone.legs[each.nodes[s]].candidate->mop())},
                                 {survey::drawOff, unlessZero(stretch.drawOff)}});
  }
}

void listSurge(Sheet& sheet, const Design& design) {
  const LoadCase* listed = nullptr;
  for (const LoadCase& each : design.surge.cases) {
    if (!each.run) continue;
    const transient::Pipeline& line = each.run->line;
    const auto [peak, trough] = simulation::extentOf(*each.run);
    sheet.addRow(loadCases, {{survey::chainage, design.main.zones[each.zone].nodes.front().chainage},
                             {simulation::event, eventIdOf(each)},
                             {state, idOf(each.from)},
                             {inSoil, each.inSoil},
                             {common::flow, line.flow},
                             {surge::maxPressure, peak.highest},
                             {surge::minPressure, std::abs(trough.lowest) < 1e-3 ? 0 : trough.lowest}});
    if (each.zone > 0 || each.from != State::Running || (listed != nullptr && listed->inSoil != each.inSoil)) continue;
    listed = &each;
    sheet.addRow(surgeCases, {{simulation::event, eventIdOf(each)},
                              {common::flow, line.flow},
                              {simulation::reservoirHead, line.reservoirHead},
                              {simulation::eventTime, line.eventTime},
                              {simulation::duration, each.run->duration},
                              {simulation::reaches, reachesOf(*each.run)},
                              {simulation::airVolume, unlessZero(line.protection.airVolume)},
                              {connectionBore, unlessZero(line.protection.bore)},
                              {simulation::outletHead, ifKnown(line.outletHead)},
                              {simulation::endLoss, unlessZero(line.endLoss)}});
  }
  if (listed != nullptr) listLine(sheet, design, *listed);
}

void draw(Sheet& sheet, Lines lines) {
  const auto add = [&](const Term& term, std::vector<double>& points) {
    if (!points.empty()) sheet.series(term, std::move(points));
  };
  add(survey::chainage, lines.chainage);
  add(survey::groundLevel, lines.ground);
  add(survey::axisLevel, lines.axis);
  for (std::size_t s = 0; s < stateHeads.size(); ++s) add(stateHeads[s], lines.heads[s]);
  add(maxHead, lines.both.highest);
  add(minHead, lines.both.lowest);
  add(tripMaxHead, lines.trip.highest);
  add(tripMinHead, lines.trip.lowest);
  add(closureMaxHead, lines.closure.highest);
  add(closureMinHead, lines.closure.lowest);
}

}  // namespace

void listStates(Sheet& sheet, const Basis& basis, const Design& design) {
  listSpans(sheet, basis, design);
  for (std::size_t z = 0; z < design.works.size(); ++z) {
    listGoverning(sheet, basis, design, z);
    if (design.works.size() > 1) listZone(sheet, basis, design.main.zones[z]);
  }
  listControl(sheet, basis, design);
  listSurge(sheet, design);
  draw(sheet, linesOf(design));
}

}  // namespace napor::route::schedule
