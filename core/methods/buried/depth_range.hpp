#pragma once

#include <optional>
#include <vector>

#include "base/table.hpp"
#include "methods/buried/buried.hpp"

namespace napor::buried {

/// Covers are tried from the protective layer of Chemkor 5.2 down to this depth, m.
inline constexpr double shallowestCover = 0.3;
inline constexpr double deepestCover = 15;

struct CoverRange {
  double least = 0;
  double greatest = 0;
};

struct DepthScan {
  /// The governing utilisation (y) against cover (x).
  std::vector<Point> curve;
  /// The unbroken run of passing covers that holds the burial's own, or else lies nearest to it.
  std::optional<CoverRange> passing;
};

/// Moves the pipe up and down under a water table that stays where it is, in steps of 5 cm to a cover of 2 m, 10 cm to
/// 6 m and 25 cm below. A traffic pressure that the user gave holds at every depth. No cover under `least` passes.
DepthScan scanDepths(const Ring& ring, const Burial& burial, double least);

}  // namespace napor::buried
