#pragma once

#include "sheet/declaration.hpp"

namespace napor::rating {

inline constexpr Field pressureClass =
    number(Term{"pressureClass", Quantity::Pressure, "PN"}, 1e3, 100e6).usually(0.1e6, 50e6);
inline constexpr Term minimumStrength{"minimumStrength", Quantity::Stress, "MRS"};
inline constexpr Term deratingFactor{"deratingFactor", Quantity::Number, "C_t"};
inline constexpr Term mop{"mop", Quantity::Pressure, "MOP"};

inline constexpr CheckSpec pressureCheck{Term{"pressure", Quantity::Pressure}, "Chemkor (3.4)"};
inline constexpr CheckSpec leastClassCheck{Term{"least-class", Quantity::Pressure}, "given"};

}  // namespace napor::rating
