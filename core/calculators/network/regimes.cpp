#include "calculators/network/regimes.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::regimes {
namespace {

using network::Network;

/// Heads are solved to less than this, so a smaller lack is none, m.
constexpr double headRounding = 1e-5;

std::optional<Regime> solveOne(Sheet& sheet, const Network& network, network::Laplacian& system,
                               std::span<const double> required, std::string_view id) {
  Regime regime;
  regime.solution = network::solve(network, system);
  const network::Solution& solution = regime.solution;
  if (solution.unsettled) {
    return sheet.refuse(sheet.has(layout::inp) ? layout::inp : layout::pipes, "does-not-converge",
                        {{"text", layout::quoted(sheet, network.links[*solution.unsettled].id)}, {"regime", id}});
  }
  // A junction that needs no head dictates only where none does.
  const bool anyRequired = std::any_of(required.begin(), required.end(), [](double head) { return head > 0; });
  for (std::size_t i = 0; i < network.nodes.size(); ++i) {
    const network::Node& node = network.nodes[i];
    if (node.fixed()) continue;
    if (solution.supplied[i] == 0) {
      if (node.demand != 0) regime.starved.push_back(i);
      continue;
    }
    regime.demand += std::max(0.0, solution.outflows[i]);
    const double shortfall = node.elevation + required[i] - solution.heads[i];
    if ((anyRequired && required[i] == 0 && shortfall <= 0) || (regime.dictating && shortfall <= regime.shortfall))
      continue;
    regime.dictating = i;
    regime.required = required[i];
    regime.shortfall = shortfall;
  }
  for (std::size_t k = 0; k < network.links.size(); ++k) {
    const double velocity = network.links[k].isPipe() ? velocityIn(network.links[k], solution.links[k].flow) : 0;
    if (velocity <= regime.greatestVelocity) continue;
    regime.greatestVelocity = velocity;
    regime.fastest = k;
  }
  return regime;
}

/// The first few, since a message has no room for thousands.
Scalar listed(Sheet& sheet, const Network& network, std::span<const std::size_t> nodes) {
  constexpr std::size_t most = 12;
  std::string text;
  for (std::size_t i = 0; i < std::min(nodes.size(), most); ++i)
    text.append(i > 0 ? ", " : "").append(layout::quoted(sheet, network.nodes[nodes[i]].id).word);
  return sheet.keep(nodes.size() > most ? text.append(", …") : text);
}

void noteLinks(Sheet& sheet, const Network& network, const network::Solution& solution) {
  constexpr int most = 20;
  int count = 0;
  for (std::size_t k = 0; k < network.links.size() && count < most; ++k) {
    const network::Link& link = network.links[k];
    const network::LinkState& state = solution.links[k];
    const bool pump = link.kind == network::LinkKind::Pump && state.ordered == network::Status::Open;
    const bool regulator =
        state.ordered == network::Status::Active && (link.heldNode() || link.kind == network::LinkKind::Fcv);
    std::string_view code;
    if (pump && state.status == network::Status::Closed) code = "pump-cannot-deliver";
    if (pump && !state.shut() && !link.curve.empty() &&
        state.flow > 1.001 * state.setting * (link.curve.size() == 1 ? 2 : 1) * link.curve.back().x)
      code = "pump-beyond-curve";
    if (regulator && state.status == network::Status::Open && link.kind != network::LinkKind::Psv)
      code = "valve-wide-open";
    if (regulator && link.heldNode() && state.status == network::Status::Closed) code = "valve-shut";
    if (state.starving) code = "valve-starves";
    if (code.empty()) continue;
    sheet.warn(code, {{"link", layout::quoted(sheet, link.id)}});
    ++count;
  }
}

void checkSupply(Sheet& sheet, const Network& network, const All& all) {
  std::vector<std::size_t> dry;
  for (std::size_t i = 0; i < network.nodes.size(); ++i) {
    if (all[0]->solution.supplied[i] == 0) dry.push_back(i);
  }
  if (!dry.empty())
    sheet.warn("unsupplied-nodes",
               {{"nodes", listed(sheet, network, dry)}, {"count", static_cast<double>(dry.size())}});
  std::size_t worst = 0;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (all[i] && all[i]->starved.size() > all[worst]->starved.size()) worst = i;
  }
  if (sheet.atMost(supplyCheck, static_cast<double>(all[worst]->starved.size()), 0)) return;
  sheet.remedy("open-a-way", {{"nodes", listed(sheet, network, all[worst]->starved)}, {"regime", ids[worst]}});
}

