#pragma once

#include <vector>

#include "designs/route/alignment.hpp"

namespace napor::route {

/// A change of direction, in plan and in profile together. Degrees.
struct Turn {
  std::size_t point = 0;
  double angle = 0;
  /// Of the standard angles or, where the pipe has none, one made to the degree.
  std::vector<double> bends{};
  bool fromCatalogue = false;
  /// The joints that take the rest, and what each of them takes.
  int joints = 0;
  double jointAngle = 0;
};

std::vector<Turn> turnsOf(const Basis& basis, const Alignment& alignment);

}  // namespace napor::route
