#pragma once

#include "calculators/route/bill.hpp"

/// The working of a route: its first leg, its heads, and each check at the place that decides it.
namespace napor::working {

inline constexpr Field startHead = number(Term{"startHead", Quantity::Head, "H_start"}, -1000, 2e4);
inline constexpr Field startPressure = number(Term{"startPressure", Quantity::Pressure, "p_start"}, 0, 100e6);
inline constexpr Field endPressure = number(Term{"endPressure", Quantity::Pressure, "p_end"}, 0, 100e6);
inline constexpr Field closingTime = number(Term{"closingTime", Quantity::Time, "t_close"}, 0, 3600);
inline constexpr Field airVolume = number(Term{"airVolume", Quantity::Volume, "V_air"}, 1e-4, 1e4);

inline constexpr Term maxWorkingPressure{"maxWorkingPressure", Quantity::Pressure};
inline constexpr Term maxStaticPressure{"maxStaticPressure", Quantity::Pressure};

void show(Sheet& sheet, route::Examiner& examiner, const route::Design& design, const offers::Stock& stock);

}  // namespace napor::working
