#include "designs/network/load_cases.hpp"

#include <algorithm>

#include "designs/network/readings.hpp"
#include "designs/network/terms.hpp"

namespace napor::network {
namespace {

void surveyNodes(const Network& network, std::span<const double> required, LoadCase& load) {
  const Solution& solution = load.solution;
  // A junction that needs no head dictates only where none does.
  const bool anyRequired = std::any_of(required.begin(), required.end(), [](double head) { return head > 0; });
  for (std::size_t i = 0; i < network.nodes.size(); ++i) {
    const Node& node = network.nodes[i];
    if (node.fixed()) continue;
    if (solution.supplied[i] == 0) {
      if (node.demand != 0) load.starved.push_back(i);
      continue;
    }
    load.demand += std::max(0.0, solution.outflows[i]);
    const double shortfall = node.elevation + required[i] - solution.heads[i];
    if (shortfall > headRounding) load.shortOfHead.push_back({i, required[i] - shortfall, required[i]});
    if ((anyRequired && required[i] == 0 && shortfall <= 0) || (load.dictating && shortfall <= load.shortfall))
      continue;
    load.dictating = i;
    load.required = required[i];
    load.shortfall = shortfall;
  }
}

LoadCase solveCase(std::string_view id, const Network& network, Laplacian& system, std::span<const double> required) {
  LoadCase load{id, solve(network, system)};
  if (load.solution.unsettled) return load;
  surveyNodes(network, required, load);
  for (std::size_t k = 0; k < network.links.size(); ++k) {
    const double velocity = network.links[k].isPipe() ? velocityIn(network.links[k], load.solution.links[k].flow) : 0;
    if (velocity <= load.greatestVelocity) continue;
    load.greatestVelocity = velocity;
    load.fastest = k;
  }
  return load;
}

LoadCase solveFire(Network network, Laplacian& system, const Fire& fire) {
  network.nodes[fire.node].demand += fire.flow;
  // A node that is said to need no head, such as a pump's suction, needs none in a fire either.
  std::vector<double> required;
  required.reserve(network.nodes.size());
  for (const Node& node : network.nodes) required.push_back(node.requiredHead == 0 ? 0 : fire.freeHead);
  return solveCase("fire", network, system, required);
}

LoadCase solveEmergency(Network network, Laplacian& system, const Emergency& emergency,
                        std::span<const double> required) {
  network.links[emergency.brokenLink].status = Status::Closed;
  std::erase_if(network.switches, [&](const Switch& control) { return control.link == emergency.brokenLink; });
  for (Node& node : network.nodes) node.demand *= emergency.share;
  return solveCase("emergency", network, system, required);
}

}  // namespace

std::vector<const LoadCase*> LoadCases::all() const {
  std::vector<const LoadCase*> cases{&peak};
  if (fire) cases.push_back(&*fire);
  if (emergency) cases.push_back(&*emergency);
  return cases;
}

bool distribute(Network& network, double flow, std::span<const std::optional<double>> servedShares, Report& report) {
  std::vector<double> served;
  double total = 0;
  for (const Link& link : network.links) {
    const bool feeds = network.nodes[link.from].fixed() || network.nodes[link.to].fixed();
    const double share = servedShares[served.size()].value_or(feeds ? 0 : 1);
    total += served.emplace_back(link.length * share);
  }
  if (total < common::length.min) return false;
  report.assume("feeders-serve-none");
  report.set(distributedFlow, flow);
  report.step(Term{"servedLength", Quantity::Length, "L_total"}, {}, total, "TKP 8.2.3");
  const double perMetre =
      report.step(Term{"flowPerMetre", Quantity::Number, "q"}, "Q_along/L_total", flow / total, "TKP (8.2)");
  for (std::size_t k = 0; k < served.size(); ++k) {
    for (const std::size_t end : {network.links[k].from, network.links[k].to})
      network.nodes[end].demand += perMetre * served[k] / 2;
  }
  return true;
}

std::vector<double> requiredHeadsOf(const Network& network, const Requirements& needs) {
  const double usual = needs.freeHead.value_or(0);
  std::vector<double> required;
  required.reserve(network.nodes.size());
  for (const Node& node : network.nodes) required.push_back(node.fixed() ? 0 : node.requiredHead.value_or(usual));
  return required;
}

LoadCases solveLoadCases(const Network& network, Laplacian& system, const Requirements& needs) {
  const std::vector<double> required = requiredHeadsOf(network, needs);
  LoadCases cases{solveCase("peak", network, system, required)};
  if (needs.fire) cases.fire = solveFire(network, system, *needs.fire);
  if (needs.emergency) cases.emergency = solveEmergency(network, system, *needs.emergency, required);
  return cases;
}

}  // namespace napor::network
