#include "methods/trench/earthworks.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "base/table.hpp"
#include "methods/section/section.hpp"

namespace napor::trench {
namespace {

/// The layer of fine fill over the crown, m. ProKan 11 and Chemkor 5.2.
constexpr double protectiveLayer = 0.3;

void addWorking(const Shape& shape, double length, double cover, const Earthworks& works, Report& report) {
  report.set(bottomWidth, shape.bottomWidth);
  report.set(sideSlope, shape.sideSlope);
  report.set(beddingDepth, shape.bedding);
  report.set(section::outerDiameter, shape.outerDiameter);
  report.set(common::length, length);
  report.set(common::cover, cover);
  report.set(trenchDepth, shape.depthUnder(cover));
  report.step(topWidth, "B+2*m*H", shape.bottomWidth + 2 * shape.sideSlope * shape.depthUnder(cover), geometry);
  report.step(surroundHeight, "D+min(0.3,H_cover)", shape.outerDiameter + std::min(protectiveLayer, cover),
              "ProKan 11");
  report.step(excavation, "(B+m*H)*H*L", works.excavation, geometry);
  report.step(bedding, "(B+m*t)*t*L", works.bedding, geometry);
  report.step(surround, "((B+2*m*t+m*h)*h-pi*D^2/4)*L", works.surround, geometry);
  report.step(refill, cover > protectiveLayer + 1e-3 ? "(B+m*(H+t+h))*(H-t-h)*L" : "", works.refill, geometry);
  report.step(spoil, "V_bed+V_surround+pi*D^2/4*L", works.excavation - works.refill, geometry);
}

}  // namespace

Datum usualWidth(const Pipe& pipe, double run) {
  if (!pipe.corrugated()) return {pipe.outerDiameter + 0.5, "Chemkor 5.2"};
  // By DN, for walls of 1:0.5 and steeper. Flatter walls take 0.3 m less. DN 150 has no row and takes the first.
  constexpr auto widths = std::to_array<Point>(
      {{200, 1}, {250, 1.05}, {300, 1.12}, {400, 1.2}, {500, 1.3}, {600, 1.43}, {800, 1.6}, {1000, 1.8}});
  return {interpolate(widths, pipe.dn) - (withinLimit(run, 0.5) ? 0 : 0.3),
          pipe.dn < widths.front().x ? ourChoice : "ProKan 11"};
}

Datum usualBedding(const Pipe& pipe) {
  return pipe.corrugated() ? Datum{0.15, "ProKan 11"} : Datum{0.1, "Chemkor 5.2"};
}

Shape usualShape(const Pipe& pipe, double run) {
  return {usualWidth(pipe, run).value, run, usualBedding(pipe).value, pipe.outerDiameter};
}

Earthworks& Earthworks::operator+=(const Earthworks& more) {
  excavation += more.excavation;
  bedding += more.bedding;
  surround += more.surround;
  refill += more.refill;
  return *this;
}

Earthworks dig(const Shape& shape, double length, double startCover, double endCover, Report& report) {
  // Simpson's rule, which is exact for an area that is quadratic in the depth.
  const auto volumeUpTo = [&](double mostCover) {
    const auto area = [&](double cover) { return shape.areaUpTo(shape.depthUnder(std::clamp(cover, 0.0, mostCover))); };
    return length * (area(startCover) + 4 * area((startCover + endCover) / 2) + area(endCover)) / 6;
  };
  const double whole = volumeUpTo(std::max({startCover, endCover, 0.0}));
  const double zone = volumeUpTo(protectiveLayer);
  const double bed = length * shape.areaUpTo(shape.bedding);
  const Earthworks works{whole, bed, zone - bed - length * circleArea(shape.outerDiameter), whole - zone};
  if (report.keeps(Report::Keeps::Working) && startCover == endCover)
    addWorking(shape, length, startCover, works, report);
  return works;
}

}  // namespace napor::trench
