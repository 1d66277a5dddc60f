#pragma once

#include "calculators/heating/listing.hpp"
#include "designs/heating/system.hpp"

/// The tables that describe a solved heating system.
namespace napor::heating {

inline constexpr Term sectionKind = Term{"sectionKind"}.as(Type::Choice);
inline constexpr Term inMainRing = Term{"inMainRing"}.as(Type::Boolean);
inline constexpr Term device = Term{"device"}.as(Type::Choice);
inline constexpr Term inletTemperature{"inletTemperature", Quantity::Temperature};
inline constexpr Term outletTemperature{"outletTemperature", Quantity::Temperature};
inline constexpr Term radiatorShare{"radiatorShare", Quantity::Share};
inline constexpr Term imbalance{"imbalance", Quantity::Share};
inline constexpr Term flowDeviation{"flowDeviation", Quantity::Share};
inline constexpr Term ringDistance{"ringDistance", Quantity::Length};
inline constexpr Term ringPressure{"ringPressure", Quantity::Drop};

inline constexpr auto sectionColumns =
    terms(listing::id, sectionKind, coolant::heatLoad, coolant::massFlow, common::length, section::pipe.maybe(),
          common::velocity.maybe(), pipework::dropPerMetre.maybe(), pipework::frictionDrop, line::localLossSum,
          pipework::localDrop, pipework::valveDrop, coolant::pressureDrop);
inline constexpr auto settingColumns =
    terms(listing::id, device, throttle::presetting.maybe(), throttle::kv.maybe(), throttle::orificeBore.maybe(),
          coolant::massFlow, settledFlow.maybe(), flowDeviation.maybe());
inline constexpr auto radiatorColumns = terms(
    listing::id, listing::riser, coolant::heatLoad, elevation, listing::riserSize, listing::returnSize.maybe(),
    listing::connectionSize, listing::bypassSize.maybe(), inletTemperature, outletTemperature, radiatorShare.maybe(),
    naturalPressure.maybe(), throttle::kv.maybe(), throttle::presetting.maybe(), throttle::orificeBore.maybe(),
    imbalance.maybe(), coolant::massFlow, settledFlow.maybe(), flowDeviation.maybe(), inMainRing);
inline constexpr auto riserColumns =
    terms(listing::id, listing::branch, common::length, coolant::heatLoad, listing::mainSize, listing::returnSize,
          naturalPressure.maybe(), throttle::kv.maybe(), throttle::orificeBore.maybe(), imbalance.maybe(),
          coolant::massFlow, settledFlow.maybe(), inMainRing);
inline constexpr auto branchColumns = terms(listing::id, listing::from.maybe(), common::length, listing::returnLength,
                                            coolant::heatLoad, listing::mainSize, coolant::massFlow);
inline constexpr auto pipeColumns = terms(section::pipe, common::length);

inline constexpr TableSpec mainRingTable{Term{"mainRingSections"}, sectionColumns};
inline constexpr TableSpec settingsTable{Term{"settings"}, settingColumns};
inline constexpr TableSpec sectionsTable{Term{"heatingSections"}, sectionColumns};
inline constexpr TableSpec radiatorsTable{Term{"radiators"}, radiatorColumns};
inline constexpr TableSpec risersTable{Term{"risers"}, riserColumns};
inline constexpr TableSpec branchesTable{Term{"branches"}, branchColumns};
inline constexpr TableSpec pipesTable{Term{"pipeLengths"}, pipeColumns};
inline constexpr std::array tables{settingsTable, mainRingTable, sectionsTable, radiatorsTable,
                                   risersTable,   branchesTable, pipesTable};
inline constexpr auto series = terms(ringDistance, ringPressure);

void fillTables(Sheet& sheet, const System& system);

}  // namespace napor::heating
