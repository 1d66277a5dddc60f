#include "designs/network_surge/model.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "designs/network/readings.hpp"

namespace napor::network_surge {
namespace {

using network::LinkKind;
using Motion = transient::Link::Motion;

/// A slower flow says nothing of the friction that a surge meets, m/s.
constexpr double atRest = 0.03;
constexpr double restingFactor = 0.02;
/// The velocity at which a valve at rest is rated, and whose friction the grid resolves, m/s.
constexpr double usualVelocity = 1;

Motion motionOf(const Event* event) {
  if (event == nullptr) return Motion::None;
  const bool stops = event->kind == Event::Kind::ValveClosure || event->kind == Event::Kind::PumpTrip;
  return stops ? Motion::Stopping : Motion::Starting;
}

/// Head against the square of the flow, through the steady duty.
std::vector<Point> curveOf(const network::Network& network, const network::Link& pump, double speed, double duty) {
  constexpr int pointsToUsual = 8;
  const network::Resistance law = network::resistanceOf(network, pump);
  const auto gainAt = [&](double flow) {
    return -network::lossIn(network, pump, law, network::Status::Open, speed, flow).head;
  };
  // As a pump that is known by one point.
  if (pump.curve.empty()) return {{0, 4 * gainAt(duty) / 3}, {square(duty), gainAt(duty)}};
  std::vector<Point> curve{{0, gainAt(0)}};
  const auto add = [&](double flow) {
    if (square(flow) > curve.back().x && gainAt(flow) < curve.back().y) curve.push_back({square(flow), gainAt(flow)});
  };
  for (int i = 1; i <= 4 * pointsToUsual && (curve.size() < 2 || curve.back().y > 0); ++i) {
    const double flow = speed * law.pump.usualFlow * i / pointsToUsual;
    if (duty < flow) add(duty);
    add(flow);
  }
  add(duty);
  return curve;
}

class Builder {
 public:
  explicit Builder(const Input& in) : in_(in), graph_(model_.graph) {
    graph_.liquid = in.liquid;
    model_.segments.resize(in.network.links.size());
    model_.links.resize(in.network.links.size());
  }

  Model build() && {
    for (std::size_t i = 0; i < in_.network.nodes.size(); ++i) addNode(i);
    std::vector<const Event*> events(in_.network.links.size());
    for (const Event& event : in_.events) {
      if (event.kind == Event::Kind::DemandStop) graph_.junctions[event.place].stop = event.timing;
      if (event.kind == Event::Kind::Burst) {
        graph_.junctions[event.place].burstFlow = event.burstFlow;
        graph_.junctions[event.place].burst = event.timing;
      }
      if (!event.atNode()) events[event.place] = &event;
    }
    for (std::size_t k = 0; k < events.size(); ++k) addLink(k, events[k]);
    for (const Fitted& fitted : in_.protections) {
      const network::Link* pump = fitted.atNode() ? nullptr : &in_.network.links[fitted.place];
      graph_.protections.push_back(
          {fitted.device, pump != nullptr ? pump->to : fitted.place, pump != nullptr ? pump->from : 0});
    }
    findMains();
    return std::move(model_);
  }

 private:
  /// A dry node is a reservoir that nothing is joined to.
  void addNode(std::size_t i) {
    const network::Node& node = in_.network.nodes[i];
    transient::Junction junction{node.elevation, in_.wet(i) ? in_.steady.heads[i] : node.elevation,
                                 node.fixed() || !in_.wet(i)};
    if (!junction.fixed) {
      // What the links really bring, to the last digit.
      const double outflow = in_.steady.outflows[i];
      if (node.emitter > 0) junction.orificeFlow = std::max(0.0, outflow - node.demand);
      if (in_.orificeDemands && node.demand > 0) junction.orificeFlow += node.demand;
      junction.demand = outflow - junction.orificeFlow;
    }
    graph_.add(junction);
  }

