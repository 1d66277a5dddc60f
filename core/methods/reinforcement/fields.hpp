#pragma once

#include "methods/reinforcement/reinforcement.hpp"
#include "methods/station/fields.hpp"

namespace napor::reinforcement {

inline constexpr Field newFlow = number(Term{"newFlow", Quantity::Flow, "Q_new"}, 1e-6, 1000).usually(1e-4, 50);
inline constexpr Field newPumpCount = number(Term{"newPumpCount", Quantity::Count, "N_new"}, 1, 50);
inline constexpr Field addedBore = number(Term{"addedBore", Quantity::Size, "d_added"}, 0.01, 10).usually(0.01, 4);
inline constexpr auto fields =
    join(station::mainFields,
         std::array{station::flow.required(), newFlow.required(), station::lines.byDefault(1), pump::curve,
                    station::pumpCount, newPumpCount, addedBore, station::pumpResistance.more()});

inline constexpr Term flowRatio{"flowRatio", Quantity::Number, "alpha"};
inline constexpr Term mainResistance{"mainResistance", Quantity::Number, "S_main"};
inline constexpr Term allowedResistance{"reinforcedResistance", Quantity::Number, "S_needed"};
inline constexpr Term addedResistance{"addedResistance", Quantity::Number, "S_added"};
inline constexpr Term leastBore{"leastAddedBore", Quantity::Size, "d_min"};
inline constexpr Term addedLength{"addedLength", Quantity::Length, "L_added"};

inline constexpr CheckSpec stationCheck{Term{"station-flow", Quantity::Flow}, "TKP (6.9)"};
inline constexpr CheckSpec boreCheck{Term{"added-bore", Quantity::Size}, "TKP (6.10)"};

/// Empty if refused.
std::optional<Input> read(Sheet& sheet);

}  // namespace napor::reinforcement
