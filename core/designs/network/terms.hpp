#pragma once

#include "methods/line/fields.hpp"

namespace napor::network {

inline constexpr Term distributedFlow{"distributedFlow", Quantity::Flow, "Q_along"};
inline constexpr Term requiredHead{"requiredHead", Quantity::Head, "h_free"};

inline constexpr Term totalDemand{"totalDemand", Quantity::Flow};
inline constexpr Term dictatingNode = Term{"dictatingNode"}.as(Type::Text);
inline constexpr Term freeHead{"freeHead", Quantity::Head, "h"};
inline constexpr Term neededHead = Term{"neededHead", Quantity::Head, "H_needed"}.up();
inline constexpr Term towerHeight = Term{"towerHeight", Quantity::Head, "h_tower"}.up();
inline constexpr Term pumpHead{"pumpHead", Quantity::Head, "H_pump"};
inline constexpr Term greatestVelocity{"greatestVelocity", Quantity::Velocity, "v"};
inline constexpr Term iterations{"iterations", Quantity::Count};

inline constexpr CheckSpec supplyCheck{Term{"supply", Quantity::Count}, mechanics};
inline constexpr CheckSpec negativeCheck{Term{"negative-pressure", Quantity::Head}, mechanics};
inline constexpr CheckSpec freeHeadCheck{Term{"free-head", Quantity::Head}, "TKP 5.4.2"};
inline constexpr CheckSpec fireHeadCheck{Term{"fire-head", Quantity::Head}, "given"};
inline constexpr CheckSpec emergencyHeadCheck{Term{"emergency-head", Quantity::Head}, "TKP 6.1.3"};
inline constexpr CheckSpec pressureCheck{Term{"service-pressure", Quantity::Pressure}, "TKP 5.4.3"};
inline constexpr CheckSpec classCheck{Term{"product-class", Quantity::Pressure}, makersData};
inline constexpr std::array checks{supplyCheck,        negativeCheck, freeHeadCheck,       fireHeadCheck,
                                   emergencyHeadCheck, pressureCheck, line::velocityCheck, classCheck};

}  // namespace napor::network
