#include "calculators/sewer/group.hpp"
#include "methods/conduit/fields.hpp"
#include "methods/section/section.hpp"

namespace napor {
namespace {

using conduit::fill, conduit::flow, conduit::slope, conduit::Running;

constexpr auto fields = join(section::anyPipeFields, std::array{flow, slope, fill, conduit::drainage, conduit::place},
                             conduit::lawFields, std::array{conduit::leastCheckedFlow.more()});

constexpr auto outputs =
    terms(flow, fill, slope, common::velocity, conduit::waterDepth, conduit::fullFlow, conduit::peakCapacity,
          conduit::minSlope.up().maybe(), conduit::maxSlope.down().maybe(), conduit::wallShear, conduit::froude,
          conduit::criticalDepth, conduit::flowArea, conduit::hydraulicRadius, conduit::jointFactor, section::bore,
          conduit::nominal, conduit::frictionLaw);

constexpr auto checks = join(conduit::flowChecks, std::array{conduit::sizeCheck});

/// A law under which the pipe cannot carry the flow has no fill and no velocity.
constexpr auto lawColumns =
    terms(conduit::frictionLaw, flow, fill.maybe(), slope, common::velocity.maybe(), common::chosen);
constexpr auto bookColumns = terms(slope, fill, flow, common::velocity);
constexpr TableSpec lawTable{Term{"laws"}, lawColumns};
constexpr TableSpec flowTable{Term{"flowTable"}.onlyFor(Audience::Screen), bookColumns};
constexpr std::array tables{lawTable, flowTable};
constexpr auto series = terms(fill, flow, common::velocity);

constexpr auto example =
    std::to_array<Entry>({{"pipe", "pvc-s 200x5.9"}, {"flow", 0.015}, {"slope", 0.008}, {"joints", "socket"}});

void listLaws(Sheet& sheet, const conduit::Input& in, const conduit::GravityLaw* used) {
  conduit::Options options = in.options;
  for (const conduit::GravityLaw& law : conduit::gravityLaws) {
    options.law = &law;
    const conduit::Conduit pipe = conduit::sewerOf(*in.pipe, options).conduit;
    if (&law != used && pipe.tooRough()) continue;
    const Running state = conduit::complete(pipe, in.duty);
    sheet.addRow(lawTable, {{conduit::frictionLaw, law.id},
                            {flow, state.flow},
                            {fill, common::onlyIf(!state.surcharged, state.fill)},
                            {slope, state.slope},
                            {common::velocity, common::onlyIf(!state.surcharged, state.velocity)},
                            {common::chosen, &law == used}});
  }
}

void listFlows(Sheet& sheet, const conduit::Conduit& pipe) {
  for (const double perMille :
       {0.5, 1., 1.5, 2., 2.5, 3., 4., 5., 6., 7., 8., 10., 12., 15., 20., 30., 50., 100., 150.}) {
    for (int tenths = 3; tenths <= 10; ++tenths) {
      const Running at = conduit::runningAtFill(pipe, tenths / 10.0, perMille / 1000);
      sheet.addRow(flowTable, {{slope, at.slope}, {fill, at.fill}, {flow, at.flow}, {common::velocity, at.velocity}});
    }
  }
}

void drawCurves(Sheet& sheet, const conduit::Conduit& pipe, double laidSlope) {
  std::vector<double> fills{0};
  std::vector<double> flows{0};
  std::vector<double> velocities{0};
  constexpr int points = 50;
  for (int i = 1; i <= points; ++i) {
    const Running at = conduit::runningAtFill(pipe, static_cast<double>(i) / points, laidSlope);
    fills.push_back(at.fill);
    flows.push_back(at.flow);
    velocities.push_back(at.velocity);
  }
  sheet.series(fill, std::move(fills));
  sheet.series(flow, std::move(flows));
  sheet.series(common::velocity, std::move(velocities));
}

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Bore);
  const std::optional<conduit::Input> in = conduit::read(sheet, pipe);
  if (!in) return;
  const Running state = conduit::analyse(*in, sheet);
  const conduit::Conduit used = conduit::sewerOf(*in->pipe, in->options).conduit;
  listLaws(sheet, *in, used.law);
  listFlows(sheet, used);
  drawCurves(sheet, used, state.slope);
}

}  // namespace

constexpr Calculator gravityPipeCalculator{.id = "gravity-pipe",
                                           .fields = fields,
                                           .outputs = outputs,
                                           .checks = checks,
                                           .tables = tables,
                                           .series = series,
                                           .example = example,
                                           .solve = solve};

}  // namespace napor
