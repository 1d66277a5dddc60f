#pragma once

#include <optional>

#include "methods/soil/fields.hpp"
#include "methods/trench/trench.hpp"

namespace napor::trench {

inline constexpr auto wallIds = idsOf(wallKinds);
inline constexpr auto carryIds = std::to_array<std::string_view>({"sewage", "water"});

inline constexpr Field walls = choice(wallKind, wallIds).byDefault("shored");
inline constexpr Field carries = choice(Term{"carries"}, carryIds);

inline constexpr std::array fields{common::cover.oneOf("depth"),
                                   trenchDepth.oneOf("depth"),
                                   common::length.byDefault(1),
                                   sideSlope,
                                   soil::site,
                                   walls,
                                   frostDepth,
                                   carries.more(),
                                   bottomWidth.more(),
                                   beddingDepth.more(),
                                   leastCover.more()};

/// Empty if refused. The input points to `pipe`.
std::optional<Input> read(Sheet& sheet, const Pipe& pipe);

/// What opens this trench in its calculator, but for the pipe.
Record inputsOf(const Input& in);

}  // namespace napor::trench
