#pragma once

#include <functional>
#include <optional>

#include "methods/hammer/main.hpp"
#include "solvers/transient/envelope.hpp"

/// What the three estimates share: the simulation of a level main beside them, and the checks of the two together.
namespace napor::hammer {

/// At the valve or the pump, Pa.
struct Pressures {
  double highest = 0;
  double lowest = 0;
};

struct LevelRun {
  transient::Pipeline line;
  transient::Grid grid{};
  double duration = 0;
  Pressures pressures{};
  /// Where the pressure along the main is lowest.
  transient::PointPressures trough{};
};

/// With a flow that changes evenly, until the caller gives it a valve or a pump.
transient::Pipeline levelLine(const Main& main, transient::Event event, double time);

/// Empty where the run would be too long to do as one types, or a level main could not carry the flow.
std::optional<LevelRun> simulate(transient::Pipeline line);

/// What the checks go by: the norm's pressures, the simulated ones, or the worse of each.
Pressures judgedBy(Basis basis, const Pressures& norm, const std::optional<LevelRun>& run);

/// What a main goes through, and what it is held against.
struct Demand {
  double steady = 0;
  Pressures norm;
  const std::optional<LevelRun>& run;
  /// The vacuum that is allowed; empty for an event that lowers no pressure.
  std::optional<double> vacuum{};
  /// How far the highest point of the main lies above the valve or the pump, where that is known.
  std::optional<double> crestHeight{};
  /// The run is of a main that climbs, and its lowest pressure along the main is judged too.
  bool climbs = false;
};

/// Makes the checks, and says what they rely on. `suggest` adds remedies to a check of the surge that has just failed.
void judge(const Main& main, const surge::Limits& limits, const Demand& demand, Report& report,
           const std::function<void(const CheckSpec&)>& suggest);

}  // namespace napor::hammer
