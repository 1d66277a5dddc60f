#pragma once

#include <vector>

#include "designs/route/alignment.hpp"
#include "methods/pressure_test/pressure_test.hpp"

namespace napor::route {

/// The part of a test section that is laid in one pipe.
struct TestPiece {
  /// Along the pipe.
  double from = 0;
  double to = 0;
  const Candidate* candidate = nullptr;
  /// The axis at its lowest and its highest.
  double lowest = 0;
  double highest = 0;
  pressure_test::Input input{};
};

/// A length of the main that is tested at one time.
struct TestSection {
  std::vector<TestPiece> pieces;
  const Candidate* widest = nullptr;
  double levelDifference = 0;
  /// At the lowest point.
  double workingPressure = 0;
  /// Of all its pieces: the greatest pressures and the thrust on the widest end, and the sums of volume and leakage.
  pressure_test::Outcome outcome{};
  /// The temporary block of each end that is not an end of the zone, on socketed pipe.
  std::vector<thrust::Size> blocks{};

  [[nodiscard]] double from() const { return pieces.front().from; }
  [[nodiscard]] double to() const { return pieces.back().to; }
};

struct Tests {
  /// Equal, and none longer than the basis allows.
  std::vector<TestSection> sections;
  /// What each node holds in the preliminary test.
  std::vector<double> pressures;
};

/// The working is that of the piece under the highest pressure.
Tests planTests(const Basis& basis, const Alignment& alignment, Report& report);

}  // namespace napor::route
