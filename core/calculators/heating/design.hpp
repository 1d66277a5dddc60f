#pragma once

#include "calculators/heating/listing.hpp"
#include "designs/heating/balance.hpp"

/// A heating system once it is solved, and the tables that describe it.
namespace napor::design {

struct Solved {
  heating::Building building;
  heating::Scheme scheme;
  /// The system is there already, and its flows are sought.
  bool existing = false;
  heating::Settings settings;
  std::size_t mainRing = 0;
  double systemDrop = 0;
  std::vector<heating::RingState> rings;
  /// In each section with every device as the fitter sets it; empty if they do not settle.
  std::vector<double> settledFlows;
  /// What each section should carry.
  std::vector<double> designFlows;

  [[nodiscard]] std::optional<double> deviationOf(std::size_t radiator) const;
  /// Of the water that leaves a radiator as it gives its load at its design flow.
  [[nodiscard]] double outletTemperatureOf(std::size_t radiator) const;
  [[nodiscard]] std::string_view nameOf(const heating::Section& section) const;
  [[nodiscard]] std::string_view nameOf(const heating::Ring& ring) const;
};

std::string_view kindOf(const heating::Section& section);

inline constexpr Term kind = Term{"sectionKind"}.as(Type::Choice);
inline constexpr Term inMainRing = Term{"inMainRing"}.as(Type::Boolean);
inline constexpr Term naturalPressure{"naturalPressure", Quantity::Drop, "Deltap_natural"};
inline constexpr Term ringDrop{"ringDrop", Quantity::Drop, "Deltap_ring"};
inline constexpr Term imbalance{"imbalance", Quantity::Share};
inline constexpr Term settledFlow{"settledFlow", Quantity::MassFlow, "G_set"};
inline constexpr Term flowDeviation{"flowDeviation", Quantity::Share};
inline constexpr Term ringDistance{"ringDistance", Quantity::Length};
inline constexpr Term ringPressure{"ringPressure", Quantity::Drop};

inline constexpr auto sectionColumns =
    terms(listing::id, kind, carrier::heatLoad, carrier::massFlow, common::length, section::pipe.maybe(),
          common::velocity.maybe(), pipework::dropPerMetre.maybe(), pipework::frictionDrop, line::localLossSum,
          pipework::localDrop, pipework::valveDrop, carrier::pressureDrop);
inline constexpr auto settingColumns =
    terms(listing::id, Term{"device"}.as(Type::Choice), presets::presetting.maybe(), carrier::kv.maybe(),
          presets::orificeBore.maybe(), carrier::massFlow, settledFlow.maybe(), flowDeviation.maybe());
inline constexpr auto radiatorColumns = terms(
    listing::id, listing::riser, carrier::heatLoad, listing::elevation, listing::riserSize, listing::returnSize.maybe(),
    listing::connectionSize, listing::bypassSize.maybe(), Term{"inletTemperature", Quantity::Temperature},
    Term{"outletTemperature", Quantity::Temperature}, Term{"radiatorShare", Quantity::Share}.maybe(),
    naturalPressure.maybe(), carrier::kv.maybe(), presets::presetting.maybe(), presets::orificeBore.maybe(),
    imbalance.maybe(), carrier::massFlow, settledFlow.maybe(), flowDeviation.maybe(), inMainRing);
inline constexpr auto riserColumns =
    terms(listing::id, listing::branch, common::length, carrier::heatLoad, listing::mainSize, listing::returnSize,
          naturalPressure.maybe(), carrier::kv.maybe(), presets::orificeBore.maybe(), imbalance.maybe(),
          carrier::massFlow, settledFlow.maybe(), inMainRing);
inline constexpr auto branchColumns = terms(listing::id, listing::from.maybe(), common::length, listing::returnLength,
                                            carrier::heatLoad, listing::mainSize, carrier::massFlow);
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

void list(Sheet& sheet, const Solved& solved);

}  // namespace napor::design
