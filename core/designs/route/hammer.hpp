#pragma once

#include "designs/route/alignment.hpp"
#include "methods/simulation/run.hpp"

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

SurgeLine surgeLineOf(const Basis& basis, const Alignment& alignment);

/// A pump trip with so much air in a vessel at the pump, or the end valve closing in so many seconds.
class LoadCase {
 public:
  LoadCase(const Basis& basis, const Alignment& alignment, const SurgeLine& line, transient::Event event);

  /// The most protection that may be had: what is given, or else the limit.
  [[nodiscard]] double mostProtection() const;
  /// Empty where the run would take too long. One that passes goes on until the line has settled. A search's ends
  /// as soon as it is sure to fail.
  [[nodiscard]] std::optional<simulation::Run> run(double protection, bool searching = false) const;
  /// Returns whether it passes, and marks the legs that need a thicker wall.
  bool check(const simulation::Run& run, Report& report, std::vector<char>& weak) const;
  [[nodiscard]] bool passes(const simulation::Run& run) const;
  /// The least round value that passes, with the margin, for an event that passes with the most.
  [[nodiscard]] double leastProtection() const;

 private:
  const Basis& basis_;
  const Alignment& alignment_;
  transient::Pipeline line_;
  bool trip_;
};

/// A steady flow that stands above its pipe, at a speed that makes sense.
bool canSimulate(const Alignment& alignment);

std::span<const transient::Event> eventsOf(const Basis& basis);

}  // namespace napor::route
