#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/text.hpp"
#include "calculators/sewer/group.hpp"
#include "designs/sewer/manholes.hpp"
#include "methods/trench/fields.hpp"
#include "methods/trench/trench.hpp"

namespace napor {
namespace {

using conduit::Demand;

constexpr Field depthLimit = number(Term{"depthLimit", Quantity::Length, "H_max"}, 0.5, 100).byDefault(6, ourChoice);
constexpr Field leastCheckedFlow = number(Term{"leastCheckedFlow", Quantity::Flow}, 0, 1).byDefault(0);

constexpr auto fields =
    join(std::array{manholes::list, offer::range, offer::peaking.byDefault("none"),
                    conduit::drainage.among({conduit::drainageIds.data(), 2}), offer::place, trench::frostDepth},
         conduit::fields,
         std::array{trench::leastCover.more(), depthLimit.more(), offer::steepestSlope.more(), leastCheckedFlow.more(),
                    trench::sideSlope.more(), maker::catalog.more()});

constexpr Term greatestDepth{"greatestDepth", Quantity::Length};
constexpr Term meanDepth{"meanDepth", Quantity::Length};
constexpr Term outfallLevel{"outfallLevel", Quantity::Level};
constexpr Term outfallFlow{"outfallFlow", Quantity::Flow};
constexpr Term dropCount{"dropCount", Quantity::Count};
constexpr auto outputs = terms(greatestDepth, meanDepth, outfallLevel, outfallFlow, common::length, dropCount,
                               trench::excavation, trench::bedding, trench::surround, trench::refill);

constexpr CheckSpec depthCheck{Term{"depth", Quantity::Length}, ourChoice};
constexpr CheckSpec spacingCheck{Term{"spacing", Quantity::Length}, sewerNorm};
constexpr CheckSpec arrivalCheck{Term{"arrival", Quantity::Length}, "given"};
constexpr std::array hydraulicChecks{conduit::capacityCheck, conduit::fillCheck, conduit::minVelocityCheck,
                                     conduit::velocityCheck, conduit::minSlopeCheck};
constexpr auto checks =
    join(hydraulicChecks, std::array{trench::coverCheck, trench::frostCheck, depthCheck, spacingCheck, arrivalCheck});

/// `invertLevel` is that of the pipe which leaves, and `drop` the fall beyond joining crown to crown.
constexpr auto manholeColumns =
    terms(manholes::name, manholes::chainage, manholes::ground, manholes::naturalGround.maybe(),
          Term{"inletLevel", Quantity::Level}.maybe(), manholes::invert, Term{"invertDepth", Quantity::Length},
          Term{"drop", Quantity::Length}.maybe());
constexpr auto reachColumns =
    terms(Term{"from"}.as(Type::Text), Term{"to"}.as(Type::Text), section::pipe, common::length, conduit::flow,
          conduit::slope, conduit::fill, common::velocity, Term{"startInvert", Quantity::Level},
          Term{"endInvert", Quantity::Level}, section::bore, trench::beddingDepth, trench::excavation,
          Term{"failedChecks"}.as(Type::Text).maybe());
constexpr auto pipeColumns = terms(section::pipe, maker::article.maybe(), common::length, trench::excavation,
                                   trench::bedding, trench::surround, trench::refill);
constexpr std::array tables{TableSpec{Term{"profile"}, manholeColumns}, TableSpec{Term{"sewerReaches"}, reachColumns},
                            TableSpec{Term{"pipeList"}, pipeColumns}};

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

struct Design {
  manholes::Line line;
  LineRules rules;
  std::vector<Reach> reaches;

