#include "designs/network/heads.hpp"

#include <algorithm>

#include "designs/network/readings.hpp"
#include "designs/network/terms.hpp"

namespace napor::network {
namespace {

/// For whichever of the peak hour, the fire and the broken link lacks the most.
void findNeededHead(const Network& network, const LoadCases& cases, std::size_t source, Report& report) {
  const LoadCase* hardest = &cases.peak;
  for (const LoadCase* load : cases.all()) {
    if (load->dictating && load->shortfall > hardest->shortfall) hardest = load;
  }
  const Node& feed = network.nodes[source];
  if (hardest != &cases.peak) report.advise("head-set-by-regime", {{"regime", hardest->id}});
  report.set(requiredHead, hardest->required);
  report.set(Term{"head", Quantity::Head, "H_0"}, feed.head);
  report.set(Term{"elevation", Quantity::Length, "z_0"}, feed.elevation);
  report.step(Term{"leastFreeHead", Quantity::Head, "h_min"}, {}, hardest->freeHead(), "iteration");
  const double needed = report.step(neededHead, "H_0+h_free-h_min", neededHeadOf(feed, *hardest), "TKP 8.4.4");
  const auto pumping = [](const Link& link) { return link.kind == LinkKind::Pump && link.status != Status::Closed; };
  const auto pump = std::find_if(network.links.begin(), network.links.end(), pumping);
  if (pump == network.links.end()) {
    report.step(towerHeight, "H_needed-z_0", needed - feed.elevation, "TKP 8.4.4");
  } else if (pump->from == source && hardest->solution.supplied[pump->to] != 0) {
    report.step(pumpHead, {}, hardest->solution.heads[pump->to] - feed.head + hardest->shortfall, "TKP 8.4.4");
  }
}

}  // namespace

std::optional<std::size_t> soleSource(const Network& network) {
  const auto fixed = [](const Node& node) { return node.fixed(); };
  const auto emits = [](const Node& node) { return node.emitter > 0; };
  const auto holds = [](const Link& link) { return link.heldNode().has_value(); };
  const auto& nodes = network.nodes;
  if (std::count_if(nodes.begin(), nodes.end(), fixed) != 1 || std::any_of(nodes.begin(), nodes.end(), emits) ||
      std::any_of(network.links.begin(), network.links.end(), holds) || !network.switches.empty()) {
    return std::nullopt;
  }
  return static_cast<std::size_t>(std::find_if(nodes.begin(), nodes.end(), fixed) - nodes.begin());
}

void findHeads(const Network& network, const LoadCases& cases, Report& report) {
  const LoadCase& peak = cases.peak;
  report.set(totalDemand, peak.demand);
  report.set(greatestVelocity, peak.greatestVelocity);
  report.set(iterations, peak.solution.iterations);
  if (!peak.dictating) return;

  const Node& node = network.nodes[*peak.dictating];
  report.step(Term{"dictatingHead", Quantity::Head, "H"}, {}, peak.solution.heads[*peak.dictating], "iteration");
  report.set(dictatingNode, node.id);
  report.set(Term{"elevation", Quantity::Length, "z"}, node.elevation);
  report.step(freeHead, "H-z", freeHeadAt(network, peak.solution, *peak.dictating), "TKP 8.4.4");
  if (const std::optional<std::size_t> source = soleSource(network)) findNeededHead(network, cases, *source, report);
}

GradeLine gradeLineTo(const Network& network, const Solution& solution, std::size_t end) {
  const Incidence incidence(network);
  std::vector<bool> visited(network.nodes.size());
  std::vector<double> distances;
  std::vector<double> heads;
  std::vector<double> elevations;
  double distance = 0;
  for (std::optional<std::size_t> node = end; node && solution.supplied[*node] != 0;) {
    const std::size_t here = *node;
    visited[here] = true;
    distances.push_back(distance);
    heads.push_back(solution.heads[here]);
    elevations.push_back(network.nodes[here].elevation);
    node.reset();
    if (network.nodes[here].fixed() && here != end) break;
    double greatest = -1e-6;
    for (const std::size_t k : incidence.at(here)) {
      const Link& link = network.links[k];
      const double inflow = link.to == here ? solution.links[k].flow : -solution.links[k].flow;
      if (solution.links[k].shut() || inflow <= greatest || visited[link.from + link.to - here]) continue;
      greatest = inflow;
      node = link.from + link.to - here;
      distance = distances.back() + link.length;
    }
  }
  if (distances.empty()) return {};
  const double length = distances.back();
  for (double& along : distances) along = length - along;
  return {
      {distances.rbegin(), distances.rend()}, {heads.rbegin(), heads.rend()}, {elevations.rbegin(), elevations.rend()}};
}

}  // namespace napor::network
