#include "designs/route/design.hpp"

#include <algorithm>

#include "designs/route/checker.hpp"
#include "designs/route/steady.hpp"
#include "designs/route/terms.hpp"
#include "designs/route/working.hpp"
#include "methods/trench/depth.hpp"

namespace napor::route {
namespace {

std::vector<Stretch> stretchesOf(const Alignment& alignment, const Protection& surge) {
  std::vector<Stretch> stretches;
  for (std::size_t i = 0; i < alignment.legs.size(); ++i) {
    const Leg& leg = alignment.legs[i];
    if (i == 0 || leg.candidate != alignment.legs[i - 1].candidate) {
      stretches.push_back({.first = i, .hardest = i, .peak = surge.highest[i]});
    }
    Stretch& stretch = stretches.back();
    stretch.end = i + 1;
    stretch.length += leg.length;
    stretch.mass += leg.length * leg.candidate->massPerMetre;
    stretch.peak = std::max(stretch.peak, surge.peakOn(i));
    if (alignment.nodes[i + 1].steadyPressure() > alignment.nodes[stretch.hardest].steadyPressure())
      stretch.hardest = i + 1;
  }
  return stretches;
}

/// What is to be said of each pipe of the plan, and of its class where it has most to hold.
void reviewPipes(const Basis& basis, const Design& design, Report& report) {
  const Report::Aside aside(report, Report::Keeps::Verdict);
  for (const Stretch& stretch : design.stretches) {
    const Candidate& candidate = *design.plan[stretch.first];
    candidateOf(candidate.pipe, basis.pipes, report);
    const rating::Rating& rated = candidate.limits.rating;
    const rating::Input& wanted = basis.pipes.limits.rating;
    if (wanted.sizing) rating::checkLeastClass(candidate.pipe, rated, wanted, report);
    if (rated.mop == 0) report.skip(surge::surgeCheck, rating::pressureClass);
    const Report::Aside here(report, Report::Keeps::Verdict, basis.placeOf(stretch.hardest));
    rating::check(candidate.pipe, rated, design.alignment.nodes[stretch.hardest].steadyPressure(), report,
                  stretch.peak / candidate.limits.allowance);
  }
}

/// The range of the friction law, wherever the pipe or the flow changes.
void reviewFlows(const Basis& basis, const Alignment& alignment, Report& report) {
  for (std::size_t i = 0; i < alignment.legs.size(); ++i) {
    if (!alignment.changesAt(i)) continue;
    const Leg& leg = alignment.legs[i];
    const Candidate& candidate = *leg.candidate;
    const Report::Aside here(report, Report::Keeps::Verdict, basis.placeOf(i));
    // The first leg has had its working.
    if (i > 0) line::gradientAt(candidate.friction, candidate.pipe.bore, leg.flow.flow, report);
    if (line::mayUnderstate(candidate.friction, candidate.pipe.bore, leg.flow)) report.cannotCheck(headCheck);
  }
}

void holdFittings(const Basis& basis, Design& design, Report& report) {
  std::vector<DrainBranch> drains;
  drains.reserve(design.outlets.drains.size());
  for (const Drain& drain : design.outlets.drains) drains.push_back({drain.point, drain.input.outletBore});
  design.held = heldFittingsOf(basis, design.alignment, design.turns, drains);
  for (HeldFitting& held : design.held) {
    held.input.testPressure = std::max(design.tests.pressures[held.point], thrust::leastUsualPressure);
    if (design.surge.simulated())
      held.input.surgePressure = std::max(design.surge.highest[held.point], thrust::leastUsualPressure);
  }
  restrainAll(basis, design.held, report);
  if (basis.fittingClass)
    checkFittings(basis, design.alignment, fittedNodes(basis, design.alignment, design.turns), report);
}

trench::Earthworks digTrench(const Basis& basis, const Alignment& alignment, Report& report) {
  trench::Earthworks sum;
  Report unseen;
  double deepest = 0;
  std::size_t deepestAt = 0;
  for (std::size_t i = 0; i < alignment.legs.size(); ++i) {
    const Pipe& pipe = alignment.legs[i].candidate->pipe;
    const trench::Shape shape = trench::usualShape(pipe, basis.sideSlope);
    sum += trench::dig(shape, alignment.legs[i].length, alignment.nodes[i].coverOver(pipe),
                       alignment.nodes[i + 1].coverOver(pipe), unseen);
    for (const std::size_t end : {i, i + 1}) {
      const double depth = shape.depthUnder(alignment.nodes[end].coverOver(pipe));
      if (depth <= deepest) continue;
      deepest = depth;
      deepestAt = end;
    }
  }
  report.step(trench::excavation, {}, sum.excavation, "Chemkor 5.2");
  if (basis.sideSlope == 0) report.advise("walls-upright");
  if (!basis.frostDepth) report.skip(trench::mainFrostCheck, trench::frostDepth);
  const Report::Aside here(report, Report::Keeps::Verdict, basis.placeOf(deepestAt));
  trench::checkWall(*basis.walls, basis.sideSlope, deepest, report);
  return sum;
}

}  // namespace

Design complete(const Basis& basis, Plan plan, traffic::Cache& loads, Report& report) {
  Design design{std::move(plan)};
  const Alignment& alignment = design.alignment = lay(basis, design.plan);
  std::vector<char> weak(design.plan.size());
  checkSteady(basis, alignment, report, weak);
  // Conditions stand in the order in which they are set, and the protection's matter most.
  design.surge = protect(basis, alignment, report);
  showHeads(basis, alignment, report);
  showSurge(basis, alignment, design.surge, report);
  design.stretches = stretchesOf(alignment, design.surge);
  reviewPipes(basis, design, report);
  reviewFlows(basis, alignment, report);
  design.buried = checkBuried(basis, alignment, loads, report);
  design.turns = turnsOf(basis, alignment);
  design.outlets = designOutlets(basis, alignment, design.surge.line.vents, report);
  design.tests = planTests(basis, alignment, report);
  holdFittings(basis, design, report);
  design.earthworks = digTrench(basis, alignment, report);
  showTotals(alignment, design.tests.pressures, report);
  return design;
}

}  // namespace napor::route
