#pragma once

#include <optional>

#include "methods/coolant/coolant.hpp"

namespace napor::coolant {

inline constexpr auto fluidIds = std::to_array<std::string_view>({"water", "ethylene-glycol", "propylene-glycol"});
inline constexpr Field fluid = choice(Term{"fluid"}, fluidIds).byDefault("water");
inline constexpr Field glycolShare = number(Term{"glycolShare", Quantity::Share, "x_glycol"}, 0, glycol::greatestShare)
                                         .usually(0.02, glycol::greatestShare)
                                         .required()
                                         .when(fluid.id, "ethylene-glycol propylene-glycol");

/// Empty if refused: at some temperature given it is frozen or past the end of its data, or the return is no cooler
/// than the supply.
std::optional<Coolant> readCoolant(Sheet& sheet);

[[nodiscard]] bool flowGiven(const Sheet& sheet);

/// Whichever of the flows, the load and the temperatures are given; `usual` stands in where no temperature is. Empty if
/// refused.
std::optional<Input> read(Sheet& sheet, std::optional<double> usual);

}  // namespace napor::coolant
