#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "base/table.hpp"

namespace napor {

/// A valve's loss along its stroke. Ours: between the given points 1/√(1 + ζ), which is nearly the open share of the
/// bore, is linear, and it falls to 0 at full closure.
class ValveCurve {
 public:
  /// ζ (y) against closure (x), which rises and stays below 1.
  explicit ValveCurve(std::span<const Point> zetas) {
    for (const Point& point : zetas) openings_.push_back({point.x, 1 / std::sqrt(1 + point.y)});
    openings_.push_back({1, 0});
  }

  [[nodiscard]] double openingAt(double closure) const { return interpolate(openings_, closure); }

  /// For a closure below 1.
  [[nodiscard]] double zetaAt(double closure) const {
    const double opening = openingAt(closure);
    return 1 / (opening * opening) - 1;
  }

  [[nodiscard]] std::span<const Point> openings() const { return openings_; }

 private:
  std::vector<Point> openings_;
};

}  // namespace napor
