#pragma once

#include <vector>

#include "designs/route/alignment.hpp"
#include "methods/traffic/traffic.hpp"

namespace napor::route {

/// One end of a leg in the ground.
struct BuriedEnd {
  std::size_t point = 0;
  double cover = 0;
  buried::Burial burial{};
  buried::Outcome outcome{};
};

/// For a search: the checks that fail at either end of a leg, under the vacuum that is allowed. It marks those legs.
void findBuriedFailures(const Basis& basis, const Alignment& alignment, traffic::Cache& loads, Report& report,
                        std::vector<char>& weak);

/// Checks both ends of every leg, and shows the working of the worst. Returns each leg's worse end; there is none for
/// a metal pipe, or where the soil is not known.
std::vector<std::optional<BuriedEnd>> checkBuried(const Basis& basis, const Alignment& alignment, traffic::Cache& loads,
                                                  Report& report);

}  // namespace napor::route
