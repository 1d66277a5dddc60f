#pragma once

#include <optional>

#include "methods/line/line.hpp"
#include "methods/pump/pump.hpp"
#include "methods/rating/rating.hpp"

/// A pumping station and its main, by resistances or by the pipes and pump points that they come from.
namespace napor::station {

/// Like lines side by side.
struct Main {
  double lines = 1;
  /// The resistance of the station's own pipework.
  double pipework = 0;
  /// Without one, a line has the same `resistance` at any flow.
  std::optional<Pipe> pipe{};
  double resistance = 0;
  line::Input line{};
  rating::Input rating{};
};

/// Like pumps in parallel, by their curve or by the resistance of them all. With neither, gravity feeds the main.
struct Pumps {
  std::optional<pump::Curve> curve{};
  std::optional<double> resistance{};
  double count = 1;
};

/// Of one line that carries `lineFlow`, which is above 0.
double resistanceOf(const line::Input& line, double lineFlow);

/// Of one line while all of them carry `totalFlow`. Defines `S_line`, `S_station`, `m` and `Q`. Where the friction law
/// is far outside its range, it says that `resting`, a check that rests on the loss, cannot be trusted.
double lineResistanceOf(const Main& main, double totalFlow, const CheckSpec& resting, Report& report);

/// Defines `S_pump` and `N`.
double pumpResistanceOf(const Pumps& pumps, Report& report);

/// The main against the pumps' head at no flow, with its far end shut. `rise` is from the water that the pumps draw to
/// that end, and is negative where the main falls.
void checkShutIn(const Main& main, double shutoffHead, double rise, Report& report);

/// One pump's flow against both ends of its curve.
void checkRange(const pump::Curve& curve, double pumpFlow, Report& report);

/// The pumps and the class, where pumps or a fall now drive `totalFlow` into a system of that resistance, their own
/// included: `S_total`.
void checkPumps(const Main& main, const Pumps& pumps, double totalFlow, double resistance, Report& report);

}  // namespace napor::station
