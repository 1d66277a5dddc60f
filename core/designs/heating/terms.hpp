#pragma once

#include "methods/pipework/terms.hpp"
#include "methods/throttle/terms.hpp"

namespace napor::heating {

inline constexpr Field elevation = number(Term{"elevation", Quantity::Length, "z"}, -100, 500);
inline constexpr Field reserve =
    number(Term{"reserve", Quantity::Share, "r"}, 0, 0.5).byDefault(0.1, "Heating 1").laxerBelow();
inline constexpr Field naturalShare = number(Term{"naturalShare", Quantity::Share, "k_natural"}, 0, 1).byDefault(1);

inline constexpr Term systemDrop{"systemDrop", Quantity::Drop, "Deltap_system"};
inline constexpr Term pumpDrop{"pumpDrop", Quantity::Drop, "Deltap_pump"};
inline constexpr Term pumpHead{"pumpHead", Quantity::Head, "H_pump"};
inline constexpr Term surplusDrop{"surplusDrop", Quantity::Drop, "Deltap_surplus"};
inline constexpr Term inletKv{"inletKv", Quantity::Kv, "K_inlet"};
inline constexpr Term mainRing = Term{"mainRing"}.as(Type::Text);
inline constexpr Term ringLength{"ringLength", Quantity::Length, "L_ring"};
inline constexpr Term ringDrop{"ringDrop", Quantity::Drop, "Deltap_ring"};
inline constexpr Term naturalPressure{"naturalPressure", Quantity::Drop, "Deltap_natural"};
inline constexpr Term settledFlow{"settledFlow", Quantity::MassFlow, "G_set"};
inline constexpr Term waterVolume{"waterVolume", Quantity::SmallVolume};
inline constexpr Term greatestImbalance{"greatestImbalance", Quantity::Share};
inline constexpr Term greatestDeviation{"greatestFlowDeviation", Quantity::Share};
inline constexpr Term leastShareInRiser{"leastRiserShare", Quantity::Share};
inline constexpr Term greatestVelocity{"greatestVelocity", Quantity::Velocity};

inline constexpr CheckSpec balanceCheck{Term{"ring-balance", Quantity::Share}, "Heating 1"};
inline constexpr CheckSpec shareCheck{Term{"riser-share", Quantity::Share}, "Heating 2.2"};
inline constexpr CheckSpec heightCheck{Term{"riser-height-drop", Quantity::DropPerLength}, "Heating 1"};
inline constexpr CheckSpec outletCheck{Term{"radiator-cooling", Quantity::Share}, mechanics};

}  // namespace napor::heating
