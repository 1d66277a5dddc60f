#include <algorithm>

#include "calculators/sewer/group.hpp"
#include "calculators/sewer/range.hpp"

namespace napor {
namespace {

using common::onlyIf;
using conduit::fill, conduit::flow, conduit::slope, conduit::minSlope, conduit::maxSlope, conduit::meanFlow;

constexpr auto fields =
    join(std::array{sewer::rangeField, flow.oneOf("flow"), meanFlow.oneOf("flow"), slope, conduit::drainage,
                    sewer::placeField},
         conduit::lawFields,
         std::array{conduit::peaking.among({conduit::peakingIds.data() + 1, 2}).more(), sewer::steepestField.more(),
                    conduit::leastCheckedFlow.more(), maker::catalog.more()});

constexpr auto outputs =
    terms(section::pipe, maker::article.maybe(), maker::link.maybe(), maker::productName.maybe(), maker::price.maybe(),
          sewer::found, minSlope.up().maybe(), maxSlope.down().maybe(), flow, conduit::peakFactor.maybe(),
          conduit::minFlow.maybe(), slope.up(), fill, common::velocity, section::outerDiameter, section::bore,
          conduit::nominal, conduit::frictionLaw);

/// `fill` and `velocity` are at `slope`: the one given, or else each pipe's least.
constexpr auto sizeColumns =
    terms(section::pipe, maker::article.maybe(), minSlope.up().maybe(), maxSlope.down().maybe(), slope.up(), fill,
          common::velocity, section::bore, common::passed, common::chosen);
constexpr TableSpec sizeTable{Term{"sizes"}, sizeColumns};
constexpr std::array tables{sizeTable};

constexpr auto example =
    std::to_array<Entry>({{"range", "prokan-sn8"}, {"meanFlow", 0.02}, {"slope", 0.005}, {"joints", "socket"}});

double readDesignFlow(Sheet& sheet, const conduit::Options& options) {
  if (sheet.has(flow)) return conduit::readFlow(sheet, flow, options);
  const double mean = conduit::readFlow(sheet, meanFlow, options);
  return conduit::designFlow(mean, conduit::readPeaking(sheet, options, "five-percent"), sheet);
}

void listNeighbours(Sheet& sheet, const sewer::Sizing& sizing) {
  const std::size_t end = std::min(sizing.candidates.size(), sizing.chosen + 5);
  for (std::size_t i = sizing.chosen - std::min<std::size_t>(2, sizing.chosen); i < end; ++i) {
    const sewer::Candidate& near = sizing.candidates[i];
    const Pipe& pipe = *near.sewer->pipe;
    sheet.addRow(sizeTable, {{section::pipe, sheet.keep(pipe.name)},
                             {maker::article, onlyIf(!pipe.article.empty(), pipe.article)},
                             {minSlope, onlyIf(!near.span.empty(), near.span.least)},
                             {maxSlope, onlyIf(!near.span.empty(), near.span.greatest)},
                             {slope, near.state.slope},
                             {fill, near.state.fill},
                             {common::velocity, near.state.velocity},
                             {section::bore, pipe.bore},
                             {common::passed, near.passed},
                             {common::chosen, i == sizing.chosen}});
  }
}

void solve(Sheet& sheet) {
  const std::vector<Pipe> pipes = sewer::readPipes(sheet);
  const conduit::Options options = conduit::readOptions(sheet);
  const double rate = readDesignFlow(sheet, options);
  const std::optional<double> laid = sheet.has(slope) ? conduit::readSlope(sheet) : std::nullopt;
  const std::vector<conduit::Sewer> range = sewer::readAllowed(sheet, options, pipes);
  if (sheet.refused()) return;
  conduit::noteUnused(sheet, range);

  const sewer::SizingInput in{range, rate, laid, sheet.number(sewer::steepestField)};
  const sewer::Sizing sizing = sewer::choosePipe(in);
  const conduit::Sewer& chosen = range[sizing.chosen];
  maker::show(sheet, *chosen.pipe);
  if (!sheet.has(maker::catalog)) conduit::echoDefaults(sheet, chosen);
  section::show(sheet, *chosen.pipe);
  sewer::judgeChoice(in, sizing, sheet.keep(range[sizing.alternative].pipe->name), sheet);
  listNeighbours(sheet, sizing);
}

}  // namespace

constexpr Calculator gravitySizingCalculator{.id = "gravity-sizing",
                                             .fields = fields,
                                             .outputs = outputs,
                                             .checks = conduit::flowChecks,
                                             .tables = tables,
                                             .example = example,
                                             .solve = solve};

}  // namespace napor
