#include "designs/route/trial.hpp"

#include "designs/route/testing.hpp"
#include "designs/route/venting.hpp"

namespace napor::route {

std::vector<char> fittedPoints(const Brief& brief, const Laid& laid, std::span<const Turn> turns) {
  std::vector<char> fitted(laid.points.size());
  fitted.front() = fitted.back() = 1;
  for (const Turn& turn : turns) fitted[turn.point] = static_cast<char>(!turn.bends.empty());
  for (const Summit& summit : summitsOf(laid)) fitted[summit.point] = 1;
  for (const std::size_t point : surgeVentsOf(brief, laid)) fitted[point] = 1;
  for (std::size_t i = 1; i < laid.legs.size(); ++i) {
    const bool reduced = !sameSize(laid.legs[i - 1].offer->pipe.outerDiameter, laid.legs[i].offer->pipe.outerDiameter);
    if (reduced || brief.stations[i].drawOff > 0 || brief.stations[i].branchDiameter) fitted[i] = 1;
  }
  return fitted;
}

Trial Examiner::examineSteady(Plan plan, bool thorough) {
  Trial trial{std::move(plan)};
  trial.laid = lay(brief_, trial.plan);
  trial.weak.resize(trial.plan.size());
  checkSteady(brief_, trial.laid, trial.findings, trial.weak);
  if (!thorough && !trial.passes()) return trial;
  checkBuried(brief_, trial.laid, traffic_, trial.findings, trial.weak);
  if (!thorough && !trial.passes()) return trial;

  const std::vector<Turn> turns = turnsOf(brief_, trial.laid);
  // The size of a drain's branch changes neither check of its block.
  std::vector<Outlet> drains;
  for (const Summit& summit : summitsOf(trial.laid)) {
    if (!summit.crest)
      drains.push_back({summit.point, {.outletBore = trial.laid.points[summit.point].widest->pipe.bore}});
  }
  const std::vector<double> pressures = testPressures(brief_, trial.laid, testSections(brief_, trial.laid));
  checkBlocks(brief_, thrustsOf(brief_, trial.laid, pressures, turns, drains), trial.findings);
  if (!brief_.fittingClass) return trial;
  const std::vector<char> fitted = fittedPoints(brief_, trial.laid, turns);
  for (std::size_t i = 0; i < fitted.size(); ++i) {
    if (fitted[i] == 0) continue;
    trial.findings.take(Rule::FittingPressure, trial.laid.points[i].steadyPressure(), *brief_.fittingClass,
                        brief_.stations[i].chainage, std::min(i, brief_.legCount() - 1));
  }
  return trial;
}

void Examiner::examineSurge(Trial& trial, bool thorough) {
  if (!thorough && !trial.passes()) return;
  trial.whole = true;
  if (!canSimulate(trial.findings)) return;
  const SurgeLine line = surgeLineOf(brief_, trial.laid);
  for (const transient::Event kind : eventsOf(brief_)) {
    if (!thorough && !trial.passes()) trial.whole = false;
    if (!trial.whole || !proceed_()) return;
    const SurgeEvent event(brief_, trial.laid, line, kind);
    if (const std::optional<SurgeRun> run = event.run(event.mostProtection()))
      event.check(*run, trial.findings, trial.weak);
  }
}

Trial Examiner::examine(Plan plan, bool thorough) {
  Trial trial = examineSteady(std::move(plan), thorough);
  examineSurge(trial, thorough);
  return trial;
}

}  // namespace napor::route
