#include "designs/network/sizing.hpp"

#include <algorithm>
#include <cmath>

#include "designs/network/optimum.hpp"

namespace napor {
namespace {

/// A pipe with no flow is costed as if it had this much, m³/s.
constexpr double trickle = 1e-7;
/// Left in hand, so that rounding cannot put a node just under its floor, m.
constexpr double spareHead = 1e-4;

double flowIn(const network::Solution& solution, std::size_t k) {
  return std::max(trickle, std::abs(solution.links[k].flow));
}

/// Returns whether any size changed.
bool takeEconomicSizes(network::Network& network, const network::Solution& solution, const SizingRules& rules) {
  bool changed = false;
  for (std::size_t k = 0; k < network.links.size(); ++k) {
    network::Link& link = network.links[k];
    if (!link.isPipe()) continue;
    const double bore = economicSize(*rules.kind, rules.kind->sizes, rules.economicFactor, flowIn(solution, k)).bore;
    changed = changed || bore != link.bore;
    link.bore = bore;
  }
  return changed;
}

struct Optimum {
  MainKind law;
  network::Solution flows;
  std::vector<double> heads;

  [[nodiscard]] double fallIn(const network::Link& link) const { return std::abs(heads[link.from] - heads[link.to]); }
};

Optimum findOptimum(network::Network& network, network::Laplacian& system, const SizingRules& rules, std::size_t source,
                    bool pumped) {
  takeEconomicSizes(network, network::solve(network, system), rules);
  Optimum optimum{*rules.kind, network::solve(network, system), {}};
  MainKind& law = optimum.law;
  // Shevelev's power form for old metal, as example К.4 takes it.
  if (network.law == network::Law::Own && network.ownLaw->form == FrictionLaw::Form::ShevelevOldMetal) {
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
void splitPipes(network::Network& network, const Optimum& optimum, const SizingRules& rules) {
  for (std::size_t k = 0; k < network.links.size(); ++k) {
    network::Link& link = network.links[k];
    const auto lossAt = [&](double bore) {
      link.bore = bore;
      return network::lossIn(network, link, network::resistanceOf(network, link), network::Status::Open, 0,
                             flowIn(optimum.flows, k))
          .head;
    };
    const std::span<const StandardSize> sizes = rules.kind->sizes;
    std::size_t wide = 0;
    while (wide + 1 < sizes.size() && lossAt(sizes[wide].bore) > optimum.fallIn(link)) ++wide;
    const double spare = optimum.fallIn(link) - lossAt(sizes[wide].bore);
    if (wide == 0 || spare <= 0) continue;
    const auto gradientAt = [&](double bore) {
      return network::gradientIn(network, bore, link.roughness, flowIn(optimum.flows, k));
    };
    link.secondBore = sizes[wide - 1].bore;
    link.secondLength = std::clamp(spare / (gradientAt(link.secondBore) - gradientAt(link.bore)), 0.0, link.length);
  }
}

}  // namespace

void sizeByLimitingFlows(network::Network& network, network::Laplacian& system, const SizingRules& rules) {
  constexpr int mostRounds = 20;
  int round = 0;
  while (takeEconomicSizes(network, network::solve(network, system), rules) && ++round < mostRounds) {
  }
}

void spendSurplusHead(network::Network& network, network::Laplacian& system, const SizingRules& rules) {
  const network::Solution before = network::solve(network, system);
  std::vector<double> spare;
  for (std::size_t i = 0; i < network.nodes.size(); ++i) spare.push_back(before.heads[i] - rules.floors[i]);
  // The tree is taken apart leaf by leaf. Each leaf hands its parent the least head that it and its branches can spare.
  const network::Incidence incidence(network);
  std::vector<std::size_t> degrees;
  for (std::size_t i = 0; i < network.nodes.size(); ++i) degrees.push_back(incidence.at(i).size());
  std::vector<bool> taken(network.links.size());
  for (std::size_t start = 0; start < network.nodes.size(); ++start) {
    for (std::size_t leaf = start; degrees[leaf] == 1 && !network.nodes[leaf].fixed();) {
      const std::span<const std::size_t> links = incidence.at(leaf);
      const std::size_t k = *std::find_if(links.begin(), links.end(), [&](std::size_t other) { return !taken[other]; });
      network::Link& link = network.links[k];
      const std::span<const StandardSize> sizes = rules.kind->sizes;
      const auto size =
          std::find_if(sizes.begin(), sizes.end(), [&](const StandardSize& s) { return s.bore == link.bore; });
      if (link.isPipe() && size != sizes.begin()) {
        network::Link narrower = link;
        narrower.bore = (size - 1)->bore;
        const auto lossIn = [&](const network::Link& pipe) {
          return network::lossIn(network, pipe, network::resistanceOf(network, pipe), network::Status::Open, 0,
                                 flowIn(before, k))
              .head;
        };
        if (const double extra = lossIn(narrower) - lossIn(link); extra <= spare[leaf]) {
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

void sizeForGivenHead(network::Network& network, network::Laplacian& system, const SizingRules& rules,
                      std::size_t source) {
  // In a loop a pipe that is held to the smallest size draws more than its share, and some node falls short. The
  // design is then made again, for a floor that is higher by as much.
  constexpr int mostRounds = 12;
  const std::vector<network::Link> unsized = network.links;
  const double top = network.nodes[source].head;
  SizingRules raised = rules;
  for (int round = 0; round < mostRounds; ++round) {
    network.links = unsized;
    splitPipes(network, findOptimum(network, system, raised, source, false), rules);
    const network::Solution solution = network::solve(network, system);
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

void sizeWithPumping(network::Network& network, network::Laplacian& system, const SizingRules& rules,
                     std::size_t source) {
  const Optimum optimum = findOptimum(network, system, rules, source, true);
  const MainKind& law = optimum.law;
  for (std::size_t k = 0; k < network.links.size(); ++k) {
    network::Link& link = network.links[k];
    const double best =
        std::pow(law.k * std::pow(flowIn(optimum.flows, k), law.beta) * link.length / optimum.fallIn(link), 1 / law.m);
    // Rounded by the flow for which that bore is the economic one.
    const double flow = std::pow(std::pow(best, law.alpha + law.m) / rules.economicFactor, 1 / (1 + law.beta));
    link.bore = economicSize(law, law.sizes, rules.economicFactor, flow).bore;
  }
  const network::Solution rounded = network::solve(network, system);
  double shortfall = -HUGE_VAL;
  for (std::size_t i = 0; i < network.nodes.size(); ++i) {
    if (i != source) shortfall = std::max(shortfall, rules.floors[i] - rounded.heads[i]);
  }
  if (!rounded.unsettled) network.nodes[source].head += shortfall + spareHead;
}

}  // namespace napor
