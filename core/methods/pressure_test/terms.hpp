#pragma once

#include <array>

#include "catalog/site_rules.hpp"
#include "sheet/declaration.hpp"

namespace napor::pressure_test {

inline constexpr double minute = 60;
/// The least time over which the added water is measured.
inline constexpr double finalHold = 2 * hour;

inline constexpr Field addedVolume =
    number(Term{"addedVolume", Quantity::SmallVolume, "V_added"}, 0, 1000).usually(0, 10);
inline constexpr Field measuringTime = number(Term{"measuringTime", Quantity::Duration, "t_test"}, minute, 48 * hour)
                                           .byDefault(finalHold, site::testSource);
inline constexpr auto inspectionIds = std::to_array<std::string_view>({"sound", "leak", "rupture"});
inline constexpr Field inspection = choice(Term{"inspection"}, inspectionIds);
/// The usual range ends at 60 l/min.
inline constexpr Field leakagePerKilometre =
    number(Term{"leakagePerKilometre", Quantity::Leakage, "q_km"}, 0, 1).usually(0, 10e-3 / 60);

inline constexpr Term preliminaryPressure{"preliminaryPressure", Quantity::Pressure, "p_first"};
inline constexpr Term finalPressure{"finalPressure", Quantity::Pressure, "p_final"};
inline constexpr Term inspectionPressure{"inspectionPressure", Quantity::Pressure, "p_inspect"};
inline constexpr Term fillVolume{"fillVolume", Quantity::Volume, "V"};
inline constexpr Term sectionCount{"testSectionCount", Quantity::Count, "n"};
inline constexpr Term allowedLeakage{"allowedLeakage", Quantity::Leakage, "q_allowed"};
inline constexpr Term allowedVolume{"allowedVolume", Quantity::SmallVolume, "V_allowed"};
inline constexpr Term leakage{"leakage", Quantity::Leakage, "q"};
inline constexpr Term capThrust{"endThrust", Quantity::Force, "W"};

inline constexpr CheckSpec lengthCheck{Term{"section-length", Quantity::Length}, site::testSource};
inline constexpr CheckSpec inspectionCheck{Term{"inspection", Quantity::Count}, site::testSource};
inline constexpr CheckSpec leakageCheck{Term{"leakage", Quantity::Leakage}, "Chemkor table 5.2"};
inline constexpr CheckSpec timeCheck{Term{"hold-time", Quantity::Duration}, site::testSource};

}  // namespace napor::pressure_test
