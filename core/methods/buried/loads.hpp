#pragma once

#include "methods/buried/buried.hpp"

/// What the ground does to a pipe of any material.
namespace napor::buried {

inline constexpr double bucklingSafety = 3;       // K_зу
inline constexpr double dryBucklingFactor = 0.5;  // K_уг

inline constexpr Term externalPressure{"externalPressure", Quantity::Load, "q_total"};

/// What stays the same whatever stands on the surface.
struct Loads {
  double unitWeight = 0;
  /// Of the backfill.
  double modulus = 0;
  double soilPressure = 0;
  double waterPressure = 0;
};

Loads loadsOf(const Burial& burial, Report& report);

double waterPressureOf(const Burial& burial);

/// n of Chemkor (4.16): the share of the backfill's support that counts.
double depthFactorOf(const Burial& burial, Report& report);

/// K_ов of Chemkor (4.23).
double ovalityFactorOf(double deflected, Report& report);

}  // namespace napor::buried
