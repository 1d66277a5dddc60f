#include "methods/buried/depth_range.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>

#include "base/constants.hpp"
#include "methods/traffic/traffic.hpp"

namespace napor::buried {
namespace {

constexpr std::size_t coverCount = 111;

constexpr std::array<double, coverCount> covers = [] {
  std::array<double, coverCount> metres{};
  int centimetres = 30;
  for (double& cover : metres) {
    cover = centimetres / 100.0;
    if (centimetres < 200) {
      centimetres += 5;
    } else {
      centimetres += centimetres < 600 ? 10 : 25;
    }
  }
  return metres;
}();
static_assert(covers.front() == shallowestCover && covers.back() == deepestCover);

/// Finding the vehicle's worst position is most of a scan's cost, and depends on nothing that the user types.
double trafficPressureAt(const Traffic& kind, std::size_t coverIndex) {
  static std::array<std::array<std::atomic<double>, coverCount>, traffics.size()> known{};
  std::atomic<double>& pressure = known[static_cast<std::size_t>(&kind - traffics.data())][coverIndex];
  if (Report unseen; pressure == 0) pressure = traffic::pressureUnder(kind, covers[coverIndex], unseen);
  return pressure;
}

std::optional<CoverRange> nearestPassingRun(const std::vector<Point>& curve, double ownCover, double least) {
  const auto distance = [ownCover](const CoverRange& run) {
    return std::max({run.least - ownCover, ownCover - run.greatest, 0.0});
  };
  std::optional<CoverRange> nearest;
  std::optional<CoverRange> run;
  for (const Point& point : curve) {
    if (!withinLimit(point.y, 1) || !withinLimit(least, point.x)) {
      run.reset();
      continue;
    }
    run = CoverRange{run ? run->least : point.x, point.x};
    if (!nearest || nearest->least == run->least || distance(*run) < distance(*nearest)) nearest = run;
  }
  return nearest;
}

}  // namespace

DepthScan scanDepths(const Ring& ring, const Burial& burial, double least) {
  const double radius = ring.outerDiameter / 2;
  DepthScan scan;
  Burial moved = burial;
  for (std::size_t i = 0; i < coverCount; ++i) {
    moved.axisDepth = covers[i] + radius;
    if (burial.groundwaterHead) moved.groundwaterHead = *burial.groundwaterHead + moved.axisDepth - burial.axisDepth;
    if (burial.traffic != nullptr) moved.trafficPressure = trafficPressureAt(*burial.traffic, i);
    scan.curve.push_back({covers[i], utilisationOf(ring, moved)});
  }

  // The burial's own depth joins the curve, so that the range never contradicts its verdict.
  const Point own{burial.axisDepth - radius, utilisationOf(ring, burial)};
  const auto place = std::find_if(scan.curve.begin(), scan.curve.end(), [&](Point p) { return p.x > own.x - 1e-9; });
  if (place == scan.curve.end() || place->x > own.x + 1e-9) scan.curve.insert(place, own);

  scan.passing = nearestPassingRun(scan.curve, own.x, least);
  return scan;
}

}  // namespace napor::buried
