#include "solvers/friction/friction.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/constants.hpp"

namespace napor {
namespace {

using Form = FrictionLaw::Form;

/// Chemkor (4.5). With no roughness it is that formula's limit.
double sp40102Factor(double reynolds, double bore, double roughness) {
  const double smoothPart = 1.312 / (std::log10(reynolds) - 1);
  if (roughness == 0) return square(0.5 * smoothPart);
  const double b = similarityNumber(reynolds, bore, roughness);
  const double wallLog = std::log10(3.7 * bore / roughness);
  return square(0.5 * (b / 2 + smoothPart * (2 - b) * wallLog) / wallLog);
}

/// Newton's method on x = 1/√λ, from Swamee and Jain's estimate; three steps reach the last digit.
double colebrookFactor(double reynolds, double relativeRoughness) {
  const double wall = relativeRoughness / 3.7;
  const double viscous = 2.51 / reynolds;
  double x = -2 * std::log10(wall + 5.74 / std::pow(reynolds, 0.9));
  for (int i = 0; i < 3; ++i) {
    const double sum = wall + viscous * x;
    x -= (x + 2 * std::log10(sum)) / (1 + 2 * viscous / (sum * std::numbers::ln10));
  }
  return 1 / square(x);
}

/// i = 10.67·Q^1.852 / (C^1.852·d^4.871), written as a λ.
double hazenWilliamsFactor(double c, double bore, double velocity) {
  const double gradient = 10.67 * std::pow(velocity * circleArea(bore) / c, 1.852) / std::pow(bore, 4.871);
  return gradient * 2 * gravity * bore / square(velocity);
}

double oldMetalFactor(const ShevelevTerms& slow, double bore, double velocity) {
  const double share = std::clamp((velocity - oldMetalBlendFrom) / (oldMetalBlendTo - oldMetalBlendFrom), 0.0, 1.0);
  return (1 - share) * shevelevFactor(slow, bore, velocity) +
         share * shevelevFactor(shevelevOldMetalFast, bore, velocity);
}

/// Shevelev's laws know nothing of viscosity, and in a thick liquid would promise less loss than laminar flow has.
double flooredFactor(const Friction& friction, double bore, double reynolds) {
  return std::max(turbulentFactor(friction, bore, reynolds * friction.viscosity / bore), 64 / reynolds);
}

double transitionalFactor(const TransitionEnd& end, double reynolds) {
  const double x = std::log(reynolds / laminarBelow) / std::numbers::ln2;
  const double laminarPart = square(1 - x) * ((1 + 2 * x) * std::log(64 / laminarBelow) - x * std::numbers::ln2);
  const double turbulentPart =
      square(x) * ((3 - 2 * x) * std::log(end.factor) + (x - 1) * end.slope * std::numbers::ln2);
  return std::exp(laminarPart + turbulentPart);
}

}  // namespace

double similarityNumber(double reynolds, double bore, double roughness) {
  return std::min(2.0, 1 + std::log10(reynolds) / std::log10(500 * bore / roughness));
}

double shevelevFactor(const ShevelevTerms& terms, double bore, double velocity) {
  return terms.a1 * std::pow((terms.a0 + terms.c / velocity) / bore, terms.m);
}

double turbulentFactor(const Friction& friction, double bore, double velocity) {
  const double reynolds = velocity * bore / friction.viscosity;
  switch (friction.law->form) {
    case Form::Sp40102:
      return sp40102Factor(reynolds, bore, friction.roughness);
    case Form::Colebrook:
      return colebrookFactor(reynolds, friction.roughness / bore);
    case Form::Altshul:
      return 0.11 * std::pow(friction.roughness / bore + 68 / reynolds, 0.25);
    case Form::HazenWilliams:
      return hazenWilliamsFactor(friction.hazenWilliamsC, bore, velocity);
    case Form::ShevelevOldMetal:
      return oldMetalFactor(friction.law->shevelev, bore, velocity);
    case Form::Shevelev:
      break;
  }
  return shevelevFactor(friction.law->shevelev, bore, velocity);
}

TransitionEnd transitionEnd(const Friction& friction, double bore) {
  constexpr double nudge = 1e-4;
  const double factor = flooredFactor(friction, bore, turbulentFrom);
  const double beyond = flooredFactor(friction, bore, turbulentFrom * std::exp(nudge));
  return {factor, std::log(beyond / factor) / nudge};
}

double frictionFactor(const Friction& friction, double bore, double velocity) {
  if (friction.law->form == Form::HazenWilliams) return turbulentFactor(friction, bore, velocity);
  const double reynolds = velocity * bore / friction.viscosity;
  if (reynolds <= laminarBelow) return 64 / reynolds;
  if (reynolds < turbulentFrom) return transitionalFactor(transitionEnd(friction, bore), reynolds);
  return std::max(turbulentFactor(friction, bore, velocity), 64 / reynolds);
}

}  // namespace napor
