#include "calculators/sewer/group.hpp"
#include "calculators/sewer/manholes.hpp"

namespace napor {
namespace {

using common::ifKnown, common::onlyIf;

constexpr Field depthLimit = number(Term{"depthLimit", Quantity::Length, "H_max"}, 0.5, 100).byDefault(6, ourChoice);

constexpr auto fields =
    join(std::array{sewer::manholeList, sewer::rangeField, conduit::peaking.byDefault("none"),
                    conduit::drainage.among({conduit::drainageIds.data(), 2}), sewer::placeField, trench::frostDepth},
         conduit::lawFields,
         std::array{trench::leastCover.more(), depthLimit.more(), sewer::steepestField.more(),
                    conduit::leastCheckedFlow.byDefault(0).more(), trench::sideSlope.more(), maker::catalog.more()});

constexpr auto outputs =
    terms(sewer::greatestDepth, sewer::meanDepth, sewer::outfallLevel, sewer::outfallFlow, common::length,
          sewer::dropCount, trench::excavation, trench::bedding, trench::surround, trench::refill);

constexpr auto checks =
    join(conduit::outdoorChecks, std::array{trench::coverCheck, trench::frostCheck, sewer::depthCheck,
                                            sewer::spacingCheck, sewer::arrivalCheck, conduit::sizeCheck});

constexpr Term inletLevel{"inletLevel", Quantity::Level};
constexpr Term invertDepth{"invertDepth", Quantity::Length};
constexpr Term drop{"drop", Quantity::Length};
constexpr Term from = Term{"from"}.as(Type::Text);
constexpr Term to = Term{"to"}.as(Type::Text);
constexpr Term startInvert{"startInvert", Quantity::Level};
constexpr Term endInvert{"endInvert", Quantity::Level};
constexpr Term failedChecks = Term{"failedChecks"}.as(Type::Text);

/// `invertLevel` is that of the pipe which leaves, and `drop` the fall beyond joining crown to crown.
constexpr auto manholeColumns =
    terms(sewer::manholeName, sewer::chainage, sewer::groundLevel, sewer::naturalLevel.maybe(), inletLevel.maybe(),
          sewer::invertLevel, invertDepth, drop.maybe());
constexpr auto reachColumns =
    terms(from, to, section::pipe, common::length, conduit::flow, conduit::slope, conduit::fill, common::velocity,
          startInvert, endInvert, section::bore, trench::beddingDepth, trench::excavation, failedChecks.maybe());
constexpr auto pipeColumns =
    terms(section::pipe, maker::article.maybe(), common::length, trench::excavation, trench::bedding, trench::surround,
          trench::refill, maker::productName.maybe(), maker::price.maybe(), maker::cost.maybe());
constexpr TableSpec profileTable{Term{"profile"}, manholeColumns};
constexpr TableSpec reachTable{Term{"sewerReaches"}, reachColumns};
constexpr TableSpec pipeTable{Term{"pipeList"}, pipeColumns};
constexpr std::array tables{profileTable, reachTable, pipeTable};

constexpr auto example = std::to_array<Entry>({{"range", "prokan-sn8"}, {"frostDepth", 1.5}, {"joints", "socket"}});
constexpr auto exampleManholes = std::to_array<Scalar>({
    "1", 0,   152.4, 0.008, {}, {}, {},  //
    "2", 35,  152.3, 0.005, {}, {}, {},  //
    "3", 70,  152.5, 0.012, {}, {}, {},  //
    "4", 120, 151.6, 0.015, {}, {}, {},  //
    "5", 165, 150.9, 0.006, {}, {}, {},  //
    "6", 210, 150.8, {},    {}, {}, {},
});
constexpr std::array exampleLists{Calculator::ExampleList{"manholes", exampleManholes}};

void listManholes(Sheet& sheet, std::span<const sewer::Manhole> manholes, const sewer::Line& line) {
  for (std::size_t i = 0; i < manholes.size(); ++i) {
    const sewer::ManholeLevels& levels = line.levels[i];
    sheet.addRow(profileTable, {{sewer::manholeName, manholes[i].name},
                                {sewer::chainage, manholes[i].chainage},
                                {sewer::groundLevel, manholes[i].ground},
                                {sewer::naturalLevel, ifKnown(manholes[i].naturalGround)},
                                {inletLevel, ifKnown(levels.inlet)},
                                {sewer::invertLevel, levels.outlet},
                                {invertDepth, levels.depth},
                                {drop, ifKnown(levels.drop)}});
  }
}

void listReaches(Sheet& sheet, std::span<const sewer::Manhole> manholes, const sewer::Line& line) {
  std::string_view pipeName;
  for (std::size_t i = 0; i < line.reaches.size(); ++i) {
    const sewer::ReachResult& reach = line.reaches[i];
    const Pipe& pipe = *reach.sewer->pipe;
    if (pipeName != pipe.name) pipeName = sheet.keep(pipe.name);
    sheet.addRow(reachTable, {{from, manholes[i].name},
                              {to, manholes[i + 1].name},
                              {section::pipe, pipeName},
                              {common::length, reach.length},
                              {conduit::flow, reach.state.flow},
                              {conduit::slope, reach.slope},
                              {conduit::fill, reach.state.fill},
                              {common::velocity, reach.state.velocity},
                              {startInvert, reach.startInvert},
                              {endInvert, reach.endInvert},
                              {section::bore, pipe.bore},
                              {trench::beddingDepth, reach.bedding},
                              {trench::excavation, reach.works.excavation},
                              {failedChecks, reach.failedChecks.empty() ? Scalar() : sheet.keep(reach.failedChecks)}});
  }
}

void listPipes(Sheet& sheet, const sewer::Line& line) {
  for (const auto& [pipe, length, works] : line.pipes) {
    sheet.addRow(pipeTable, {{section::pipe, sheet.keep(pipe->name)},
                             {maker::article, onlyIf(!pipe->article.empty(), pipe->article)},
                             {common::length, length},
                             {trench::excavation, works.excavation},
                             {trench::bedding, works.bedding},
                             {trench::surround, works.surround},
                             {trench::refill, works.refill},
                             {maker::productName, onlyIf(!pipe->productName.empty(), pipe->productName)},
                             {maker::price, common::unlessZero(pipe->price)},
                             {maker::cost, common::unlessZero(pipe->price * length)}});
  }
}

void solve(Sheet& sheet) {
  const std::vector<Pipe> pipes = sewer::readPipes(sheet);
  conduit::Options options = conduit::readOptions(sheet);
  options.leastCheckedFlow = sheet.number(conduit::leastCheckedFlow);
  std::vector<conduit::Sewer> sewers = sewer::readAllowed(sheet, options, pipes);
  const std::size_t inRange = sewers.size();
  const std::span<const Pipe> products = sheet.has(maker::catalog) ? pipes : std::span<const Pipe>();
  const std::vector<sewer::Manhole> manholes = sewer::readManholes(sheet, options, products, sewers);
  if (sheet.refused()) return;
  conduit::noteUnused(sheet, sewers);

  const sewer::LineInput in{manholes,
                            {sewers.data(), inRange},
                            conduit::readPeaking(sheet, options, "none"),
                            {sheet.numberIfGiven(trench::leastCover), sheet.numberIfGiven(trench::frostDepth),
                             sheet.number(sewer::steepestField)},
                            sheet.number(depthLimit),
                            sheet.number(trench::sideSlope)};
  const sewer::Line line = sewer::designLine(in, sheet);
  section::show(sheet, *line.reaches.back().sewer->pipe);
  sewer::explainLine(line, sheet);
  listManholes(sheet, manholes, line);
  listReaches(sheet, manholes, line);
  listPipes(sheet, line);
}

}  // namespace

constexpr Calculator sewerLineCalculator{.id = "sewer-line",
                                         .fields = fields,
                                         .outputs = outputs,
                                         .checks = checks,
                                         .tables = tables,
                                         .example = example,
                                         .exampleLists = exampleLists,
                                         .solve = solve};

}  // namespace napor
