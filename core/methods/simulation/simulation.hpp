#pragma once

#include <optional>
#include <vector>

#include "methods/simulation/run.hpp"
#include "methods/simulation/steady.hpp"

namespace napor::simulation {

/// What is searched for, besides the run that is given.
enum class Goal { Nothing, EventTime, AirVolume };

struct Input {
  /// One for each leg of the line's profile.
  std::vector<Section> sections;
  transient::Pipeline line{};
  /// Each is chosen unless it is given.
  std::optional<double> duration{};
  std::optional<double> reaches{};
  /// Of a grid that is chosen.
  double leastReaches = 100;
  double vacuum = 0;
  VesselBasis vessel{};
  Goal goal = Goal::Nothing;
  /// The figure that is searched for is not given, so the line is run with the one that is found.
  bool takesFound = false;
  double probeChainage = 0;
};

/// For a run of the line that is given.
transient::Grid gridOf(const Input& in);

/// The checks `surge` and `vacuum`. Returns whether both pass.
bool checkSurge(const Input& in, const Run& run, Report& report);

/// The greatest in a section, flowing or standing, Pa.
double steadyPressureOf(const Input& in, std::size_t section);

/// The checks that no run is needed for: each section, flowing and standing, and a relief valve's setting.
void checkSteady(const Input& in, Report& report);

/// On which a pass is confirmed: one twice as fine and, where air has come in, the finest that is quick.
std::vector<transient::Grid> finerGrids(const Input& in, const Run& run, double runTime);

/// A run for a search, which is not cut short by a `duration`, and does end at a sure failure unless it is `whole`.
/// Empty if it is not affordable. Its work is added to `spent`.
std::optional<Run> trialOf(const Input& in, bool whole, double& spent, const transient::Grid* given = nullptr);

/// It has settled, and passes `checkSurge`.
bool holds(const Input& in, const Run& run);

/// Whether the worse of two runs still passes when it is made worse again by all that they differ.
bool passesClearly(const Input& in, const Run& run, const Run& finer);

/// Runs and judges the line, and makes the search, whose figure the line takes if it has none. Empty if `progress`
/// stops it.
std::optional<Run> simulate(Input& in, const Progress& progress, Report& report);

}  // namespace napor::simulation
