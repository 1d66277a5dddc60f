#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "calculators/pressure/group.hpp"
#include "catalog/water.hpp"
#include "methods/line/fields.hpp"
#include "methods/pump/fields.hpp"
#include "methods/rating/fields.hpp"
#include "methods/rating/rating.hpp"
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

constexpr Term pressureDrop{"pressureDrop", Quantity::Pressure, "p_loss"};
constexpr Term hydraulicPower{"hydraulicPower", Quantity::Power, "N_useful"};
constexpr Term pumpPower{"pumpPower", Quantity::Power, "N"};

constexpr auto outputs = terms(common::flow, common::velocity, line::headLoss, line::requiredHead, line::gradient,
                               line::frictionLoss, line::localLoss, pressureDrop, pumpPower, hydraulicPower,
                               line::reynolds, line::frictionFactor.maybe(), section::bore, rating::mop.maybe());

constexpr std::array checks{line::velocityCheck, line::headCheck, rating::pressureCheck};

constexpr auto lawColumns = terms(line::frictionLaw, line::headLoss, common::flow, Term{"difference", Quantity::Share},
                                  line::frictionFactor, common::chosen);
constexpr std::array tables{TableSpec{Term{"laws"}, lawColumns}};
constexpr auto series = terms(common::flow, line::headLoss);

constexpr auto example = std::to_array<Entry>({{"pipe", "pvc-u 160x6.2"},
                                               {"flow", 0.02},
                                               {"length", 1000},
                                               {"lift", 12},
                                               {"freeHead", 10},
                                               {"maxVelocity", 1.5}});

std::optional<LineFlow> solveFor(Sheet& sheet, const PressureLine& pipeline) {
  if (sheet.has(common::flow)) return lineAtFlow(pipeline, sheet.number(common::flow));
  return lineAtLoss(pipeline, sheet.number(line::headLoss));
}

void showPump(Sheet& sheet, const LineFlow& state, double head) {
  const double temperature = std::max(0.0, sheet.number(common::temperature));
  if (sheet.has(line::kinematicViscosity) && !sheet.has(common::density)) sheet.assume("density-of-water");
  const double weight = gravity * sheet.numberOr(common::density, {water::density(temperature), water::source});
  sheet.step(pressureDrop, "rho*9.81*h", weight * state.headLoss, mechanics);
  const double power = weight * state.flow * std::max(head, 0.0);
  sheet.step(hydraulicPower, head >= 0 ? "rho*9.81*Q*H" : "rho*9.81*Q*max(H,0)", power, mechanics);
  sheet.step(pumpPower, "N_useful/eta", power / sheet.number(pump::efficiency), mechanics);
  if (head < 0) sheet.advise("gravity-suffices", {{"head", -head}});
}

void checkLimits(Sheet& sheet, const PressureLine& pipeline, const LineFlow& state, double head) {
  if (const auto limit = sheet.numberIfGiven(line::maxVelocity)) {
    sheet.atMost(line::velocityCheck, state.velocity, *limit);
    sheet.remedy("wider-bore", {{"bore", pipeline.bore * std::sqrt(state.velocity / *limit)}});
  }
  if (const auto available = sheet.numberIfGiven(line::availableHead)) {
    if (sheet.atMost(line::headCheck, head, *available)) return;
    sheet.remedy("more-head", {{"head", head}});
    const double spare = *available - (head - state.headLoss);
    if (const auto carried = spare > 0 ? lineAtLoss(pipeline, spare) : std::nullopt) {
      sheet.remedy("less-flow", {{"flow", carried->flow}});
    }
  }
}

void checkPipe(Sheet& sheet, const Pipe& pipe) {
  if (const auto pressure = sheet.numberIfGiven(common::pressure)) {
    if (const auto rated = rating::show(sheet, pipe)) rating::check(sheet, pipe, *rated, *pressure);
  } else if (const double hottest = hottestRated(*pipe.material); sheet.number(common::temperature) > hottest) {
    sheet.warn("material-not-rated", {{"material", pipe.material->id}, {"max", hottest}});
  }
}

void compareLaws(Sheet& sheet, const PressureLine& pipeline, const LineFlow& own) {
  PressureLine other = pipeline;
  for (const FrictionLaw& law : frictionLaws) {
    other.friction.law = &law;
    const std::optional<LineFlow> state = solveFor(sheet, other);
    if (!state) continue;
    const double ratio = sheet.has(common::flow) ? state->headLoss / own.headLoss : state->flow / own.flow;
    sheet.row(tables[0],
              {law.id, state->headLoss, state->flow, ratio - 1, state->frictionFactor, &law == pipeline.friction.law});
  }
}

/// From no flow to twice the duty, or to 2 m/s where there is none.
void plotLoss(Sheet& sheet, const PressureLine& pipeline, double flow) {
  constexpr int intervals = 40;
  const double greatest = 2 * (flow > 0 ? flow : circleArea(pipeline.bore));
  std::vector<Point> points;
  for (int i = 0; i <= intervals; ++i) {
    const LineFlow state = lineAtFlow(pipeline, greatest * i / intervals);
    points.push_back({state.flow, state.headLoss});
  }
  sheet.curve(common::flow, line::headLoss, points);
}

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Bore);
  if (!pipe) return;
  const std::optional<Friction> friction = line::readFriction(sheet, *pipe->material);
  if (!friction || !line::roughnessSuits(sheet, *friction, pipe->bore)) return;
  PressureLine pipeline{pipe->bore, sheet.number(common::length), *friction};
  line::readLocalLosses(sheet, pipeline);

  const std::optional<LineFlow> state = solveFor(sheet, pipeline);
  if (!state) {
    sheet.refuse(line::headLoss, "not-computable");
    return;
  }
  if (!sheet.has(common::flow)) {
    // The working then goes forward from this flow and arrives at the given loss.
    sheet.step(common::flow, {}, state->flow, "iteration");
  }
  const double needed =
      line::lossAt(pipeline, state->flow, sheet).headLoss + sheet.number(line::lift) + sheet.number(line::freeHead);
  const double head = sheet.step(line::requiredHead, "h+h_lift+h_free", needed, "Chemkor (4.1)");
  showPump(sheet, *state, head);
  checkLimits(sheet, pipeline, *state, head);
  checkPipe(sheet, *pipe);
  if (state->flow > 0) compareLaws(sheet, pipeline, *state);
  plotLoss(sheet, pipeline, state->flow);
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
