#include "designs/sizing/sizing.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "methods/rating/rating.hpp"

namespace napor {
namespace {

Candidate tryPipe(const Pipe& pipe, const SizingDuty& duty) {
  PressureLine line = duty.line;
  line.bore = pipe.bore;
  Candidate c;
  c.pipe = &pipe;
  c.state = lineAtFlow(line, duty.flow);
  c.massPerMetre = pipe.massPerMetre(duty.materialDensity);
  const double nominal =
      pipe.pressureClass > 0 ? pipe.pressureClass : formulaClass(*pipe.material, pipe.outerDiameter / pipe.wall);
  c.mop = duty.pressureClass.value_or(nominal) * deratingFactor(*pipe.material, duty.temperature);
  if (duty.pressure && c.mop > 0) c.pressureUse = *duty.pressure / c.mop;
  if (duty.maxVelocity) c.velocityUse = c.state.velocity / *duty.maxVelocity;
  if (duty.minVelocity) c.minVelocityUse = utilisationOf(*duty.minVelocity, c.state.velocity);
  if (duty.maxGradient) c.gradientUse = c.state.gradient / *duty.maxGradient;
  if (duty.availableHead) {
    // Without the cap of `utilisationOf`, so that hopeless pipes still rank by their loss.
    constexpr double leastSpareHead = 1e-9;
    const double spare = *duty.availableHead - duty.staticHead;
    c.headUse = (c.state.headLoss + std::max(0.0, -spare)) / std::max(spare, leastSpareHead);
  }
  return c;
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
    if (candidate.passes()) return &candidate;
  }
  for (const Candidate& candidate : group) {
    if (withinLimit(candidate.pressureUse, 1)) return &candidate;
  }
  return &group.back();
}

}  // namespace

double Candidate::worstUse() const {
  return std::max({pressureUse, velocityUse, minVelocityUse, gradientUse, headUse});
}

bool Candidate::passes() const { return withinLimit(worstUse(), 1); }

std::vector<Candidate> tryPipes(std::span<const Pipe* const> pipes, const SizingDuty& duty) {
  std::vector<Candidate> candidates;
  candidates.reserve(pipes.size());
  for (const Pipe* pipe : pipes) candidates.push_back(tryPipe(*pipe, duty));
  return candidates;
}

const Candidate& lightestPassing(std::span<const Candidate> candidates) {
  return *std::min_element(candidates.begin(), candidates.end(), [](const Candidate& a, const Candidate& b) {
    if (a.passes() != b.passes()) return a.passes();
    // In a mixed catalogue, a pipe that is known to hold comes before one that could not be checked.
    if (a.passes() && (a.mop > 0) != (b.mop > 0)) return a.mop > 0;
    if (a.passes() || a.worstUse() == b.worstUse()) return a.massPerMetre < b.massPerMetre;
    return a.worstUse() < b.worstUse();
  });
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

}  // namespace napor
