#include "designs/network/sizing.hpp"

#include <algorithm>
#include <cmath>

#include "designs/network/heads.hpp"
#include "designs/network/optimum.hpp"
#include "designs/network/readings.hpp"
#include "methods/economy/economy.hpp"

namespace napor::network {
namespace {

/// A pipe with no flow is costed as if it had this much, m³/s.
constexpr double trickle = 1e-7;
/// Left in hand, so that rounding cannot put a node just under its floor, m.
constexpr double spareHead = 1e-4;

struct SizingRules {
  const MainKind* kind = nullptr;
  double economicFactor = 0;
  /// The least head of each node.
  std::vector<double> floors;
};

double flowIn(const Solution& solution, std::size_t k) { return std::max(trickle, std::abs(solution.links[k].flow)); }

/// Returns whether any size changed.
bool takeEconomicSizes(Network& network, const Solution& solution, const SizingRules& rules) {
  bool changed = false;
  for (std::size_t k = 0; k < network.links.size(); ++k) {
    Link& link = network.links[k];
    if (!link.isPipe()) continue;
    const double bore =
        economy::sizeFor(*rules.kind, rules.kind->sizes, rules.economicFactor, flowIn(solution, k)).bore;
    changed = changed || bore != link.bore;
    link.bore = bore;
  }
  return changed;
}

struct Optimum {
  MainKind law;
  Solution flows;
  std::vector<double> heads;

