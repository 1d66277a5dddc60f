#include "methods/trench/trench.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "base/table.hpp"
#include "catalog/sewer_rules.hpp"

namespace napor {

double leastCoverOver(const Pipe& pipe) {
  return leastCoverOf(nominalSize(Pipe{.bore = pipe.hasWall() ? pipe.bore : pipe.outerDiameter, .dn = pipe.dn}));
}

Datum trenchWidth(const Pipe& pipe, double sideSlope) {
  if (!pipe.corrugated()) return {pipe.outerDiameter + 0.5, "Chemkor 5.2"};
  // By DN, for walls of 1:0.5 and steeper. Flatter walls take 0.3 m less. DN 150 has no row and takes the first.
  constexpr auto widths = std::to_array<Point>(
      {{200, 1}, {250, 1.05}, {300, 1.12}, {400, 1.2}, {500, 1.3}, {600, 1.43}, {800, 1.6}, {1000, 1.8}});
  return {interpolate(widths, pipe.dn) - (withinLimit(sideSlope, 0.5) ? 0 : 0.3),
          pipe.dn < widths.front().x ? ourChoice : "ProKan 11"};
}

Datum beddingDepth(const Pipe& pipe) {
  return pipe.corrugated() ? Datum{0.15, "ProKan 11"} : Datum{0.1, "Chemkor 5.2"};
}

Earthworks earthworksOf(const TrenchShape& shape, double length, double startCover, double endCover) {
  const double crown = shape.bedding + shape.outerDiameter;
  // Simpson's rule, which is exact for an area that is quadratic in the depth.
  const auto volumeUpTo = [&](double mostCover) {
    const auto area = [&](double cover) { return shape.areaUpTo(crown + std::clamp(cover, 0.0, mostCover)); };
    return length * (area(startCover) + 4 * area((startCover + endCover) / 2) + area(endCover)) / 6;
  };
  const double whole = volumeUpTo(std::max({startCover, endCover, 0.0}));
  const double zone = volumeUpTo(protectiveLayer);
  const double bedding = length * shape.areaUpTo(shape.bedding);
  return {whole, bedding, zone - bedding - length * circleArea(shape.outerDiameter), whole - zone};
}

const Pipe* casingFor(double bore) {
  const std::span<const PipeRange> ranges = pipeRanges();
  for (const Pipe& pipe : findById(ranges, "steel")->pipes) {
    if (withinLimit(bore, pipe.bore)) return &pipe;
  }
  return nullptr;
}

}  // namespace napor
