#pragma once

#include <optional>
#include <span>

#include "base/table.hpp"

namespace napor {

/// H = H₀ − S·Q², the form in which the TKP takes a pump. At a share α of its speed the first term is α²·H₀.
struct PumpCurve {
  double shutoffHead = 0;
  double resistance = 0;

  [[nodiscard]] constexpr double headAt(double flow) const { return shutoffHead - resistance * flow * flow; }
};

/// By least squares through heads (y) at flows (x). Empty unless the head falls as the flow rises.
std::optional<PumpCurve> fitPumpCurve(std::span<const Point> points);

}  // namespace napor
