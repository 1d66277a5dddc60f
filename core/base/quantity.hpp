#pragma once

#include <span>
#include <string_view>

namespace napor {

/// What a number measures. Finer than a dimension: a wall and a main are both lengths, but not read in the same units.
enum class Quantity {
  Number,
  Count,
  Share,
  Gradient,
  Size,
  Length,
  Head,
  Area,
  Volume,
  Flow,
  Velocity,
  Viscosity,
  Density,
  Pressure,
  Load,
  Stress,
  UnitWeight,
  Force,
  ForcePerLength,
  Power,
  Time,
  Lifetime,
  Temperature,
  Angle,
  Rotation,
  Inertia,
  Mass,
  MassPerLength,
  Slope,
  Fill,
  Level,
  Shear,
  Acceleration,
  MassFlow,
  Heat,
  HeatCapacity,
  Drop,
  DropPerLength,
  Kv,
  Resistance,
  Chainage,
  Leakage,
  SmallVolume,
  Duration,
};

/// Units of one dimension can be typed for any quantity of that dimension.
enum class Dimension {
  None,
  Ratio,
  Length,
  Area,
  Volume,
  Flow,
  Velocity,
  Viscosity,
  Density,
  Pressure,
  UnitWeight,
  Force,
  ForcePerLength,
  Power,
  Time,
  Temperature,
  Angle,
  Rotation,
  Inertia,
  Mass,
  MassPerLength,
  Acceleration,
  MassFlow,
  HeatCapacity,
  DropPerLength,
  Kv,
  Resistance,
};

struct Unit {
  std::string_view id;
  Dimension dimension = Dimension::None;
  /// The base value is (reading − zero) · times / per. Dividing by 1000 is exact where multiplying by 0.001 is not.
  double times = 1;
  double per = 1;
  /// Other ways to write it, as `foldText` leaves them and without spaces, points, '^' or '*'.
  std::string_view spellings;
  double zero = 0;

  [[nodiscard]] constexpr double toBase(double reading) const { return (reading - zero) * times / per; }
};

struct QuantityInfo {
  std::string_view id;
  Dimension dimension = Dimension::None;
  /// The unit of a bare number.
  std::string_view base;
  /// The usual unit in SI, in the norms' habit and in US practice.
  std::string_view si, norms, us;
  /// What a picker offers, separated by spaces.
  std::string_view offered;
};

std::span<const Unit> allUnits();
std::span<const QuantityInfo> allQuantities();
const QuantityInfo& infoOf(Quantity quantity);

/// The unit of a quantity's dimension that folded text spells, or null.
const Unit* findUnit(std::string_view folded, Quantity quantity);

}  // namespace napor
