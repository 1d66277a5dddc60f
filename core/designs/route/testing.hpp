#pragma once

#include "designs/route/laid.hpp"

namespace napor::route {

/// A length of the main that is tested at one time.
struct TestSection {
  /// Along the pipe.
  double from = 0;
  double to = 0;
  /// The axis at its lowest and its highest.
  double lowest = 0;
  double highest = 0;
  /// At the lowest point: what gives every point of the section its share above its own steady pressure.
  double workingPressure = 0;
  double volume = 0;
  /// The leg of its widest pipe.
  std::size_t leg = 0;
};

/// Equal sections, none longer than the norm allows.
std::vector<TestSection> testSections(const Brief& brief, const Laid& laid);

/// What each point holds in the preliminary test.
std::vector<double> testPressures(const Brief& brief, const Laid& laid, std::span<const TestSection> sections);

}  // namespace napor::route
