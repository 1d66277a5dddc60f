#pragma once

#include "calculators/route/survey.hpp"
#include "catalog/site_rules.hpp"
#include "designs/route/bill.hpp"
#include "designs/route/terms.hpp"
#include "methods/laying/terms.hpp"
#include "methods/line/fields.hpp"
#include "methods/maker/maker.hpp"
#include "methods/pump/fields.hpp"
#include "methods/simulation/terms.hpp"
#include "methods/trench/fields.hpp"
#include "methods/wave/fields.hpp"

/// The fields that are the route's own, and their reading.
namespace napor::route {

inline constexpr auto findIds = std::to_array<std::string_view>({"pipe", "stretches", "nothing"});
inline constexpr Field goal = choice(Term{"find"}, findIds);
constexpr Field given(const Field& field) { return field.when(goal.id, "nothing"); }
constexpr Field sought(const Field& field) { return field.when(goal.id, "pipe stretches"); }

inline constexpr auto supplyIds = std::to_array<std::string_view>({"pump", "reservoir"});
inline constexpr Field supply = choice(Term{"fedBy"}, supplyIds);
constexpr Field pumped(const Field& field) { return field.when(supply.id, "pump"); }

inline constexpr auto farEndIds = std::to_array<std::string_view>({"valve", "open"});
inline constexpr Field farEnd = choice(Term{"farEnd"}, farEndIds);
inline constexpr Field carries = trench::carries.byDefault("water");
constexpr Field forSewage(const Field& field) { return field.when(carries.id, "sewage"); }
inline constexpr Field minVelocity = forSewage(
    number(Term{"minVelocity", Quantity::Velocity, "v_min"}, 0, 10).byDefault(0.7, sewagePractice).laxerBelow());
inline constexpr Field minBore =
    forSewage(number(Term{"minBore", Quantity::Size, "d_min"}, 0.01, 1).byDefault(0.08, ourChoice).laxerBelow());
inline constexpr Field maxRetention = forSewage(
    number(Term{"maxRetentionTime", Quantity::Duration, "t_max"}, 60, 1e6).byDefault(6 * hour, ourChoice).laxerAbove());

inline constexpr Field maxStartHead =
    number(Term{"maxStartHead", Quantity::Head}, -1000, 2e4).when(supply.id, "reservoir");
inline constexpr Field maxStartPressure =
    number(Term{"maxStartPressure", Quantity::Pressure}, 0, 100e6).usually(1e3, 40e6).when(supply.id, "reservoir");
inline constexpr Field maxSuctionHead = pumped(number(Term{"maxSuctionHead", Quantity::Head}, -1100, 2e4));
inline constexpr Field maxEndHead = number(Term{"maxEndHead", Quantity::Head}, -1000, 2e4);
inline constexpr Field minEndHead = number(Term{"minEndHead", Quantity::Head}, -1000, 2e4);
inline constexpr Field shutoffRatio =
    pumped(number(Term{"shutoffRatio", Quantity::Number, "k_shut"}, 1.01, 3).byDefault(4.0 / 3, ourChoice));
inline constexpr Field gradeMargin = number(Term{"gradeLineMargin", Quantity::Pressure, "p_margin"}, 0, 1e6)
                                         .usually(1e3, 1e6)
                                         .byDefault(0.02e6, ourChoice)
                                         .laxerBelow();
inline constexpr Field drawOffPressure = survey::drawOffPressure.byDefault(0.1e6, drawOffCheck.source);
inline constexpr auto flowLimitIds = std::to_array<std::string_view>({"none", "limited"});
inline constexpr Field flowLimit = choice(Term{"flowLimit"}, flowLimitIds).byDefault("none");
inline constexpr Field pressureBreaks = choice(Term{"pressureBreaks"}, survey::breakIds).byDefault("none");
inline constexpr Field maxZonePressure =
    number(Term{"maxZonePressure", Quantity::Pressure}, 1e3, 100e6).usually(0.1e6, 40e6);

inline constexpr auto profileIds = std::to_array<std::string_view>({"graded", "ground"});
inline constexpr Field pipeProfile = choice(Term{"pipeProfile"}, profileIds).byDefault("graded");
constexpr Field graded(const Field& field) { return field.when(pipeProfile.id, "graded"); }
inline constexpr Field maxCover = number(buried::maxCover, 0.1, 100).usually(0.5, 40);
inline constexpr Field minSlope = graded(number(Term{"minSlope", Quantity::Slope, "i_min"}, draining::leastSlope, 0.05)
                                             .byDefault(draining::usualSlope, "TKP 8.7.5"));
inline constexpr Field outletWorth =
    graded(number(Term{"outletWorth", Quantity::Volume, "V_worth"}, 0, 1e5).byDefault(100, ourChoice));
inline constexpr Field valveSpacing = number(Term{"lineValveSpacing", Quantity::Length, "L_valves"}, 200, 3e5)
                                          .byDefault(3000, {"published data", Standing::Unconfirmed})
                                          .laxerAbove();
inline constexpr Field ventSpacing = number(Term{"airValveSpacing", Quantity::Length, "L_vents"}, 100, 3e5)
                                         .byDefault(800, {"published data", Standing::TranscribedTwice})
                                         .laxerAbove();
inline constexpr Field fillingVelocity = venting::fillingVelocity.within(0.01, 5).byDefault(0.3, ourChoice);

inline constexpr auto holderIds = std::to_array<std::string_view>({"blocks", "joints"});
inline constexpr Field thrustHeldBy = choice(Term{"thrustHeldBy"}, holderIds).byDefault("blocks");
constexpr Field restrained(const Field& field) { return field.when(thrustHeldBy.id, "joints"); }
inline constexpr Field socketedEnds = flag(Term{"socketedEnds"});

inline constexpr Field spareShare = laying::spare.byDefault(0.02, ourChoice);
inline constexpr Field pipeLength = number(laying::pipeLength, laying::pipeLength.min, 500);
inline constexpr Field pipeStandard = text(Term{"pipeStandard"}, 200);
inline constexpr Field fittingStandard = text(Term{"fittingStandard"}, 200);
inline constexpr Field valveStandard = text(Term{"valveStandard"}, 200);

inline constexpr Field pipeRange = choice(Term{"range"}, rangeIds);
inline constexpr auto jointIds = std::to_array<std::string_view>({"socketed", "welded"});
inline constexpr Field jointKind = choice(Term{"jointKind"}, jointIds);
inline constexpr Field fittingClass = number(Term{"fittingClass", Quantity::Pressure}, 1e3, 100e6).usually(0.1e6, 50e6);
inline constexpr Field maxVelocity = line::maxVelocity.byDefault(2, ourChoice);
inline constexpr Field suctionHead = pumped(number(Term{"suctionHead", Quantity::Head}, -1100, 2e4));
inline constexpr Field stopTime =
    pumped(number(Term{"stopTime", Quantity::Time, "t_stop"}, 0, 3600).byDefault(0, ourChoice));
inline constexpr Field longestClosing =
    number(Term{"maxClosingTime", Quantity::Time, "t_max"}, 1, 3600).byDefault(600, ourChoice);
inline constexpr Field largestAirShare =
    pumped(number(Term{"maxAirShare", Quantity::Share, "k_air"}, 0, 0.5).byDefault(0.05, ourChoice));
inline constexpr Field margin =
    number(Term{"protectionMargin", Quantity::Share, "k_margin"}, 0, 5).byDefault(0.25, ourChoice);
inline constexpr Field connectionBore = pumped(simulation::connectionBore);
inline constexpr Field exponent = pumped(simulation::polytropicExponent);
inline constexpr Field allowedVacuum = number(surge::allowedVacuum, 0, surge::allowedVacuum.max);
inline constexpr Field curveJoints =
    number(Term{"curveJoints", Quantity::Count, "n_joints"}, 0, 45).byDefault(3, ourChoice);
inline constexpr Field shortestStretch = number(Term{"minStretchLength", Quantity::Length, "L_min"}, 1, 1e5)
                                             .byDefault(100, ourChoice)
                                             .when(goal.id, "stretches");
inline constexpr Field testLength = number(Term{"testSectionLength", Quantity::Length, "L_test"}, 100, 1e5)
                                        .byDefault(site::longestTestSection, "Chemkor 5.6");
inline constexpr Field outletLength = draining::outletLength.byDefault(10, ourChoice);
inline constexpr Field temperature = common::coldWaterTemperature.within(0, 95);

inline constexpr Field runningTime = number(Term{"dailyRunningTime", Quantity::Count, "t_day"}, 1, 24).byDefault(24);
inline constexpr Field pipePrice = number(Term{"pipePrice"}, 0, 1e9);
inline constexpr Field energyPrice = number(Term{"energyPrice"}, 0, 1e9);
inline constexpr Field diggingPrice = number(Term{"diggingPrice"}, 0, 1e9);
inline constexpr auto objectiveIds = std::to_array<std::string_view>({"mass", "cost"});
inline constexpr Field objective = sought(choice(Term{"objective"}, objectiveIds).byDefault("mass"));
inline constexpr Field serviceLife =
    number(Term{"serviceLife", Quantity::Lifetime}, year, 100 * year).byDefault(50 * year, "Chemkor 3.2");
inline constexpr Field discountRate = number(Term{"discountRate", Quantity::Share}, 0, 1).byDefault(0);

/// The levels and pressures at the two ends, for a basis that has its stations. Check `sheet.refused()` afterwards.
void readHeads(Sheet& sheet, Basis& basis);

/// `choosing` says that the pipe is to be found. Check `sheet.refused()` afterwards.
Basis readBasis(Sheet& sheet, bool choosing);

BillBasis readBillBasis(Sheet& sheet);

}  // namespace napor::route
