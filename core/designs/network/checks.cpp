#include "designs/network/checks.hpp"

#include <algorithm>
#include <string>

#include "base/constants.hpp"
#include "designs/network/readings.hpp"
#include "designs/network/terms.hpp"

namespace napor::network {
namespace {

/// The first few, since a message has no room for thousands.
std::string listed(const Network& network, std::span<const std::size_t> nodes) {
  constexpr std::size_t most = 12;
  std::string text;
  for (std::size_t i = 0; i < std::min(nodes.size(), most); ++i)
    text.append(i > 0 ? ", " : "").append(quoted(network.nodes[nodes[i]].id));
  return nodes.size() > most ? text.append(", …") : text;
}

/// The code of a warning; empty where the pump works as it should.
std::string_view pumpTrouble(const Link& link, const LinkState& state) {
  if (state.status == Status::Closed) return "pump-cannot-deliver";
  if (state.shut() || link.curve.empty()) return {};
  // A curve of one point ends at twice its flow.
  const double lastFlow = state.setting * (link.curve.size() == 1 ? 2 : 1) * link.curve.back().x;
  return state.flow > 1.001 * lastFlow ? "pump-beyond-curve" : "";
}

std::string_view troubleOf(const Link& link, const LinkState& state) {
  if (state.starving) return "valve-starves";
  if (link.kind == LinkKind::Pump && state.ordered == Status::Open) return pumpTrouble(link, state);
  if (state.ordered != Status::Active) return {};
  if (link.heldNode() && state.status == Status::Closed) return "valve-shut";
  const bool limits = link.kind == LinkKind::Prv || link.kind == LinkKind::Fcv;
  return limits && state.status == Status::Open ? "valve-wide-open" : "";
}

void noteLinks(const Network& network, const Solution& solution, Report& report) {
  constexpr int most = 20;
  int count = 0;
  for (std::size_t k = 0; k < network.links.size() && count < most; ++k) {
    const std::string_view code = troubleOf(network.links[k], solution.links[k]);
    if (code.empty()) continue;
    report.warn(code, {{"link", quoted(network.links[k].id)}});
    ++count;
  }
}

void checkSupply(const Network& network, const LoadCases& cases, const Keep& keep, Report& report) {
  std::vector<std::size_t> dry;
  for (std::size_t i = 0; i < network.nodes.size(); ++i) {
    if (cases.peak.solution.supplied[i] == 0) dry.push_back(i);
  }
  if (!dry.empty())
    report.warn("unsupplied-nodes",
                {{"nodes", keep(listed(network, dry))}, {"count", static_cast<double>(dry.size())}});
  const LoadCase* worst = &cases.peak;
  for (const LoadCase* load : cases.all()) {
    if (load->starved.size() > worst->starved.size()) worst = load;
  }
  if (report.atMost(supplyCheck, static_cast<double>(worst->starved.size()), 0)) return;
  report.remedy("open-a-way", {{"nodes", keep(listed(network, worst->starved))}, {"regime", worst->id}});
}

/// TKP 5.4.3, where no limit is given.
void relyOnRegulators(const Network& network, const Solution& peak, Report& report) {
  constexpr double mostAtConsumer = 0.6e6;
  std::vector<std::size_t> over;
  for (std::size_t i = 0; i < network.nodes.size(); ++i) {
    const bool consumer = !network.nodes[i].fixed() && network.nodes[i].demand > 0 && peak.supplied[i] != 0;
    if (consumer && !withinLimit(pressureAt(network, peak, i), mostAtConsumer)) over.push_back(i);
  }
  if (over.empty()) return;
  const auto lower = [&](std::size_t a, std::size_t b) {
    return freeHeadAt(network, peak, a) < freeHeadAt(network, peak, b);
  };
  const std::size_t highest = *std::max_element(over.begin(), over.end(), lower);
  report.condition("pressure-regulated", {{"limit", mostAtConsumer},
                                          {"count", static_cast<double>(over.size())},
                                          {"node", quoted(network.nodes[highest].id)},
                                          {"pressure", pressureAt(network, peak, highest)}});
}

/// The states that a network meets and that were not solved.
void relyOnOtherCases(const Network& network, const Requirements& needs, Report& report) {
  if (!needs.fire) report.condition("serves-no-fire");
  if (needs.emergency) {
    report.condition("one-break-governs", {{"link", quoted(network.links[needs.emergency->brokenLink].id)}});
  } else {
    report.condition("may-be-cut-off");
  }
  report.condition("pipes-hold-night");
}

void checkPressures(const Network& network, const Solution& peak, std::optional<double> maxPressure, Report& report) {
  std::optional<std::size_t> lowest;
  std::optional<std::size_t> highest;
  const auto at = [&](std::size_t i) { return freeHeadAt(network, peak, i); };
  for (std::size_t i = 0; i < network.nodes.size(); ++i) {
    if (network.nodes[i].fixed() || peak.supplied[i] == 0) continue;
    if (!lowest || at(i) < at(*lowest)) lowest = i;
    if (!highest || at(i) > at(*highest)) highest = i;
  }
  if (!lowest || !highest) return;
  const double least = at(*lowest);
  report.atLeast(negativeCheck, least > -headRounding ? std::max(least, 0.0) : least, 0);
  report.remedy("raise-head", {{"node", quoted(network.nodes[*lowest].id)}, {"head", -least}});
  if (!maxPressure) return relyOnRegulators(network, peak, report);
  report.atMost(pressureCheck, pressureAt(network, peak, *highest), *maxPressure);
  report.remedy("reduce-pressure", {{"node", quoted(network.nodes[*highest].id)}});
}

void checkFreeHead(const CheckSpec& spec, const Network& network, const LoadCase& load, Report& report) {
  if (!load.dictating) return;
  report.atLeast(spec, load.freeHead(), load.required);
  report.remedy("raise-head", {{"node", quoted(network.nodes[*load.dictating].id)}, {"head", load.shortfall}});
}

}  // namespace

void check(const Network& network, const LoadCases& cases, const Requirements& needs, const Keep& keep,
           Report& report) {
  const LoadCase& peak = cases.peak;
  noteLinks(network, peak.solution, report);
  checkSupply(network, cases, keep, report);
  checkPressures(network, peak.solution, needs.maxPressure, report);
  if (peak.required > 0) checkFreeHead(freeHeadCheck, network, peak, report);
  if (cases.fire) checkFreeHead(fireHeadCheck, network, *cases.fire, report);
  if (cases.emergency) checkFreeHead(emergencyHeadCheck, network, *cases.emergency, report);
  const auto ownHead = [](const Node& node) { return node.requiredHead.has_value(); };
  if (!needs.freeHead && std::none_of(network.nodes.begin(), network.nodes.end(), ownHead))
    report.skip(freeHeadCheck, requiredHead);
  if (peak.fastest && needs.maxVelocity) {
    report.atMost(line::velocityCheck, peak.greatestVelocity, *needs.maxVelocity);
    report.remedy("widen-link", {{"link", quoted(network.links[*peak.fastest].id)}});
  }
  relyOnOtherCases(network, needs, report);
}

}  // namespace napor::network
