#include "methods/pump/fields.hpp"

#include <algorithm>

namespace napor::pump {

std::optional<Curve> read(Sheet& sheet) {
  std::vector<Point> points;
  for (const Row& row : sheet.rows(curve)) {
    points.push_back({row.number(common::flow), row.number(head)});
  }
  const std::optional<PumpCurve> fitted = fitPumpCurve(points);
  // A curve flatter than this is no centrifugal pump's, and its flow would have no bound.
  if (!fitted || fitted->resistance < 1e-6 || fitted->resistance > 1e18) return sheet.refuse(curve, "bad-pump-curve");
  Curve whole{*fitted, std::move(points)};
  show(whole, sheet);
  return whole;
}

Table inputsOf(const Curve& fitted) {
  Table list{curve.id, {}};
  for (const Point& point : fitted.points) list.rows.push_back(recordOf({{common::flow, point.x}, {head, point.y}}));
  return list;
}

}  // namespace napor::pump
