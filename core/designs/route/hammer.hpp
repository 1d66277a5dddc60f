#pragma once

#include "designs/route/alignment.hpp"
#include "methods/simulation/simulation.hpp"

namespace napor::route {

/// One event in one zone, from one steady state and at one speed of the wave.
struct LoadCase {
  std::size_t zone = 0;
  State from = State::Running;
  bool inSoil = false;
  /// With no protection. Each of its sections is a straight grade in one pipe.
  simulation::Input bare{};
  /// The node at which each section starts, and then the last; and the stretch that each section lies in.
  std::vector<std::size_t> nodes{};
  std::vector<std::size_t> stretchOf{};
  /// Legs that differ were joined, to keep the grid small.
  bool lumped = false;
  /// With the protection that is billed. Empty where it would take too long.
  std::optional<simulation::Run> run{};

  [[nodiscard]] bool isTrip() const { return bare.line.event == transient::Event::PumpTrip; }
  /// A section's own length of its stretch. The last of a stretch has its draw-off.
  [[nodiscard]] transient::Stretch sectionAt(std::size_t section) const;
};

/// The pump's trip and the closing of each zone's far end; the likeliest to govern first.
std::vector<LoadCase> loadCasesOf(const Basis& basis, const Main& main);

/// A steady flow that stands above its pipe, at a speed that makes sense.
bool canSimulate(const Main& main);

/// The checks `surge` and `vacuum`, and a class that is given for the fittings. It marks the legs of the survey that
/// need a thicker wall.
void checkRun(const Basis& basis, const Alignment& zone, const LoadCase& loadCase, const simulation::Run& run,
              Report& report, std::vector<char>& weak);

/// Of the heads that a run recorded at its nodes, that at a distance along the pipe.
double headAt(const simulation::Run& run, const std::vector<double>& heads, double distance);

}  // namespace napor::route
