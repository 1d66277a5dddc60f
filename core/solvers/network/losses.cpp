#include "solvers/network/losses.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/constants.hpp"

namespace napor::network {
namespace {

constexpr double hazenWilliamsExponent = 1.852;
/// Holds back a pump's reverse flow until its status is next looked at, s/m².
constexpr double reverseGradient = 1e9;

/// ζ·v²/2g as a factor on Q². EPANET's laws go with its rounded constant.
double minorFactor(const Network& network, double zeta, double bore) {
  if (network.law == Law::Own) return zeta / (2 * gravity * square(circleArea(bore)));
  return 0.02517 / foot * zeta / square(square(bore));
}

double darcyFactorOf(double bore, double weight) { return 1 / (2 * weight * bore * square(circleArea(bore))); }

/// What multiplies length·Q^n, or length·λ·Q².
double frictionPerMetre(const Network& network, double bore, double roughness) {
  static const double hazenWilliams = 4.727 * std::pow(foot, 4.871) / std::pow(cubicFoot, hazenWilliamsExponent);
  switch (network.law) {
    case Law::HazenWilliams:
      return hazenWilliams / (std::pow(roughness, hazenWilliamsExponent) * std::pow(bore, 4.871));
    case Law::ChezyManning:
      return square(4 * roughness / (1.49 * pi * square(bore / foot) * cubicFoot)) * std::pow(bore / foot / 4, -1.333);
    default:
      return darcyFactorOf(bore, network.law == Law::Own ? gravity : epanetGravity);
  }
}

/// λ (x) and d ln λ / d ln Re (y): laminar, Swamee and Jain, and between Re 2000 and 4000 the cubic that meets both.
Point swameeJain(double reynolds, double relativeRoughness) {
  if (reynolds <= laminarBelow) return {64 / reynolds, -1};
  const double viscous = 5.74 / std::pow(std::max(reynolds, turbulentFrom), 0.9);
  const double sum = relativeRoughness / 3.7 + viscous;
  const double logarithm = std::log(sum);
  const Point turbulent{square(std::numbers::ln10 / (2 * logarithm)), 1.8 * viscous / (sum * logarithm)};
  if (reynolds >= turbulentFrom) return turbulent;
  const double t = reynolds / laminarBelow - 1;
  constexpr double start = 64 / laminarBelow;
  const double endSlope = turbulent.x * turbulent.y / 2;
  const double second = 3 * (turbulent.x - start) + 2 * start - endSlope;
  const double third = 2 * (start - turbulent.x) - start + endSlope;
  const double factor = start + t * (-start + t * (second + t * third));
  return {factor, (1 + t) * (-start + t * (2 * second + 3 * t * third)) / factor};
}

/// For a flow above 0. `factor` is `frictionPerMetre` times the length.
Loss frictionLoss(const Network& network, double factor, double bore, double roughness, double viscosity, double flow) {
  double perFlow = factor * flow;
  double exponent = 2;
  const double velocity = flow / circleArea(bore);
  if (network.law == Law::HazenWilliams) {
    exponent = hazenWilliamsExponent;
    perFlow = factor * std::pow(flow, exponent - 1);
  } else if (network.law == Law::SwameeJain) {
    const Point darcy = swameeJain(velocity * bore / viscosity, roughness / bore);
    perFlow *= darcy.x;
    exponent += darcy.y;
  } else if (network.law == Law::Own) {
    constexpr double nudge = 1e-5;
    const Friction friction{network.ownLaw, roughness, 0, viscosity};
    const double darcy = frictionFactor(friction, bore, velocity);
    perFlow *= darcy;
    exponent = std::max(1.0, 2 + (frictionFactor(friction, bore, velocity * (1 + nudge)) / darcy - 1) / nudge);
  }
  return {perFlow * flow, perFlow * exponent};
}

/// Along the segment of the curve that holds `x`, or the nearest one.
Loss alongCurve(std::span<const Point> curve, double x) {
  std::size_t i = 1;
  while (i + 1 < curve.size() && curve[i].x < x) ++i;
  const double slope = (curve[i].y - curve[i - 1].y) / (curve[i].x - curve[i - 1].x);
  return {curve[i - 1].y + slope * (x - curve[i - 1].x), slope};
}

Loss pumpLoss(const Link& link, const PumpLaw& law, double speed, double flow) {
  if (link.power > 0) {
    // The hyperbola goes on as its tangent where the head is past all reason.
    const double power = link.power * cube(speed);
    const double at = std::max(flow, power / 1e5);
    return {-power / at + power / square(at) * (flow - at), std::max(leastGradient, power / square(at))};
  }
  if (flow < 0) return {-square(speed) * law.shutoff + reverseGradient * flow, reverseGradient};
  if (law.exponent == 0) {
    const Loss gain = alongCurve(link.curve, flow / speed);
    return {-square(speed) * gain.head, std::max(leastGradient, -speed * gain.gradient)};
  }
  const double perFlow = speed * law.factor * std::pow(std::max(flow, 1e-9) / speed, law.exponent - 1);
  return {perFlow * flow - square(speed) * law.shutoff, std::max(leastGradient, law.exponent * perFlow)};
}

/// From the loss at the size of the flow.
Loss signedLoss(const Loss& loss, double flow) {
  if (loss.gradient < leastGradient) return {leastGradient * flow, leastGradient};
  return {flow < 0 ? -loss.head : loss.head, loss.gradient};
}

}  // namespace

bool risesInFlow(std::span<const Point> curve) {
  const auto stalls = [](const Point& a, const Point& b) { return b.x <= a.x; };
  return curve.size() > 1 && std::adjacent_find(curve.begin(), curve.end(), stalls) == curve.end();
}

std::optional<PumpLaw> pumpLawOf(std::span<const Point> curve) {
  std::array<Point, 3> completed;
  if (curve.size() == 1) {
    completed = {{{0, 1.33334 * curve[0].y}, curve[0], {2 * curve[0].x, 0}}};
    curve = completed;
  }
  const auto holds = [](const Point& a, const Point& b) { return b.y >= a.y; };
  if (!risesInFlow(curve) || std::adjacent_find(curve.begin(), curve.end(), holds) != curve.end()) return std::nullopt;
  if (curve.size() != 3 || curve[0].x != 0) return PumpLaw{curve[0].y, 0, 0, (curve.front().x + curve.back().x) / 2};
  const double exponent =
      std::log((curve[0].y - curve[2].y) / (curve[0].y - curve[1].y)) / std::log(curve[2].x / curve[1].x);
  const double factor = (curve[0].y - curve[1].y) / std::pow(curve[1].x, exponent);
  if (!(exponent > 0 && exponent <= 20 && std::isfinite(factor))) return std::nullopt;
  return PumpLaw{curve[0].y, factor, exponent, curve[1].x};
}

Resistance resistanceOf(const Network& network, const Link& link) {
  if (link.kind == LinkKind::Pump) return {.pump = pumpLawOf(link.curve).value_or(PumpLaw{1e9, 0, 0, cubicFoot})};
  const double length = link.length - link.secondLength;
  return {link.isPipe() ? length * frictionPerMetre(network, link.bore, link.roughness) : 0,
          minorFactor(network, link.minorLoss, link.bore)};
}

double gradientIn(const Network& network, double bore, double roughness, double flow) {
  return frictionLoss(network, frictionPerMetre(network, bore, roughness), bore, roughness, network.viscosity, flow)
      .head;
}

Loss lossIn(const Network& network, const Link& link, const Resistance& resistance, Status status, double setting,
            double flow) {
  if (link.kind == LinkKind::Pump) return pumpLoss(link, resistance.pump, setting, flow);
  const double size = std::max(std::abs(flow), 1e-20);
  if (link.kind == LinkKind::Gpv) {
    const Loss loss = alongCurve(link.curve, size);
    return {flow < 0 ? -loss.head : loss.head, std::max(leastGradient, loss.gradient)};
  }
  const bool active = status == Status::Active;
  double minor = link.kind == LinkKind::Tcv && active ? minorFactor(network, setting, link.bore) : resistance.minor;
  if (link.kind == LinkKind::Pcv && active)
    minor /= square(std::clamp(interpolate(link.curve, setting) / 100, 1e-6, 1.0));
  Loss loss{minor * square(size), 2 * minor * size};
  if (link.kind == LinkKind::Pbv && active && loss.head < setting)
    return {setting + leastGradient * flow, leastGradient};
  const double viscosity = link.viscosity > 0 ? link.viscosity : network.viscosity;
  const auto add = [&](double factor, double bore) {
    const Loss part = frictionLoss(network, factor, bore, link.roughness, viscosity, size);
    loss = {loss.head + part.head, loss.gradient + part.gradient};
  };
  if (link.isPipe()) add(resistance.friction, link.bore);
  if (link.secondLength > 0)
    add(link.secondLength * frictionPerMetre(network, link.secondBore, link.roughness), link.secondBore);
  loss = signedLoss(loss, flow);
  return {loss.head - link.buoyancy, loss.gradient};
}

Loss emitterLoss(double coefficient, double exponent, double flow) {
  const double size = std::max(std::abs(flow), 1e-20);
  const double head = std::pow(size / coefficient, 1 / exponent);
  return signedLoss({head, head / (size * exponent)}, flow);
}

}  // namespace napor::network
