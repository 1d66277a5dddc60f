#include "calculators/network/findings.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::findings {
namespace {

using network::Network, network::Solution;

void listNodes(Sheet& sheet, const Network& network, const regimes::All& all) {
  const Solution& peak = all[0]->solution;
  for (std::size_t i = 0; i < network.nodes.size(); ++i) {
    const network::Node& node = network.nodes[i];
    const auto pressure = [&](const std::optional<regimes::Regime>& regime) -> Scalar {
      if (!regime || regime->solution.supplied[i] == 0) return {};
      return waterUnitWeight * network.specificGravity * (regime->solution.heads[i] - node.elevation);
    };
    const bool supplied = peak.supplied[i] != 0;
    const double outflow = node.fixed() || node.emitter > 0 ? peak.outflows[i] : node.demand;
    sheet.row(tables[1],
              {node.id, node.elevation, supplied ? outflow : 0, supplied ? peak.heads[i] : Scalar(), pressure(all[0]),
               pressure(all[1]), pressure(all[2]), network::nodeKindIds[static_cast<std::size_t>(node.kind)],
               node.position ? node.position->x : Scalar(), node.position ? node.position->y : Scalar()});
  }
}

void listLinks(Sheet& sheet, const Network& network, const regimes::All& all, std::span<const StandardSize> sizes) {
  const Solution& peak = all[0]->solution;
  const auto dnOf = [&](double bore) {
    const auto found =
        std::find_if(sizes.begin(), sizes.end(), [&](const StandardSize& size) { return size.bore == bore; });
    return found != sizes.end() ? found->dn : Scalar();
  };
  for (std::size_t k = 0; k < network.links.size(); ++k) {
    const network::Link& link = network.links[k];
    const network::LinkState& state = peak.links[k];
    const auto flow = [&](const std::optional<regimes::Regime>& regime) {
      return regime ? regime->solution.links[k].flow : Scalar();
    };
    const bool wet = peak.supplied[link.from] != 0 && peak.supplied[link.to] != 0;
    const double fall = peak.heads[link.from] - peak.heads[link.to];
    sheet.row(tables[2],
              {link.id, network.nodes[link.from].id, network.nodes[link.to].id, state.flow,
               link.bore > 0 ? regimes::velocityIn(link, state.flow) : Scalar(),
               wet && !state.shut() ? (link.isPipe() ? std::abs(fall) : fall) : Scalar(), common::unlessZero(link.bore),
               link.isPipe() ? dnOf(link.bore) : Scalar(), dnOf(link.secondBore), common::unlessZero(link.secondLength),
               flow(all[1]), flow(all[2]), network::linkKindIds[static_cast<std::size_t>(link.kind)],
               network::statusIds[static_cast<std::size_t>(state.shut() ? network::Status::Closed : state.status)]});
  }
}

/// For whichever of the peak hour, the fire and the broken pipe lacks the most.
void showNeededHead(Sheet& sheet, const Network& network, const regimes::All& all, std::size_t source) {
  std::size_t hardest = 0;
  for (std::size_t i = 1; i < all.size(); ++i) {
    if (all[i] && all[i]->dictating && all[i]->shortfall > all[hardest]->shortfall) hardest = i;
  }
  const regimes::Regime& regime = *all[hardest];
  const network::Node& feed = network.nodes[source];
  if (hardest > 0) sheet.advise("head-set-by-regime", {{"regime", regimes::ids[hardest]}});
  sheet.set(layout::requiredHead, regime.required);
  sheet.set(Term{"head", Quantity::Head, "H_0"}, feed.head);
  sheet.set(Term{"elevation", Quantity::Length, "z_0"}, feed.elevation);
  sheet.step(Term{"leastFreeHead", Quantity::Head, "h_min"}, {}, regime.required - regime.shortfall, "iteration");
  const double needed = sheet.step(neededHead, "H_0+h_free-h_min", feed.head + regime.shortfall, "TKP 8.4.4");
  const auto pumping = [](const network::Link& link) {
    return link.kind == network::LinkKind::Pump && link.status != network::Status::Closed;
  };
  const auto pump = std::find_if(network.links.begin(), network.links.end(), pumping);
  if (pump == network.links.end()) {
    sheet.step(towerHeight, "H_needed-z_0", needed - feed.elevation, "TKP 8.4.4");
  } else if (pump->from == source && regime.solution.supplied[pump->to] != 0) {
    sheet.step(pumpHead, {}, regime.solution.heads[pump->to] - feed.head + regime.shortfall, "TKP 8.4.4");
  }
}

void showRegimes(Sheet& sheet, const Network& network, const regimes::All& all) {
  const std::optional<std::size_t> source = soleSource(network);
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (!all[i]) continue;
    const regimes::Regime& regime = *all[i];
    const bool dictated = regime.dictating.has_value();
    sheet.row(tables[0], {regimes::ids[i], regime.demand, dictated ? network.nodes[*regime.dictating].id : Scalar(),
                          dictated ? regime.required - regime.shortfall : Scalar(),
                          dictated && source ? network.nodes[*source].head + regime.shortfall : Scalar(),
                          regime.greatestVelocity});
  }
  const regimes::Regime& peak = *all[0];
  sheet.set(totalDemand, peak.demand);
  sheet.set(greatestVelocity, peak.greatestVelocity);
  sheet.set(iterations, peak.solution.iterations);
  if (!peak.dictating) return;

