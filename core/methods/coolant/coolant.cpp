#include "methods/coolant/coolant.hpp"

#include <algorithm>

#include "catalog/water.hpp"

namespace napor::heating {

Liquid Coolant::at(double temperature) const {
  if (glycol == nullptr) {
    return {temperature, water::density(temperature), water::kinematicViscosity(temperature),
            water::heatCapacity(temperature)};
  }
  const glycol::Properties mixture = glycol::propertiesOf(*glycol, glycolShare, temperature);
  return {temperature, mixture.density, mixture.viscosity, mixture.heatCapacity,
          mixture.density / water::density(std::max(temperature, 0.0))};
}

double Coolant::freezingPoint() const { return glycol != nullptr ? glycol::freezingPoint(*glycol, glycolShare) : 0; }

double Coolant::hottestFitted() const { return glycol != nullptr ? glycol::hottestFitted : water::hottestFitted; }

}  // namespace napor::heating
