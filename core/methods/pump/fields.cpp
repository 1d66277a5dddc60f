#include "methods/pump/fields.hpp"

#include <algorithm>
#include <cmath>

namespace napor::pump {

std::optional<PumpCurve> read(Sheet& sheet) {
  std::vector<Point> points;
  for (const Row& row : sheet.rows(curve)) {
    points.push_back({row.number(common::flow), row.number(head)});
  }
  const std::optional<PumpCurve> fitted = fitPumpCurve(points);
  // A curve flatter than this is no centrifugal pump's, and its flow would have no bound.
  if (!fitted || fitted->resistance < 1e-6 || fitted->resistance > 1e18) return sheet.refuse(curve, "bad-pump-curve");
  sheet.lookup(Term{"shutoffHead", Quantity::Head, "H_0"}, {fitted->shutoffHead, "least squares"});
  sheet.lookup(Term{"pumpCurveFactor", Quantity::Number, "S"}, {fitted->resistance, "least squares"});
  double miss = 0;
  for (const Point& point : points) miss = std::max(miss, std::abs(fitted->headAt(point.x) - point.y));
  if (miss > 0.03 * fitted->shutoffHead) sheet.warn("pump-curve-misfit", {{"head", miss}});
  return fitted;
}

void noteReach(Sheet& sheet, double flow) {
  double last = 0;
  for (const Row& row : sheet.rows(curve)) last = std::max(last, row.number(common::flow));
  if (flow > 1.001 * last) sheet.warn("beyond-pump-curve", {{"flow", flow}});
}

}  // namespace napor::pump
