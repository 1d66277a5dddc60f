#include "calculators/route/alternatives.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "calculators/route/verdict.hpp"
#include "designs/route/choice.hpp"

namespace napor::alternatives {
namespace {

using route::Trial;

struct Running {
  double head = 0;
  double power = 0;
  double energy = 0;
};

Running runningOf(Sheet& sheet, const route::Brief& brief, const route::Laid& laid) {
  if (!brief.pumped) return {};
  // A pump that is given is throttled, and draws its power whatever the pipe needs.
  const double head =
      std::max(0.0, std::max(laid.availableHead.value_or(-1e9), laid.points.front().head) - laid.suctionHead);
  const double power = brief.density * gravity * sheet.peek(survey::flow) * head / sheet.number(pump::efficiency);
  return {head, power, power / 1000 * 365 * sheet.number(runningTime)};
}

Scalar costOf(Sheet& sheet, const Trial& trial, const Running& running) {
  if (!sheet.has(pipePrice) || (running.energy > 0 && !sheet.has(energyPrice))) return {};
  const double pipes = sheet.number(pipePrice) * trial.laid.mass;
  if (running.energy == 0) return pipes;
  const double years = sheet.number(serviceLife) / year;
  const double rate = sheet.number(discountRate);
  const double yearsWorth = rate > 0 ? -std::expm1(-years * std::log1p(rate)) / rate : years;
  return pipes + sheet.number(energyPrice) * running.energy * yearsWorth;
}

void listTrial(Sheet& sheet, const route::Brief& brief, const Trial& trial, bool chosen) {
  const Running running = runningOf(sheet, brief, trial.laid);
  const bool single = std::all_of(trial.plan.begin(), trial.plan.end(),
                                  [&](const route::Offer* offer) { return offer == trial.plan.front(); });
  std::string failed;
  for (std::size_t i = 0; i < route::ruleCount; ++i) {
    if (trial.findings[static_cast<route::Rule>(i)].fails()) appendWord(failed, verdict::checks[i].term.id);
  }
  sheet.row(table, {single ? offers::nameOf(sheet, trial.plan.front()->pipe) : Scalar(), sheet.keep(failed),
                    trial.findings[route::Rule::Velocity].demand, trial.laid.headLoss, trial.laid.mass,
                    brief.pumped ? Scalar(running.power) : Scalar(), brief.pumped ? Scalar(running.energy) : Scalar(),
                    costOf(sheet, trial, running), trial.passes(), chosen});
}

void showRunning(Sheet& sheet, const route::Brief& brief, const Trial& design) {
  const Running running = runningOf(sheet, brief, design.laid);
  sheet.set(mass, design.laid.mass);
  if (const Scalar cost = costOf(sheet, design, running); cost.present()) sheet.set(lifetimeCost, cost);
  if (!brief.pumped) return;
  sheet.set(survey::flow, sheet.peek(survey::flow));
  sheet.step(pump::head, {}, running.head, mechanics);
  sheet.step(pumpPower, "rho*9.81*Q*H_pump/eta", running.power, mechanics);
  sheet.step(yearlyEnergy, "365*t_day*P/1000", running.energy, mechanics);
}

}  // namespace

const route::Offer* compare(Sheet& sheet, route::Examiner& examiner, const Trial& design,
                            std::span<const route::Offer* const> rivals) {
  const route::Brief& brief = examiner.brief();
  showRunning(sheet, brief, design);
  const auto narrower = [](const route::Offer* a, const route::Offer* b) {
    return a->pipe.outerDiameter < b->pipe.outerDiameter;
  };
  const route::Offer& widest = **std::max_element(design.plan.begin(), design.plan.end(), narrower);
  const bool single =
      std::all_of(design.plan.begin(), design.plan.end(), [&](const route::Offer* offer) { return offer == &widest; });
  const route::Offer* passing = nullptr;
  for (const int steps : {-1, 0, 1}) {
    if (steps == 0) listTrial(sheet, brief, design, true);
    const std::vector<const route::Offer*> size = route::sizeBeside(rivals, widest, steps);
    if (size.empty() || (steps == 0 && single && design.passes())) continue;
    const Trial trial = route::lightestSingle(examiner, size);
    const route::Offer* offer = trial.plan.front();
    if (steps != 0 || !single || offer->pipe.name != widest.pipe.name) listTrial(sheet, brief, trial, false);
    if (trial.passes() && (passing == nullptr || offer->massPerMetre < passing->massPerMetre)) passing = offer;
  }
  return passing;
}

}  // namespace napor::alternatives