void checkPressures(Sheet& sheet, const Network& network, const network::Solution& peak) {
  std::optional<std::size_t> lowest;
  std::optional<std::size_t> highest;
  const auto freeHead = [&](std::size_t i) { return peak.heads[i] - network.nodes[i].elevation; };
  for (std::size_t i = 0; i < network.nodes.size(); ++i) {
    if (network.nodes[i].fixed() || peak.supplied[i] == 0) continue;
    if (!lowest || freeHead(i) < freeHead(*lowest)) lowest = i;
    if (!highest || freeHead(i) > freeHead(*highest)) highest = i;
  }
  if (!lowest || !highest) return;
  const double least = freeHead(*lowest);
  sheet.atLeast(negativeCheck, least > -headRounding ? std::max(least, 0.0) : least, 0);
  sheet.remedy("raise-head", {{"node", layout::quoted(sheet, network.nodes[*lowest].id)}, {"head", -least}});
  if (!sheet.has(maxPressure)) return;
  sheet.atMost(pressureCheck, waterUnitWeight * network.specificGravity * freeHead(*highest),
               sheet.number(maxPressure));
  sheet.remedy("reduce-pressure", {{"node", layout::quoted(sheet, network.nodes[*highest].id)}});
}

}  // namespace

double velocityIn(const network::Link& link, double flow) {
  return std::abs(flow) / circleArea(link.secondLength > 0 ? link.secondBore : link.bore);
}

std::vector<double> readRequiredHeads(Sheet& sheet, const Network& network) {
  const double usual = sheet.number(layout::requiredHead);
  std::vector<double> required;
  for (const network::Node& node : network.nodes)
    required.push_back(node.fixed() ? 0 : node.requiredHead.value_or(usual));
  return required;
}

std::optional<All> solve(Sheet& sheet, const Network& network, network::Laplacian& system,
                         std::span<const double> required) {
  All all{solveOne(sheet, network, system, required, ids[0])};
  if (sheet.has(fireNode)) {
    Network burning = network;
    network::Node* node = findById(burning.nodes, sheet.word(fireNode));
    if (node == nullptr) return sheet.refuse(fireNode, "unknown-node", {{"text", sheet.word(fireNode)}});
    if (!sheet.has(fireFlow)) return sheet.refuse(fireFlow, "needed-with", {{"other", fireNode.id}});
    node->demand += sheet.number(fireFlow);
    // A node that is said to need no head, such as a pump's suction, needs none in a fire either.
    std::vector<double> inFire(required.size(), sheet.number(fireHead));
    for (std::size_t i = 0; i < inFire.size(); ++i) inFire[i] = network.nodes[i].requiredHead == 0 ? 0 : inFire[i];
    all[1] = solveOne(sheet, burning, system, inFire, ids[1]);
  }
  if (sheet.has(brokenLink)) {
    Network broken = network;
    network::Link* link = findById(broken.links, sheet.word(brokenLink));
    if (link == nullptr) return sheet.refuse(brokenLink, "unknown-link", {{"text", sheet.word(brokenLink)}});
    link->status = network::Status::Closed;
    std::erase_if(broken.switches, [&](const network::Switch& control) { return &broken.links[control.link] == link; });
    const double share = sheet.number(emergencyShare);
    for (network::Node& node : broken.nodes) node.demand *= share;
    all[2] = solveOne(sheet, broken, system, required, ids[2]);
  }
  if (sheet.refused()) return std::nullopt;
  return all;
}

void check(Sheet& sheet, const Network& network, const All& all) {
  noteLinks(sheet, network, all[0]->solution);
  checkSupply(sheet, network, all);
  checkPressures(sheet, network, all[0]->solution);
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (!all[i] || !all[i]->dictating) continue;
    if (i == 0 && all[0]->required == 0) continue;
    sheet.atLeast(freeHeadChecks[i], all[i]->required - all[i]->shortfall, all[i]->required);
    sheet.remedy("raise-head",
                 {{"node", layout::quoted(sheet, network.nodes[*all[i]->dictating].id)}, {"head", all[i]->shortfall}});
  }
  const auto ownHead = [](const network::Node& node) { return node.requiredHead.has_value(); };
  if (!sheet.has(layout::requiredHead) && std::none_of(network.nodes.begin(), network.nodes.end(), ownHead)) {
    sheet.skip(freeHeadChecks[0], layout::requiredHead);
  }
  if (const std::optional<std::size_t> fastest = all[0]->fastest; fastest && sheet.has(line::maxVelocity)) {
    sheet.atMost(line::velocityCheck, all[0]->greatestVelocity, sheet.number(line::maxVelocity));
    sheet.remedy("widen-link", {{"link", layout::quoted(sheet, network.links[*fastest].id)}});
  }
}

}  // namespace napor::regimes
