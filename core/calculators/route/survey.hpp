#pragma once

#include "designs/route/basis.hpp"
#include "methods/buried/fields.hpp"
#include "methods/section/section.hpp"
#include "methods/thrust/fields.hpp"
#include "methods/trench/fields.hpp"

/// The points of a route, and the ground between them.
namespace napor::survey {

/// m
inline constexpr double longestRoute = 300e3;

inline constexpr Field chainage = number(Term{"chainage", Quantity::Chainage}, -1e7, 1e7);
inline constexpr Field groundLevel = number(Term{"ground", Quantity::Length}, -1000, 9000);
inline constexpr Field turn = number(Term{"turn", Quantity::Angle}, -180, 180);
inline constexpr Field axisLevel = number(Term{"axisLevel", Quantity::Length}, -1100, 9000);
inline constexpr Field undersideLevel = number(Term{"undersideLevel", Quantity::Length}, -1100, 9000);
inline constexpr Field groundwaterDepth = number(Term{"groundwaterDepth", Quantity::Length}, 0, 100);
inline constexpr Field drawOff = number(Term{"drawOff", Quantity::Flow}, 0, 1000);
inline constexpr Field branchDiameter = number(Term{"branchDiameter", Quantity::Size}, 0.002, 10);
inline constexpr Field traffic = choice(buried::trafficKind, buried::trafficIds);
inline constexpr Field flow = common::flow.within(1e-5, 100).usually(1e-5, 20);

inline constexpr std::array columns{chainage.required(),     groundLevel.required(), turn,
                                    drawOff.more(),          axisLevel.more(),       undersideLevel.more(),
                                    common::cover.more(),    traffic.more(),         buried::nativeSoil.more(),
                                    buried::backfill.more(), thrust::soil.more(),    thrust::soilBearing.more(),
                                    groundwaterDepth.more(), branchDiameter.more(),  section::pipe.more()};
inline constexpr Field points = list(Term{"points"}, columns, 10'000).required();

/// Empty if refused.
std::vector<route::Station> read(Sheet& sheet);

/// Refuses a point at which a given level leaves a pipe of this diameter out of the ground.
bool staysBuried(Sheet& sheet, std::span<const route::Station> stations, std::size_t index, double outerDiameter);

}  // namespace napor::survey
