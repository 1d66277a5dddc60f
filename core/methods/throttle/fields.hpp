#pragma once

#include "methods/coolant/fields.hpp"
#include "methods/throttle/orifice.hpp"
#include "methods/throttle/valve.hpp"

namespace napor::throttle {

inline constexpr auto thermostatIds = join(idsOf(thermostats), std::to_array<std::string_view>({"custom", "none"}));
inline constexpr Field thermostat = choice(Term{"thermostat"}, thermostatIds);
inline constexpr std::array markFields{presetting.required(), kv.required()};
inline constexpr Field markList = list(Term{"presettings"}, markFields, 100).required().when(thermostat.id, "custom");
inline constexpr Field halfSteps = flag(Term{"halfSteps"}).when(thermostat.id, "ra-n-10 ra-n-15 ra-n-20");

/// What gives a valve's or a plate's flow from a load, and the liquid.
inline constexpr std::array liquidFields{coolant::heatLoad.more(),
                                         coolant::supplyTemperature.more(),
                                         coolant::returnTemperature.more(),
                                         coolant::temperature.more(),
                                         coolant::fluid.more(),
                                         coolant::glycolShare.more()};

/// Of the thermostat of this id. It has no marks for `none`, or if refused.
Scale readScale(Sheet& sheet, std::string_view id);

/// Each is empty if refused.
std::optional<ValveInput> readValve(Sheet& sheet);
std::optional<OrificeInput> readOrifice(Sheet& sheet);

}  // namespace napor::throttle
