#pragma once

#include "methods/common/fields.hpp"
#include "methods/demand/demand.hpp"

namespace napor::demand {

inline constexpr Field volume = number(Term{"dailyVolume", Quantity::Volume, "V_day"}, 0.001, 1e8).usually(0.1, 5e6);
inline constexpr Field peakFactor = number(Term{"peakHourFactor", Quantity::Number, "K"}, 1.25, 2.5);
inline constexpr Field evenVolume =
    number(Term{"evenVolume", Quantity::Volume, "V_even"}, 0, 1e8).byDefault(0).usually(0, 5e6);
inline constexpr Field storeys = number(Term{"storeys", Quantity::Count, "n"}, 1, 200).byDefault(1);
inline constexpr std::array fields{volume.required(), peakFactor.required(), evenVolume, storeys};

inline constexpr Term peakFlow{"peakFlow", Quantity::Flow, "Q_max"};
inline constexpr Term meanFlow{"meanFlow", Quantity::Flow, "Q_mean"};
inline constexpr Term minFlow{"minFlow", Quantity::Flow, "Q_min"};
inline constexpr Term requiredPressure{"requiredPressure", Quantity::Pressure, "p"};
inline constexpr Term nightPressure{"nightPressure", Quantity::Pressure, "p_min"};
inline constexpr Term freeHead{"freeHead", Quantity::Head, "h_free"};
inline constexpr Term hourOfDay{"hour", Quantity::Count};
inline constexpr Term hourlyFlow{"demand", Quantity::Flow};

inline constexpr CheckSpec pressureCheck{Term{"service-pressure", Quantity::Pressure}, "TKP 5.4.3"};

inline Input read(Sheet& sheet) {
  return {sheet.number(volume), sheet.number(peakFactor), sheet.number(evenVolume), sheet.number(storeys)};
}

}  // namespace napor::demand
