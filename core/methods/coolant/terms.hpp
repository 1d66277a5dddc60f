#pragma once

#include "methods/common/fields.hpp"

namespace napor::coolant {

inline constexpr Field temperature = common::temperature.within(-60, 150);
inline constexpr Field supplyTemperature =
    number(Term{"supplyTemperature", Quantity::Temperature, "t_supply"}, -60, 150);
inline constexpr Field returnTemperature =
    number(Term{"returnTemperature", Quantity::Temperature, "t_return"}, -60, 150);
inline constexpr Field roomTemperature =
    number(Term{"roomTemperature", Quantity::Temperature, "t_room"}, -60, 100).byDefault(20, ourChoice);
inline constexpr Field heatLoad = number(Term{"heatLoad", Quantity::Heat, "W"}, 0.1, 1e10).usually(30, 2e8);
inline constexpr Field massFlow = number(Term{"massFlow", Quantity::MassFlow, "G"}, 1e-6, 1e5).usually(2e-4, 2000);
inline constexpr Field flow = common::flow.within(1e-9, 100).usually(2e-7, 2);
inline constexpr Field pressureDrop =
    number(Term{"pressureDrop", Quantity::Drop, "Deltap"}, 0.001, 1e8).usually(30, 2.5e6);

inline constexpr Term heatCapacity{"heatCapacity", Quantity::HeatCapacity, "c"};
inline constexpr Term freezingPoint{"freezingPoint", Quantity::Temperature, "t_freeze"};

}  // namespace napor::coolant
