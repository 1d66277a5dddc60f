#pragma once

#include <optional>
#include <span>

#include "solvers/network/model.hpp"

namespace napor::network {

/// The head lost from a link's start to its end, and how fast that grows with the flow.
struct Loss {
  double head = 0;
  double gradient = 0;
};

/// s/m². A loss that would be flatter is taken as a straight line through 0, which is out by less than 0.1 mm at 1
/// m³/s.
inline constexpr double leastGradient = 1e-4;

/// A pump's gain is shutoff − factor·Q^exponent; with no exponent, it follows the curve's points.
struct PumpLaw {
  double shutoff = 0;
  double factor = 0;
  double exponent = 0;
  double usualFlow = 0;
};

/// As EPANET reads a curve: one point, or three from no flow, give a power law. Empty unless the head falls.
std::optional<PumpLaw> pumpLawOf(std::span<const Point> curve);

bool risesInFlow(std::span<const Point> curve);

/// What a link's loss needs besides its flow, worked out once.
struct Resistance {
  double friction = 0;
  double minor = 0;
  PumpLaw pump{};
};

Resistance resistanceOf(const Network& network, const Link& link);

/// Of a link that is not closed, and does not hold a head or a flow.
Loss lossIn(const Network& network, const Link& link, const Resistance& resistance, Status status, double setting,
            double flow);

/// Friction alone, per metre of a pipe of this bore, for a flow above 0.
double gradientIn(const Network& network, double bore, double roughness, double flow);

/// The flow through an emitter loses the whole free head.
Loss emitterLoss(double coefficient, double exponent, double flow);

}  // namespace napor::network
