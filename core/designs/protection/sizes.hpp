#pragma once

#include <algorithm>
#include <array>
#include <span>

namespace napor::adviser {

/// Nominal sizes, taken as bores, m.
inline constexpr std::array nominalBores{0.025, 0.032, 0.04, 0.05, 0.065, 0.08, 0.1, 0.125, 0.15, 0.2, 0.25,
                                         0.3,   0.35,  0.4,  0.5,  0.6,   0.7,  0.8, 0.9,   1.0,  1.2};

/// Those no wider than this, and at least the first.
inline std::span<const double> boresUpTo(double bore) {
  return {nominalBores.begin(), std::upper_bound(nominalBores.begin() + 1, nominalBores.end(), bore * 1.02)};
}

/// The narrowest that is no narrower than this, or else the last.
inline double boreFrom(double bore) { return *std::lower_bound(nominalBores.begin(), nominalBores.end() - 1, bore); }

}  // namespace napor::adviser
