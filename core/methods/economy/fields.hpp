#pragma once

#include "methods/common/fields.hpp"
#include "methods/economy/economy.hpp"

/// The kind of pipe and the factor by which its economic size is found.
namespace napor::economy {

inline constexpr auto kindIds = idsOf(mainKinds);
inline constexpr Field material = choice(Term{"material"}, kindIds).byDefault("plastic");
inline constexpr Field factor = number(Term{"economicFactor", Quantity::Number, "E"}, 0.001, 1000);
inline constexpr Term dn{"dn", Quantity::Count};

}  // namespace napor::economy
