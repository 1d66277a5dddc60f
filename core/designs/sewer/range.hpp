#pragma once

#include <vector>

#include "methods/conduit/fields.hpp"
#include "methods/maker/maker.hpp"

/// What a sewer's designer chooses from, and the flow that it is designed for.
namespace napor::offer {

inline constexpr auto placeIds = std::to_array<std::string_view>({"street", "block", "anywhere"});
inline constexpr auto peakingIds = std::to_array<std::string_view>({"none", "five-percent", "one-percent"});

inline constexpr Field range = choice(Term{"range"}, gravityRangeIds).byDefault("prokan-sn8");
inline constexpr Field place = choice(Term{"place"}, placeIds).byDefault("block");
inline constexpr Field peaking = choice(Term{"peaking"}, peakingIds);
inline constexpr Field steepestSlope =
    number(Term{"steepestSlope", Quantity::Slope, "i_max"}, 0.001, 1).byDefault(0.15, ourChoice);

/// The maker's catalogue if there is one, else the range.
std::vector<Pipe> readPipes(Sheet& sheet);

/// Those of `pipes` that the norm allows in the place, in order of bore. Empty if refused.
std::vector<Sewer> allowed(Sheet& sheet, const conduit::Choices& choices, std::span<const Pipe> pipes);

}  // namespace napor::offer
