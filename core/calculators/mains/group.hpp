#pragma once

#include <array>

#include "sheet/declaration.hpp"

namespace napor {

extern const Calculator waterDemandCalculator, storageCalculator, pumpDutyCalculator, crossConnectionsCalculator,
    reinforcementCalculator, economicDiameterCalculator, drainingCalculator, airValveCalculator;

inline constexpr std::array mainsGroup{
    &waterDemandCalculator,   &storageCalculator,          &pumpDutyCalculator, &crossConnectionsCalculator,
    &reinforcementCalculator, &economicDiameterCalculator, &drainingCalculator, &airValveCalculator};

}  // namespace napor
