#include "methods/wave/wave.hpp"

#include <cmath>

#include "base/constants.hpp"

namespace napor {

double soundSpeed(const Liquid& liquid) { return std::sqrt(liquid.bulkModulus / liquid.density); }

double restraintFactor(Restraint restraint, double poisson) {
  if (restraint == Restraint::Anchored) return 1 - square(poisson);
  return restraint == Restraint::AnchoredUpstream ? 1 - poisson / 2 : 1;
}

double soilDepthFactor(const SoilSupport& soil, double bore) {
  const double depthSquared = square(soil.axisDepth);
  const double radiusSquared = square(bore / 2);
  return (depthSquared + radiusSquared) / (depthSquared - radiusSquared) + soil.poisson;
}

double supportedRatio(const SoilSupport& soil, double elasticModulus, double bore, double wall) {
  const double k = soilDepthFactor(soil, bore);
  return 2 * bore * k / (2 * k * wall + soil.modulus / elasticModulus * bore);
}

double waveSpeed(const WaveMedium& medium, double bore, double wall) {
  const double ratio = medium.soil ? supportedRatio(*medium.soil, medium.elasticModulus, bore, wall) : bore / wall;
  const double held = restraintFactor(medium.soil ? Restraint::Anchored : medium.restraint, medium.poisson);
  const double stretch = medium.liquid.bulkModulus / medium.elasticModulus * ratio * held;
  return soundSpeed(medium.liquid) / std::sqrt(1 + stretch);
}

}  // namespace napor
