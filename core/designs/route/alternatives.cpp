#include "designs/route/alternatives.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "designs/route/choice.hpp"
#include "designs/route/terms.hpp"

namespace napor::route {
namespace {

Alternative summaryOf(const Basis& basis, const Plan& plan, const Main& main, Report& report) {
  std::string failed;
  for (const CheckSpec& check : pipeChecks) {
    if (report.fails(check)) appendWord(failed, check.term.id);
  }
  return {onlyPipeOf(plan), std::move(failed), main.topVelocity,
          main.headLoss,    main.mass,         costsOf(basis, main, report)};
}

}  // namespace

std::vector<Alternative> compare(Checker& checker, const Plan& plan, const Main& main,
                                 std::span<const Candidate* const> rivals, Report& report) {
  const Basis& basis = checker.basis();
  Alternative own = summaryOf(basis, plan, main, report);
  own.chosen = true;
  const auto narrower = [](const Candidate* a, const Candidate* b) {
    return a->pipe.outerDiameter < b->pipe.outerDiameter;
  };
  const Candidate& widest = **std::max_element(plan.begin(), plan.end(), narrower);
  std::vector<Alternative> all;
  for (const int steps : {-1, 0, 1}) {
    const bool ownSize = steps == 0 && own.pipe != nullptr;
    if (steps == 0) all.push_back(own);
    const std::vector<const Candidate*> size = sizeBeside(rivals, widest, steps);
    if (size.empty() || (ownSize && own.failedChecks.empty())) continue;
    Trial trial = bestSingle(checker, size);
    if (ownSize && trial.plan.front()->pipe.name == widest.pipe.name) continue;
    all.push_back(summaryOf(basis, trial.plan, trial.main, trial.report));
  }
  return all;
}

const Candidate* lightestPassing(std::span<const Alternative> alternatives) {
  const Candidate* lightest = nullptr;
  for (const Alternative& other : alternatives) {
    if (other.chosen || !other.failedChecks.empty()) continue;
    if (lightest == nullptr || other.pipe->massPerMetre < lightest->massPerMetre) lightest = other.pipe;
  }
  return lightest;
}

}  // namespace napor::route
