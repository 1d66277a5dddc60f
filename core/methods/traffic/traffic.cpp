#include "methods/traffic/traffic.hpp"

#include <array>
#include <cmath>

#include "base/constants.hpp"
#include "base/table.hpp"

namespace napor {
namespace {

/// The share of a uniform pressure on an a × b rectangle that reaches depth z under its corner. It is odd in a and b,
/// so four signed corners add up to any rectangle.
double cornerShare(double a, double b, double z) {
  const double r = std::sqrt(a * a + b * b + z * z);
  return (std::atan(a * b / (z * r)) + a * b * z / r * (1 / (a * a + z * z) + 1 / (b * b + z * z))) / (2 * pi);
}

double printShare(const Axle& axle, double along, double across, double depth) {
  const double front = along + axle.printLength / 2;
  const double back = along - axle.printLength / 2;
  const double left = across + axle.printWidth / 2;
  const double right = across - axle.printWidth / 2;
  return cornerShare(front, left, depth) - cornerShare(front, right, depth) - cornerShare(back, left, depth) +
         cornerShare(back, right, depth);
}

}  // namespace

double stressUnder(const Vehicle& vehicle, double x, double y, double depth) {
  double stress = 0;
  for (const Axle& axle : vehicle.axles) {
    const double contactPressure = axle.load / (2 * axle.printLength * axle.printWidth);
    for (const double side : {-vehicle.gauge / 2, vehicle.gauge / 2}) {
      stress += contactPressure * printShare(axle, axle.position - x, side - y, depth);
    }
  }
  return stress;
}

double peakStressUnder(const Vehicle& vehicle, double depth) {
  Point best;
  double peak = 0;
  const auto improves = [&](Point at) {
    const double stress = stressUnder(vehicle, at.x, at.y, depth);
    if (stress <= peak) return false;
    peak = stress;
    best = at;
    return true;
  };

  // Near the surface the peak is under a wheel, and with depth it drifts inwards: climb from the best wheel.
  for (const Axle& axle : vehicle.axles) improves({axle.position, vehicle.gauge / 2});
  constexpr int halvings = 5;
  constexpr auto directions = std::to_array<Point>({{0, -1}, {-1, 0}, {1, 0}, {0, 1}});
  double stride = std::fmin(depth / 4, 0.6);
  for (int i = 0; i < halvings; ++i, stride /= 2) {
    for (const Point& direction : directions) {
      while (improves({best.x + stride * direction.x, best.y + stride * direction.y})) {
      }
    }
  }
  return peak;
}

TrafficLoad trafficLoad(const Traffic& traffic, double cover) {
  if (traffic.vehicles.front() == nullptr) return {nullptr, 0, pressureWithoutVehicles.value};
  TrafficLoad worst;
  for (const Vehicle* vehicle : traffic.vehicles) {
    if (vehicle == nullptr) continue;
    const double stress = peakStressUnder(*vehicle, cover);
    if (stress * vehicle->loadFactor > worst.pressure) worst = {vehicle, stress, stress * vehicle->loadFactor};
  }
  return worst;
}

}  // namespace napor
