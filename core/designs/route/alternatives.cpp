#include "designs/route/alternatives.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "designs/route/choice.hpp"
#include "designs/route/terms.hpp"
#include "methods/pump/fields.hpp"

namespace napor::route {
namespace {

Costs costsOf(const Basis& basis, const Economy& economy, const Alignment& alignment, Report& report) {
  Costs costs;
  if (basis.pumped) {
    // A pump that is given is throttled, and draws its power whatever the pipe needs.
    const double startLevel = std::max(alignment.availableHead.value_or(-HUGE_VAL), alignment.nodes.front().head);
    report.set(common::flow, basis.flow);
    const double head = report.step(pump::head, {}, std::max(0.0, startLevel - alignment.suctionHead), mechanics);
    costs.power = report.step(pumpPower, "rho*9.81*Q*H_pump/eta",
                              basis.unitWeight() * basis.flow * head / economy.pumpEfficiency, mechanics);
    costs.energy =
        report.step(yearlyEnergy, "365*t_day*P/1000", costs.power / 1000 * 365 * economy.hoursADay, mechanics);
  }
  if (!economy.pipePrice || (costs.energy > 0 && !economy.energyPrice)) return costs;
  const double years = economy.serviceLife / year;
  const double rate = economy.discountRate;
  const double yearsWorth = rate > 0 ? -std::expm1(-years * std::log1p(rate)) / rate : years;
  costs.lifetime = *economy.pipePrice * alignment.mass + economy.energyPrice.value_or(0) * costs.energy * yearsWorth;
  report.set(lifetimeCost, *costs.lifetime);
  return costs;
}

Alternative summaryOf(const Basis& basis, const Economy& economy, const Plan& plan, const Alignment& alignment,
                      Report& report) {
  std::string failed;
  for (const CheckSpec& check : pipeChecks) {
    if (report.fails(check)) appendWord(failed, check.term.id);
  }
  return {onlyPipeOf(plan),   std::move(failed), alignment.topVelocity,
          alignment.headLoss, alignment.mass,    costsOf(basis, economy, alignment, report)};
}

}  // namespace

std::vector<Alternative> compare(Checker& checker, const Economy& economy, const Plan& plan, const Alignment& alignment,
                                 std::span<const Candidate* const> rivals, Report& report) {
  const Basis& basis = checker.basis();
  Alternative own = summaryOf(basis, economy, plan, alignment, report);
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
    Trial trial = lightestSingle(checker, size);
    if (ownSize && trial.plan.front()->pipe.name == widest.pipe.name) continue;
    all.push_back(summaryOf(basis, economy, trial.plan, trial.alignment, trial.report));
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
