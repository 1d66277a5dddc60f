#include "methods/valve/fields.hpp"

namespace napor::valve {

std::optional<Valve> read(Sheet& sheet) {
  if (!sheet.has(curve)) return readKind(sheet, sheet.wordOr(kind, kindIds.front()));
  if (sheet.wordOr(kind, kindIds.back()) != kindIds.back()) sheet.unused(kind);
  return readKind(sheet, kindIds.back());
}

std::optional<Valve> readKind(Sheet& sheet, std::string_view id) {
  const ValveKind& chosen = *findById(valveKinds, id);
  if (!chosen.curve.empty()) return valveOf(chosen);
  if (!sheet.has(curve)) return sheet.refuse(curve, "required");

  std::vector<Point> points;
  for (const Row& row : sheet.rows(curve)) {
    const Point point{row.number(closure), row.number(zeta)};
    const Entry place{"row", static_cast<double>(points.size() + 1)};
    if (!points.empty() && point.x <= points.back().x) {
      return sheet.refuse(curve, "must-rise", {place, {"column", closure.id}});
    }
    if (!points.empty() && point.y < points.back().y) {
      return sheet.refuse(curve, "must-not-fall", {place, {"column", zeta.id}});
    }
    points.push_back(point);
  }
  // A shut valve passes nothing, whatever ζ a table prints for it.
  if (points.back().x == 1) points.pop_back();
  if (points.empty()) return sheet.refuse(curve, "required");
  return valveOf(std::move(points), sheet);
}

}  // namespace napor::valve