  void addLink(std::size_t k, const Event* event) {
    const network::Link& link = in_.network.links[k];
    const network::LinkState& state = in_.steady.links[k];
    if (!in_.wet(link.from) || !in_.wet(link.to)) return;
    // A check valve or a pump that its heads hold shut opens when they change.
    const bool heldShut = !state.blocked && state.ordered == network::Status::Open &&
                          (link.kind == LinkKind::CheckPipe || link.kind == LinkKind::Pump);
    if (state.shut() && !heldShut && motionOf(event) != Motion::Starting) {
      model_.shutPipes += link.isPipe() ? 1 : 0;
    } else if (link.isPipe()) {
      addPipe(k, event);
    } else if (link.kind == LinkKind::Pump) {
      addPump(k, event);
    } else {
      addValve(k, event);
    }
  }

  [[nodiscard]] double flowIn(std::size_t k) const { return in_.steady.links[k].shut() ? 0 : in_.steady.links[k].flow; }
  [[nodiscard]] double fallOver(std::size_t from, std::size_t to) const {
    return graph_.junctions[from].head - graph_.junctions[to].head;
  }

  /// An EPANET reservoir is only a water level. A pipe that climbed to it would be in vacuum at the least surge.
  double levelAt(std::size_t end, std::size_t other) {
    const network::Node& node = in_.network.nodes[end];
    if (node.kind != network::NodeKind::Reservoir || node.elevation < node.head) return node.elevation;
    model_.levelFeeders += in_.network.nodes[other].elevation < node.head ? 1 : 0;
    return std::min(node.head, in_.network.nodes[other].elevation);
  }

  /// The resistance is all that it loses besides the valve that an event moves.
  void join(std::size_t k, transient::Link link, double bore, const Event* event) {
    // The water in a valve's body, one bore long, keeps an open valve from passing any flow at no loss.
    link.inertia = bore / (gravity * circleArea(bore));
    link.motion = motionOf(event);
    const double fall = fallOver(link.from, link.to);
    if (link.motion != Motion::Starting) link.offset = fall - link.resistance * link.flow * std::abs(link.flow);
    if (link.oneWay && link.flow == 0) link.offset = std::max(0.0, link.offset);
    if (event != nullptr) {
      link.timing = event->timing;
      link.valve = event->valve;
      link.valveBore = bore;
      link.resistance -=
          std::max(link.valve->curve.zetaAt(0), transient::leastZeta) * transient::resistancePerZeta(bore);
    }
    model_.links[k] = graph_.links.size();
    graph_.links.push_back(std::move(link));
  }

  /// A check valve stands at a pipe's start, or with the valve that an event moves.
  void addPipe(std::size_t k, const Event* event) {
    const network::Link& link = in_.network.links[k];
    const bool shut = in_.steady.links[k].shut();
    const double area = circleArea(link.bore);
    transient::Segment segment{{link.length, link.bore, in_.walls[k].waveSpeed, 1}, link.from, link.to, flowIn(k)};
    segment.usualFlow = std::max(std::abs(segment.flow), usualVelocity * area);
    segment.axis = {{0, levelAt(link.from, link.to)}, {link.length, levelAt(link.to, link.from)}};
    const double fall = fallOver(link.from, link.to);
    segment.frictionFactor = std::abs(segment.flow) > atRest * area && fall * segment.flow > 0
                                 ? std::abs(fall) / (transient::resistanceOf(segment) * square(segment.flow))
                                 : restingFactor + link.minorLoss * link.bore / link.length;

    const bool oneWay = link.kind == LinkKind::CheckPipe;
    if (oneWay || event != nullptr) {
      const bool atStart = event == nullptr || event->valveNode == link.from;
      std::size_t& end = atStart ? segment.from : segment.to;
      const std::size_t outer = end;
      const std::size_t filledFrom = shut ? link.from + link.to - outer : outer;
      end = graph_.add({(atStart ? segment.axis.front() : segment.axis.back()).y, graph_.junctions[filledFrom].head});
      join(k, {.from = atStart ? outer : end, .to = atStart ? end : outer, .flow = segment.flow, .oneWay = oneWay},
           link.bore, event);
    }
    model_.segments[k] = graph_.segments.size();
    graph_.segments.push_back(std::move(segment));
  }

