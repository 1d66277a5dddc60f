#pragma once

#include <cmath>

#include "designs/route/hammer.hpp"

namespace napor::route {

/// Both events, each with the least protection that it needs.
struct Protection {
  SurgeLine line{};
  /// Absent where there is no pump, or the event could not be simulated.
  std::optional<simulation::Run> trip{};
  std::optional<simulation::Run> closure{};
  /// The pressures at each node over both events; the steady ones where there is none.
  std::vector<double> highest{}, lowest{};

  /// Those that were made.
  [[nodiscard]] std::vector<const simulation::Run*> runs() const;
  [[nodiscard]] bool simulated() const { return trip || closure; }
  /// The highest simulated pressure on a leg; 0 where there is none.
  [[nodiscard]] double peakOn(std::size_t leg) const;
  /// m³; 0 with no vessel.
  [[nodiscard]] double vesselVolume() const;
};

/// Finds the protection, checks the line with it, and gives each run's warnings and conditions.
Protection protect(const Basis& basis, const Alignment& alignment, Report& report);

/// The `reaches` that give the same grid again.
inline double reachesOf(const simulation::Run& run) { return std::round(run.line.travelTime() / run.grid.timeStep); }

/// Of the heads that a run recorded at its nodes, that at a distance along the pipe.
double headAt(const simulation::Run& run, const std::vector<double>& heads, double distance);

}  // namespace napor::route
