#include <algorithm>

#include "calculators/network/group.hpp"
#include "calculators/network/products.hpp"
#include "calculators/network/tables.hpp"
#include "designs/network/checks.hpp"
#include "designs/network/heads.hpp"
#include "designs/network/readings.hpp"
#include "designs/network/sizing.hpp"
#include "solvers/network/inp.hpp"

namespace napor {
namespace {

using layout::pathTo, layout::readIndex;
using network::Network;

constexpr auto sizingIds = std::to_array<std::string_view>({"none", "limiting-flows", "given-head", "least-cost"});
constexpr Field sizing = choice(Term{"sizing"}, sizingIds).byDefault("none");
constexpr Field factor =
    economy::factor.byDefault(0.75, {"TKP К.4", Standing::Ours}).when("sizing", "limiting-flows given-head least-cost");
constexpr Field fireNode = text(Term{"fireNode"}, 200);
constexpr Field fireFlow = number(Term{"fireFlow", Quantity::Flow}, 0, 100);
constexpr Field fireHead =
    number(Term{"fireHead", Quantity::Head, "h_fire"}, 0, 1000).byDefault(10, ourChoice).laxerBelow();
constexpr Field brokenLink = text(Term{"brokenLink"}, 200);
constexpr Field emergencyShare =
    number(Term{"emergencyShare", Quantity::Share, "rho_0"}, 0, 1).byDefault(0.7, "TKP (6.1)").laxerBelow();
constexpr Field maxPressure = number(Term{"maxPressure", Quantity::Pressure}, 1e3, 100e6);
constexpr Field exportInp = flag(Term{"exportInp"});

constexpr auto fields =
    join(std::array{layout::inp, layout::nodes, layout::pipes, economy::material, layout::distributedFlow,
                    layout::requiredHead, fireNode, fireFlow, brokenLink, sizing, factor, exportInp, pathTo.more(),
                    line::maxVelocity.more(), maxPressure.more(), fireHead.more(), emergencyShare.more()},
         layout::frictionFields, std::array{maker::catalog.more()});

constexpr Term exportedInp = Term{"exportedInp"}.as(Type::Text).onlyFor(Audience::Programs);
constexpr auto outputs = terms(network::dictatingNode.maybe(), network::freeHead.maybe(), network::totalDemand,
                               network::neededHead.maybe(), network::towerHeight.maybe(), network::pumpHead.maybe(),
                               network::greatestVelocity, network::iterations, exportedInp.maybe());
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

network::Requirements readRequirements(Sheet& sheet, const Network& network) {
  network::Requirements needs{.freeHead = sheet.numberIfGiven(layout::requiredHead),
                              .maxPressure = sheet.numberIfGiven(maxPressure),
                              .maxVelocity = sheet.numberIfGiven(line::maxVelocity)};
  const auto takesUsualHead = [](const network::Node& node) { return !node.fixed() && !node.requiredHead; };
  if (std::none_of(network.nodes.begin(), network.nodes.end(), takesUsualHead)) sheet.unused(layout::requiredHead);
  if (const std::optional<std::size_t> node = readIndex(sheet, fireNode, network.nodes, "unknown-node")) {
    if (!sheet.has(fireFlow)) sheet.refuse(fireFlow, "needed-with", {{"other", fireNode.id}});
    needs.fire = network::Fire{*node, sheet.number(fireFlow), sheet.number(fireHead)};
    // A source gives whatever is drawn from it, so the network feels nothing of such a fire.
    if (network.nodes[*node].fixed()) sheet.unused(fireFlow);
  } else if (sheet.has(fireFlow)) {
    sheet.skip(network::fireHeadCheck, fireNode);
  }
  if (const std::optional<std::size_t> link = readIndex(sheet, brokenLink, network.links, "unknown-link"))
    needs.emergency = network::Emergency{*link, sheet.number(emergencyShare)};
  return needs;
}

/// All of a maker's products where the pipes are given, and those to choose among where they are sized.
std::vector<Pipe> readProducts(Sheet& sheet, const Network& network, const network::Requirements& needs) {
  if (sheet.word(sizing) == "none") return maker::read(sheet);
  return economy::readProducts(sheet, sheet.pick(economy::material, mainKinds),
                               needs.maxPressure.value_or(network::greatestStaticPressure(network)));
}

/// Empty where the pipes stay as they are given. `own` are the sizes of a maker's products, if any.
std::optional<network::Sizing> readSizing(Sheet& sheet, std::span<const StandardSize> own) {
  using enum network::SizingMethod;
  const std::string_view method = sheet.word(sizing);
  if (method == "none") return std::nullopt;
  MainKind kind = sheet.pick(economy::material, mainKinds);
  if (!own.empty()) kind.sizes = own;
  if (kind.sizes.empty() && !sheet.refused()) sheet.refuse(economy::material, "no-sizes-to-choose");
  const network::SizingMethod optimum = method == "given-head" ? GivenHead : LeastCost;
  return network::Sizing{method == "limiting-flows" ? LimitingFlows : optimum, kind, sheet.number(factor)};
}

void refuseSizing(Sheet& sheet, const Message& why) {
  sheet.refuse(sizing, why.code, {{"text", valueIn(why.details, "text")}, {"head", valueIn(why.details, "head")}});
}

void refuseUnsettled(Sheet& sheet, const Network& network, const network::LoadCases& cases) {
  for (const network::LoadCase* load : cases.all()) {
    const std::optional<std::size_t> link = load->solution.unsettled;
    if (!link) continue;
    sheet.refuse(sheet.has(layout::inp) ? layout::inp : layout::pipes, "does-not-converge",
                 {{"text", network::quoted(network.links[*link].id)}, {"regime", load->id}});
  }
}

void draw(Sheet& sheet, network::GradeLine line) {
  if (line.chainages.empty()) return;
  sheet.series(chainage, std::move(line.chainages));
  sheet.series(layout::head, std::move(line.heads));
  sheet.series(layout::elevation, std::move(line.elevations));
}

/// A table has one formula for all its pipes, and that for plastic understates the loss in a metal one.
bool takesMetalForPlastic(Sheet& sheet) {
  if (sheet.has(layout::inp) || sheet.has(layout::frictionLaw) || sheet.word(economy::material) != "plastic")
    return false;
  const std::span<const Row> rows = sheet.rows(layout::pipes);
  return std::any_of(rows.begin(), rows.end(), [](const Row& row) {
    return row.has(section::pipe) && !findPipe(row.peek(section::pipe).word)->material->polymer;
  });
}

/// With nothing drawn off or passed through, every head is static, and says nothing of the pipes.
bool standsStill(const network::LoadCases& cases) {
  constexpr double creeping = 1e-3;
  return !cases.fire && cases.peak.demand == 0 && cases.peak.starved.empty() && cases.peak.greatestVelocity < creeping;
}

void solve(Sheet& sheet) {
  std::optional<Network> network = layout::read(sheet, sheet.word(sizing) != "none");
  if (!network) return;
  const std::optional<std::size_t> pathEnd = readIndex(sheet, pathTo, network->nodes, "unknown-node");
  const network::Requirements needs = readRequirements(sheet, *network);
  const std::vector<Pipe> products = readProducts(sheet, *network, needs);
  std::vector<StandardSize> productSizes(products.size());
  std::transform(products.begin(), products.end(), productSizes.begin(), economy::sizeOf);
  const std::optional<network::Sizing> sized = readSizing(sheet, productSizes);
  if (sheet.refused()) return;

  if (!sized && takesMetalForPlastic(sheet)) sheet.skip(network::freeHeadCheck, economy::material);

  network::Laplacian system(*network);
  if (const std::optional<Message> why = sized ? network::size(*network, system, *sized, needs, sheet) : std::nullopt)
    return refuseSizing(sheet, *why);
  const network::LoadCases cases = network::solveLoadCases(*network, system, needs);
  refuseUnsettled(sheet, *network, cases);
  if (sheet.refused()) return;

  network::check(
      *network, cases, needs, [&](std::string_view text) { return sheet.keep(text); }, sheet);
  if (!sheet.has(layout::inp) && standsStill(cases)) sheet.skip(network::freeHeadCheck, layout::distributedFlow);
  network::checkProducts(sheet, *network, cases, products);
  network::findHeads(*network, cases, sheet);
  network::fillTables(sheet, *network, cases, sized ? sized->kind.sizes : std::span<const StandardSize>(), products);
  if (const std::optional<std::size_t> end = pathEnd ? pathEnd : cases.peak.dictating)
    draw(sheet, network::gradeLineTo(*network, cases.peak.solution, *end));
  if (!sheet.flag(exportInp)) return;
  sheet.set(exportedInp, sheet.keep(network::writeInp(*network, cases.peak.solution)));
  sheet.advise("export-is-a-moment");
}

}  // namespace

constexpr Calculator networkCalculator{.id = "network",
                                       .fields = fields,
                                       .outputs = outputs,
                                       .checks = network::checks,
                                       .tables = network::tables,
                                       .series = series,
                                       .example = example,
                                       .exampleLists = exampleLists,
                                       .solve = solve};

}  // namespace napor
