#pragma once

#include <optional>

#include "catalog/soils.hpp"
#include "methods/thrust/thrust.hpp"

namespace napor::thrust {

/// What a soil may bear, in Pa.
struct Bearing {
  double pressure = 0;
  /// Its row of the table; null where the figure is the user's own.
  const BearingSoil* soil = nullptr;
};

struct Input {
  Fitting fitting;
  double testPressure = 0;
  /// The greatest pressure of a surge, where one has been worked out.
  std::optional<double> surgePressure{};
  std::optional<Bearing> bearing{};
  double safetyFactor = 0;
  /// From the fitting to the trench wall, m.
  double wallGap = 0;
  double concreteUnitWeight = 0;
  bool submerged = false;
  std::optional<double> axisDepth{};
  /// Sizes that the user has fixed.
  std::optional<double> height{};
  std::optional<double> width{};
};

struct Block {
  /// `wall`, `collar`, `anchor` or `pad`.
  std::string_view shape;
  double height = 0;
  /// The width that bears on undisturbed soil.
  double width = 0;
  /// In the direction of a level force; along the pipe under a vertical bend.
  double length = 0;
  double volume = 0;
};

struct Restraint {
  Force force;
  /// Empty where the soil is not known, or bears nothing.
  std::optional<Block> block{};
};

/// Sizes and checks the block of a fitting, for the greater of the test's and the surge's pressure.
Restraint restrain(const Input& in, Report& report);

}  // namespace napor::thrust
