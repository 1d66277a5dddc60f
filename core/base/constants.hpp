#pragma once

#include <numbers>

namespace napor {

inline constexpr double pi = std::numbers::pi;
inline constexpr double gravity = 9.81;                    // m/s², as every source takes it
inline constexpr double atmosphere = 101325;               // Pa
inline constexpr double zeroCelsius = 273.15;              // K
inline constexpr double waterUnitWeight = 1000 * gravity;  // N/m³, of groundwater
inline constexpr double hour = 3600;                       // s
inline constexpr double year = 365 * 24 * hour;            // s

constexpr double square(double x) { return x * x; }
constexpr double cube(double x) { return x * x * x; }
constexpr double radians(double degrees) { return degrees * pi / 180; }
constexpr double circleArea(double diameter) { return pi * square(diameter) / 4; }

/// True where `value` does not exceed `limit`. The margin keeps 145.0377… psi from failing a limit of 1 MPa.
constexpr bool withinLimit(double value, double limit) { return value <= limit + 1e-9 * (limit < 0 ? -limit : limit); }

/// Demand over capacity. It stops at 1000, so that a capacity of 0 still gives a number.
constexpr double utilisationOf(double demand, double capacity) {
  constexpr double greatest = 1000;
  if (demand <= 0) return 0;
  return demand >= greatest * capacity ? greatest : demand / capacity;
}

}  // namespace napor
