#pragma once

#include <optional>

#include "catalog/pipes.hpp"
#include "catalog/site_soils.hpp"
#include "methods/thrust/thrust.hpp"

/// Joints that cannot pull apart, over a length whose friction and side bearing hold a fitting. After DIPRA.
namespace napor::restraint {

/// Degrees, Pa and N/m³.
struct Soil {
  double frictionAngle = 0;
  double cohesion = 0;
  double unitWeight = 0;
};

/// The shares of the soil's friction angle, cohesion and passive resistance that act on the pipe.
struct Laying {
  double frictionRatio = 0;
  double cohesionRatio = 0;
  double trenchFactor = 0;
  /// In a loose polyethylene sleeve.
  bool sleeved = false;
};

struct Input {
  /// Any but an anchor, which has no thrust of its own.
  thrust::Fitting fitting;
  double testPressure = 0;
  std::optional<double> surgePressure{};
  double cover = 0;
  /// N/m, of the pipe of `fitting.outerDiameter` with its water.
  double filledWeight = 0;
  Soil soil{};
  Laying laying{};
  double safetyFactor = 0;
  bool submerged = false;
  /// Of a tee's run, between the first joints on its two sides.
  double runLength = 0;
};

/// Whether the soil beside or under the pipe helps, so that the trench factor plays a part.
constexpr bool bearsSideways(const Input& in) {
  using thrust::Kind;
  const Kind kind = in.fitting.kind;
  if (kind == Kind::Tee) return in.runLength > 0;
  return kind == Kind::Bend || (kind == Kind::VerticalBend && !thrust::isCrest(in.fitting));
}

/// Metres on each side that needs it: both legs of a bend, both sides of a valve, a tee's branch, a reducer's large
/// side. Infinite where the soil has no grip on the pipe.
double lengthOf(const Input& in, Report& report);

/// N/m, of a pipe whose wall is known.
double filledWeightOf(const Pipe& pipe, Report& report);

/// N/m³, by Chemkor table 4.4; empty for peat.
std::optional<double> unitWeightOf(const SiteSoil& site);

}  // namespace napor::restraint
