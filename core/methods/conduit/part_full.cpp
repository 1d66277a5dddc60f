#include "methods/conduit/part_full.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"
#include "base/table.hpp"
#include "solvers/friction/friction.hpp"

namespace napor::conduit {
namespace {

using Form = GravityLaw::Form;

constexpr double logTolerance = 1e-12;

double roughnessExponent(const Conduit& pipe) {
  const double millimetres = 1000 * pipe.roughness;
  if (pipe.law->form == Form::Sp399) return 0.3124 * std::pow(millimetres, 0.0516);
  return std::round(314 * std::pow(millimetres, 0.05)) / 1000;
}

/// b against the logarithm of the full pipe's velocity. It runs from 1 in laminar flow to 2 under the square law.
auto velocityExponentIn(const Conduit& pipe) {
  const double logSquareLaw = std::log(500 * pipe.bore / pipe.roughness);
  const double logScale = std::log(pipe.bore / pipe.viscosity);
  return
      [=](double logFull) { return 3 - logSquareLaw / std::clamp(logFull + logScale, logSquareLaw / 2, logSquareLaw); };
}

double fullFactor(const Conduit& pipe, double a) { return 0.2 * std::pow(pipe.roughness / pipe.bore, a); }

/// Dobromyslov (23) for the full pipe, and then (20).
double powerLawVelocity(const Conduit& pipe, double radius, double slope) {
  const double a = roughnessExponent(pipe);
  const auto exponent = velocityExponentIn(pipe);
  const double logDrive = std::log(2 * gravity * pipe.bore * slope / fullFactor(pipe, a));
  const auto excess = [&](double logFull) { return logFull - logDrive / exponent(logFull); };
  const double low = std::min(logDrive, logDrive / 2) - 1e-9;
  const double logFull = findRoot(excess, low, low + std::abs(logDrive) / 2 + 2e-9, 1e-14).value_or(low);
  return std::exp(logFull + (1 + a) * std::log(4 * radius / pipe.bore) / exponent(logFull));
}

double frictionSlope(const Conduit& pipe, double radius, double velocity) {
  switch (pipe.law->form) {
    case Form::Dobromyslov:
    case Form::Sp399: {
      const PowerLaw full = powerLawAt(pipe, radius, velocity);
      return full.frictionFactor * std::pow(full.fullVelocity, full.velocityExponent) / (2 * gravity * pipe.bore);
    }
    case Form::Prokan:
      return square(0.01 * velocity / std::pow(radius, 0.62));
    case Form::Pavlovsky:
      return square(pipe.manningN * velocity / std::pow(radius, pavlovskyExponent(pipe.manningN, radius) + 0.5));
    case Form::Manning:
      return square(pipe.manningN * velocity / std::pow(radius, 2.0 / 3));
    default:
      return darcyFactor(pipe, radius, velocity) * square(velocity) / (8 * gravity * radius);
  }
}

}  // namespace

PowerLaw powerLawAt(const Conduit& pipe, double hydraulicRadius, double velocity) {
  const double a = roughnessExponent(pipe);
  const auto exponent = velocityExponentIn(pipe);
  const double logPart = std::log(velocity);
  const double shape = (1 + a) * std::log(pipe.bore / (4 * hydraulicRadius));
  const auto excess = [&](double logFull) { return logFull - logPart - shape / exponent(logFull); };
  const double low = logPart + std::min(shape, shape / 2) - 1e-9;
  const double logFull = findRoot(excess, low, low + std::abs(shape) / 2 + 2e-9, 1e-14).value_or(low);
  return {a, fullFactor(pipe, a), exponent(logFull), std::exp(logFull)};
}

double pavlovskyExponent(double manningN, double hydraulicRadius) {
  return 2.5 * std::sqrt(manningN) - 0.13 - 0.75 * std::sqrt(hydraulicRadius) * (std::sqrt(manningN) - 0.1);
}

double darcyFactor(const Conduit& pipe, double hydraulicRadius, double velocity) {
  const double diameter = 4 * hydraulicRadius;
  if (pipe.law->form == Form::Colebrook) {
    static constexpr const FrictionLaw* colebrook = findById(frictionLaws, "colebrook");
    return frictionFactor({colebrook, std::min(pipe.roughness, diameter / 4), 0, pipe.viscosity}, diameter, velocity);
  }
  const double sum = pipe.surface->roughness / (13.68 * hydraulicRadius) +
                     pipe.surface->viscousTerm * pipe.viscosity / (diameter * velocity);
  return sum < 0.1 ? 1 / square(2 * std::log10(sum)) : greatestFyodorovFactor;
}

double slopeFor(const Conduit& pipe, double flow, double fill) {
  const Segment water = segmentOf(pipe.bore, fill);
  return pipe.jointFactor * frictionSlope(pipe, water.hydraulicRadius, flow / water.area);
}

double flowAt(const Conduit& pipe, double slope, double fill) {
  const Segment water = segmentOf(pipe.bore, fill);
  const double friction = slope / pipe.jointFactor;
  if (pipe.law->form <= Form::Sp399) return water.area * powerLawVelocity(pipe, water.hydraulicRadius, friction);
  // In these the slope goes as the square of the velocity.
  if (pipe.law->form <= Form::Manning)
    return water.area * std::sqrt(friction / frictionSlope(pipe, water.hydraulicRadius, 1));

  const auto excess = [&](double logVelocity) {
    return std::log(frictionSlope(pipe, water.hydraulicRadius, std::exp(logVelocity)) / friction);
  };
  // Everyday velocities first, since the narrow bracket closes in a few steps.
  std::optional<double> logVelocity = findRoot(excess, -3, 3, logTolerance);
  if (!logVelocity) logVelocity = findRoot(excess, -80, 20, logTolerance);
  return water.area * std::exp(logVelocity.value_or(-80));
}

Capacity capacityAt(const Conduit& pipe, double slope) {
  // Every law peaks between the fills of greatest radius and greatest area.
  double low = 0.81;
  double high = 1;
  constexpr double step = 1e-5;
  while (high - low > 4 * step) {
    const double middle = (low + high) / 2;
    (flowAt(pipe, slope, middle + step) > flowAt(pipe, slope, middle - step) ? low : high) = middle;
  }
  const double fill = (low + high) / 2;
  return {flowAt(pipe, slope, 1), flowAt(pipe, slope, fill), fill};
}

std::optional<double> fillFor(const Conduit& pipe, double flow, double slope) {
  const auto spare = [&](double logFill) { return std::log(slope / slopeFor(pipe, flow, std::exp(logFill))); };
  constexpr double usualLow = -3;
  constexpr double belowEveryPeak = -0.21;
  const double lowest = std::log(leastFill);
  std::optional<double> logFill = findRoot(spare, usualLow, belowEveryPeak, logTolerance);
  if (logFill) return std::exp(*logFill);
  if (spare(usualLow) > 0) return std::exp(findRoot(spare, lowest, usualLow, logTolerance).value_or(lowest));

  const Capacity most = capacityAt(pipe, slope);
  if (!withinLimit(flow, most.peakFlow)) return std::nullopt;
  logFill = findRoot(spare, belowEveryPeak, std::log(most.peakFill), logTolerance);
  return logFill ? std::exp(*logFill) : most.peakFill;
}

}  // namespace napor::conduit
