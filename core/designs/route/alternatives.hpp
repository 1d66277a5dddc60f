#pragma once

#include <string>

#include "designs/route/checker.hpp"

/// The design beside the next sizes down and up, by mass, energy and cost.
namespace napor::route {

/// Prices are in any one currency: for a kilogram of pipe, and for a kWh.
struct Economy {
  double pumpEfficiency = 1;
  double hoursADay = 0;
  std::optional<double> pipePrice{};
  std::optional<double> energyPrice{};
  /// s
  double serviceLife = 0;
  double discountRate = 0;
};

struct Costs {
  /// Both 0 with no pump. W, and kWh a year.
  double power = 0;
  double energy = 0;
  /// Empty where a price is missing.
  std::optional<double> lifetime{};
};

struct Alternative {
  /// Null for a plan of several pipes.
  const Candidate* pipe = nullptr;
  /// The ids of those of `pipeChecks` that it fails, parted by spaces.
  std::string failedChecks;
  double velocity = 0;
  double headLoss = 0;
  double mass = 0;
  Costs costs;
  bool chosen = false;
};

/// The design, whose checks the report holds and to which it adds its costs, between its neighbours among `rivals`.
std::vector<Alternative> compare(Checker& checker, const Economy& economy, const Plan& plan, const Alignment& alignment,
                                 std::span<const Candidate* const> rivals, Report& report);

/// The lightest of them that passes, other than the design itself; null if none does.
const Candidate* lightestPassing(std::span<const Alternative> alternatives);

}  // namespace napor::route
