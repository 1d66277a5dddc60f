#include "catalog/sewer_rules.hpp"

#include <cmath>

#include "base/constants.hpp"
#include "base/table.hpp"

namespace napor {
namespace {

struct SizeRow {
  double upTo, maxFill, minVelocity;
};

constexpr auto sizeRows = std::to_array<SizeRow>({{250, 0.6, 0.7},
                                                  {400, 0.7, 0.8},
                                                  {500, 0.75, 0.9},
                                                  {800, 0.75, 1},
                                                  {900, 0.75, 1.15},
                                                  {1200, 0.8, 1.2},
                                                  {1500, 0.8, 1.3},
                                                  {1900, 0.8, 1.5},
                                                  {1e9, 0.8, 1.6}});

/// The first step whose x is not exceeded, else the last.
double stepOf(std::initializer_list<Point> steps, double x) {
  for (const Point& step : steps) {
    if (withinLimit(x, step.x)) return step.y;
  }
  return (steps.end() - 1)->y;
}

double byMeanFlow(const std::array<double, 9>& factors, double meanFlow) {
  constexpr std::array flows{0.005, 0.01, 0.02, 0.05, 0.1, 0.3, 0.5, 1.0, 5.0};
  std::array<Point, flows.size()> points;
  for (std::size_t i = 0; i < flows.size(); ++i) points[i] = {flows[i], factors[i]};
  return interpolate(points, meanFlow);
}

}  // namespace

const Surface& surfaceOf(const Material& material) {
  if (&material == &steel) return *findById(surfaces, "steel");
  if (&material == &ductileIron) return *findById(surfaces, "iron");
  return *findById(surfaces, &material == &pvcU ? "pvc" : "pe");
}

double nominalSize(const Pipe& pipe) { return pipe.dn > 0 ? pipe.dn : nominalSizeOfBore(pipe.bore); }

double nominalSizeOfBore(double bore) {
  const double millimetres = 1000 * bore;
  const double spacing = millimetres < 150 ? 25 : millimetres < 500 ? 50 : 100;
  return spacing * std::max(1.0, std::round(millimetres / spacing));
}

SewerLimits sewerLimits(Drainage drainage, double nominal, const Surface& surface, bool flatterJustified) {
  SewerLimits limits{.maxVelocity = greatestSewerVelocity(drainage, surface)};
  if (drainage == Drainage::Building) {
    limits.minFill = 0.3;
    limits.minVelocity = 0.7;
    limits.minScour = surface.kind == Surface::Kind::Plastic ? 0.5 : 0.6;
    return limits;
  }
  const SizeRow& row =
      *std::find_if(sizeRows.begin(), sizeRows.end(), [&](const SizeRow& size) { return nominal <= size.upTo; });
  limits.minVelocity = row.minVelocity;
  if (drainage == Drainage::Foul) limits.maxFill = row.maxFill;
  if (nominal <= 200) limits.minSlope = flatterJustified ? 0.005 : 0.007;
  if (nominal <= 150) limits.minSlope = flatterJustified ? 0.007 : 0.008;
  return limits;
}

Source minVelocitySource(double nominal) {
  return (nominal > 800 && nominal <= 1200) || nominal > 1900 ? sewerNormOnce : sewerNorm;
}

double greatestManholeSpacing(double nominal) {
  return stepOf({{150, 35}, {450, 50}, {600, 75}, {900, 100}, {1400, 150}, {2000, 200}}, nominal);
}

double weldedJointFactor(double outerDiameter) {
  return stepOf({{0.0749, 1.1}, {0.1099, 1.08}, {0.2249, 1.07}, {1.2, 1.06}}, outerDiameter);
}

double socketJointFactor(double outerDiameter) {
  return stepOf({{0.11, 1.017}, {0.225, 1.015}, {1.2, 1.01}}, outerDiameter);
}

PeakFactors peakFactors(double meanFlow, bool rare) {
  if (!withinLimit(0.005, meanFlow)) return {3};
  if (rare) {
    return {byMeanFlow({3, 2.7, 2.5, 2.2, 2, 1.8, 1.75, 1.7, 1.6}, meanFlow),
            byMeanFlow({0.2, 0.23, 0.26, 0.3, 0.35, 0.4, 0.45, 0.51, 0.56}, meanFlow)};
  }
  return {byMeanFlow({2.5, 2.1, 1.9, 1.7, 1.6, 1.55, 1.5, 1.47, 1.44}, meanFlow),
          byMeanFlow({0.38, 0.46, 0.5, 0.55, 0.59, 0.62, 0.66, 0.69, 0.71}, meanFlow)};
}

}  // namespace napor
