#pragma once

#include <string_view>

#include "designs/route/outlets.hpp"
#include "methods/thrust/thrust.hpp"

namespace napor::route {

/// A change of direction, in plan and in profile together. Degrees.
struct Turn {
  std::size_t point = 0;
  double angle = 0;
  /// From the catalogue or, where it has none for the pipe, one made to the angle.
  std::vector<double> bends{};
  bool fromCatalogue = false;
  /// The joints that take the rest, and what each of them takes.
  int joints = 0;
  double jointAngle = 0;
};

std::vector<Turn> turnsOf(const Brief& brief, const Laid& laid);

/// A fitting whose thrust goes to the soil. Its figures are those of the `thrust-block` calculator.
struct Thrust {
  std::size_t point = 0;
  std::string_view fitting;
  double outerDiameter = 0;
  double testPressure = 0;
  double angle = 0;
  double inclineIn = 0;
  double inclineOut = 0;
  /// A tee's branch, or a reducer's small end.
  double otherDiameter = 0;
  double axisDepth = 0;
  bool submerged = false;
  double force = 0;
  /// Empty where the soil is not known, or bears nothing.
  std::optional<Block> block{};
};

/// For a socketed line: at its ends, bends, tees, reducers and drains, in order.
std::vector<Thrust> thrustsOf(const Brief& brief, const Laid& laid, std::span<const double> testPressures,
                              std::span<const Turn> turns, std::span<const Outlet> drains);

void checkBlocks(const Brief& brief, std::span<const Thrust> thrusts, Findings& findings);

}  // namespace napor::route
