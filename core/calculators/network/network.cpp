#include <algorithm>

#include "calculators/network/findings.hpp"
#include "calculators/network/group.hpp"
#include "designs/network/sizing.hpp"
#include "solvers/network/inp.hpp"

namespace napor {
namespace {

using network::Network;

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

bool size(Sheet& sheet, Network& network, network::Laplacian& system, std::span<const double> required) {
  const std::string_view method = sheet.word(sizing);
  SizingRules rules{&sheet.pick(economy::material, mainKinds), sheet.number(factor), {}};
  if (rules.kind->sizes.empty()) sheet.refuse(economy::material, "no-sizes-to-choose");
  if (sheet.refused()) return false;
  const std::optional<std::size_t> source = findings::soleSource(network);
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
  const auto plain = [](const network::Link& link) {
    return link.kind == network::LinkKind::Pipe && link.status == network::Status::Open;
  };
  const auto feeds = [](const network::Node& node) { return node.demand < 0; };
  const std::vector<char> supplied = network::solve(network, system).supplied;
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
    const network::Node& node = network.nodes[static_cast<std::size_t>(highest - rules.floors.begin())];
    sheet.refuse(sizing, "source-too-low", {{"text", layout::quoted(sheet, node.id)}, {"head", *highest}});
  }
  return !sheet.refused();
}

void solve(Sheet& sheet) {
  const bool sized = sheet.word(sizing) != "none";
  std::optional<Network> network = layout::read(sheet, sized);
  if (!network) return;
  const network::Node* pathEnd = sheet.has(pathTo) ? findById(network->nodes, sheet.word(pathTo)) : nullptr;
  if (sheet.has(pathTo) && pathEnd == nullptr) sheet.refuse(pathTo, "unknown-node", {{"text", sheet.word(pathTo)}});
  const std::vector<double> required = regimes::readRequiredHeads(sheet, *network);
  network::Laplacian system(*network);
  if (sized && !size(sheet, *network, system, required)) return;
  const std::optional<regimes::All> all = regimes::solve(sheet, *network, system, required);
  if (!all) return;

  const regimes::Regime& peak = *all->front();
  regimes::check(sheet, *network, *all);
  findings::show(sheet, *network, *all,
                 sized ? sheet.pick(economy::material, mainKinds).sizes : std::span<const StandardSize>());
  if (sized) sheet.advise("sized-for-peak");
  if (pathEnd != nullptr || peak.dictating) {
    findings::traceGradeLine(
        sheet, *network, peak.solution,
        pathEnd != nullptr ? static_cast<std::size_t>(pathEnd - network->nodes.data()) : *peak.dictating);
  }
  if (!sheet.flag(exportInp)) return;
  sheet.set(findings::exportedInp, sheet.keep(network::writeInp(*network, peak.solution)));
  sheet.advise("export-is-a-moment");
}

}  // namespace

constexpr Calculator networkCalculator{.id = "network",
                                       .fields = fields,
                                       .outputs = findings::outputs,
                                       .checks = regimes::checks,
                                       .tables = findings::tables,
                                       .series = findings::series,
                                       .example = example,
                                       .exampleLists = exampleLists,
                                       .solve = solve};

}  // namespace napor
