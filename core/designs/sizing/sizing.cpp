#include "designs/sizing/sizing.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "base/text.hpp"
#include "methods/section/section.hpp"

namespace napor::sizing {
namespace {

conveyance::Outcome assess(const Pipe& pipe, const Friction& friction, conveyance::Input duty, Report& report) {
  duty.line.bore = pipe.bore;
  duty.line.friction = friction;
  return conveyance::assess(pipe, duty, report);
}

/// The head is measured by what the lift leaves for losses, so that hopeless pipes still rank by their loss.
double excessOf(const Report& report, const conveyance::Input& duty, double loss) {
  constexpr double leastSpareHead = 1e-9;
  const double spare = duty.availableHead.value_or(0) - (duty.lift + duty.freeHead);
  double worst = 0;
  for (const Check& check : report.checks()) {
    const bool head = check.id == line::headCheck.term.id;
    worst = std::max(worst, head ? (loss + std::max(0.0, -spare)) / std::max(spare, leastSpareHead) : check.severity);
  }
  return worst;
}

/// The candidates that share the diameter of the one at `index`.
std::span<const Candidate> diameterGroup(std::span<const Candidate> candidates, std::size_t index) {
  const Pipe& own = *candidates[index].pipe;
  const auto alike = [&](std::size_t other) {
    return candidates[other].pipe->outerDiameter == own.outerDiameter &&
           candidates[other].pipe->material == own.material;
  };
  std::size_t first = index;
  std::size_t last = index;
  while (first > 0 && alike(first - 1)) --first;
  while (last + 1 < candidates.size() && alike(last + 1)) ++last;
  return candidates.subspan(first, last - first + 1);
}

/// The thinnest wall that holds the pressure, else the thickest: it has the best chance against every other limit.
const Candidate* bestOfDiameter(std::span<const Candidate> group) {
  for (const Candidate& candidate : group) {
    if (candidate.passes) return &candidate;
  }
  for (const Candidate& candidate : group) {
    if (candidate.holdsPressure) return &candidate;
  }
  return &group.back();
}

}  // namespace

std::vector<Candidate> tryPipes(std::span<const Pipe* const> pipes, const Input& in) {
  std::vector<Candidate> candidates;
  candidates.reserve(pipes.size());
  Report trial;
  for (const Material* material : allMaterials()) {
    if (!withinLimit(in.duty.rating.temperature, rating::hottestRated(*material))) continue;
    const Friction friction = line::frictionOf(in.friction, *material, trial);
    for (const Pipe* pipe : pipes) {
      if (pipe->material != material || !roughnessFits(friction.roughness, pipe->bore)) continue;
      trial.clearChecks();
      const conveyance::Outcome outcome = assess(*pipe, friction, in.duty, trial);
      const bool passes = trial.passes();
      const bool holds = passes || (!trial.fails(rating::pressureCheck) && !trial.fails(rating::leastClassCheck));
      candidates.push_back({pipe, section::massOf(*pipe, in.materialDensity, trial), outcome, passes, holds,
                            excessOf(trial, in.duty, outcome.state.headLoss)});
    }
  }
  return candidates;
}

const Candidate& lightestPassing(std::span<const Candidate> candidates) {
  const auto rated = [](const Candidate& candidate) { return candidate.outcome.rating.mop > 0; };
  return *std::min_element(candidates.begin(), candidates.end(), [&](const Candidate& a, const Candidate& b) {
    if (a.passes != b.passes) return a.passes;
    // In a mixed catalogue, a pipe that is known to hold comes before one that could not be checked.
    if (a.passes && rated(a) != rated(b)) return rated(a);
    if (a.passes || a.excess == b.excess) return a.massPerMetre < b.massPerMetre;
    return a.excess < b.excess;
  });
}

Friction adopt(const Candidate& chosen, const Input& in, Report& report) {
  const Pipe& pipe = *chosen.pipe;
  if (!chosen.passes) report.warn("no-pipe-passes");
  if (!in.duty.maxVelocity && !in.duty.maxGradient && !in.duty.availableHead) {
    report.warn("no-hydraulic-limit");
    report.skip(line::velocityCheck, line::maxVelocity);
  }
  report.set(section::sdr, pipe.sdr > 0 ? pipe.sdr : pipe.outerDiameter / pipe.wall);
  section::massOf(pipe, in.materialDensity, report);
  const Friction friction = line::frictionOf(in.friction, *pipe.material, report);
  assess(pipe, friction, in.duty, report);
  return friction;
}

std::vector<const Candidate*> neighboursOf(std::span<const Candidate> candidates, const Candidate& chosen) {
  const auto indexOf = [&](const Candidate& c) { return static_cast<std::size_t>(&c - candidates.data()); };
  const auto own = diameterGroup(candidates, indexOf(chosen));

  std::vector<const Candidate*> neighbours;
  auto smaller = own;
  for (int i = 0; i < 2 && indexOf(smaller.front()) > 0; ++i) {
    smaller = diameterGroup(candidates, indexOf(smaller.front()) - 1);
    neighbours.insert(neighbours.begin(), bestOfDiameter(smaller));
  }
  if (&chosen != &own.front()) neighbours.push_back(&candidates[indexOf(chosen) - 1]);
  neighbours.push_back(&chosen);
  if (&chosen != &own.back()) neighbours.push_back(&candidates[indexOf(chosen) + 1]);
  if (&own.back() != &candidates.back()) {
    neighbours.push_back(bestOfDiameter(diameterGroup(candidates, indexOf(own.back()) + 1)));
  }
  return neighbours;
}

std::string failedChecks(const Pipe& pipe, const Input& in) {
  Report trial;
  assess(pipe, line::frictionOf(in.friction, *pipe.material, trial), in.duty, trial);
  std::string failed;
  for (const CheckSpec& check : checks) {
    if (trial.fails(check)) appendWord(failed, check.term.id);
  }
  return failed;
}

}  // namespace napor::sizing
