// What is done once before a run. It is apart from the steps, since it is compiled for size and they for speed.

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/constants.hpp"
#include "solvers/transient/engine.hpp"

namespace napor::transient {
namespace {

using Pace = Division::Pace;
using Kind = Protection::Kind;
constexpr std::size_t outside = Cluster::outside;

Node nodeAt(const Junction& junction, const Liquid& liquid) {
  Node node{.head = junction.head,
            .elevation = junction.elevation,
            .boilingHead = junction.elevation + liquid.vapourHead,
            .extremes = {{0, junction.head}, {0, junction.head}}};
  driveOutflow(node, junction, 0);
  return node;
}

/// What the friction leaves of the steady fall.
double offsetOf(const Graph& graph, const Segment& segment) {
  return graph.junctions[segment.from].head - graph.junctions[segment.to].head -
         resistanceOf(segment) * segment.flow * std::abs(segment.flow);
}

class Layout {
 public:
  explicit Layout(Engine& engine) : engine_(engine), graph_(engine.graph) {}

  void addSegments(bool withGas) {
    for (std::size_t i = 0; i < graph_.segments.size(); ++i) {
      const Segment& segment = graph_.segments[i];
      const Division& division = engine_.grid.segments[i];
      if (division.pace == Pace::Rigid) {
        addRigid(segment);
      } else {
        engine_.places[i] = engine_.latticeOf(i).runs.size();
        addElastic(segment, division.reaches, division.pace == Pace::Fine ? engine_.fine : engine_.common, withGas);
      }
    }
    for (Lattice* lattice : {&engine_.common.lattice, &engine_.fine.lattice}) {
      lattice->lowest = lattice->highest;
      lattice->cavities[1] = lattice->cavities[0];
      lattice->upWaves.resize(lattice->downWaves.size());
    }
  }

  /// A store behind a connection is a node of its own.
  void addProtections() {
    for (std::size_t i = 0; i < graph_.protections.size(); ++i) {
      const auto& [device, junction, suction] = graph_.protections[i];
      engine_.guards.emplace_back(device, graph_.junctions[junction], graph_.liquid);
      engine_.protectionLinks[i] = graph_.links.size() + engine_.addedLinks.size();
      guardNodes_[i] = device.kind == Kind::PumpBypass ? outside : junction;
      if (device.kind == Kind::PumpBypass) {
        engine_.addedLinks.push_back(
            {.from = suction, .to = junction, .resistance = device.outwardResistance, .oneWay = true});
      } else if (device.stores() && device.bore > 0) {
        guardNodes_[i] = engine_.nodes.size();
        engine_.nodes.push_back({.head = graph_.junctions[junction].head, .boilingHead = -HUGE_VAL});
        engine_.addedLinks.push_back({.from = junction,
                                      .to = guardNodes_[i],
                                      .resistance = device.inwardResistance,
                                      .backResistance = device.outwardResistance});
      }
    }
  }

  /// Gathers the nodes that links join, and gives each such group to its zone.
  void groupNodes() {
    for (const Link& link : graph_.links) engine_.links.emplace_back(link);
    for (const Link& link : engine_.addedLinks) engine_.links.emplace_back(link);
    const std::size_t count = engine_.nodes.size();
    linksAt_.resize(count);
    guardsAt_.resize(count);
    positions_.assign(count, outside);
    for (std::size_t k = 0; k < engine_.links.size(); ++k) {
      const Link& link = engine_.links[k].link();
      for (const std::size_t end : {link.from, link.to}) linksAt_[end].push_back(k);
    }
    for (std::size_t i = 0; i < guardNodes_.size(); ++i) {
      if (guardNodes_[i] != outside) guardsAt_[guardNodes_[i]].push_back(i);
    }
    for (std::size_t i = 0; i < count; ++i) {
      if (positions_[i] == outside && !fixed(i)) addGroup(groupOf(i));
    }
  }

 private:
  [[nodiscard]] bool fixed(std::size_t node) const { return fixed_[node] != 0; }

