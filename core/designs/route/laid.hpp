#pragma once

#include "designs/route/brief.hpp"
#include "designs/route/findings.hpp"
#include "methods/line/line.hpp"

namespace napor::route {

struct LaidPoint {
  /// Of the wider of its two legs.
  const Offer* widest = nullptr;
  double axis = 0;
  double cover = 0;
  /// Along the pipe from its start.
  double distance = 0;
  double head = 0;
  double workingPressure = 0;
  double staticPressure = 0;

  [[nodiscard]] double steadyPressure() const { return std::max({workingPressure, staticPressure, 0.0}); }
};

struct LaidLeg {
  const Offer* offer = nullptr;
  double length = 0;
  /// Degrees, rising positive.
  double incline = 0;
  LineFlow flow{};
};

/// A plan in the ground, with its steady flow.
struct Laid {
  std::vector<LaidPoint> points;
  std::vector<LaidLeg> legs;
  double frictionLoss = 0;
  double headLoss = 0;
  /// With no flow: a reservoir's own, a pump's against a shut valve if its curve is known, else the end's.
  double staticHead = 0;
  std::optional<double> availableHead;
  double suctionHead = 0;
  double mass = 0;
  double volume = 0;

  [[nodiscard]] double length() const { return points.back().distance; }
  /// The leg in which a distance along the pipe falls.
  [[nodiscard]] std::size_t legAt(double distance) const;
  [[nodiscard]] double chainageAt(const Brief& brief, double distance) const;
};

Laid lay(const Brief& brief, const Plan& plan);

/// Head, grade line, velocity, class, cover and frost. It marks the legs that need a thicker wall.
void checkSteady(const Brief& brief, const Laid& laid, Findings& findings, std::vector<char>& weak);

}  // namespace napor::route
