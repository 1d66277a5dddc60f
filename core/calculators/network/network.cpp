#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "calculators/network/group.hpp"
#include "calculators/network/regimes.hpp"
#include "mains/network_sizing.hpp"
#include "network/inp.hpp"

namespace napor {
namespace {

using net::Network, net::Solution;

constexpr auto sizingIds = std::to_array<std::string_view>({"none", "limiting-flows", "given-head", "least-cost"});
constexpr Field sizing = choice(Term{"sizing"}, sizingIds).byDefault("none");
constexpr Field factor =
    economy::factor.byDefault(0.75, {"TKP К.4", Standing::Ours}).when("sizing", "limiting-flows given-head least-cost");
constexpr Field pathTo = text(Term{"pathTo"}, 200);
constexpr Field exportInp = flag(Term{"exportInp"});

constexpr auto fields =
    join(std::array{layout::inp, layout::nodes, layout::pipes, economy::material, layout::distributedFlow,
                    layout::requiredHead, regimes::fireNode, regimes::fireFlow, regimes::brokenLink, sizing, factor,
                    exportInp, pathTo.more(), line::maxVelocity.more(), regimes::maxPressure.more(),
                    regimes::fireHead.more(), regimes::emergencyShare.more()},
         layout::frictionFields);

constexpr Term totalDemand{"totalDemand", Quantity::Flow};
constexpr Term dictatingNode = Term{"dictatingNode"}.as(Type::Text);
constexpr Term freeHead{"freeHead", Quantity::Head, "h"};
constexpr Term neededHead{"neededHead", Quantity::Head, "H_needed"};
constexpr Term towerHeight{"towerHeight", Quantity::Head, "h_tower"};
constexpr Term pumpHead{"pumpHead", Quantity::Head, "H_pump"};
constexpr Term greatestVelocity{"greatestVelocity", Quantity::Velocity, "v"};
constexpr Term iterations{"iterations", Quantity::Count};
constexpr Term exportedInp = Term{"exportedInp"}.as(Type::Text).onlyFor(Audience::Programs);
constexpr auto outputs =
    terms(dictatingNode.maybe(), freeHead.maybe(), totalDemand, neededHead.maybe(), towerHeight.maybe(),
          pumpHead.maybe(), greatestVelocity, iterations, exportedInp.maybe());

constexpr auto regimeColumns = terms(Term{"regime"}.as(Type::Choice), totalDemand, dictatingNode.maybe(),
                                     freeHead.maybe(), neededHead.maybe(), greatestVelocity);
/// A node with no supply has no head and no pressure. A source's demand is negative.
constexpr auto nodeColumns =
    terms(layout::id, layout::elevation, layout::demand, layout::head.maybe(), common::pressure.maybe(),
          Term{"pressureInFire", Quantity::Pressure}.maybe(), Term{"pressureInEmergency", Quantity::Pressure}.maybe(),
          Term{"nodeKind"}.as(Type::Choice), layout::x.maybe(), layout::y.maybe());
constexpr auto linkColumns =
    terms(layout::id, layout::from, layout::to, common::flow, common::velocity.maybe(), line::headLoss.maybe(),
          section::bore.maybe(), economy::dn.maybe(), Term{"secondDn", Quantity::Count}.maybe(),
          Term{"secondLength", Quantity::Length}.maybe(), Term{"flowInFire", Quantity::Flow}.maybe(),
          Term{"flowInEmergency", Quantity::Flow}.maybe(), layout::linkKind, Term{"status"}.as(Type::Choice));
constexpr std::array tables{TableSpec{Term{"regimes"}, regimeColumns}, TableSpec{Term{"nodes"}, nodeColumns},
                            TableSpec{Term{"links"}, linkColumns}};
constexpr Term chainage{"chainage", Quantity::Length};
constexpr auto series = terms(chainage, layout::head, layout::elevation);

constexpr auto example = std::to_array<Entry>(
    {{"distributedFlow", 0.03}, {"requiredHead", 18}, {"fireNode", "4"}, {"fireFlow", 0.01}, {"brokenLink", "2-3"}});
constexpr auto exampleNodes = std::to_array<Scalar>({
    "T", 104, {},    132, {}, {}, {}, {},  //
    "1", 102, {},    {},  {}, {}, {}, {},  //
    "2", 101, {},    {},  {}, {}, {}, {},  //
    "3", 99,  0.004, {},  {}, {}, {}, {},  //
    "4", 103, {},    {},  {}, {}, {}, {},  //
    "5", 100, {},    {},  {}, {}, {}, {},
});

constexpr auto pipeRow(const char* from, const char* to, double length, double bore) {
  return std::array<Scalar, layout::pipeColumns.size()>{Scalar(), from, to, length, bore};
}
constexpr auto examplePipes =
    join(pipeRow("T", "1", 150, 0.2216), pipeRow("1", "2", 400, 0.1772), pipeRow("2", "3", 350, 0.1418),
         pipeRow("3", "4", 400, 0.1108), pipeRow("1", "5", 350, 0.1772), pipeRow("5", "4", 500, 0.1418),
         pipeRow("5", "3", 420, 0.1108));
constexpr std::array exampleLists{Calculator::ExampleList{"nodes", exampleNodes},
                                  Calculator::ExampleList{"pipes", examplePipes}};

/// The one reservoir or tank, where raising it would raise every head alike.
std::optional<std::size_t> soleSource(const Network& network) {
  const auto fixed = [](const net::Node& node) { return node.fixed(); };
  const auto emits = [](const net::Node& node) { return node.emitter > 0; };
  const auto holds = [](const net::Link& link) { return link.heldNode().has_value(); };
  const auto& nodes = network.nodes;
  if (std::count_if(nodes.begin(), nodes.end(), fixed) != 1 || std::any_of(nodes.begin(), nodes.end(), emits) ||
      std::any_of(network.links.begin(), network.links.end(), holds) || !network.switches.empty()) {
    return std::nullopt;
  }
  return static_cast<std::size_t>(std::find_if(nodes.begin(), nodes.end(), fixed) - nodes.begin());
}

bool size(Sheet& sheet, Network& network, net::Laplacian& system, std::span<const double> required) {
  const std::string_view method = sheet.word(sizing);
  SizingRules rules{&sheet.pick(economy::material, mainKinds), sheet.number(factor), {}};
  if (rules.kind->sizes.empty()) sheet.refuse(economy::material, "no-sizes-to-choose");
  if (sheet.refused()) return false;
  const std::optional<std::size_t> source = soleSource(network);
  for (std::size_t i = 0; i < required.size(); ++i)
    rules.floors.push_back(i == source ? -1e5 : network.nodes[i].elevation + required[i]);
  if (method == "limiting-flows") {
    sizeByLimitingFlows(network, system, rules);
    const bool branched = source && network.links.size() + 1 == network.nodes.size();
    if (branched && *std::max_element(required.begin(), required.end()) > 0) {
      spendSurplusHead(network, system, rules);
      sheet.advise("surplus-head-spent");
    }
    return true;
  }
  const auto plain = [](const net::Link& link) {
    return link.kind == net::LinkKind::Pipe && link.status == net::Status::Open;
  };
  const auto feeds = [](const net::Node& node) { return node.demand < 0; };
  const std::vector<char> supplied = net::solve(network, system).supplied;
  if (!source || !std::all_of(network.links.begin(), network.links.end(), plain) ||
      std::any_of(network.nodes.begin(), network.nodes.end(), feeds) ||
      std::count(supplied.begin(), supplied.end(), 0) > 0) {
    sheet.refuse(sizing, "sizing-needs-one-source");
    return false;
  }

  const auto highest = std::max_element(rules.floors.begin(), rules.floors.end());
  if (method == "least-cost") {
    sizeWithPumping(network, system, rules, *source);
    sheet.warn("source-head-chosen", {{"head", network.nodes[*source].head}});
  } else if (*highest + 0.01 < network.nodes[*source].head) {
    sizeForGivenHead(network, system, rules, *source);
  } else {
    const net::Node& node = network.nodes[static_cast<std::size_t>(highest - rules.floors.begin())];
    sheet.refuse(sizing, "source-too-low", {{"text", layout::quoted(sheet, node.id)}, {"head", *highest}});
  }
  return !sheet.refused();
}

void listNodes(Sheet& sheet, const Network& network, const regimes::All& all) {
  const Solution& peak = all[0]->solution;
  for (std::size_t i = 0; i < network.nodes.size(); ++i) {
    const net::Node& node = network.nodes[i];
    const auto pressure = [&](const std::optional<regimes::Regime>& regime) -> Scalar {
      if (!regime || regime->solution.supplied[i] == 0) return {};
      return waterUnitWeight * network.specificGravity * (regime->solution.heads[i] - node.elevation);
    };
    const bool supplied = peak.supplied[i] != 0;
    const double outflow = node.fixed() || node.emitter > 0 ? peak.outflows[i] : node.demand;
    sheet.row(tables[1],
              {node.id, node.elevation, supplied ? outflow : 0, supplied ? peak.heads[i] : Scalar(), pressure(all[0]),
               pressure(all[1]), pressure(all[2]), net::nodeKindIds[static_cast<std::size_t>(node.kind)],
               node.position ? node.position->x : Scalar(), node.position ? node.position->y : Scalar()});
  }
}

/// `sizes` is empty unless the pipes were sized.
void listLinks(Sheet& sheet, const Network& network, const regimes::All& all, std::span<const StandardSize> sizes) {
  const Solution& peak = all[0]->solution;
  const auto dnOf = [&](double bore) {
    const auto found =
        std::find_if(sizes.begin(), sizes.end(), [&](const StandardSize& size) { return size.bore == bore; });
    return found != sizes.end() ? found->dn : Scalar();
  };
  for (std::size_t k = 0; k < network.links.size(); ++k) {
    const net::Link& link = network.links[k];
    const net::LinkState& state = peak.links[k];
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
               flow(all[1]), flow(all[2]), net::linkKindIds[static_cast<std::size_t>(link.kind)],
               net::statusIds[static_cast<std::size_t>(state.shut() ? net::Status::Closed : state.status)]});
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

