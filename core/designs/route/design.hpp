#pragma once

#include "designs/route/testing.hpp"
#include "designs/route/trial.hpp"
#include "methods/trench/trench.hpp"

namespace napor::route {

/// A plan worked out in full, with the least protection that it needs.
struct Design {
  Trial trial;
  SurgeLine surgeLine{};
  /// Absent where there is no pump, or the event could not be simulated.
  std::optional<SurgeRun> trip{};
  std::optional<SurgeRun> closure{};
  /// Over both events, for each point; the steady pressure where there is none.
  std::vector<double> highest{}, lowest{};
  std::vector<TestSection> testSections{};
  std::vector<double> testPressures{};
  std::vector<Turn> turns{};
  Outlets outlets{};
  std::vector<Thrust> thrusts{};
  trench::Earthworks earthworks{};
};

Design complete(Examiner& examiner, Plan plan, const OutletBrief& outlets, double sideSlope);

/// Of the heads that a run recorded at its nodes, that at a distance along the pipe.
double headAt(const SurgeRun& run, const std::vector<double>& heads, double distance);

}  // namespace napor::route