  /// One that regulates keeps the opening that it has.
  void addValve(std::size_t k, const Event* event) {
    const network::Link& link = in_.network.links[k];
    const network::LinkState& state = in_.steady.links[k];
    const double flow = flowIn(k);
    const double fall = fallOver(link.from, link.to);
    const double usual = usualVelocity * circleArea(link.bore);
    const bool regulating = regulates(link, state);
    const bool throttles = regulating && state.status == network::Status::Active;
    transient::Link valve{.from = link.from, .to = link.to, .flow = flow, .oneWay = regulating && link.heldNode()};
    if (std::abs(flow) > (throttles ? network::flowMargin : atRest * usual)) {
      valve.resistance = std::max(0.0, fall / (flow * std::abs(flow)));
    } else if (throttles && flow != 0) {
      // It is all but shut.
      valve.resistance = std::abs(fall) / square(network::flowMargin);
    } else if (throttles) {
      return;
    } else {
      const network::Status status = state.shut() ? network::Status::Open : state.status;
      const network::Resistance law = network::resistanceOf(in_.network, link);
      valve.resistance = network::lossIn(in_.network, link, law, status, state.setting, usual).head / square(usual);
    }
    join(k, std::move(valve), link.bore, event);
  }

  void addPump(std::size_t k, const Event* event) {
    const network::Link& link = in_.network.links[k];
    const double speed = in_.steady.links[k].setting > 0 ? in_.steady.links[k].setting : 1;
    transient::Link pump{.from = link.from, .to = link.to, .flow = std::max(0.0, flowIn(k)), .oneWay = true};
    pump.motion = motionOf(event);
    if (event != nullptr) pump.timing = event->timing;
    if (pump.motion != Motion::Stopping || event->runsDown) {
      if (link.curve.empty() && pump.flow == 0) return;
      pump.pumpCurve = curveOf(in_.network, link, speed, pump.flow);
      const double miss = interpolate(pump.pumpCurve, square(pump.flow)) + fallOver(link.from, link.to);
      if (pump.motion != Motion::Starting) pump.offset = pump.flow > 0 ? miss : std::max(0.0, miss);
    }
    model_.links[k] = graph_.links.size();
    graph_.links.push_back(std::move(pump));
  }

  void findMains() {
    std::vector<const transient::Segment*>& mains = model_.mains;
    mains.resize(graph_.junctions.size());
    for (const transient::Segment& segment : graph_.segments) {
      for (const std::size_t end : {segment.from, segment.to}) {
        if (mains[end] == nullptr || mains[end]->bore < segment.bore) mains[end] = &segment;
      }
    }
    for (bool changed = true; changed;) {
      changed = false;
      for (const transient::Link& link : graph_.links) {
        if ((mains[link.from] == nullptr) == (mains[link.to] == nullptr)) continue;
        mains[link.from] = mains[link.to] = mains[link.from] != nullptr ? mains[link.from] : mains[link.to];
        changed = true;
      }
    }
  }

  const Input& in_;
  Model model_;
  transient::Graph& graph_;
};

}  // namespace

bool regulates(const network::Link& link, const network::LinkState& state) {
  return state.ordered == network::Status::Active &&
         (link.heldNode() || link.kind == LinkKind::Fcv || link.kind == LinkKind::Pbv);
}

std::optional<Message> faultOfState(const Input& in) {
  const auto fault = [](std::string_view code, std::string_view id, Scalar head = {}) {
    return Message{code, {{"text", network::quoted(id)}, {"head", head}}};
  };
  if (in.steady.unsettled) return fault("state-unsettled", in.network.links[*in.steady.unsettled].id);
  for (std::size_t k = 0; k < in.network.links.size(); ++k) {
    if (in.steady.links[k].starving) return fault("state-starves", in.network.links[k].id);
  }
  for (std::size_t i = 0; i < in.network.nodes.size(); ++i) {
    const network::Node& node = in.network.nodes[i];
    if (node.fixed()) continue;
    if (!in.wet(i) && node.demand != 0) return fault("state-dry", node.id);
    const double least = node.demand > 0 || node.emitter > 0 ? 0 : in.liquid.vapourHead;
    const double head = network::freeHeadAt(in.network, in.steady, i);
    if (in.wet(i) && head <= least) return fault("state-in-vacuum", node.id, -head);
  }
  return std::nullopt;
}

Model modelOf(const Input& in) { return Builder(in).build(); }

}  // namespace napor::network_surge
