#pragma once

#include "catalog/vehicles.hpp"

namespace napor {

/// Vertical stress at `depth` under the point (x, y) of a vehicle's plan, Pa: Boussinesq's solution integrated over
/// its prints. x runs along the vehicle, y across from its centre line.
double stressUnder(const Vehicle& vehicle, double x, double y, double depth);

/// The greatest such stress at that depth, before the load factor.
double peakStressUnder(const Vehicle& vehicle, double depth);

struct TrafficLoad {
  /// The one that governs; null with no vehicles.
  const Vehicle* vehicle = nullptr;
  double unfactored = 0;
  double pressure = 0;
};

/// The design pressure on a pipe's crown under `cover` metres of soil.
TrafficLoad trafficLoad(const Traffic& traffic, double cover);

}  // namespace napor