  [[nodiscard]] double lengthOf(std::size_t i) const {
    return line.manholes[i + 1].chainage - line.manholes[i].chainage;
  }
  /// The fall at the end of a reach beyond joining crown to crown; below 0 where it arrives too low.
  [[nodiscard]] double dropAfter(std::size_t i) const {
    const Reach& reach = reaches[i];
    if (i + 1 < reaches.size()) return joiningInvert(reach, *reaches[i + 1].sewer) - reaches[i + 1].startInvert;
    return reach.endInvert - line.manholes.back().invert.value_or(reach.endInvert);
  }
};

using Demands = std::array<Demand, checks.size()>;

Demands demandsOf(const Design& design, std::size_t i, const conduit::Running& state, double deepestAllowed) {
  const Reach& reach = design.reaches[i];
  const Manhole& from = design.line.manholes[i];
  const Manhole& to = design.line.manholes[i + 1];
  const Sewer sewer = design.rules.atFlow(*reach.sewer, from.flow);
  const double endDepth = to.ground - reach.endInvert;
  const double shallowest = std::min(from.ground - reach.startInvert, endDepth);
  const double deepest = std::max(from.ground - reach.startInvert, endDepth);

  Demands demands;
  const auto hydraulic = conduit::demandsOn(sewer, state, flowAt(sewer.conduit, reach.slope, 1));
  const std::array ofLaying{
      Demand{trench::coverCheck, shallowest - heightOf(*sewer.pipe), design.rules.coverOver(sewer), true},
      Demand{trench::frostCheck, shallowest, std::max(0.0, design.rules.frostDepth - frostAllowance(sewer.nominal)),
             true},
      Demand{depthCheck, deepest, deepestAllowed},
      Demand{spacingCheck, design.lengthOf(i), greatestManholeSpacing(sewer.nominal)},
      Demand{arrivalCheck, endDepth, to.invert ? std::max(endDepth + design.dropAfter(i), 1e-3) : 0}};
  std::copy(ofLaying.begin(), ofLaying.end(), std::copy_n(hydraulic.begin(), hydraulicChecks.size(), demands.begin()));
  return demands;
}

trench::Earthworks dig(const Design& design, std::size_t i, double sideSlope) {
  const Reach& reach = design.reaches[i];
  const Pipe& pipe = *reach.sewer->pipe;
  const auto cover = [&](std::size_t at, double invert) {
    return design.line.naturalLevels[at].value_or(design.line.manholes[at].ground) - invert - heightOf(pipe);
  };
  Report quiet;
  return trench::dig(trench::usualShape(pipe, sideSlope), design.lengthOf(i), cover(i, reach.startInvert),
                     cover(i + 1, reach.endInvert), quiet);
}

void listManholes(Sheet& sheet, const Design& design) {
  constexpr double leastDrop = 1e-6;
  double deepest = 0;
  double dug = 0;
  int drops = 0;
  for (std::size_t i = 0; i <= design.reaches.size(); ++i) {
    const Manhole& manhole = design.line.manholes[i];
    const bool last = i == design.reaches.size();
    const double inlet = i > 0 ? design.reaches[i - 1].endInvert : design.reaches[0].startInvert;
    const double outlet = last ? manhole.invert.value_or(inlet) : design.reaches[i].startInvert;
    const double drop = i > 0 ? design.dropAfter(i - 1) : 0;
    const std::optional<double> natural = design.line.naturalLevels[i];
    sheet.row(tables[0],
              {design.line.names[i], manhole.chainage, manhole.ground, natural ? *natural : Scalar(),
               i > 0 ? inlet : Scalar(), outlet, manhole.ground - outlet, drop > leastDrop ? drop : Scalar()});
    deepest = std::max(deepest, manhole.ground - std::min(inlet, outlet));
    drops += drop > leastDrop ? 1 : 0;
    if (i > 0) dug += design.lengthOf(i - 1) * (manhole.ground - inlet) / 2;
    if (!last) dug += design.lengthOf(i) * (manhole.ground - outlet) / 2;
    if (last) sheet.set(outfallLevel, outlet);
  }
  const double length = design.line.manholes.back().chainage - design.line.manholes.front().chainage;
  sheet.set(greatestDepth, deepest);
  sheet.set(meanDepth, dug / length);
  sheet.set(common::length, length);
  sheet.set(dropCount, drops);
  sheet.set(outfallFlow, design.line.manholes.back().flow);
}

struct PipeTotal {
  std::string_view id;
  std::string_view article;
  double length = 0;
  trench::Earthworks works{};

