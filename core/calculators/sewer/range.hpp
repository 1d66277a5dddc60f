#pragma once

#include <vector>

#include "designs/sewer/sizing.hpp"
#include "methods/conduit/fields.hpp"
#include "methods/maker/maker.hpp"

/// What a sewer's designer chooses from.
namespace napor::sewer {

inline constexpr Field rangeField = choice(Term{"range"}, gravityRangeIds).byDefault("prokan-sn8");
inline constexpr Field placeField = conduit::place.byDefault("block");
inline constexpr Field steepestField =
    number(Term{"steepestSlope", Quantity::Slope, "i_max"}, 0.001, 1).byDefault(0.15, ourChoice);

/// The maker's catalogue if there is one, else the range.
std::vector<Pipe> readPipes(Sheet& sheet);

/// Those of `pipes` that may be laid in the place, in order of bore. Empty if refused.
std::vector<conduit::Sewer> readAllowed(Sheet& sheet, const conduit::Options& options, std::span<const Pipe> pipes);

}  // namespace napor::sewer
