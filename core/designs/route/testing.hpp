#pragma once

#include <vector>

#include "designs/route/alignment.hpp"
#include "methods/pressure_test/pressure_test.hpp"

namespace napor::route {

/// A length of one pipe that is tested at one time.
struct TestSection {
  /// Along the pipe.
  double from = 0;
  double to = 0;
  const Candidate* candidate = nullptr;
  /// The axis at its lowest and its highest.
  double lowest = 0;
  double highest = 0;
  /// Its pressure is that of the lowest point.
  pressure_test::Input input{};
  pressure_test::Outcome outcome{};
  /// On socketed pipe, the temporary block of each end that has no lasting one.
  std::vector<thrust::Size> blocks{};
};

struct Tests {
  /// Equal within each pipe, and none longer than the basis allows.
  std::vector<TestSection> sections;
  /// What each node holds in the preliminary test.
  std::vector<double> pressures;
};

/// The working is that of the section under the highest pressure.
Tests planTests(const Basis& basis, const Alignment& zone, Report& report);

}  // namespace napor::route
