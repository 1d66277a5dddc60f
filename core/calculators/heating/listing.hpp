#pragma once

#include "designs/heating/building.hpp"
#include "designs/heating/terms.hpp"
#include "methods/pipework/fields.hpp"
#include "methods/throttle/fields.hpp"

/// The branches, risers and radiators of a heating system: as lists, or from a template of like storeys and risers.
namespace napor::listing {

inline constexpr double mostRadiators = 10'000;

inline constexpr auto schemeIds = std::to_array<std::string_view>({"template", "lists"});
inline constexpr Field scheme = choice(Term{"scheme"}, schemeIds);
inline constexpr auto systemIds = std::to_array<std::string_view>({"two-pipe", "one-pipe"});
inline constexpr Field system = choice(Term{"system"}, systemIds).byDefault("two-pipe");
inline constexpr auto layoutIds = std::to_array<std::string_view>({"dead-end", "reverse-return"});
inline constexpr Field layout = choice(Term{"layout"}, layoutIds).byDefault("dead-end");

constexpr Field sizeField(Term term) { return number(term, 1, 2000); }
constexpr Field runField(Term term) { return number(term, 0, 5000); }
constexpr Field levelField(Term term) { return number(term, -100, 500); }

inline constexpr Field id = text(Term{"id"}, 200);
inline constexpr Field from = text(Term{"fromBranch"}, 200);
inline constexpr Field branch = text(Term{"branch"}, 200);
inline constexpr Field riser = text(Term{"riser"}, 200);
inline constexpr Field length = runField(common::length);
inline constexpr Field returnLength = runField(Term{"returnLength", Quantity::Length});
inline constexpr Field loopLength = runField(Term{"loopLength", Quantity::Length});
inline constexpr Field connectionLength =
    number(Term{"connectionLength", Quantity::Length, "L_connection"}, 0.01, 1000);
inline constexpr Field heatLoad = coolant::heatLoad.within(1, 1e7);
inline constexpr Field zeta = number(line::localLossSum, 0, 1e4);
inline constexpr Field kv = throttle::kv.within(0.001, 1e4);
inline constexpr Field orificeBore = throttle::orificeBore.within(0.0005, 1);
inline constexpr Field mainSize = sizeField(Term{"mainSize", Quantity::Count});
inline constexpr Field returnSize = sizeField(Term{"returnSize", Quantity::Count});
inline constexpr Field riserSize = sizeField(Term{"riserSize", Quantity::Count});
inline constexpr Field connectionSize = sizeField(Term{"connectionSize", Quantity::Count});
inline constexpr Field bypassSize = sizeField(Term{"bypassSize", Quantity::Count});
inline constexpr Field emitter = choice(Term{"emitter"}, {pipework::fittingIds.data(), emitterCount});

inline constexpr std::array branchColumns{
    id.required(), from, length.required(), returnLength.more(), loopLength.more(), mainSize.more(), zeta.more()};
inline constexpr std::array riserColumns{id.required(),     branch,      length.required(), mainSize.more(),
                                         returnSize.more(), zeta.more(), kv.more(),         orificeBore.more()};
inline constexpr std::array radiatorColumns{id,
                                            riser.required(),
                                            heatLoad.required(),
                                            heating::elevation.required(),
                                            length.more(),
                                            connectionLength.more(),
                                            emitter.more(),
                                            riserSize.more(),
                                            returnSize.more(),
                                            connectionSize.more(),
                                            bypassSize.more(),
                                            zeta.more(),
                                            throttle::presetting.more(),
                                            kv.more(),
                                            orificeBore.more()};
inline constexpr Field branches = list(Term{"branches"}, branchColumns, 1000).when(scheme.id, "lists");
inline constexpr Field risers = list(Term{"risers"}, riserColumns, mostRadiators).when(scheme.id, "lists");
inline constexpr Field radiators = list(Term{"radiators"}, radiatorColumns, mostRadiators).when(scheme.id, "lists");

constexpr Field inTemplate(const Field& field) { return field.when(scheme.id, "template"); }

inline constexpr Field storeys = inTemplate(number(Term{"storeys", Quantity::Count}, 1, 50));
inline constexpr Field riserCount = inTemplate(number(Term{"riserCount", Quantity::Count}, 1, 1000));
inline constexpr Field branchCount = inTemplate(number(Term{"branchCount", Quantity::Count}, 1, 100).byDefault(1));
inline constexpr Field radiatorLoad = inTemplate(number(Term{"radiatorLoad", Quantity::Heat}, 1, 1e6).usually(30, 1e5));
inline constexpr Field storeyHeight =
    inTemplate(number(Term{"storeyHeight", Quantity::Length, "h_storey"}, 1, 10).byDefault(3, ourChoice));
inline constexpr Field riserSpacing =
    inTemplate(number(Term{"riserSpacing", Quantity::Length, "L_spacing"}, 0.5, 100).byDefault(6, ourChoice));
inline constexpr Field firstElevation =
    inTemplate(levelField(Term{"firstElevation", Quantity::Length, "z_1"}).byDefault(2, ourChoice));
inline constexpr Field feedLength =
    inTemplate(runField(Term{"feedLength", Quantity::Length, "L_feed"}).byDefault(5, ourChoice));

inline constexpr Field supplyElevation = levelField(Term{"supplyElevation", Quantity::Length}).byDefault(0);
inline constexpr Field returnElevation = levelField(Term{"returnElevation", Quantity::Length}).byDefault(0);
inline constexpr Field bypassLength = number(Term{"bypassLength", Quantity::Length, "L_bypass"}, 0, 100)
                                          .byDefault(0.5, ourChoice)
                                          .when(system.id, "one-pipe");
inline constexpr Field usualConnection = connectionLength.byDefault(1, ourChoice);
inline constexpr Field usualEmitter = emitter.byDefault("cast-iron-radiator");
inline constexpr Field riserRange = choice(Term{"riserRange"}, rangeIds);

inline constexpr std::array fields{system,      layout,       scheme,    storeys, riserCount,
                                   branchCount, radiatorLoad, radiators, risers,  branches};
inline constexpr std::array moreFields{
    storeyHeight.more(),    riserSpacing.more(),    firstElevation.more(), feedLength.more(),    supplyElevation.more(),
    returnElevation.more(), usualConnection.more(), bypassLength.more(),   usualEmitter.more(),  riserRange.more(),
    section::sdr.more(),    mainSize.more(),        riserSize.more(),      connectionSize.more()};

/// What a row's sizes and presettings name.
struct Stock {
  std::span<const Pipe> mains;
  std::span<const Pipe> risers;
  std::span<const throttle::Presetting> scale;
  /// Every pipe is there already, and so has to be given.
  bool existing = false;
};

/// Fills in the building's layout and its three lists. False if refused.
bool read(Sheet& sheet, const Stock& stock, heating::Building& building);

}  // namespace napor::listing
