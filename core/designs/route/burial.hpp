#pragma once

#include <vector>

#include "designs/route/alignment.hpp"
#include "methods/traffic/traffic.hpp"

namespace napor::route {

/// One end of a leg in the ground.
struct BuriedEnd {
  const Candidate* candidate = nullptr;
  Place place{};
  /// Where its leg starts.
  double legChainage = 0;
  double cover = 0;
  buried::Burial burial{};
  buried::Outcome outcome{};
};

/// For a search: the checks that fail at either end of a leg, under the vacuum that is allowed. It marks those legs of
/// the survey.
void findBuriedFailures(const Basis& basis, const Alignment& zone, traffic::Cache& loads, Report& report,
                        std::vector<char>& weak);

/// Checks both ends of every leg. Returns each leg's worse end; there is none where the soil is not known.
std::vector<std::optional<BuriedEnd>> checkBuried(const Basis& basis, const Alignment& zone, traffic::Cache& loads,
                                                  Report& report);

/// Where buckling governs both alike, the higher pressure is the worse.
bool milder(const BuriedEnd& end, const BuriedEnd& than);

/// The worst end of the legs from `first` up to `last`; null if none was checked.
const BuriedEnd* worstOf(std::span<const std::optional<BuriedEnd>> ends, std::size_t first, std::size_t last);

void showWorking(const Basis& basis, const BuriedEnd& end, Report& report);

}  // namespace napor::route
