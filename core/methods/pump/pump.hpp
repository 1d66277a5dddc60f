#pragma once

#include <vector>

#include "sheet/report.hpp"
#include "solvers/pump/curve.hpp"

/// A pump, by points of its curve.
namespace napor::pump {

/// The parabola, with the heads (y) at flows (x) that it was fitted to.
struct Curve : PumpCurve {
  std::vector<Point> points{};

  [[nodiscard]] double firstFlow() const;
  [[nodiscard]] double lastFlow() const;
  /// What a shut valve meets: the parabola's top, or a point given above it.
  [[nodiscard]] double greatestHead() const;
};

/// A duty that is meant to be an end of the curve may differ from it by rounding.
inline constexpr double reachMargin = 1.001;

inline constexpr Term shutoffHead{"shutoffHead", Quantity::Head, "H_0"};
inline constexpr CheckSpec reachCheck{Term{"pump-reach", Quantity::Flow}, "TKP (6.4)"};
inline constexpr CheckSpec leastFlowCheck{Term{"pump-least-flow", Quantity::Flow}, "TKP (6.4)"};

/// Defines `H_0` and `S`, and warns where the parabola misses the points.
void show(const Curve& fitted, Report& report);

/// Beyond its last point nothing is known of a pump: it may cavitate, or overload its motor. `flow` is one pump's.
bool checkReach(const Curve& fitted, double flow, Report& report);

/// The same against its first point. The remedy is the caller's.
bool checkLeastFlow(const Curve& fitted, double flow, Report& report);

}  // namespace napor::pump
