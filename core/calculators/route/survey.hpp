#pragma once

#include "designs/route/basis.hpp"
#include "designs/route/terms.hpp"
#include "methods/buried/fields.hpp"
#include "methods/restraint/fields.hpp"
#include "methods/section/section.hpp"
#include "methods/simulation/terms.hpp"
#include "methods/thrust/fields.hpp"
#include "methods/trench/fields.hpp"

/// The points of a route, and the ground between them.
namespace napor::survey {

/// m
inline constexpr double longestRoute = 300e3;

inline constexpr Field chainage = number(Term{"chainage", Quantity::Chainage}, -1e7, 1e7);
inline constexpr Field groundLevel = number(Term{"ground", Quantity::Length}, -1000, 9000);
inline constexpr Field turn = number(Term{"turn", Quantity::Angle}, -180, 180);
inline constexpr auto sideIds = std::to_array<std::string_view>({"left", "right"});
inline constexpr Field turnSide = choice(Term{"turnSide"}, sideIds);
inline constexpr Field naturalLevel = number(Term{"naturalLevel", Quantity::Level}, -1000, 9000);
inline constexpr Field pointName = text(Term{"name"}, 100);
inline constexpr Field axisLevel = number(Term{"axisLevel", Quantity::Length}, -1100, 9000);
inline constexpr Field undersideLevel = number(Term{"undersideLevel", Quantity::Length}, -1100, 9000);
inline constexpr Field groundwaterDepth = number(Term{"groundwaterDepth", Quantity::Length}, 0, 100);
inline constexpr Field drawOff = simulation::drawOff;
inline constexpr Field drawOffPressure =
    number(Term{"drawOffPressure", Quantity::Pressure, "p_draw"}, 0, 10e6).usually(5e3, 2e6);
inline constexpr Field branchDiameter = number(Term{"branchDiameter", Quantity::Size}, 0.002, 10);
inline constexpr Field traffic = choice(buried::trafficKind, buried::trafficIds);
inline constexpr Field flow = common::flow.within(1e-5, 100).usually(1e-5, 20);

inline constexpr auto crossingIds = idsOf(route::crossingKinds);
inline constexpr Field crossing = choice(Term{"crossing"}, crossingIds);
inline constexpr Field crossingWidth = number(Term{"crossingWidth", Quantity::Length}, 0.01, 2000);
inline constexpr Field crossingLevel = number(Term{"crossingLevel", Quantity::Length}, -1100, 9000);
inline constexpr auto casingIds = std::to_array<std::string_view>({"steel", "none"});
inline constexpr Field casing = choice(Term{"casing"}, casingIds);

inline constexpr auto breakIds = std::to_array<std::string_view>({"none", "tank", "reducing-valve"});
inline constexpr Field pressureBreak = choice(Term{"pressureBreak"}, std::span(breakIds).subspan(1));
inline constexpr Field outletPressure = number(Term{"outletPressure", Quantity::Pressure}, 0, 100e6).usually(1e3, 40e6);

inline constexpr std::array columns{chainage.required(),
                                    groundLevel.required(),
                                    turn,
                                    drawOff.more(),
                                    axisLevel.more(),
                                    undersideLevel.more(),
                                    common::cover.more(),
                                    traffic.more(),
                                    buried::nativeSoil.more(),
                                    buried::backfill.more(),
                                    thrust::soil.more(),
                                    thrust::soilBearing.more(),
                                    groundwaterDepth.more(),
                                    branchDiameter.more(),
                                    section::pipe.more(),
                                    soil::site.more(),
                                    restraint::frictionAngle.more(),
                                    restraint::cohesion.more(),
                                    drawOffPressure.more(),
                                    crossing.more(),
                                    crossingWidth.more(),
                                    crossingLevel.more(),
                                    route::clearance.more(),
                                    casing.more(),
                                    pressureBreak.more(),
                                    outletPressure.more(),
                                    turnSide.more(),
                                    naturalLevel.more(),
                                    pointName.more()};
inline constexpr Field points = list(Term{"points"}, columns, 10'000).required();

/// Empty for `none`.
std::optional<route::Supply> breakOf(std::string_view id);

/// The stations, the crossings and the pressure breaks that are given. The basis has its flow, its cover and the way
/// in which thrust is held. Check `sheet.refused()` afterwards.
void read(Sheet& sheet, route::Basis& basis);

/// Refuses a point at which a given level leaves a pipe of this diameter out of the ground.
bool staysBuried(Sheet& sheet, std::span<const route::Station> stations, std::size_t index, double outerDiameter);

/// Nobody could reach the joint of two unlike pipes there.
void refuseChangesInCasings(Sheet& sheet, const route::Basis& basis, const route::Plan& plan);

}  // namespace napor::survey
