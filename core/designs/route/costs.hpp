#pragma once

#include "designs/route/alignment.hpp"

namespace napor::route {

struct Costs {
  /// Both 0 with no pump. W, and kWh a year.
  double power = 0;
  double energy = 0;
  /// Of the pipe, the digging and the discounted energy. Empty where a price is missing.
  std::optional<double> lifetime{};
};

Costs costsOf(const Basis& basis, const Main& main, Report& report);

/// What the design seeks the least of: the mass of pipe, or the lifetime cost.
double burdenOf(const Basis& basis, const Main& main);

}  // namespace napor::route
