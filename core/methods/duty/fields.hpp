#pragma once

#include "methods/duty/duty.hpp"
#include "methods/station/fields.hpp"

namespace napor::duty {

inline constexpr Field firstFlow = number(Term{"firstFlow", Quantity::Flow}, 0, 100).usually(0, 20);
inline constexpr Field firstHead = number(Term{"firstHead", Quantity::Head}, 0.01, 1e4).usually(0.1, 2000);
inline constexpr Field secondFlow = number(Term{"secondFlow", Quantity::Flow}, 1e-6, 100).usually(1e-5, 20);
inline constexpr Field secondHead = number(Term{"secondHead", Quantity::Head}, 0, 1e4).usually(0, 2000);
inline constexpr Field count = number(Term{"count", Quantity::Count}, 1, 50).byDefault(1);
inline constexpr Field efficiency = number(pump::efficiency, 0.05, 1);
inline constexpr std::array pumpColumns{
    count, firstFlow.required(), firstHead.required(), secondFlow.required(), secondHead.required(), efficiency};
inline constexpr Field pumps = list(Term{"pumps"}, pumpColumns, 20).required();
inline constexpr Field runningTime = number(Term{"dailyRunningTime", Quantity::Count, "t"}, 1, 24).byDefault(24);

inline constexpr auto fields = join(station::mainFields, std::array{station::lines.byDefault(1), line::lift,
                                                                    line::freeHead, pumps, runningTime.more()});

inline constexpr Term power{"pumpPower", Quantity::Power, "P"};
inline constexpr Term specificEnergy{"specificEnergy", Quantity::Number, "w"};
inline constexpr Term yearlyEnergy{"yearlyEnergy", Quantity::Number, "W"};

inline constexpr CheckSpec deliveryCheck{Term{"pump-delivers", Quantity::Head}, mechanics};

/// Empty if refused.
std::optional<Input> read(Sheet& sheet);

}  // namespace napor::duty
