#pragma once

#include "catalog/materials.hpp"

namespace napor {

/// The highest temperature at which the material's class applies, °C; infinite where it is not derated.
double hottestRated(const Material& material);

/// C_t of Chemkor (3.4), for a temperature up to `hottestRated`.
double deratingFactor(const Material& material, double temperature);

/// Chemkor (3.4) at 20 °C for any ratio of diameter to wall, Pa; 0 for a material with no MRS.
double formulaClass(const Material& material, double ratio);

/// Chemkor (3.5), on the mean diameter, Pa.
double ringStiffness(double elasticModulus, double ratio);

/// Stress in the wall at its mean diameter, Pa.
double hoopStress(double pressure, double ratio);

/// The stress that PVC-U bears for `life` seconds at `temperature`, Pa. Chemkor appendix 4.
double pvcLongTermStrength(double temperature, double life);

}  // namespace napor
