#pragma once

#include <functional>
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
  double vacuum = 0;
  Goal goal = Goal::Nothing;
  double probeChainage = 0;
};

/// For a run of the line that is given.
transient::Grid gridOf(const Input& in);

/// Runs and judges the line, and makes the search. Empty if `progress`, which is told the share done, stops it.
std::optional<Run> simulate(const Input& in, const std::function<bool(double)>& progress, Report& report);

}  // namespace napor::simulation
