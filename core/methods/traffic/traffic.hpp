#pragma once

#include <array>
#include <vector>

#include "base/table.hpp"
#include "catalog/vehicles.hpp"
#include "sheet/report.hpp"

/// What vehicles press on a buried pipe with. Ours, since the source's chart is missing.
namespace napor::traffic {

inline constexpr Term pressure{"trafficPressure", Quantity::Load, "q_traffic"};

/// Vertical stress at `depth` under the point (x, y) of a vehicle's plan, Pa: Boussinesq's solution integrated over
/// its prints. x runs along the vehicle, y across from its centre line.
double stressUnder(const Vehicle& vehicle, double x, double y, double depth);

/// The greatest such stress at that depth, before the load factor.
double peakStressUnder(const Vehicle& vehicle, double depth);

/// The design pressure on a pipe's crown under `cover` metres of soil. It is never less than with no vehicles.
double pressureUnder(const Traffic& traffic, double cover, Report& report);

/// A vehicle's worst position is costly to find, and a design asks for the same covers pipe after pipe.
class Cache {
 public:
  /// `traffic` is one of `traffics`.
  double pressureUnder(const Traffic& traffic, double cover);

 private:
  /// For each of `traffics`: pressure (y) by rising cover (x).
  std::array<std::vector<Point>, traffics.size()> known_;
};

}  // namespace napor::traffic
