#pragma once

#include "methods/throttle/throttle.hpp"

namespace napor::throttle {

struct OrificeInput {
  /// Absent for water whose flow is given or sought by mass, since its temperature then plays no part.
  std::optional<coolant::Input> liquid{};
  /// Two of the three, and 0 for the one that is sought. With a `liquid`, the flow is its own.
  double massFlow = 0;
  double drop = 0;
  double opening = 0;
  double leastOpening = 0;
  std::optional<double> pipeBore{};
};

/// The third figure, and the checks of the opening.
void sizeOrifice(const OrificeInput& in, Report& report);

}  // namespace napor::throttle
