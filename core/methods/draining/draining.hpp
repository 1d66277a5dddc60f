#pragma once

#include <optional>

#include "catalog/pipes.hpp"
#include "methods/draining/levels.hpp"
#include "sheet/report.hpp"

/// The outlet at a low point of a main: how long it takes to drain it, and whether it can flush it. TKP 8.7.
namespace napor::draining {

/// TKP 8.7.5: the least slope to an outlet, and what flat ground allows.
inline constexpr double usualSlope = 0.001;
inline constexpr double leastSlope = 0.0005;

struct Input {
  double bore = 0;
  Legs legs{};
  double outletBore = 0;
  double outletLength = 0;
  double outletZeta = 0;
  double allowedTime = 0;
  double airVelocity = 0;
  /// Where one is absent, it is that of new cast iron.
  std::optional<double> frictionFactor{};
  std::optional<double> outletFrictionFactor{};
  /// Absent unless the outlet is to flush the main.
  std::optional<double> workingVelocity{};
  /// In the main at the outlet, while the flushing flow runs. Without it only the legs' own fall drives that flow.
  std::optional<double> flushingPressure{};
  /// To hold that pressure against its class.
  const Pipe* pipe = nullptr;

  [[nodiscard]] bool twoLegs() const { return legs[1].length > 0; }
};

/// λ as example К.3 takes it: new cast iron at 1 m/s.
Datum usualFrictionFactor(double bore);

void checkSlope(double slope, Report& report);

/// Checks the outlet given. The time returned is the longer of the norm's and that with the main's friction.
Emptying drain(const Input& in, Report& report, Levels* history = nullptr);

/// The same for an outlet that `drainByStandardOutlet` has chosen, without following its levels again.
void judgeKnown(const Input& in, const Emptying& emptying, Report& report);

/// The same for the least standard outlet that is quick enough, or else the widest, which it writes into `in`.
Emptying drainByStandardOutlet(Input& in, Report& report);

/// The least outlet that is quick enough, in whole millimetres. Empty if one as wide as the main is not.
std::optional<double> leastOutlet(const Input& in);

/// An outlet for a main that has none yet: the least in whole millimetres, or else one as wide as the main.
double chooseOutlet(const Input& in, std::optional<double> quickEnough, Report& report);

}  // namespace napor::draining
