#include "designs/route/choice.hpp"

#include <algorithm>
#include <cmath>

#include "designs/route/costs.hpp"
#include "designs/route/terms.hpp"

namespace napor::route {
namespace {

/// Two that fail alike to within this are as near as each other, and the lighter is taken.
constexpr double sameSeverity = 0.05;
/// Ours: of the bore of the lightest pipe that carries the flow. In a wider one the water would stand all but still.
constexpr double widestRatio = 2.2;

Plan planOf(const Checker& checker, const Candidate* candidate) { return Plan(checker.basis().legCount(), candidate); }

/// A wide pipe lies a little deeper under the same cover, which is no reason to take it.
double severityOf(const Trial& trial) {
  double worst = 0;
  for (const Check& check : trial.report.checks()) {
    if (!check.passed && check.id != trench::frostCheck.term.id) worst = std::max(worst, check.severity);
  }
  return worst;
}

/// Those that are neither too narrow nor absurdly wide, the best first.
std::vector<const Candidate*> shortlistOf(Checker& checker, std::span<const Candidate* const> candidates) {
  const Basis& basis = checker.basis();
  double widest = 0;
  for (const Candidate* each : candidates) widest = std::max(widest, each->pipe.bore);
  // Where every pipe is too narrow, the widest come nearest.
  const double narrowest =
      std::min(std::sqrt(4 * basis.stations.front().flow / (pi * basis.maxVelocity.value)), 0.8 * widest);
  std::vector<const Candidate*> listed;
  bool carried = false;
  for (const Candidate* each : candidates) {
    if (!withinLimit(narrowest, each->pipe.bore) || each->pipe.bore > widest) continue;
    listed.push_back(each);
    if (carried || failsAny(checker.checkSteady(planOf(checker, each), false).report, flowChecks)) continue;
    carried = true;
    widest = widestRatio * each->pipe.bore;
  }
  // Where none carries it, more head is wanted and not the widest pipe of all.
  const double modest = 1.5 * listed.front()->pipe.bore;
  if (!carried) std::erase_if(listed, [&](const Candidate* each) { return each->pipe.bore > modest; });
  if (!basis.economy.decides) return listed;
  std::vector<double> costs;
  std::vector<const Candidate*> cheapest;
  for (const Candidate* each : listed) {
    const double cost = burdenOf(basis, checker.checkSteady(planOf(checker, each), false).main);
    const auto place = std::upper_bound(costs.begin(), costs.end(), cost);
    cheapest.insert(cheapest.begin() + (place - costs.begin()), each);
    costs.insert(place, cost);
  }
  return cheapest;
}

Trial nearestBySteady(Checker& checker, std::span<const Candidate* const> candidates) {
  Trial best = checker.checkSteady(planOf(checker, candidates.front()), true);
  for (const Candidate* candidate : candidates.subspan(1)) {
    // The later checks can only add failures.
    if (!nearer(checker.checkSteady(planOf(checker, candidate), false), best)) continue;
    if (Trial trial = checker.checkSteady(planOf(checker, candidate), true); nearer(trial, best))
      best = std::move(trial);
  }
  return best;
}

}  // namespace

bool nearer(const Trial& trial, const Trial& than) {
  if (trial.report.failures() != than.report.failures()) return trial.report.failures() < than.report.failures();
  return severityOf(trial) < severityOf(than) - sameSeverity;
}

std::vector<const Candidate*> sizeBeside(std::span<const Candidate* const> candidates, const Candidate& candidate,
                                         int steps) {
  double diameter = candidate.pipe.outerDiameter;
  for (int step = 0; step < std::abs(steps); ++step) {
    const double from = diameter;
    for (const Candidate* other : candidates) {
      const double beyond = (other->pipe.outerDiameter - from) * steps;
      if (other->pipe.material != candidate.pipe.material || beyond <= 0 || sameSize(other->pipe.outerDiameter, from))
        continue;
      if (diameter == from || beyond < (diameter - from) * steps) diameter = other->pipe.outerDiameter;
    }
    if (diameter == from) return {};
  }
  std::vector<const Candidate*> found;
  for (const Candidate* other : candidates) {
    if (other->pipe.material == candidate.pipe.material && sameSize(other->pipe.outerDiameter, diameter))
      found.push_back(other);
  }
  return found;
}

Trial bestSingle(Checker& checker, std::span<const Candidate* const> candidates, const Accept& accept) {
  const std::vector<const Candidate*> listed = shortlistOf(checker, candidates);
  // Of those that pass all but the surge, the first and the one that the surge tries least.
  std::optional<Trial> nearest;
  std::vector<const Pipe*> drawingVacuum;
  for (const Candidate* candidate : listed) {
    const Pipe& pipe = candidate->pipe;
    // A thicker wall of the same size carries a faster wave on a faster flow, and draws a deeper vacuum.
    const auto thinner = [&](const Pipe* other) {
      return other->material == pipe.material && sameSize(other->outerDiameter, pipe.outerDiameter) &&
             other->wall < pipe.wall;
    };
    if (std::any_of(drawingVacuum.begin(), drawingVacuum.end(), thinner)) continue;
    Trial trial = checker.checkSteady(planOf(checker, candidate), false);
    if (!trial.passes()) continue;
    checker.checkSurge(trial);
    if (trial.passes() && (!accept || accept(trial))) return trial;
    if (trial.report.fails(surge::vacuumCheck)) drawingVacuum.push_back(&pipe);
    if (!nearest || nearer(trial, *nearest)) nearest.emplace(std::move(trial));
  }
  return nearest ? std::move(*nearest) : nearestBySteady(checker, listed);
}

}  // namespace napor::route
