#pragma once

#include "designs/route/laid.hpp"
#include "solvers/transient/envelope.hpp"

namespace napor::route {

/// The line as the simulation takes it. That has one flow, so a leg with less is given the bore that keeps its
/// velocity, and every leg the friction factor that keeps its loss.
struct SurgeLine {
  std::vector<transient::Stretch> stretches;
  /// The stretch of each leg.
  std::vector<std::size_t> stretchOf;
  /// Legs that differ were joined, to keep the grid small.
  bool lumped = false;
  /// The points whose air valves are counted on when the pump trips.
  std::vector<std::size_t> vents;
};

SurgeLine surgeLineOf(const Brief& brief, const Laid& laid);

/// One event with its protection.
struct SurgeRun {
  transient::Pipeline line;
  transient::Grid grid{};
  double duration = 0;
  transient::Outcome outcome{};
  std::vector<transient::LegExtremes> legs{};
};

/// A pump trip with so much air in a vessel at the pump, or the end valve closing in so many seconds.
class SurgeEvent {
 public:
  SurgeEvent(const Brief& brief, const Laid& laid, const SurgeLine& line, transient::Event event);

  /// The most protection that may be had: what is given, or else the limit.
  [[nodiscard]] double mostProtection() const;
  /// Empty where the run would take too long.
  [[nodiscard]] std::optional<SurgeRun> run(double protection) const;
  /// Returns whether it passes, and marks the legs that need a thicker wall.
  bool check(const SurgeRun& run, Findings& findings, std::vector<char>& weak) const;
  /// The least round value that passes, with the margin, for an event that passes with the most.
  [[nodiscard]] double leastProtection() const;

 private:
  const Brief& brief_;
  const Laid& laid_;
  transient::Pipeline line_;
  bool trip_;
};

/// A steady flow that stands above its pipe, at a speed that makes sense.
bool canSimulate(const Findings& findings);

std::span<const transient::Event> eventsOf(const Brief& brief);

}  // namespace napor::route
