#pragma once

#include <array>
#include <string_view>

#include "sheet/report.hpp"

/// The force with which the water pushes a fitting, and the concrete block that takes it to the soil. Chemkor 4.3.
namespace napor::thrust {

/// An `Anchor` is a collar on a straight pipe, which has no thrust of its own.
enum class Kind { Bend, VerticalBend, Tee, Reducer, End, ClosedValve, Anchor };

/// In the order of `Kind`.
inline constexpr auto kindIds =
    std::to_array<std::string_view>({"bend", "vertical-bend", "tee", "reducer", "end", "closed-valve", "anchor"});

/// Angles are in degrees.
struct Fitting {
  Kind kind = Kind::End;
  double outerDiameter = 0;
  double angle = 0;
  /// Of a vertical bend's legs, rising positive in the direction of travel.
  double inclineIn = 0;
  double inclineOut = 0;
  /// A tee's branch, or a reducer's small end.
  double otherDiameter = 0;

  [[nodiscard]] constexpr std::string_view id() const { return kindIds[static_cast<std::size_t>(kind)]; }
};

/// A vertical bend that the pressure lifts.
constexpr bool isCrest(const Fitting& fitting) {
  return fitting.kind == Kind::VerticalBend && fitting.inclineIn > fitting.inclineOut;
}

/// N
struct Force {
  double whole = 0;
  /// Positive at a crest, negative at a sag.
  double uplift = 0;
  double level = 0;
};

/// Chemkor (4.25). The pressure acts on the outer diameter.
double endThrust(double pressure, double outerDiameter);

/// The pressure's symbol `P` is defined. The direction of `added`, N, is not known, so all of it joins the level force.
Force forceOn(const Fitting& fitting, double pressure, double added, Report& report);

}  // namespace napor::thrust
