#pragma once

#include <optional>

#include "catalog/site_soils.hpp"
#include "catalog/soils.hpp"
#include "methods/thrust/thrust.hpp"

namespace napor::thrust {

/// What a soil may bear, in Pa.
struct Bearing {
  double pressure = 0;
  /// Its row of the table; null where the figure is the user's own.
  const BearingSoil* soil = nullptr;
  /// The soil of the site report that the row stands for; null where the row itself was chosen.
  const SiteSoil* site = nullptr;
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
  /// N: the level force of other fittings on the same block, in any direction.
  double addedThrust = 0;
};

/// m and m³
struct Size {
  double height = 0;
  double width = 0;
  double length = 0;
  double volume = 0;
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
  /// In steps of 50 mm, but for a size that the user has fixed. It is checked as the exact one is.
  Size built{};
};

struct Restraint {
  Force force;
  /// Empty where the soil is not known, or bears nothing.
  std::optional<Block> block{};
};

/// Sizes and checks the block of a fitting, for the greater of the test's and the surge's pressure.
Restraint restrain(const Input& in, Report& report);

/// The least depths of the axis for a wall or a collar. 0 for a block under the pipe, or with no bearing.
struct Depths {
  /// As built, it is at most 3 times as wide as tall and passes its depth check.
  double shape = 0;
  /// Sand gives the table's bearing.
  double bearing = 0;
};

Depths depthsWantedBy(const Input& in);

}  // namespace napor::thrust
