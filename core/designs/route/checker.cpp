#include "designs/route/checker.hpp"

#include "designs/route/blocks.hpp"
#include "designs/route/burial.hpp"
#include "designs/route/hammer.hpp"
#include "designs/route/outlets.hpp"
#include "designs/route/steady.hpp"
#include "designs/route/venting.hpp"

namespace napor::route {

std::vector<char> fittedNodes(const Basis& basis, const Alignment& alignment, std::span<const Turn> turns) {
  std::vector<char> fitted(alignment.nodes.size());
  fitted.front() = fitted.back() = 1;
  for (const Turn& turn : turns) fitted[turn.point] = static_cast<char>(!turn.bends.empty());
  for (const Summit& summit : summitsOf(alignment)) fitted[summit.point] = 1;
  for (const std::size_t point : surgeVentsOf(basis, alignment)) fitted[point] = 1;
  for (std::size_t i = 1; i < alignment.legs.size(); ++i) {
    if (alignment.reducedTo(i) || basis.stations[i].branches()) fitted[i] = 1;
  }
  return fitted;
}

Trial Checker::checkSteady(Plan plan, bool thorough) {
  Trial trial{std::move(plan)};
  const Alignment& alignment = trial.alignment = lay(basis_, trial.plan);
  trial.weak.resize(trial.plan.size());
  route::checkSteady(basis_, alignment, trial.report, trial.weak);
  if (!thorough && !trial.passes()) return trial;
  findBuriedFailures(basis_, alignment, loads_, trial.report, trial.weak);
  if (!thorough && !trial.passes()) return trial;

  const std::vector<Turn> turns = turnsOf(basis_, alignment);
  // Neither the size of a drain's branch nor a higher pressure changes whether a block passes.
  std::vector<DrainBranch> drains;
  for (const Summit& summit : summitsOf(alignment)) {
    if (!summit.crest) drains.push_back({summit.point, alignment.nodes[summit.point].widest->pipe.bore});
  }
  std::vector<HeldFitting> held = heldFittingsOf(basis_, alignment, turns, drains);
  restrainAll(basis_, held, trial.report);
  if (basis_.fittingClass) checkFittings(basis_, alignment, fittedNodes(basis_, alignment, turns), trial.report);
  return trial;
}

void Checker::checkSurge(Trial& trial, bool thorough) {
  if ((!thorough && !trial.passes()) || !canSimulate(trial.alignment)) return;
  const SurgeLine line = surgeLineOf(basis_, trial.alignment);
  for (const transient::Event kind : eventsOf(basis_)) {
    if ((!thorough && !trial.passes()) || !proceed_()) return;
    const LoadCase event(basis_, trial.alignment, line, kind);
    if (const auto run = event.run(event.mostProtection())) event.check(*run, trial.report, trial.weak);
  }
}

Trial Checker::check(Plan plan, bool thorough) {
  Trial trial = checkSteady(std::move(plan), thorough);
  checkSurge(trial, thorough);
  return trial;
}

}  // namespace napor::route
