#include "methods/hammer/pump_formulas.hpp"

#include <cmath>

#include "base/constants.hpp"

namespace napor {
namespace {

/// (8.59). At its two ends it is (8.61) and (8.62).
double relativePeak(const Separation& s, double time) {
  const double stopSquared = square(s.relativeStopTime);
  const double late = time > s.criticalTime ? square(time - s.criticalTime) / time : 0;
  return s.shares.second + 2 * (s.shares.third - s.shares.second) * square(time) / stopSquared -
         2 * s.shares.second * (s.relativeStopTime + s.criticalTime) * late / stopSquared;
}

/// (8.56), which has the sign of the slope of (8.59).
double peakSlope(const Separation& s, double time) {
  return 2 * (s.shares.third - s.shares.second) * cube(time) -
         s.shares.second * (s.relativeStopTime + s.criticalTime) * (square(time) - square(s.criticalTime));
}

/// The cubic has at most one root at which it falls, and that lies before its own least value.
void findSlowStopPeak(Separation& s) {
  const double growth = s.shares.third - s.shares.second;
  const double turning = s.shares.second * (s.relativeStopTime + s.criticalTime) / (3 * growth);
  double low = s.criticalTime;
  double high = growth > 0 && turning > low ? std::fmin(turning, s.relativeStopTime) : s.relativeStopTime;
  s.branch = Separation::Branch::SlowStopAtCritical;
  s.peakTime = s.criticalTime;
  if (peakSlope(s, low) > 0 && peakSlope(s, high) < 0) {
    for (int i = 0; i < 60; ++i) (peakSlope(s, (low + high) / 2) > 0 ? low : high) = (low + high) / 2;
    s.branch = Separation::Branch::SlowStopBetween;
    s.peakTime = high;
  }
  if (relativePeak(s, s.relativeStopTime) > relativePeak(s, s.peakTime)) {
    s.branch = Separation::Branch::SlowStopAtEnd;
    s.peakTime = s.relativeStopTime;
  }
  s.peakShare = relativePeak(s, s.peakTime);
}

}  // namespace

double dampingRate(const PumpedMain& main) {
  return main.frictionDrop / (2 * main.density * main.velocity * main.length);
}

double unbrokenPeak(const PumpedMain& main, double time) {
  const double left = std::exp(-dampingRate(main) * time);
  return main.staticPressure + main.directRise() * (2 * left - 1) + main.frictionDrop / 2 * (1 + left);
}

SeparationShares separationShares(double wholePhases, double velocityRatio, double damping) {
  const double remainder = (2 * wholePhases - velocityRatio) / velocityRatio;
  return {1 / velocityRatio + damping * remainder, 2 / velocityRatio + 0.5 * remainder * (1 + damping)};
}

double criticalVelocity(const PumpedMain& main, double maxVacuum) {
  return (main.staticPressure + maxVacuum) / (main.density * main.waveSpeed);
}

Separation analyseSeparation(const PumpedMain& main, double maxVacuum, double stopTime) {
  Separation s{};
  s.velocityRatio = main.velocity / criticalVelocity(main, maxVacuum);
  s.wholePhases = std::floor(s.velocityRatio);
  s.frictionShare = main.frictionDrop / main.directRise();
  s.damping = std::exp(-s.frictionShare * (s.velocityRatio + 1)) * (1 + 0.5 * s.frictionShare);
  s.criticalTime = s.wholePhases * (s.velocityRatio - s.wholePhases) / (2 * s.wholePhases + 1 - s.velocityRatio);
  s.relativeStopTime = stopTime * main.waveSpeed / (2 * main.length);
  s.shares = separationShares(s.wholePhases, s.velocityRatio, s.damping);
  if (s.criticalTime >= s.relativeStopTime) {
    // (8.52), divided by ρ·c·v₀.
    s.branch = Separation::Branch::QuickStop;
    s.peakShare = s.shares.third + 1 / s.velocityRatio;
  } else {
    findSlowStopPeak(s);
  }
  s.peakAboveVacuum = s.peakShare * main.directRise();
  return s;
}

double startVelocity(double density, double waveSpeed, double lineZeta, double rise) {
  const double x = lineZeta * rise / (density * square(waveSpeed));
  const double share = x < startSeriesBelow ? 1 - x / 3 + square(x) / 12 : 2 * (x + std::expm1(-x)) / square(x);
  return rise / (density * waveSpeed) * std::sqrt(share);
}

}  // namespace napor
