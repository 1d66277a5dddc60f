#pragma once

#include "methods/hammer/verdict.hpp"

namespace napor::hammer {

/// The power fails, and the check valve at the pump shuts.
struct Trip {
  Main main;
  double stopTime = 0;
  /// The vacuum at which the column parts, and the one that is allowed.
  double partingVacuum = 0;
  double vacuum = 0;
  /// From the pump to a crest that sends the wave back; it counts only while the column holds.
  std::optional<double> crestDistance{};
  /// Of the main's highest point above the pump.
  std::optional<double> crestHeight{};
  /// Of the far end above the pump, for a main that climbs evenly.
  std::optional<double> rise{};

  /// The velocity above which the column parts. TKP (8.49).
  [[nodiscard]] double critical() const {
    return (main.staticPressure + partingVacuum) / (main.density * main.waveSpeed);
  }
  [[nodiscard]] bool separates() const { return main.velocity > critical(); }
};

/// Π₂ₐ and Π₃ₐ of (8.57) and (8.58).
struct SeparationShares {
  double second = 0;
  double third = 0;
};

SeparationShares separationShares(double wholePhases, double velocityRatio, double damping);

/// Where a profile would put the crest: at its distance, or else near the pump, where the formulas check it. Empty if
/// it is not above the main's grade, or no pipe of this length can pass over it.
std::optional<Point> crestOf(const Trip& in);

/// TKP 8.6.2 and 8.6.3. Returns the simulation that stands beside them.
std::optional<LevelRun> tripPump(const Trip& in, Report& report);

}  // namespace napor::hammer
