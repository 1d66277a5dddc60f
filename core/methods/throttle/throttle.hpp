#pragma once

#include <cmath>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "base/constants.hpp"
#include "methods/coolant/coolant.hpp"
#include "methods/throttle/terms.hpp"

/// Valves and orifice plates. Kv is in m³/h, as makers give it.
namespace napor::throttle {

inline constexpr double bar = 1e5;

/// Heating (2.7), for a flow in m³/s.
inline double kvFor(double flow, double drop, double relativeDensity) {
  return hour * flow * std::sqrt(relativeDensity * bar / drop);
}

constexpr double dropAcross(double valveKv, double flow, double relativeDensity) {
  return relativeDensity * bar * square(hour * flow / valveKv);
}

/// The constant of Heating (2.8), which takes kg/h and Pa, for a bore in m.
inline constexpr double orificeFactor = 3.54e-3;

inline double orificeBoreFor(double massFlow, double drop, double relativeDensity) {
  return orificeFactor * std::sqrt(hour * massFlow / std::sqrt(relativeDensity * drop));
}

constexpr double orificeDrop(double bore, double massFlow, double relativeDensity) {
  return square(hour * massFlow * square(orificeFactor / bore)) / relativeDensity;
}

/// Up to this share of the pipe's bore (2.8) holds; a wider plate throttles less than it says.
inline constexpr double widestSoundOrifice = 0.5;

/// Adds a glycol's relative density `s` to the working, and returns whether the formulas need it.
bool defineDensity(double relativeDensity, Report& report);

struct Presetting {
  std::string_view mark;
  double kv = 0;
};

/// A valve's presettings, by rising Kv.
struct Scale {
  std::vector<Presetting> marks;
  Source source{};
};

/// With `halved`, the means of its numbered marks too.
Scale scaleOf(const Thermostat& valve, bool halved, Report& report);

/// The one whose flow is nearest. `marks` is not empty.
inline const Presetting& nearestPresetting(std::span<const Presetting> marks, double wanted) {
  const Presetting* nearest = marks.data();
  for (const Presetting& other : marks) {
    if (std::abs(other.kv - wanted) < std::abs(nearest->kv - wanted)) nearest = &other;
  }
  return *nearest;
}

/// `share` is the flow as set over the design flow.
inline bool checkFlow(double share, double tolerance, Report& report) {
  return report.atLeast(flowCheck, share, 1 - tolerance);
}

/// Whether a radiator's valve throttles quietly. If it does not, its noise is a condition.
bool isQuiet(double drop, double quietDrop, Report& report);

/// For a valve or a plate whose pressure is not known, and which may cavitate under a large drop.
void relyOnBackPressure(double drop, Report& report);

}  // namespace napor::throttle
