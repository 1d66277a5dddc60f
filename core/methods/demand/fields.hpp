#pragma once

#include "methods/common/fields.hpp"
#include "methods/demand/demand.hpp"

/// The day of greatest demand.
namespace napor::demand {

inline constexpr Field volume = number(Term{"dailyVolume", Quantity::Volume, "V_day"}, 0.001, 1e8);
inline constexpr Field peakFactor = number(Term{"peakHourFactor", Quantity::Number, "K"}, 1.25, 2.5);
inline constexpr Term hourOfDay{"hour", Quantity::Count};
inline constexpr Term demand{"demand", Quantity::Flow};

inline Day readShares(Sheet& sheet) {
  sheet.advise("typical-day");
  return hourlyShares(sheet.number(peakFactor));
}

}  // namespace napor::demand
