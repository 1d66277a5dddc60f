// The events and the protections of `network-surge`, each held to a place that suits it.

#include <algorithm>

#include "base/constants.hpp"
#include "calculators/network/surge_fields.hpp"

namespace napor::network_surge {
namespace {

using Kind = Event::Kind;
using network::LinkKind;

template <class Ids>
int indexIn(const Ids& ids, std::string_view id) {
  return static_cast<int>(std::find(ids.begin(), ids.end(), id) - ids.begin());
}

double needed(Sheet& sheet, const Field& column) {
  if (!sheet.has(column)) sheet.refuse(column, "required");
  return sheet.number(column);
}

/// The code of the reason why this node is no place for an event or a protection; empty if it is one.
std::string_view faultOfJunction(const Input& in, std::size_t node) {
  if (in.network.nodes[node].fixed()) return "at-a-source";
  return in.wet(node) ? "" : "at-a-dry-place";
}

std::string_view faultAtNode(const Input& in, const Event& made) {
  if (const std::string_view fault = faultOfJunction(in, made.place); !fault.empty()) return fault;
  const network::Node& node = in.network.nodes[made.place];
  if (made.kind == Kind::Burst) return in.steady.heads[made.place] > node.elevation ? "" : "no-pressure-there";
  return node.demand != 0 || node.emitter > 0 ? "" : "no-demand-there";
}

std::string_view faultAtLink(const Input& in, const Event& made) {
  const network::Link& link = in.network.links[made.place];
  const network::LinkState& state = in.steady.links[made.place];
  const bool pumps = made.kind == Kind::PumpTrip || made.kind == Kind::PumpStart;
  if (pumps != (link.kind == LinkKind::Pump)) return pumps ? "not-a-pump" : "not-a-valve";
  if (!in.wet(link.from) || !in.wet(link.to)) return "at-a-dry-place";
  if (in.network.nodes[link.from].fixed() && in.network.nodes[link.to].fixed() && !link.isPipe()) return "at-a-source";
  if (made.kind == Kind::PumpStart && link.curve.empty()) return "start-needs-curve";
  if (made.kind == Kind::PumpStart || made.kind == Kind::ValveOpening)
    return state.ordered == network::Status::Closed ? "" : "open-already";
  const bool idle = (pumps || regulates(link, state)) && std::abs(state.flow) < network::flowMargin;
  return state.shut() || idle ? "shut-already" : "";
}

void readValve(Sheet& sheet, Event& made) {
  if (!sheet.has(valve::kind)) sheet.assume("gate-assumed");
  const std::optional<valve::Valve> chosen = valve::readKind(sheet, sheet.wordOr(valve::kind, valve::kindIds.front()));
  if (!chosen) return;
  made.valve = transient::ValveMotion{chosen->curve};
  if (made.kind == Kind::ValveClosure && (sheet.has(firstStageShare) || sheet.has(firstStageClosure)))
    made.valve->stroke = {{0, 0}, {needed(sheet, firstStageShare), needed(sheet, firstStageClosure)}, {1, 1}};
}

/// Unless it is given, a valve that closes stands where the flow leaves its pipe, and one that opens at the lower head.
void readValveNode(Sheet& sheet, const Input& in, Event& made) {
  const network::Link& pipe = in.network.links[made.place];
  if (!pipe.isPipe()) return;
  made.valveNode = layout::readIndex(sheet, valveNode, in.network.nodes, "unknown-node");
  if (made.valveNode) {
    if (made.valveNode != pipe.from && made.valveNode != pipe.to)
      sheet.refuse(valveNode, "not-its-end", {{"text", sheet.word(valveNode)}});
    return;
  }
  const network::LinkState& state = in.steady.links[made.place];
  const bool backward = state.shut() ? in.steady.heads[pipe.from] < in.steady.heads[pipe.to] : state.flow < 0;
  made.valveNode = backward ? pipe.from : pipe.to;
  made.endAssumed = true;
}

void readRundown(Sheet& sheet, const Input& in, Event& made) {
  const network::Link& pump = in.network.links[made.place];
  const double head = in.steady.heads[pump.to] - in.steady.heads[pump.from];
  if (head <= 0) sheet.refuse(at, "shut-already", {{"text", sheet.word(at)}});
  const double inertia = needed(sheet, simulation::pumpInertia);
  const double speed = needed(sheet, simulation::pumpSpeed);
  const double efficiency = sheet.number(pump::efficiency);
  sheet.set(common::flow, in.steady.links[made.place].flow);
  sheet.set(pump::head, head);
  sheet.set(wave::density, in.liquid.density);
  made.runsDown = true;
  made.timing.span = simulation::rundownTime(in.liquid.weight() * in.steady.links[made.place].flow * head, inertia,
                                             speed, efficiency, sheet);
}

/// Of the row in hand.
void readEvent(Sheet& sheet, Input& in) {
  Event made{static_cast<Kind>(indexIn(eventIds, sheet.word(event)))};
  const std::optional<std::size_t> place = made.atNode()
                                               ? layout::readIndex(sheet, at, in.network.nodes, "unknown-node")
                                               : layout::readIndex(sheet, at, in.network.links, "unknown-link");
  if (!place) return;
  made.place = *place;
  std::string_view fault = made.atNode() ? faultAtNode(in, made) : faultAtLink(in, made);
  for (const Event& other : in.events) {
    const bool alike = made.atNode() ? other.kind == made.kind : !other.atNode();
    if (alike && other.place == made.place) fault = "event-repeated";
  }
  if (!fault.empty()) {
    sheet.refuse(at, fault, {{"text", sheet.word(at)}});
    return;
  }
  made.timing.start = sheet.number(startTime);
  if (made.kind == Kind::PumpTrip && sheet.has(simulation::pumpInertia)) {
    readRundown(sheet, in, made);
  } else {
    made.timing.span = needed(sheet, simulation::eventTime);
    if (made.kind == Kind::PumpTrip) sheet.expectWithin(simulation::eventTime, 0, surge::longestUsualStop);
  }
  if (made.kind == Kind::Burst) made.burstFlow = needed(sheet, burstFlow);
  if (made.kind == Kind::ValveClosure || made.kind == Kind::ValveOpening) {
    readValve(sheet, made);
    readValveNode(sheet, in, made);
  }
  in.events.push_back(std::move(made));
}

/// Of the pipes that meet at a node, or 0.
double widestAt(const network::Network& network, std::size_t node) {
  double widest = 0;
  for (const network::Link& link : network.links) {
    if (link.from == node || link.to == node) widest = std::max(widest, link.bore);
  }
  return widest;
}

std::string_view faultOfPlace(const Input& in, const Fitted& made, std::size_t node) {
  using enum transient::Protection::Kind;
  for (const Fitted& other : in.protections) {
    const bool alike = other.device.kind == made.device.kind || (other.device.stores() && made.device.stores());
    if (alike && other.place == made.place) return "protection-repeated";
  }
  if (!made.atNode()) {
    const network::Link& pump = in.network.links[made.place];
    if (pump.kind != LinkKind::Pump) return "not-a-pump";
    if (!in.wet(pump.from)) return "at-a-dry-place";
    if (in.wet(node) && in.steady.heads[pump.from] > in.steady.heads[node]) return "open-already";
  }
  if (const std::string_view fault = faultOfJunction(in, node); !fault.empty()) return fault;
  const bool vented = made.device.kind == AirValve || made.device.kind == SurgeTank;
  return vented && in.steady.heads[node] < in.network.nodes[node].elevation ? "no-pressure-there" : "";
}

/// Of the row in hand. The pipes hold this much `water`, m³.
void readProtection(Sheet& sheet, Input& in, double water) {
  using enum transient::Protection::Kind;
  Fitted made{{static_cast<transient::Protection::Kind>(indexIn(protectionIds, sheet.word(protection)) + 1)}};
  const std::optional<std::size_t> place = made.atNode()
                                               ? layout::readIndex(sheet, at, in.network.nodes, "unknown-node")
                                               : layout::readIndex(sheet, at, in.network.links, "unknown-link");
  if (!place) return;
  made.place = *place;
  const std::size_t node = made.atNode() ? made.place : in.network.links[made.place].to;
  if (const std::string_view fault = faultOfPlace(in, made, node); !fault.empty()) {
    sheet.refuse(at, fault, {{"text", sheet.word(at)}});
    return;
  }
  const double widest = widestAt(in.network, node);
  if (widest == 0 && !made.atNode()) needed(sheet, simulation::connectionBore);
  const double pressureHead = in.steady.heads[node] - in.network.nodes[node].elevation;
  made.device = made.device.kind == AirValve
                    ? simulation::readAirValve(sheet)
                    : simulation::readDevice(sheet, made.device.kind, pressureHead, widest, in.liquid);
  if (made.device.kind == AirVessel) {
    made.vessel = simulation::readVessel(sheet);
    simulation::expectFittingVessel(sheet, water);
  }
  in.protections.push_back(made);
}

}  // namespace

bool readEvents(Sheet& sheet, Input& in) {
  constexpr std::size_t rowsWorked = 3;
  for (std::size_t row = 0; row < sheet.rows(events).size(); ++row) {
    sheet.enterRow(events, row, row < rowsWorked);
    readEvent(sheet, in);
    sheet.leaveRow();
  }
  return !sheet.refused();
}

bool readProtections(Sheet& sheet, Input& in) {
  double water = 0;
  for (const network::Link& link : in.network.links) water += link.length * circleArea(link.bore);
  for (std::size_t row = 0; row < sheet.rows(protections).size(); ++row) {
    sheet.enterRow(protections, row, true);
    readProtection(sheet, in, water);
    sheet.leaveRow();
  }
  return !sheet.refused();
}

}  // namespace napor::network_surge
