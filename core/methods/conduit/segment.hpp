#pragma once

namespace napor::conduit {

/// The water's section in a round pipe. A fill is the depth over the bore, above 0 and at most 1.
struct Segment {
  /// Of the wetted arc, radians.
  double angle = 0;
  double area = 0;
  double hydraulicRadius = 0;
  double surfaceWidth = 0;
};

Segment segmentOf(double bore, double fill);

/// The least fill that any search looks at.
inline constexpr double leastFill = 1e-9;

/// 1 where the pipe is no greater than the area.
double fillOfArea(double bore, double area);

/// The fill at which Froude's number is 1.
double criticalFill(double bore, double flow);

}  // namespace napor::conduit
