#include "methods/conduit/slope_span.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"

namespace napor::conduit {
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

SlopeSpan slopeSpan(const Sewer& sewer, double rate, double steepest) {
  const Conduit& pipe = sewer.conduit;
  const SewerLimits limits = sewer.limitsAt(rate);
  // A steeper pipe runs shallower and faster, so each limit is one on the fill.
  double scouring = limits.minVelocity > 0 ? fillOfArea(pipe.bore, rate / limits.minVelocity) : 1;
  if (limits.minScour > 0) scouring = std::min(scouring, scouringFill(pipe.bore, rate, limits.minScour));
  const double deepest = std::min(scouring, limits.maxFill);
  const double shallowest = std::max(limits.minFill, fillOfArea(pipe.bore, rate / limits.maxVelocity));

  const double atDeepest = slopeFor(pipe, rate, deepest);
  // Only above this fill can a flow be more than the full pipe's.
  constexpr double nearlyFull = 0.75;
  const double least = std::max({limits.minSlope, atDeepest, deepest > nearlyFull ? slopeFor(pipe, rate, 1) : 0});
  const double cleansing = std::max(limits.minSlope, scouring < limits.maxFill ? atDeepest : 0);
  constexpr double aboveEveryFullFlow = 0.9;
  const bool possible = shallowest <= std::min(deepest, aboveEveryFullFlow);
  const double greatest = possible ? std::min(steepest, slopeFor(pipe, rate, shallowest)) : 0;
  return {roundSlopeUp(least), std::floor(greatest * slopeSteps + 1e-9) / slopeSteps,
          scouring < std::min(limits.maxFill, nearlyFull) && limits.minSlope == 0, least > cleansing};
}

}  // namespace napor::conduit
