#include "methods/conduit/slope_span.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"

namespace napor {
namespace {

constexpr double slopeSteps = 1e4;

/// The greatest fill at which v·√(h/d) still reaches `scour`.
double scouringFill(double bore, double flow, double scour) {
  const auto shortfall = [&](double logFill) {
    return std::log(scour * segmentOf(bore, std::exp(logFill)).area / flow) - logFill / 2;
  };
  // Above this fill the pipe carries no more than when full, which is bounded apart.
  constexpr double highest = -0.1;
  if (shortfall(highest) <= 0) return 1;
  return std::exp(findRoot(shortfall, std::log(leastFill), highest, 1e-12).value_or(std::log(leastFill)));
}

}  // namespace

double roundSlopeUp(double slope) { return std::max(1.0, std::ceil(slope * slopeSteps - 1e-9)) / slopeSteps; }

SlopeSpan slopeSpan(const Sewer& sewer, double flow, double steepest) {
  const auto& [pipe, nominal, conduit, limits] = sewer;
  // A steeper pipe runs shallower and faster, so each limit is one on the fill.
  double scouring = limits.minVelocity > 0 ? fillOfArea(conduit.bore, flow / limits.minVelocity) : 1;
  if (limits.minScour > 0) scouring = std::min(scouring, scouringFill(conduit.bore, flow, limits.minScour));
  const double deepest = std::min(scouring, limits.maxFill);
  const double shallowest = std::max(limits.minFill, fillOfArea(conduit.bore, flow / limits.maxVelocity));

  double least = std::max(limits.minSlope, slopeFor(conduit, flow, deepest));
  // Only above this fill can a flow be more than the full pipe's.
  constexpr double nearlyFull = 0.75;
  if (deepest > nearlyFull) least = std::max(least, slopeFor(conduit, flow, 1));
  constexpr double aboveEveryFullFlow = 0.9;
  const bool possible = shallowest <= std::min(deepest, aboveEveryFullFlow);
  const double greatest = possible ? std::min(steepest, slopeFor(conduit, flow, shallowest)) : 0;
  return {roundSlopeUp(least), std::floor(greatest * slopeSteps + 1e-9) / slopeSteps,
          scouring < std::min(limits.maxFill, nearlyFull) && limits.minSlope == 0};
}

}  // namespace napor
