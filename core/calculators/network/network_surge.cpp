#include "calculators/network/group.hpp"
#include "calculators/network/surge_tables.hpp"
#include "designs/network_surge/verdict.hpp"

namespace napor {
namespace {

using namespace network_surge;

constexpr auto fields = join(std::array{layout::inp,
                                        layout::nodes,
                                        layout::pipes,
                                        events,
                                        protections,
                                        wave::waveSpeed,
                                        rating::pressureClass,
                                        waveSpeeds,
                                        surge::allowedVacuum,
                                        demandModel,
                                        simulation::duration.more(),
                                        timeStep.more(),
                                        pathFrom.more(),
                                        layout::pathTo.more(),
                                        probeNode.more(),
                                        surge::surgeFrequency.more(),
                                        surge::surgeAllowance.more(),
                                        simulation::reverseVelocity.more(),
                                        valve::curve.when({}, {}).more(),
                                        pump::efficiency.more(),
                                        simulation::vesselReserve.when({}, {}).more(),
                                        simulation::polytropicExponent.when({}, {}).more(),
                                        simulation::dischargeCoefficient.more(),
                                        simulation::gasFraction.more(),
                                        wave::restraint.more(),
                                        wave::surroundingSoil.more(),
                                        common::axisDepth.more(),
                                        wave::bulkModulus.more(),
                                        economy::material.more(),
                                        layout::distributedFlow.more()},
                             layout::frictionFields);

constexpr auto outputs =
    terms(surge::maxPressure, surge::minPressure, worstNode.maybe(), worstLink, lowestNode.maybe(), lowestLink,
          surge::separates, simulation::duration, timeStep, simulation::reaches, rigidPipes, simulation::nodeSteps);

constexpr auto example = std::to_array<Entry>({{"distributedFlow", 0.02}, {"pathTo", "6"}});
constexpr auto exampleNodes = std::to_array<Scalar>({
    "R", 98,  {},    101, {}, {}, -150, 0,     //
    "1", 98,  {},    {},  {}, {}, 0,    0,     //
    "2", 104, {},    {},  {}, {}, 900,  0,     //
    "3", 109, 0.004, {},  {}, {}, 1300, 300,   //
    "4", 106, {},    {},  {}, {}, 1300, -300,  //
    "5", 112, {},    {},  {}, {}, 1700, 0,     //
    "6", 101, 0.001, {},  {}, {}, 1300, -700,  //
    "T", 120, {},    146, {}, {}, 2100, 0,
});

constexpr auto pipeRow(const char* from, const char* to, double length, const char* pipe) {
  return std::array<Scalar, layout::pipeColumns.size()>{Scalar(), from, to, length, Scalar(), pipe};
}
constexpr auto pumpRow =
    std::array<Scalar, layout::pipeColumns.size()>{"P", "R", "1", {}, {}, {}, {}, {}, {}, {}, "pump", 0.035, 55};
constexpr auto examplePipes = join(pumpRow, pipeRow("1", "2", 900, "pe-100 225x13.4"),
                                   pipeRow("2", "3", 500, "pe-100 160x9.5"), pipeRow("2", "4", 500, "pe-100 160x9.5"),
                                   pipeRow("3", "5", 500, "pe-100 160x9.5"), pipeRow("4", "5", 500, "pe-100 160x9.5"),
                                   pipeRow("4", "6", 400, "pe-100 110x6.6"), pipeRow("5", "T", 400, "pe-100 225x13.4"));
constexpr std::array<Scalar, eventColumns.size()> exampleEvents{"pump-trip", "P", 2.5};
constexpr std::array<Scalar, protectionColumns.size()> exampleProtections{"air-vessel", "1", 0.2};
constexpr auto exampleLists = std::to_array<Calculator::ExampleList>(
    {{"nodes", exampleNodes}, {"pipes", examplePipes}, {"events", exampleEvents}, {"protections", exampleProtections}});

/// Says what to change: the step if it is given, and the duration.
void refuseUnfitPlan(Sheet& sheet, const Input& in, const Model& model, const Plan& plan) {
  const bool stable = plan.grid.frictionPerReach <= transient::mostFrictionPerReach;
  if (plan.grid.affordable() && stable && !plan.tooCoarse()) return;
  const transient::Grid coarsest = coarsestGrid(model, plan.duration);
  if (in.timeStep && plan.grid.affordable()) {
    sheet.refuse(timeStep, "step-too-long", {{"max", coarsest.timeStep}});
    return;
  }
  const transient::Grid& grid = in.timeStep ? plan.grid : coarsest;
  const bool coarserHelps = in.timeStep && coarsest.affordable();
  sheet.refuse(
      coarserHelps ? timeStep : simulation::duration, "network-run-too-long",
      {{"max", grid.timeStep * grid.mostAffordableSteps()}, {"step", common::onlyIf(coarserHelps, coarsest.timeStep)}});
}

void solve(Sheet& sheet) {
  const std::optional<Input> in = read(sheet);
  if (!in) return;
  const std::optional<std::size_t> start = layout::readIndex(sheet, pathFrom, in->network.nodes, "unknown-node");
  const std::optional<std::size_t> end = layout::readIndex(sheet, layout::pathTo, in->network.nodes, "unknown-node");
  Model model = modelOf(*in);
  if (model.graph.segments.empty()) sheet.refuse(sheet.has(layout::inp) ? layout::inp : layout::pipes, "no-open-pipe");
  if (sheet.refused()) return;
  Plan plan = planOf(*in, model);
  refuseUnfitPlan(sheet, *in, model, plan);
  if (sheet.refused()) return;

  std::optional<Run> run =
      simulate(*in, std::move(model), std::move(plan), [&](double share) { return sheet.progress(share); });
  if (!run) return;
  if (run->outcome.parted) simulation::useGas(sheet);
  if (!run->checkValves.empty()) sheet.number(simulation::reverseVelocity);
  const std::optional<std::size_t> worst = judge(*in, *run, sheet);
  fillTables(sheet, *in, *run);
  if (end || worst) {
    Path path = pathOf(*in, *run, start, end ? *end : *worst);
    if (path.chainage.empty() && (start || end)) sheet.warn("no-path");
    drawPath(sheet, *in, std::move(path));
  }
  drawHistories(sheet, *in, std::move(run->outcome));
}

}  // namespace

constexpr Calculator networkSurgeCalculator{.id = "network-surge",
                                            .fields = fields,
                                            .outputs = outputs,
                                            .checks = network_surge::checks,
                                            .tables = network_surge::tables,
                                            .series = network_surge::series,
                                            .example = example,
                                            .exampleLists = exampleLists,
                                            .solve = solve};

}  // namespace napor
