#include "methods/pump/pump.hpp"

#include <algorithm>
#include <cmath>

namespace napor::pump {
namespace {

/// Of the shut-off head.
constexpr double allowedMisfit = 0.03;

bool byFlow(const Point& a, const Point& b) { return a.x < b.x; }

}  // namespace

double Curve::firstFlow() const { return std::min_element(points.begin(), points.end(), byFlow)->x; }
double Curve::lastFlow() const { return std::max_element(points.begin(), points.end(), byFlow)->x; }

double Curve::greatestHead() const {
  double greatest = shutoffHead;
  for (const Point& point : points) greatest = std::max(greatest, point.y);
  return greatest;
}

void show(const Curve& fitted, Report& report) {
  report.lookup(shutoffHead, {fitted.shutoffHead, "least squares"});
  report.lookup(Term{"pumpCurveFactor", Quantity::Number, "S"}, {fitted.resistance, "least squares"});
  double miss = 0;
  for (const Point& point : fitted.points) miss = std::max(miss, std::abs(fitted.headAt(point.x) - point.y));
  if (miss > allowedMisfit * fitted.shutoffHead) report.warn("pump-curve-misfit", {{"head", miss}});
}

bool checkReach(const Curve& fitted, double flow, Report& report) {
  const bool within = report.atMost(reachCheck, flow, reachMargin * fitted.lastFlow());
  report.remedy("longer-pump-curve", {{"flow", flow}});
  if (!within) report.warn("beyond-pump-curve", {{"flow", flow}});
  return within;
}

bool checkLeastFlow(const Curve& fitted, double flow, Report& report) {
  return report.atLeast(leastFlowCheck, flow, fitted.firstFlow() / reachMargin);
}

}  // namespace napor::pump
