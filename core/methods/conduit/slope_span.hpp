#pragma once

#include "methods/conduit/conduit.hpp"

namespace napor::conduit {

/// The slopes at which a pipe carries a flow within its limits, rounded inwards to 0.0001.
struct SlopeSpan {
  double least = 0;
  double greatest = 0;
  /// The least slope is set by a velocity, so that no wider pipe could lie flatter.
  bool scourGoverns = false;
  /// It is set by the room that the flow needs, so that a wider pipe could.
  bool fillGoverns = false;

  [[nodiscard]] bool empty() const { return least > greatest; }
};

/// No pipe is counted on for more than its full-bore flow. `steepest` caps the span.
SlopeSpan slopeSpan(const Sewer& sewer, double rate, double steepest);

double roundSlopeUp(double slope);

}  // namespace napor::conduit