  Node* endAt(std::size_t junction, Zone& zone) {
    if (&zone == &engine_.fine) besideFine_[junction] = 1;
    if (!fixed(junction)) return &engine_.nodes[junction];
    fixed_[engine_.nodes.size()] = 1;
    engine_.nodes.push_back(nodeAt(graph_.junctions[junction], graph_.liquid));
    zone.sources.push_back(&engine_.nodes.back());
    return zone.sources.back();
  }

  /// It keeps the pipe's inertia, friction and elasticity, and loses only the time of travel.
  void addRigid(const Segment& segment) {
    const double impedance = impedanceOf(segment);
    engine_.addedLinks.push_back({.from = segment.from,
                                  .to = segment.to,
                                  .flow = segment.flow,
                                  .resistance = resistanceOf(segment),
                                  .inertia = impedance * segment.travelTime(),
                                  .offset = offsetOf(graph_, segment)});
    for (const std::size_t end : {segment.from, segment.to})
      engine_.nodes[end].capacity += segment.travelTime() / impedance / 2;
  }

  /// B keeps the true wave speed, so that fitting the grid shifts only the time of travel and not the surge.
  void addElastic(const Segment& segment, std::size_t reaches, Zone& zone, bool withGas) {
    Lattice& lattice = zone.lattice;
    const Liquid& liquid = graph_.liquid;
    const auto count = static_cast<double>(reaches);
    const double impedance = impedanceOf(segment);
    const double resistance = resistanceOf(segment) / count;
    const double gas = liquid.gasFraction * liquid.atmosphereHead() * square(segment.waveSpeed) / (4 * gravity);
    const std::size_t first = lattice.highest.size();
    lattice.runs.push_back({first, first + reaches, resistance / (4 * square(impedance)), gas});
    lattice.ends.push_back(
        {endAt(segment.from, zone), endAt(segment.to, zone), 1 / impedance, offsetOf(graph_, segment)});
    lattice.ends.back().from->admittance += 1 / impedance;
    lattice.ends.back().to->admittance += 1 / impedance;

    const double loss = resistance * segment.flow * std::abs(segment.flow);
    const double carried = impedance * segment.flow - loss;
    for (std::size_t i = 0; i <= reaches; ++i) {
      const double head = graph_.junctions[segment.from].head - loss * static_cast<double>(i);
      const double along = segment.length * static_cast<double>(i) / count;
      const double vapour = interpolate(segment.axis, along) + liquid.vapourHead;
      lattice.downWaves.push_back(head + carried);
      lattice.upWaves.push_back(head - carried);
      lattice.highest.push_back(head);
      lattice.vapour.push_back(vapour);
      if (withGas) lattice.cavities[0].push_back(gas / std::max(head - vapour, leastDrive));
      if (lattice.unsteadyFriction > 0) lattice.middles.push_back({carried + loss / 2, head - loss / 2});
    }
    // The cavity on a crest decides the peak that follows it, so the nearest node boils at the crest's own level.
    for (std::size_t k = 1; withGas && k + 1 < segment.axis.size(); ++k) {
      const Point& point = segment.axis[k];
      const std::size_t i = first + static_cast<std::size_t>(std::round(point.x / segment.length * count));
      lattice.vapour[i] = std::max(lattice.vapour[i], std::min(point.y + liquid.vapourHead, lattice.highest[i] - 1));
      lattice.cavities[0][i] = gas / std::max(lattice.highest[i] - lattice.vapour[i], leastDrive);
    }
  }

  /// Farthest first, which keeps the rows of a cluster's matrix short.
  std::vector<std::size_t> groupOf(std::size_t start) {
    std::vector<std::size_t> group{start};
    positions_[start] = 0;
    for (std::size_t i = 0; i < group.size(); ++i) {
      for (const std::size_t k : linksAt_[group[i]]) {
        const Link& link = engine_.links[k].link();
        const std::size_t other = link.from + link.to - group[i];
        if (fixed(other) || positions_[other] != outside) continue;
        positions_[other] = 0;
        group.push_back(other);
      }
    }
    std::reverse(group.begin(), group.end());
    for (std::size_t i = 0; i < group.size(); ++i) positions_[group[i]] = i;
    return group;
  }