  const net::Node& node = network.nodes[*peak.dictating];
  const double head =
      sheet.step(Term{"dictatingHead", Quantity::Head, "H"}, {}, peak.solution.heads[*peak.dictating], "iteration");
  sheet.set(dictatingNode, node.id);
  sheet.set(Term{"elevation", Quantity::Length, "z"}, node.elevation);
  sheet.step(freeHead, "H-z", head - node.elevation, "TKP 8.4.4");
  if (!source) return;
  const net::Node& feed = network.nodes[*source];
  sheet.set(layout::requiredHead, peak.required);
  sheet.set(Term{"head", Quantity::Head, "H_0"}, feed.head);
  sheet.set(Term{"elevation", Quantity::Length, "z_0"}, feed.elevation);
  const double needed =
      sheet.step(neededHead, "H_0+h_free-h", feed.head + peak.required - (head - node.elevation), "TKP 8.4.4");
  const auto pumping = [](const net::Link& link) {
    return link.kind == net::LinkKind::Pump && link.status != net::Status::Closed;
  };
  const auto pump = std::find_if(network.links.begin(), network.links.end(), pumping);
  if (pump == network.links.end()) {
    sheet.step(towerHeight, "H_needed-z_0", needed - feed.elevation, "TKP 8.4.4");
  } else if (pump->from == *source && peak.solution.supplied[pump->to] != 0) {
    sheet.step(pumpHead, {}, peak.solution.heads[pump->to] - feed.head + peak.shortfall, "TKP 8.4.4");
  }
}

/// From `end` up the greatest inflow at each node, as far as a source.
void traceGradeLine(Sheet& sheet, const Network& network, const Solution& solution, std::size_t end) {
  const net::Incidence incidence(network);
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
      const net::Link& link = network.links[k];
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

void solve(Sheet& sheet) {
  const bool sized = sheet.word(sizing) != "none";
  std::optional<Network> network = layout::read(sheet, sized);
  if (!network) return;
  const net::Node* pathEnd = sheet.has(pathTo) ? findById(network->nodes, sheet.word(pathTo)) : nullptr;
  if (sheet.has(pathTo) && pathEnd == nullptr) sheet.refuse(pathTo, "unknown-node", {{"text", sheet.word(pathTo)}});
  const std::vector<double> required = regimes::readRequiredHeads(sheet, *network);
  net::Laplacian system(*network);
  if (sized && !size(sheet, *network, system, required)) return;
  const std::optional<regimes::All> all = regimes::solve(sheet, *network, system, required);
  if (!all) return;

  const regimes::Regime& peak = *all->front();
  showRegimes(sheet, *network, *all);
  regimes::check(sheet, *network, *all);
  listNodes(sheet, *network, *all);
  listLinks(sheet, *network, *all,
            sized ? sheet.pick(economy::material, mainKinds).sizes : std::span<const StandardSize>());
  if (sized) sheet.advise("sized-for-peak");
  if (pathEnd != nullptr || peak.dictating) {
    traceGradeLine(sheet, *network, peak.solution,
                   pathEnd != nullptr ? static_cast<std::size_t>(pathEnd - network->nodes.data()) : *peak.dictating);
  }
  if (!sheet.flag(exportInp)) return;
  sheet.set(exportedInp, sheet.keep(net::writeInp(*network, peak.solution)));
  sheet.advise("export-is-a-moment");
}

}  // namespace

constexpr Calculator networkCalculator{.id = "network",
                                       .fields = fields,
                                       .outputs = outputs,
                                       .checks = regimes::checks,
                                       .tables = tables,
                                       .series = series,
                                       .example = example,
                                       .exampleLists = exampleLists,
                                       .solve = solve};

}  // namespace napor
