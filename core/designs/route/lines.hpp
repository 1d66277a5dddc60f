#pragma once

#include <vector>

#include "designs/route/protection.hpp"

namespace napor::route {

/// The lines of the profile: at every point of the survey, and between them often enough to follow the envelopes.
struct Lines {
  /// Empty where nothing was simulated.
  struct Envelope {
    std::vector<double> highest, lowest;
  };

  std::vector<double> chainage, ground, axis, head;
  Envelope both, trip, closure;
};

Lines linesOf(const Basis& basis, const Alignment& alignment, const Protection& surge);

}  // namespace napor::route
