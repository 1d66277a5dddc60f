#include "designs/route/checker.hpp"

#include <utility>

#include "designs/route/burial.hpp"
#include "designs/route/protector.hpp"
#include "designs/route/states.hpp"
#include "designs/route/steady.hpp"
#include "methods/trench/depth.hpp"

namespace napor::route {
namespace {

/// All that a trace takes from a plan.
std::vector<double> outlineOf(const Plan& plan) {
  std::vector<double> outline;
  std::array<double, 3> last{};
  for (std::size_t i = 0; i < plan.size(); ++i) {
    if (i > 0 && plan[i] == plan[i - 1]) continue;
    const std::array own{plan[i]->pipe.outerDiameter, trench::leastCoverOver(plan[i]->pipe),
                         plan[i]->socketed ? 1.0 : 0};
    if (std::exchange(last, own) != own)
      outline.insert(outline.end(), {static_cast<double>(i), own[0], own[1], own[2]});
  }
  return outline;
}

}  // namespace

void Checker::setBreaks(std::vector<PressureBreak> breaks) {
  layout_.breaks = std::move(breaks);
  traces_.clear();
}

Trial Checker::checkOn(Plan plan, std::span<const Node> trace, bool thorough) {
  Trial trial{std::move(plan)};
  trial.main = lay(basis_, trial.plan, trace);
  raiseHeads(basis_, trial.main);
  trial.weak.resize(trial.plan.size());
  for (const Alignment& zone : trial.main.zones) route::checkSteady(basis_, zone, trial.report, trial.weak);
  if (!thorough && !trial.passes()) return trial;
  for (const Alignment& zone : trial.main.zones) findBuriedFailures(basis_, zone, loads_, trial.report, trial.weak);
  return trial;
}

Trial Checker::checkSteady(Plan plan, bool thorough) {
  constexpr std::size_t mostKept = 12;
  std::vector<double> outline = outlineOf(plan);
  auto known =
      std::find_if(traces_.begin(), traces_.end(), [&](const Traced& each) { return each.outline == outline; });
  if (known == traces_.end()) {
    if (traces_.size() == mostKept) traces_.erase(traces_.begin());
    known = traces_.insert(traces_.end(), {std::move(outline), traceOf(basis_, plan, layout_)});
  }
  return checkOn(std::move(plan), known->nodes, thorough);
}

Trial Checker::checkSteady(Plan plan, const Layout& layout) {
  const std::vector<Node> trace = traceOf(basis_, plan, layout);
  return checkOn(std::move(plan), trace, true);
}

void Checker::checkSurge(Trial& trial) {
  if (trial.passes() && canSimulate(trial.main))
    Protector(basis_, trial.main, proceed_, {}).checkRoughly(trial.report, trial.weak);
}

}  // namespace napor::route
