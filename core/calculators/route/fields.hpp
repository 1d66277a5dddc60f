#pragma once

#include "calculators/route/survey.hpp"
#include "catalog/site_rules.hpp"
#include "designs/route/alternatives.hpp"
#include "designs/route/terms.hpp"
#include "methods/line/fields.hpp"
#include "methods/maker/maker.hpp"
#include "methods/pump/fields.hpp"
#include "methods/simulation/terms.hpp"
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
inline constexpr Field serviceLife =
    number(Term{"serviceLife", Quantity::Lifetime}, year, 100 * year).byDefault(50 * year, "Chemkor 3.2");
inline constexpr Field discountRate = number(Term{"discountRate", Quantity::Share}, 0, 1).byDefault(0);

/// `choosing` says that the pipe is to be found. Check `sheet.refused()` afterwards.
Basis readBasis(Sheet& sheet, bool choosing);

Economy readEconomy(Sheet& sheet, bool withPump);

}  // namespace napor::route
