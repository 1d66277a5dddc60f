#pragma once

#include <array>
#include <optional>

#include "sheet/report.hpp"

/// The air valve at a high point of a main: its large opening, and the small vents beside it. TKP 7.2 and 8.7.
namespace napor::venting {

/// DN of air valves and outlets, taken as the bore in m.
inline constexpr std::array standardSizes{0.025, 0.032, 0.04, 0.05, 0.065, 0.08, 0.1, 0.125,
                                          0.15,  0.2,   0.25, 0.3,  0.4,   0.5,  0.6};

/// The air that comes out of the water as the main runs.
struct Release {
  double flow = 0;
  double airShare = 0;
  /// What one vent passes.
  std::optional<double> capacity{};
};

/// A vent's orifice, and the pressure that holds its float against it.
struct Seat {
  double bore = 0;
  double pressure = 0;
};

struct Input {
  double bore = 0;
  double drainingVelocity = 0;
  double fillingVelocity = 0;
  double airVelocity = 0;
  /// The large opening of a valve that is to be checked.
  std::optional<double> valveOpening{};
  std::optional<Release> release{};
  std::optional<Seat> seat{};
  /// Of the water that runs away from the valve after a burst; 0 where the valve is not sized for one.
  double burstVelocity = 0;
};

/// The diameter through which air passes as fast as water moves in the main. `d` and the water's `v` are defined.
double openingFor(double bore, double velocity, double airSpeed, Report& report);

/// Returns the large opening that is needed.
double size(const Input& in, Report& report);

/// The least standard size with that opening; above the greatest, the opening itself.
double standardSize(double needed);

}  // namespace napor::venting