  void addGroup(const std::vector<std::size_t>& group) {
    // About that of a valve's body, m². It gives a head to a node that valves may shut in.
    constexpr double leastCapacity = 1e-7;
    const bool fine = std::any_of(group.begin(), group.end(), [&](std::size_t i) { return besideFine_[i] != 0; });
    Zone& zone = fine ? engine_.fine : engine_.common;
    std::vector<Cluster::Member> members(group.size());
    std::vector<Cluster::Tie> ties;
    for (const std::size_t i : group) {
      Node& node = engine_.nodes[i];
      zone.nodes.push_back(&node);
      if (i < graph_.junctions.size()) {
        if (graph_.junctions[i].stop || graph_.junctions[i].burstFlow > 0) zone.driven.push_back(i);
        if (node.admittance == 0) node.capacity = std::max(node.capacity, leastCapacity);
      }
      Cluster::Member& member = members[positions_[i]];
      member.node = &node;
      for (const std::size_t guard : guardsAt_[i]) member.guards.push_back(&engine_.guards[guard]);
      for (const std::size_t k : linksAt_[i]) {
        const Link& link = engine_.links[k].link();
        if (link.from != i && !fixed(link.from)) continue;
        ties.push_back({&engine_.links[k], &engine_.nodes[link.from], &engine_.nodes[link.to], positions_[link.from],
                        positions_[link.to]});
      }
    }
    if (ties.empty() && members.front().guards.empty() && members.front().node->admittance > 0) {
      zone.plain.push_back(members.front().node);
    } else {
      zone.clusters.emplace_back(std::move(members), std::move(ties));
    }
  }

  /// Nodes are pointed at as they are added, so room is made for the most that there can be.
  std::size_t addJunctions() {
    std::size_t most = graph_.junctions.size() + graph_.protections.size();
    for (const Segment& segment : graph_.segments) {
      for (const std::size_t end : {segment.from, segment.to}) most += graph_.junctions[end].fixed ? 1 : 0;
    }
    engine_.nodes.reserve(most);
    for (const Junction& junction : graph_.junctions) engine_.nodes.push_back(nodeAt(junction, graph_.liquid));
    return most;
  }

  std::vector<char> fixedNodes() {
    std::vector<char> flags(addJunctions());
    for (std::size_t i = 0; i < graph_.junctions.size(); ++i) flags[i] = static_cast<char>(graph_.junctions[i].fixed);
    return flags;
  }

  Engine& engine_;
  const Graph& graph_;
  /// By node.
  std::vector<char> fixed_ = fixedNodes();
  std::vector<char> besideFine_ = std::vector<char>(fixed_.size());
  std::vector<std::vector<std::size_t>> linksAt_, guardsAt_;
  /// Within its group.
  std::vector<std::size_t> positions_;
  /// Of each protection.
  std::vector<std::size_t> guardNodes_ = std::vector<std::size_t>(graph_.protections.size());
};

}  // namespace

Cluster::Cluster(std::vector<Member> members, std::vector<Tie> ties)
    : members_(std::move(members)), ties_(std::move(ties)) {
  for (std::size_t i = 0; i < members_.size(); ++i) members_[i].firstColumn = i;
  for (const Tie& tie : ties_) {
    if (tie.first == outside || tie.second == outside) continue;
    std::size_t& column = members_[std::max(tie.first, tie.second)].firstColumn;
    column = std::min({column, tie.first, tie.second});
  }
  std::size_t count = 0;
  for (std::size_t i = 0; i < members_.size(); ++i) {
    members_[i].firstEntry = count;
    count += i - members_[i].firstColumn;
  }
  entries_.resize(count);
}

Engine::Engine(const Graph& simulated, const Grid& division, bool withGas)
    : graph(simulated), grid(division), places(graph.segments.size()), protectionLinks(graph.protections.size()) {
  for (Lattice* lattice : {&common.lattice, &fine.lattice}) {
    lattice->timeStep = grid.timeStep;
    lattice->unsteadyFriction = graph.unsteadyFriction;
    lattice->downWaves.resize(Lattice::slack);
  }
  fine.lattice.timeStep /= static_cast<double>(grid.substeps);
  Layout layout(*this);
  layout.addSegments(withGas);
  layout.addProtections();
  layout.groupNodes();
  seams.resize(fine.nodes.size());
}

Engine::~Engine() = default;

}  // namespace napor::transient