  void add(double more, const trench::Earthworks& dug) {
    length += more;
    works = {works.excavation + dug.excavation, works.bedding + dug.bedding, works.surround + dug.surround,
             works.refill + dug.refill};
  }
};

void listPipes(Sheet& sheet, std::span<const PipeTotal> totals) {
  PipeTotal all;
  for (const auto& [id, article, length, works] : totals) {
    sheet.row(tables[2], {id, article.empty() ? Scalar() : article, length, works.excavation, works.bedding,
                          works.surround, works.refill});
    all.add(length, works);
  }
  sheet.set(trench::excavation, all.works.excavation);
  sheet.set(trench::bedding, all.works.bedding);
  sheet.set(trench::surround, all.works.surround);
  sheet.set(trench::refill, all.works.refill);
}

/// One check for the whole line, by the reach that fares worst in it.
struct Worst {
  Demand demand;
  std::size_t reach = 0;
  int failures = 0;
};

void enterChecks(Sheet& sheet, const Design& design, std::span<const Worst> worst) {
  constexpr std::array<std::string_view, checks.size()> remedies{
      "reach-too-small", "reach-too-small", "reach-too-slow", "reach-too-small", "reach-too-slow",
      "pin-too-high",    "pin-too-high",    "lift-station",   "add-manhole",     "pin-not-reached"};
  for (std::size_t i = 0; i < worst.size(); ++i) {
    const auto& [demand, reach, failures] = worst[i];
    if (demand.enter(sheet)) continue;
    sheet.remedy(remedies[i], {{"from", design.line.names[reach]},
                               {"to", design.line.names[reach + 1]},
                               {"excess", std::abs(demand.value - demand.limit)},
                               {"count", failures}});
  }
}

void listReaches(Sheet& sheet, const Design& design) {
  const double sideSlope = sheet.number(trench::sideSlope);
  const double deepestAllowed = sheet.number(depthLimit);
  std::array<Worst, checks.size()> worst{};
  std::vector<PipeTotal> totals;
  for (std::size_t i = 0; i < design.reaches.size(); ++i) {
    const Reach& reach = design.reaches[i];
    const Pipe& pipe = *reach.sewer->pipe;
    const conduit::Running state = conduit::runningAt(reach.sewer->conduit, design.line.manholes[i].flow, reach.slope);
    const Demands demands = demandsOf(design, i, state, deepestAllowed);
    std::string failed;
    for (std::size_t k = 0; k < demands.size(); ++k) {
      if (demands[k].utilisation() > worst[k].demand.utilisation()) worst[k] = {demands[k], i, worst[k].failures};
      if (demands[k].passes()) continue;
      ++worst[k].failures;
      appendWord(failed, checks[k].term.id);
    }

    PipeTotal* total = findById(totals, pipe.name);
    if (total == nullptr) total = &totals.emplace_back(PipeTotal{sheet.keep(pipe.name), pipe.article});
    const trench::Earthworks works = dig(design, i, sideSlope);
    total->add(design.lengthOf(i), works);
    sheet.row(tables[1],
              {design.line.names[i], design.line.names[i + 1], total->id, design.lengthOf(i), state.flow, reach.slope,
               state.fill, state.velocity, reach.startInvert, reach.endInvert, pipe.bore,
               trench::usualBedding(pipe).value, works.excavation, failed.empty() ? Scalar() : sheet.keep(failed)});
    if (i + 1 < design.reaches.size()) continue;
    sheet.advise("last-reach-worked");
    section::show(sheet, pipe);
    conduit::show(sheet, *reach.sewer, state, false);
  }
  enterChecks(sheet, design, worst);
  listPipes(sheet, totals);
}

void solve(Sheet& sheet) {
  const std::vector<Pipe> pipes = offer::readPipes(sheet);
  const conduit::Choices choices = conduit::read(sheet);
  const std::vector<Sewer> range = offer::allowed(sheet, choices, pipes);
  std::optional<manholes::Line> line = manholes::read(sheet, choices);
  if (!line) return;

  const LineRules rules{sheet.numberIfGiven(trench::leastCover), sheet.number(trench::frostDepth),
                        sheet.number(offer::steepestSlope), sheet.number(leastCheckedFlow)};
  Design design{std::move(*line), rules, {}};
  design.reaches = designLine(design.line.manholes, range, rules);
  listManholes(sheet, design);
  listReaches(sheet, design);
  if (!sheet.has(trench::frostDepth)) sheet.skip(trench::frostCheck, trench::frostDepth);
  if (design.line.manholes.front().flow < rules.leastCheckedFlow) sheet.warn("velocity-not-checked");
  sheet.assume("ground-straight");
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
