#pragma once

#include <vector>

#include "catalog/pipes.hpp"
#include "methods/simulation/terms.hpp"
#include "solvers/transient/pipeline.hpp"

namespace napor::simulation {

/// A row of `sections` in a pipe that gives its own wave speed, friction and class.
Record sectionOf(const Pipe& pipe, double length, double endLevel);

/// A row for a stretch that stands in for a pipe. With no material, a class that is added to it has no allowance.
Record sectionOf(const transient::Stretch& stretch, const Material* material, double length, double endLevel);

/// What a line does not hold of the inputs that it was made from.
struct Case {
  std::vector<Record> sections{};
  /// The other fields that were given and play a part: the temperature, the allowed vacuum, the soil and so on.
  Record shared{};
  /// Needed where the line has a valve, and where it has air valves.
  const valve::Valve* valve = nullptr;
  double dischargeCoefficient = 0;
};

/// Opens a line in `surge-simulation`: its event and flow, a vessel at the valve or pump, and its air valves. The grid
/// and the length of the run are left to that calculator. For a pump with a curve, the caller adds the curve.
Part partOf(const transient::Pipeline& line, Case given);

}  // namespace napor::simulation