  const network::Node& node = network.nodes[*peak.dictating];
  const double head =
      sheet.step(Term{"dictatingHead", Quantity::Head, "H"}, {}, peak.solution.heads[*peak.dictating], "iteration");
  sheet.set(dictatingNode, node.id);
  sheet.set(Term{"elevation", Quantity::Length, "z"}, node.elevation);
  sheet.step(freeHead, "H-z", head - node.elevation, "TKP 8.4.4");
  if (source) showNeededHead(sheet, network, all, *source);
}

}  // namespace

std::optional<std::size_t> soleSource(const Network& network) {
  const auto fixed = [](const network::Node& node) { return node.fixed(); };
  const auto emits = [](const network::Node& node) { return node.emitter > 0; };
  const auto holds = [](const network::Link& link) { return link.heldNode().has_value(); };
  const auto& nodes = network.nodes;
  if (std::count_if(nodes.begin(), nodes.end(), fixed) != 1 || std::any_of(nodes.begin(), nodes.end(), emits) ||
      std::any_of(network.links.begin(), network.links.end(), holds) || !network.switches.empty()) {
    return std::nullopt;
  }
  return static_cast<std::size_t>(std::find_if(nodes.begin(), nodes.end(), fixed) - nodes.begin());
}

void show(Sheet& sheet, const Network& network, const regimes::All& all, std::span<const StandardSize> sizes) {
  showRegimes(sheet, network, all);
  listNodes(sheet, network, all);
  listLinks(sheet, network, all, sizes);
}

void traceGradeLine(Sheet& sheet, const Network& network, const Solution& solution, std::size_t end) {
  const network::Incidence incidence(network);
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
      const network::Link& link = network.links[k];
      const double inflow = link.to == here ? solution.links[k].flow : -solution.links[k].flow;
      if (solution.links[k].shut() || inflow <= greatest || visited[link.from + link.to - here]) continue;
      greatest = inflow;
      node = link.from + link.to - here;
      distance = distances.back() + link.length;
    }
  }
  if (distances.empty()) return;
  const double length = distances.back();
  for (double& along : distances) along = length - along;
  sheet.series(chainage, {distances.rbegin(), distances.rend()});
  sheet.series(layout::head, {heads.rbegin(), heads.rend()});
  sheet.series(layout::elevation, {elevations.rbegin(), elevations.rend()});
}

}  // namespace napor::findings
