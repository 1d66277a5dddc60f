#pragma once

#include <array>
#include <vector>

#include "base/table.hpp"

namespace napor {

/// A stretch that falls evenly to the outlet.
struct DrainedLeg {
  double length = 0;
  double fall = 0;
};

struct Drain {
  double bore = 0;
  double frictionFactor = 0;
  /// The second has no length where only one adjoins the outlet.
  std::array<DrainedLeg, 2> legs{};
  double outletBore = 0;
  double outletLength = 0;
  double outletFrictionFactor = 0;
  double outletZeta = 0;

  [[nodiscard]] bool twoLegs() const { return legs[1].length > 0; }
  /// a₀, TKP (8.67). With two legs the tee counts twice, as in (8.69).
  [[nodiscard]] double outletFactor() const;
  /// b₀, TKP (8.68).
  [[nodiscard]] double legFactor(const DrainedLeg& leg) const;
};

/// λ as example К.3 takes it: new cast iron at 1 m/s.
double drainFrictionFactor(double bore);

/// The diameter through which air enters as fast as water leaves a main. TKP (8.76).
double airOpening(double bore, double velocity, double airVelocity);

/// TKP (8.71), summed over the legs. It leaves out the main's own friction.
double frictionlessDrainTime(const Drain& drain);

struct Draining {
  double time = 0;
  /// The greatest in either leg.
  double velocity = 0;
  /// Each leg's water level above the outlet, against time.
  std::array<std::vector<Point>, 2> levels;
};

/// With the main's friction, by following each leg's level.
Draining drainOf(const Drain& drain);

}  // namespace napor
