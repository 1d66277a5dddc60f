#pragma once

#include "calculators/route/schedules.hpp"

/// The checks of a route, each at the chainage that decides it.
namespace napor::verdict {

inline constexpr Field fittingClass = number(Term{"fittingClass", Quantity::Pressure}, 1e3, 100e6);

/// In the order of `route::Rule`, and then the one that no choice of pipe decides.
inline constexpr auto checks = join(
    buried::checks, std::array{line::headCheck, CheckSpec{Term{"grade-line", Quantity::Head}, mechanics},
                               line::velocityCheck, rating::pressureCheck, trench::coverCheck,
                               CheckSpec{trench::frostCheck.term, "Chemkor 5.2"}, thrust::bearingCheck,
                               thrust::depthCheck, CheckSpec{Term{"fitting-pressure", Quantity::Pressure}, "given"},
                               surge::surgeCheck, surge::vacuumCheck, draining::timeCheck});
static_assert(checks.size() == route::ruleCount + 1);

/// `passing` is a pipe that would pass everything, where one is known.
void give(Sheet& sheet, const route::Brief& brief, const route::Design& design, const route::Offer* passing);

}  // namespace napor::verdict
