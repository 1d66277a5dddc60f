#pragma once

#include "methods/conduit/part_full.hpp"

namespace napor {

/// A pipe of a range, ready to be tried at any flow.
struct Sewer {
  const Pipe* pipe = nullptr;
  double nominal = 0;
  Conduit conduit;
  SewerLimits limits;
};

/// The slopes at which a pipe carries a flow within its limits, rounded inwards to 0.0001.
struct SlopeSpan {
  double least = 0;
  double greatest = 0;
  /// The least slope is set by a velocity, so that no wider pipe could lie flatter.
  bool scourGoverns = false;

  [[nodiscard]] bool empty() const { return least > greatest; }
};

/// No pipe is counted on for more than its full-bore flow. `steepest` caps the span.
SlopeSpan slopeSpan(const Sewer& sewer, double flow, double steepest);

double roundSlopeUp(double slope);

}  // namespace napor
