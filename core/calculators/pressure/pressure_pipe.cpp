#include "calculators/pressure/group.hpp"
#include "methods/conveyance/fields.hpp"
#include "methods/line/comparison.hpp"
#include "methods/pump/fields.hpp"
#include "methods/rating/trial.hpp"
#include "methods/section/section.hpp"

namespace napor {
namespace {

constexpr auto fields =
    join(section::fields,
         std::array{common::flow.oneOf("duty"), line::headLoss.oneOf("duty"), common::length.required(), line::freeHead,
                    line::lift, common::coldWaterTemperature.within(-60, 300).more()},
         line::localLossFields, line::frictionFields,
         std::array{common::density.more(), pump::efficiency.more(), line::maxVelocity.more(),
                    line::availableHead.more(), common::pressure.more(), rating::pressureClass.more()});

constexpr auto outputs =
    terms(common::flow, common::velocity, line::headLoss, line::requiredHead.up(), line::gradient, line::frictionLoss,
          line::localLoss, conveyance::pressureDrop, conveyance::pumpPower, conveyance::hydraulicPower, line::reynolds,
          line::frictionFactor.maybe(), section::bore, conveyance::governingPressure, rating::mop.down().maybe());

constexpr std::array checks{line::velocityCheck, line::headCheck, rating::pressureCheck};

constexpr Term difference{"difference", Quantity::Share};
constexpr auto lawColumns =
    terms(line::frictionLaw, line::headLoss, common::flow, difference, line::frictionFactor, common::chosen);
constexpr TableSpec laws{Term{"laws"}, lawColumns};
constexpr std::array tables{laws};
constexpr auto series = terms(common::flow, line::headLoss);

constexpr auto example = std::to_array<Entry>({{"pipe", "pvc-u 160x6.2"},
                                               {"flow", 0.02},
                                               {"length", 1000},
                                               {"lift", 12},
                                               {"freeHead", 10},
                                               {"maxVelocity", 1.5}});

void listLaws(Sheet& sheet, line::Input pipeline, const line::State& own) {
  // What the chosen law leaves unused still serves the others.
  if (sheet.has(line::roughness)) pipeline.friction.roughness = sheet.peek(line::roughness);
  if (sheet.has(line::hazenWilliamsC)) pipeline.friction.hazenWilliamsC = sheet.peek(line::hazenWilliamsC);
  const std::optional<double> givenLoss =
      sheet.has(line::headLoss) ? std::optional(sheet.peek(line::headLoss)) : std::nullopt;
  for (const line::ByLaw& other : line::compareLaws(pipeline, own, givenLoss)) {
    sheet.addRow(laws, {{line::frictionLaw, other.law->id},
                        {line::headLoss, other.state.headLoss},
                        {common::flow, other.state.flow},
                        {difference, other.difference},
                        {line::frictionFactor, other.state.frictionFactor},
                        {common::chosen, other.law == pipeline.friction.law}});
  }
}

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Bore);
  const std::optional<conveyance::Input> in = pipe ? conveyance::readFor(sheet, *pipe) : std::nullopt;
  if (!pipe || !in) return;
  const conveyance::Outcome outcome = conveyance::assess(*pipe, *in, sheet);
  rating::confirmWall(sheet, *pipe);
  conveyance::findPower(*in, outcome, sheet.number(pump::efficiency), sheet);
  line::noteIdleViscosity(sheet, in->line.friction, outcome.state.reynolds);
  if (in->flow > 0) listLaws(sheet, in->line, outcome.state);
  sheet.curve(common::flow, line::headLoss, line::lossCurve(in->line, in->flow));
}

}  // namespace

constexpr Calculator pressurePipeCalculator{.id = "pressure-pipe",
                                            .fields = fields,
                                            .outputs = outputs,
                                            .checks = checks,
                                            .tables = tables,
                                            .series = series,
                                            .example = example,
                                            .solve = solve};

}  // namespace napor
