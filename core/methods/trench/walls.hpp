#pragma once

#include <array>
#include <string_view>

#include "methods/trench/terms.hpp"

namespace napor::trench {

/// The depths, m, to which the norm's table of side slopes gives a row.
inline constexpr std::array tabulatedDepths{1.5, 3.0, 5.0};

struct Walls {
  std::string_view id;
  /// The greatest height of an upright wall, m; 0 for shoring. ProKan appendix Г, which lacks loess.
  double uprightHeight = 0;
  /// The steepest side, run to rise, at each of `tabulatedDepths`. SNiP 12-04-2002 5.2.6.
  std::array<double, tabulatedDepths.size()> steepest{};
  Standing standing = Standing::TranscribedTwice;

  [[nodiscard]] constexpr bool shored() const { return id == "shored"; }
};

inline constexpr auto wallKinds = std::to_array<Walls>({
    {"shored"},
    {"loose-fill", 1, {0.67, 1, 1.25}},
    {"sand", 1, {0.5, 1, 1}},
    {"sandy-loam", 1.25, {0.25, 0.67, 0.85}},
    {"loam", 1.25, {0, 0.5, 0.75}},
    {"clay", 1.5, {0, 0.25, 0.5}},
    {"loess", 0, {0, 0.5, 0.5}, Standing::TranscribedOnce},
});

/// Whether a wall of this run to rise stands to this depth. Upright shoring is a condition; a sloped wall is not
/// shored, so without its soil the check is not made.
bool checkWall(const Walls& walls, double run, double depth, Report& report);

}  // namespace napor::trench
