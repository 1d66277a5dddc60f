#pragma once

#include "methods/cross_connections/cross_connections.hpp"
#include "methods/station/fields.hpp"

namespace napor::cross_connections {

inline constexpr Field requiredShare =
    number(Term{"requiredShare", Quantity::Share, "rho_0"}, 0.05, 0.99).byDefault(0.7, "TKP (6.1)");
inline constexpr Field sectionCount = number(Term{"sectionCount", Quantity::Count, "n"}, 1, 1000);
inline constexpr auto fields =
    join(station::mainFields,
         std::array{station::flow, station::lines.within(2, 20).byDefault(2), pump::curve, station::pumpCount,
                    requiredShare, sectionCount.more(), station::pumpResistance.more()});

inline constexpr Term exactCount{"exactSectionCount", Quantity::Number, "n_min"};
inline constexpr Term connectionCount{"connectionCount", Quantity::Count};
inline constexpr Term emergencyShare{"emergencyShare", Quantity::Share, "rho"};

inline constexpr CheckSpec flowCheck{Term{"emergency-flow", Quantity::Share}, "TKP (6.1)"};

/// Empty if refused.
std::optional<Input> read(Sheet& sheet);

}  // namespace napor::cross_connections
