#include <algorithm>
#include <cmath>
#include <cstdio>
#include <unordered_set>

#include "base/constants.hpp"
#include "solvers/network/inp.hpp"

namespace napor::network {
namespace {

std::string figure(double value) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.10g", value);
  return text.data();
}

/// EPANET takes at most 31 bytes, with no blank, semicolon or quote. Any other id becomes a numbered one.
template <class Item>
std::vector<std::string> namesOf(const std::vector<Item>& items) {
  std::unordered_set<std::string_view> taken;
  for (const Item& item : items) taken.insert(item.id);
  std::vector<std::string> names;
  double count = 0;
  for (const Item& item : items) {
    const auto barred = [](char c) { return static_cast<unsigned char>(c) <= ' ' || c == ';' || c == '"' || c == '['; };
    std::string name(item.id);
    if (name.size() > 31 || std::any_of(name.begin(), name.end(), barred)) {
      do {
        name = '_' + figure(++count);
      } while (taken.contains(name));
    }
    names.push_back(name);
  }
  return names;
}

double equivalentC(const Network& network, const Link& link, double solvedFlow) {
  const double flow = std::max(std::abs(solvedFlow), 0.01 * circleArea(link.bore));
  double loss = (link.length - link.secondLength) * gradientIn(network, link.bore, link.roughness, flow);
  if (link.secondLength > 0) loss += link.secondLength * gradientIn(network, link.secondBore, link.roughness, flow);
  return std::pow(link.length * gradientIn(Network{}, link.bore, 1, flow) / loss, 1 / 1.852);
}

class Writer {
 public:
  explicit Writer(const Network& network)
      : network_(network), nodes_(namesOf(network.nodes)), links_(namesOf(network.links)) {}

  std::string write(const Solution& solution) && {
    const auto split = [](const Link& link) { return link.secondLength > 0; };
    const bool converted = network_.law == Law::Own || std::any_of(network_.links.begin(), network_.links.end(), split);
    const Law law = converted ? Law::HazenWilliams : network_.law;
    for (std::size_t i = 0; i < nodes_.size(); ++i) addNode(network_.nodes[i], nodes_[i]);
    for (std::size_t k = 0; k < links_.size(); ++k) {
      const Link& link = network_.links[k];
      const double own = law == Law::SwameeJain ? std::max(1e-9, 1000 * link.roughness) : link.roughness;
      addLink(link, k, solution.links[k],
              converted && link.isPipe() ? equivalentC(network_, link, solution.links[k].flow) : own);
    }
    constexpr std::array lawWords{"H-W", "D-W", "C-M"};
    add("OPTIONS", {"Units", "LPS"});
    add("OPTIONS", {"Headloss", lawWords[static_cast<std::size_t>(law)]});
    add("OPTIONS", {"Viscosity", figure(network_.viscosity / epanetViscosity)});
    add("OPTIONS", {"Emitter Exponent", figure(network_.emitterExponent)});
    std::string text;
    for (const auto& [id, lines] : sections_) (((text += '[') += id) += "]\r\n") += lines + "\r\n";
    return text + "[END]\r\n";
  }

 private:
  struct Section {
    std::string_view id;
    std::string lines{};
  };

  void add(std::string_view section, std::initializer_list<std::string_view> words) {
    std::string& lines = findById(sections_, section)->lines;
    for (const std::string_view word : words) (lines += ' ') += word;
    lines += "\r\n";
  }

  void addNode(const Node& node, const std::string& id) {
    if (node.position) add("COORDINATES", {id, figure(node.position->x), figure(node.position->y)});
    if (!node.fixed()) {
      add("JUNCTIONS", {id, figure(node.elevation), figure(1000 * node.demand)});
      if (node.emitter > 0) add("EMITTERS", {id, figure(1000 * node.emitter)});
    } else if (node.full || node.empty) {
      // Only its being full or empty matters at one moment.
      add("TANKS", {id, figure(node.head - 1), "1", node.empty ? "1" : "0", node.full ? "1" : "2", "10", "0"});
    } else {
      add("RESERVOIRS", {id, figure(node.head)});
    }
  }

  void addPump(const Link& pump, const LinkState& state, const std::string& id, const std::string& ends,
               const std::string& curve) {
    const double speed = state.ordered == Status::Closed ? 1 : state.setting;
    // EPANET's versions disagree on a power in kilowatts, so such a pump is written by its duty point.
    const double duty = std::max(state.flow, 1e-6);
    if (pump.power > 0) add("CURVES", {curve, figure(1000 * duty), figure(pump.power * cube(speed) / duty)});
    add("PUMPS", {id, ends, "HEAD", curve, "SPEED", figure(pump.power > 0 ? 1 : speed)});
  }

  void addLink(const Link& link, std::size_t k, const LinkState& state, double roughness) {
    const std::string& id = links_[k];
    const std::string ends = nodes_[link.from] + ' ' + nodes_[link.to];
    const std::string curve = 'C' + figure(static_cast<double>(k + 1));
    const bool positional = link.kind == LinkKind::Pcv;
    for (const Point& point : link.curve)
      add("CURVES", {curve, figure((positional ? 1 : 1000) * point.x), figure(point.y)});
    const bool closed = state.ordered == Status::Closed;
    if (link.isPipe()) {
      add("PIPES", {id, ends, figure(link.length), figure(1000 * link.bore), figure(roughness), figure(link.minorLoss),
                    closed                             ? "Closed"
                    : link.kind == LinkKind::CheckPipe ? "CV"
                                                       : "Open"});
      return;
    }
    if (link.kind == LinkKind::Pump) {
      addPump(link, state, id, ends, curve);
    } else {
      const std::string setting =
          link.kind == LinkKind::Gpv ? curve : figure(state.setting * (link.kind == LinkKind::Fcv ? 1000 : 1));
      add("VALVES", {id, ends, figure(1000 * link.bore), linkKindIds[static_cast<std::size_t>(link.kind)], setting,
                     positional ? figure(link.minorLoss) + ' ' + curve : figure(link.minorLoss)});
      if (state.ordered == Status::Open) add("STATUS", {id, "Open"});
    }
    if (closed) add("STATUS", {id, "Closed"});
  }

  const Network& network_;
  std::vector<std::string> nodes_, links_;
  std::array<Section, 11> sections_{{{"JUNCTIONS"},
                                     {"RESERVOIRS"},
                                     {"TANKS"},
                                     {"PIPES"},
                                     {"PUMPS"},
                                     {"VALVES"},
                                     {"EMITTERS"},
                                     {"STATUS"},
                                     {"CURVES"},
                                     {"OPTIONS"},
                                     {"COORDINATES"}}};
};

}  // namespace

std::string writeInp(const Network& network, const Solution& solution) { return Writer(network).write(solution); }

}  // namespace napor::network
