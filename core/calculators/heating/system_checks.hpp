#pragma once

#include "calculators/heating/design.hpp"

/// The rules that a solved heating system is held to.
namespace napor::design {

inline constexpr Field flowTolerance =
    number(Term{"flowTolerance", Quantity::Share, "delta_G"}, 0.001, 1).byDefault(0.1, ourChoice);

inline constexpr Field quietValveDrop =
    number(Term{"maxThermostatDrop", Quantity::Drop, "Deltap_max"}, 1, 1e7).byDefault(30e3, ourChoice);

inline constexpr Term greatestImbalance{"greatestImbalance", Quantity::Share};
inline constexpr Term greatestDeviation{"greatestFlowDeviation", Quantity::Share};
inline constexpr Term leastRiserShare{"leastRiserShare", Quantity::Share};
inline constexpr Term greatestVelocity{"greatestVelocity", Quantity::Velocity};

inline constexpr CheckSpec balanceCheck{Term{"ring-balance", Quantity::Share}, "Heating 1"};
inline constexpr CheckSpec shareCheck{Term{"riser-share", Quantity::Share}, "Heating 2.2"};
inline constexpr CheckSpec heightCheck{Term{"riser-height-drop", Quantity::DropPerLength}, "Heating 1"};
inline constexpr CheckSpec outletCheck{Term{"radiator-cooling", Quantity::Share}, mechanics};
inline constexpr CheckSpec flowCheck{Term{"design-flow", Quantity::Share}, ourChoice};
inline constexpr std::array checks{
    pipework::availableCheck, balanceCheck,       shareCheck,         heightCheck, flowCheck, outletCheck,
    pipework::noiseCheck,     pipework::airCheck, pipework::heatCheck};

void check(Sheet& sheet, const Solved& solved, const heating::BalanceRules& rules, double quiet);

}  // namespace napor::design
