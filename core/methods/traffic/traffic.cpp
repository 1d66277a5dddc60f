#include "methods/traffic/traffic.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::traffic {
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

double pressureUnder(const Traffic& traffic, double cover, Report& report) {
  double stress = 0;
  double factor = 0;
  for (const Vehicle* vehicle : traffic.vehicles) {
    if (vehicle == nullptr) continue;
    const double own = peakStressUnder(*vehicle, cover);
    if (own * vehicle->loadFactor <= stress * factor) continue;
    stress = own;
    factor = vehicle->loadFactor;
  }
  if (stress * factor <= pressureWithoutVehicles.value) return report.lookup(pressure, pressureWithoutVehicles);
  report.step(Term{"vehicleStress", Quantity::Load, "q_vehicle"}, {}, stress, {"Boussinesq", Standing::Ours});
  report.step(Term{"trafficFactor", Quantity::Number, "k_traffic"}, {}, factor, ourChoice);
  report.assume("traffic-by-boussinesq", {{"factor", factor}});
  return report.step(pressure, "k_traffic*q_vehicle", stress * factor, ourChoice);
}

double Cache::pressureUnder(const Traffic& traffic, double cover) {
  std::vector<Point>& known = known_[static_cast<std::size_t>(&traffic - traffics.data())];
  auto place = std::lower_bound(known.begin(), known.end(), cover, [](const Point& a, double b) { return a.x < b; });
  if (place == known.end() || place->x != cover) {
    Report unseen;
    place = known.insert(place, {cover, traffic::pressureUnder(traffic, cover, unseen)});
  }
  return place->y;
}

}  // namespace napor::traffic
