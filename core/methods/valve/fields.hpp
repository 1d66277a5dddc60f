#pragma once

#include <optional>

#include "methods/common/fields.hpp"
#include "methods/valve/valve.hpp"

namespace napor::valve {

inline constexpr auto kindIds = idsOf(valveKinds);
inline constexpr Field kind = choice(Term{"valve"}, kindIds);
inline constexpr Field closure = number(Term{"closure", Quantity::Share, "x_closed"}, 0, 1).required();
inline constexpr Field zeta = number(Term{"zeta", Quantity::Number, "zeta"}, 0, 1e12).required();
inline constexpr std::array curveColumns{closure, zeta};
inline constexpr Field curve = list(Term{"valveCurve"}, curveColumns, 100).when("valve", "custom");

/// One of `kindIds`; the last reads the curve. Empty if refused.
std::optional<Valve> readKind(Sheet& sheet, std::string_view id);

/// A curve that is given wins over the kind. Empty if refused.
std::optional<Valve> read(Sheet& sheet);

}  // namespace napor::valve
