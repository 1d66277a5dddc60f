#pragma once

#include <array>
#include <string_view>

#include "base/source.hpp"

namespace napor {

struct FittingLoss {
  std::string_view id;
  double zeta = 0;
};

inline constexpr Source fittingLossSource{"Chemkor table 4.2"};

inline constexpr auto fittingLosses = std::to_array<FittingLoss>({
    {"bend-90", 2.0},
    {"bend-45", 0.6},
    {"coupling", 0.25},
    {"reducer-two-sizes", 0.55},
    {"reducer-three-sizes", 0.85},
    {"tee-outflow", 1.8},
    {"reducing-tee-outflow", 3.6},
    {"tee-inflow", 1.3},
    {"reducing-tee-inflow", 2.6},
    {"tee-converging", 4.2},
    {"tee-diverging", 2.2},
});

}  // namespace napor
