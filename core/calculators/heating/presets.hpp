#pragma once

#include <vector>

#include "calculators/heating/carrier.hpp"
#include "catalog/thermostats.hpp"
#include "methods/throttle/throttle.hpp"

/// The devices that balance a ring: a thermostat's scale of presettings, and the orifice plate.
namespace napor::presets {

inline constexpr auto thermostatIds = join(idsOf(thermostats), std::to_array<std::string_view>({"custom", "none"}));
inline constexpr Field thermostat = choice(Term{"thermostat"}, thermostatIds);
inline constexpr Field presetting = text(Term{"presetting"}, 40);
inline constexpr std::array scaleColumns{presetting.required(), carrier::kv.required()};
inline constexpr Field scale = list(Term{"presettings"}, scaleColumns, 100).required().when(thermostat.id, "custom");
inline constexpr Field halfSteps = flag(Term{"halfSteps"}).when(thermostat.id, "ra-n-10 ra-n-15 ra-n-20");

inline constexpr Field orificeBore = number(Term{"orificeBore", Quantity::Size, "d_orifice"}, 0.0002, 2);
inline constexpr Field minOrifice =
    number(Term{"minOrifice", Quantity::Size, "d_min"}, 0.0005, 0.1).byDefault(0.003, ourChoice);

/// By rising Kv; empty for `none`, or if refused.
std::vector<heating::Presetting> readScale(Sheet& sheet, std::string_view id);

Source sourceOf(std::string_view id);

}  // namespace napor::presets