  [[nodiscard]] double fallIn(const Link& link) const { return std::abs(heads[link.from] - heads[link.to]); }
};

Optimum findOptimum(Network& network, Laplacian& system, const SizingRules& rules, std::size_t source, bool pumped) {
  takeEconomicSizes(network, solve(network, system), rules);
  Optimum optimum{*rules.kind, solve(network, system), {}};
  MainKind& law = optimum.law;
  // Shevelev's power form for old metal, as example К.4 takes it.
  if (network.law == Law::Own && network.ownLaw->form == FrictionLaw::Form::ShevelevOldMetal) {
    law.k = 0.001735;
    law.beta = 2;
    law.m = 5.3;
  }
  HeadProblem problem{source, rules.floors, {}, law.alpha / law.m, std::nullopt};
  for (double& floor : problem.floors) floor += spareHead;
  for (std::size_t k = 0; k < network.links.size(); ++k) {
    const double length = network.links[k].length;
    problem.weights.push_back(
        length * std::pow(law.k * std::pow(flowIn(optimum.flows, k), law.beta) * length, problem.exponent));
  }
  // The price at which a single pipe comes out at the bore of (8.5).
  if (pumped)
    problem.headPrice =
        problem.exponent * rules.economicFactor * std::max(trickle, -optimum.flows.outflows[source]) / law.k;
  optimum.heads = optimumHeads(network, system, optimum.flows, problem);
  return optimum;
}

/// Lays each pipe in the two sizes that together lose its share of the head.
void splitPipes(Network& network, const Optimum& optimum, const SizingRules& rules) {
  for (std::size_t k = 0; k < network.links.size(); ++k) {
    Link& link = network.links[k];
    const auto lossAt = [&](double bore) {
      link.bore = bore;
      return lossIn(network, link, resistanceOf(network, link), Status::Open, 0, flowIn(optimum.flows, k)).head;
    };
    const std::span<const StandardSize> sizes = rules.kind->sizes;
    std::size_t wide = 0;
    while (wide + 1 < sizes.size() && lossAt(sizes[wide].bore) > optimum.fallIn(link)) ++wide;
    const double spare = optimum.fallIn(link) - lossAt(sizes[wide].bore);
    if (wide == 0 || spare <= 0) continue;
    const auto gradientAt = [&](double bore) {
      return gradientIn(network, bore, link.roughness, flowIn(optimum.flows, k));
    };
    link.secondBore = sizes[wide - 1].bore;
    link.secondLength = std::clamp(spare / (gradientAt(link.secondBore) - gradientAt(link.bore)), 0.0, link.length);
  }
}

/// TKP 8.4.4. In loops the flows follow the sizes, so it is repeated until the sizes stand.
void sizeByLimitingFlows(Network& network, Laplacian& system, const SizingRules& rules) {
  constexpr int mostRounds = 20;
  int round = 0;
  while (takeEconomicSizes(network, solve(network, system), rules) && ++round < mostRounds) {
  }
}

/// The last step of 8.4.4, for a branched network: from the ends inwards, a pipe goes one size down where the nodes
/// beyond it have the head to spare.
void spendSurplusHead(Network& network, Laplacian& system, const SizingRules& rules) {
  const Solution before = solve(network, system);
  std::vector<double> spare(network.nodes.size());
  for (std::size_t i = 0; i < spare.size(); ++i) spare[i] = before.heads[i] - rules.floors[i];
  // The tree is taken apart leaf by leaf. Each leaf hands its parent the least head that it and its branches can spare.
  const Incidence incidence(network);
  std::vector<std::size_t> degrees;
  degrees.reserve(network.nodes.size());
  for (std::size_t i = 0; i < network.nodes.size(); ++i) degrees.push_back(incidence.at(i).size());
  std::vector<bool> taken(network.links.size());
  for (std::size_t start = 0; start < network.nodes.size(); ++start) {
    for (std::size_t leaf = start; degrees[leaf] == 1 && !network.nodes[leaf].fixed();) {
      const std::span<const std::size_t> links = incidence.at(leaf);
      const std::size_t k = *std::find_if(links.begin(), links.end(), [&](std::size_t other) { return !taken[other]; });
      Link& link = network.links[k];
      const std::span<const StandardSize> sizes = rules.kind->sizes;
      const auto size =
          std::find_if(sizes.begin(), sizes.end(), [&](const StandardSize& s) { return s.bore == link.bore; });
      if (link.isPipe() && size != sizes.begin()) {
        Link narrower = link;
        narrower.bore = (size - 1)->bore;
        const auto lossOf = [&](const Link& pipe) {
          return lossIn(network, pipe, resistanceOf(network, pipe), Status::Open, 0, flowIn(before, k)).head;
        };
        if (const double extra = lossOf(narrower) - lossOf(link); extra <= spare[leaf]) {
          spare[leaf] -= extra;
          link = narrower;
        }
      }
      const std::size_t parent = link.from + link.to - leaf;
      spare[parent] = std::min(spare[parent], spare[leaf]);
      taken[k] = true;
      --degrees[leaf];
      --degrees[parent];
      leaf = parent;
    }
  }
}

/// Example К.4: the cheapest pipes for the source's head, each split between two sizes so as to lose its share.
void sizeForGivenHead(Network& network, Laplacian& system, const SizingRules& rules, std::size_t source) {
  // In a loop a pipe that is held to the smallest size draws more than its share, and some node falls short. The
  // design is then made again, for a floor that is higher by as much.
  constexpr int mostRounds = 12;
  const std::vector<Link> unsized = network.links;
  const double top = network.nodes[source].head;
  SizingRules raised = rules;
  for (int round = 0; round < mostRounds; ++round) {
    network.links = unsized;
    splitPipes(network, findOptimum(network, system, raised, source, false), rules);
    const Solution solution = solve(network, system);
    bool lacking = false;
    for (std::size_t i = 0; i < network.nodes.size() && !solution.unsettled; ++i) {
      const double shortfall = rules.floors[i] - solution.heads[i];
      if (shortfall <= 0) continue;
      lacking = true;
      raised.floors[i] += std::min(shortfall + 0.05, (top - raised.floors[i]) / 3);
    }
    if (!lacking) return;
  }
}

/// TKP 8.4.5 for one regime: the least cost of pipes and pumping together, rounded to standard sizes. The source's
/// head becomes what those sizes need.
void sizeWithPumping(Network& network, Laplacian& system, const SizingRules& rules, std::size_t source) {
  const Optimum optimum = findOptimum(network, system, rules, source, true);
  const MainKind& law = optimum.law;
  for (std::size_t k = 0; k < network.links.size(); ++k) {
    Link& link = network.links[k];
    const double best =
        std::pow(law.k * std::pow(flowIn(optimum.flows, k), law.beta) * link.length / optimum.fallIn(link), 1 / law.m);
    // Rounded by the flow for which that bore is the economic one.
    const double flow = economy::flowFor(law, rules.economicFactor, best);
    link.bore = economy::sizeFor(law, law.sizes, rules.economicFactor, flow).bore;
  }
  const Solution rounded = solve(network, system);
  double shortfall = -HUGE_VAL;
  for (std::size_t i = 0; i < network.nodes.size(); ++i) {
    if (i != source) shortfall = std::max(shortfall, rules.floors[i] - rounded.heads[i]);
  }
  if (!rounded.unsettled) network.nodes[source].head += shortfall + spareHead;
}

/// An optimum needs open pipes alone, all joined to the source, and no other inflow.
bool suitsOptimum(const Network& network, Laplacian& system) {
  const auto plain = [](const Link& link) { return link.kind == LinkKind::Pipe && link.status == Status::Open; };
  const auto feeds = [](const Node& node) { return node.demand < 0; };
  const std::vector<char> supplied = solve(network, system).supplied;
  return std::all_of(network.links.begin(), network.links.end(), plain) &&
         std::none_of(network.nodes.begin(), network.nodes.end(), feeds) &&
         std::count(supplied.begin(), supplied.end(), 0) == 0;
}

}  // namespace

std::optional<Message> size(Network& network, Laplacian& system, const Sizing& sizing, const Requirements& needs,
                            Report& report) {
  constexpr double noFloor = -1e5;
  const std::vector<double> required = requiredHeadsOf(network, needs);
  const std::optional<std::size_t> source = soleSource(network);
  SizingRules rules{&sizing.kind, sizing.economicFactor, {}};
  for (std::size_t i = 0; i < required.size(); ++i)
    rules.floors.push_back(i == source ? noFloor : network.nodes[i].elevation + required[i]);
  report.advise("sized-for-peak");

  if (sizing.method == SizingMethod::LimitingFlows) {
    sizeByLimitingFlows(network, system, rules);
    const bool branched = source && network.links.size() + 1 == network.nodes.size();
    if (branched && *std::max_element(required.begin(), required.end()) > 0) {
      spendSurplusHead(network, system, rules);
      report.advise("surplus-head-spent");
    }
    return std::nullopt;
  }
  if (!source || !suitsOptimum(network, system)) return Message{"sizing-needs-one-source", {}};
  if (sizing.method == SizingMethod::LeastCost) {
    sizeWithPumping(network, system, rules, *source);
    report.warn("source-head-chosen", {{"head", network.nodes[*source].head}});
    return std::nullopt;
  }
  constexpr double leastToLose = 0.01;
  const auto highest = std::max_element(rules.floors.begin(), rules.floors.end());
  if (*highest + leastToLose >= network.nodes[*source].head) {
    const Node& node = network.nodes[static_cast<std::size_t>(highest - rules.floors.begin())];
    return Message{"source-too-low", {{"text", quoted(node.id)}, {"head", *highest}}};
  }
  sizeForGivenHead(network, system, rules, *source);
  return std::nullopt;
}

}  // namespace napor::network
