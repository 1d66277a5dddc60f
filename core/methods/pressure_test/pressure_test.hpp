#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "methods/pressure_test/terms.hpp"
#include "methods/rating/rating.hpp"

/// The hydraulic test of one section of a main. Chemkor 5.6 and 7.
namespace napor::pressure_test {

/// What was seen on site. What is missing leaves its check not made.
struct Measurements {
  std::optional<bool> sound{};
  std::optional<double> addedVolume{};
};

struct Input {
  const Pipe* pipe = nullptr;
  rating::Rating rating{};
  double length = 0;
  /// Working, at the section's lowest point.
  double pressure = 0;
  /// Above that point.
  double gaugeHeight = 0;
  bool longSectionJustified = false;
  /// It may lower the allowance of table 5.2, and never raises it.
  std::optional<double> leakagePerKilometre{};
  double measuringTime = finalHold;
  /// Empty for a plan, where what is to be measured becomes conditions.
  std::optional<Measurements> measured{};
};

struct Outcome {
  double preliminaryPressure = 0;
  double finalPressure = 0;
  double fillVolume = 0;
  double capThrust = 0;
  /// Empty where it is neither printed for the pipe nor given.
  std::optional<double> allowedLeakage{};
};

/// A plan makes the checks `section-length` and `pressure`, and `hold-time` only if it is too short.
Outcome assess(const Input& in, Report& report);

struct Stage {
  std::string_view id;
  double holdTime = 0;
  double lowestPointPressure = 0;
  double gaugePressure = 0;
};

std::array<Stage, 8> stagesOf(const Input& in);

/// The gauge's height at which it would read nothing under the working pressure.
double highestGauge(double pressure);

}  // namespace napor::pressure_test
