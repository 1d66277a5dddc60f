#include "solvers/pump/curve.hpp"

#include "base/constants.hpp"

namespace napor {

std::optional<PumpCurve> fitPumpCurve(std::span<const Point> points) {
  const auto count = static_cast<double>(points.size());
  Point mean;
  for (const Point& point : points) mean = {mean.x + square(point.x) / count, mean.y + point.y / count};
  double spread = 0;
  double fall = 0;
  for (const Point& point : points) {
    spread += square(square(point.x) - mean.x);
    fall -= (square(point.x) - mean.x) * (point.y - mean.y);
  }
  if (fall <= 0 || spread == 0) return std::nullopt;
  return PumpCurve{mean.y + fall / spread * mean.x, fall / spread};
}

}  // namespace napor
