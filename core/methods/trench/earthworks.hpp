#pragma once

#include "catalog/pipes.hpp"
#include "methods/trench/terms.hpp"

namespace napor::trench {

/// A trench's section, m.
struct Shape {
  double bottomWidth = 0;
  /// Run over rise of the walls.
  double sideSlope = 0;
  double bedding = 0;
  double outerDiameter = 0;

  [[nodiscard]] constexpr double depthUnder(double cover) const { return bedding + outerDiameter + cover; }
  [[nodiscard]] constexpr double areaUpTo(double height) const { return (bottomWidth + sideSlope * height) * height; }
};

Datum usualWidth(const Pipe& pipe, double run);
Datum usualBedding(const Pipe& pipe);
Shape usualShape(const Pipe& pipe, double run);

/// m³. The last three and the pipe itself add up to the first.
struct Earthworks {
  double excavation = 0;
  double bedding = 0;
  double surround = 0;
  double refill = 0;

  Earthworks& operator+=(const Earthworks& more);
};

/// A stretch whose cover changes evenly from one end to the other. It has working only where the two are equal.
Earthworks dig(const Shape& shape, double length, double startCover, double endCover, Report& report);

}  // namespace napor::trench
