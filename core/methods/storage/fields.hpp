#pragma once

#include "methods/demand/fields.hpp"
#include "methods/storage/storage.hpp"

namespace napor::storage {

inline constexpr Field fromHour = number(Term{"fromHour", Quantity::Count}, 0, 23);
inline constexpr Field rate = number(Term{"relativeRate", Quantity::Number}, 0, 1e6);
inline constexpr std::array stepColumns{fromHour.required(), rate.required()};
inline constexpr Field schedule = list(Term{"schedule"}, stepColumns, demand::hoursInDay);
inline constexpr Field ownDemand = list(Term{"demandSchedule"}, stepColumns, demand::hoursInDay);
inline constexpr Field reserve =
    number(Term{"reserveVolume", Quantity::Volume, "V_reserve"}, 0, 1e8).byDefault(0).usually(0, 5e6);
inline constexpr std::array fields{demand::volume.required(), demand::peakFactor, schedule, reserve, ownDemand.more()};

inline constexpr Term regulatingShare{"regulatingShare", Quantity::Share, "k"};
inline constexpr Term regulatingVolume{"regulatingVolume", Quantity::Volume, "V"};
inline constexpr Term tankVolume{"tankVolume", Quantity::Volume, "V_total"};
inline constexpr Term peakSupply{"peakSupply", Quantity::Flow};

/// Empty if refused.
std::optional<Input> read(Sheet& sheet);

}  // namespace napor::storage
