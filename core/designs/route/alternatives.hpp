#pragma once

#include <string>

#include "designs/route/checker.hpp"
#include "designs/route/costs.hpp"

/// The design beside the next sizes down and up, by mass, energy and cost.
namespace napor::route {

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
std::vector<Alternative> compare(Checker& checker, const Plan& plan, const Main& main,
                                 std::span<const Candidate* const> rivals, Report& report);

/// The lightest of them that passes, other than the design itself; null if none does.
const Candidate* lightestPassing(std::span<const Alternative> alternatives);

}  // namespace napor::route
