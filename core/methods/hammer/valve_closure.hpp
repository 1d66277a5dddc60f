#pragma once

#include <vector>

#include "methods/hammer/phases.hpp"
#include "methods/hammer/verdict.hpp"
#include "methods/valve/valve.hpp"

namespace napor::hammer {

/// A valve at the end of a main that closes at an even pace.
struct Closure {
  Main main;
  valve::Valve valve;
  double time = 0;
  /// The vacuum that is allowed.
  double vacuum = 0;
  /// Beyond the valve; 0 for a free outlet. By default it is the highest that lets the flow through.
  std::optional<double> outletPressure{};

  [[nodiscard]] double highestOutlet() const;
  /// The longest time that can be worked phase by phase, s.
  [[nodiscard]] double longestTime() const;
};

struct ClosureSurge {
  /// Those nearest the peak; none for a direct hammer.
  std::vector<Phase> phases;
  /// Pressure at the valve (y) against time (x).
  std::vector<Point> history;
  std::optional<LevelRun> run;
};

/// TKP 8.5.4 and 8.5.5, with the shortest closure that passes.
ClosureSurge closeValve(const Closure& in, Report& report);

}  // namespace napor::hammer
