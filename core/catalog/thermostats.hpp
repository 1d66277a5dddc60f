#pragma once

#include <array>
#include <string_view>

#include "base/source.hpp"

namespace napor {

/// A radiator valve's Kv in m³/h at presettings 1 to 7 and at N, which is fully open.
struct Thermostat {
  std::string_view id;
  std::array<double, 8> kv;
};

inline constexpr Source thermostatSource{"Danfoss RA-N", Standing::TranscribedOnce};

inline constexpr auto thermostats = std::to_array<Thermostat>({
    {"ra-n-10", {0.04, 0.09, 0.16, 0.25, 0.32, 0.38, 0.42, 0.56}},
    {"ra-n-15", {0.04, 0.09, 0.16, 0.25, 0.36, 0.43, 0.52, 0.73}},
    {"ra-n-20", {0.10, 0.16, 0.24, 0.33, 0.44, 0.56, 0.73, 1.04}},
});

inline constexpr auto thermostatMarks = std::to_array<std::string_view>({"1", "2", "3", "4", "5", "6", "7", "N"});

}  // namespace napor
