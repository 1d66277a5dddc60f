#include "methods/buried/assessment.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "methods/buried/fields.hpp"
#include "methods/trench/depth.hpp"

namespace napor::buried {
namespace {

constexpr std::string_view noDepthPasses = "no-depth-passes";

/// Returns the least cover that passes.
double checkDepth(const Pipe& pipe, double cover, std::optional<double> frost, Report& report) {
  const trench::Carries carries = pipe.gravity ? trench::Carries::Sewage : trench::Carries::Water;
  if (!withinLimit(shallowestCover, cover)) report.warn("shallow-cover", {{"min", shallowestCover}});
  trench::checkCover(pipe, cover, report);
  if (frost) {
    trench::checkFrost(pipe, carries, cover, frost, report);
    return std::max(trench::leastCoverOver(pipe), trench::coverAgainstFrost(pipe, carries, *frost));
  }
  // The cover that a deep frost asks for changes metre for metre with it.
  const double deep = trench::frostDepth.max;
  const double allowed = deep + cover - trench::coverAgainstFrost(pipe, carries, deep);
  report.condition("frost-no-deeper", {{"depth", std::max(allowed, 0.0)}});
  return trench::leastCoverOver(pipe);
}

void showRange(const Section& laid, const std::optional<CoverRange>& passing, Report& report) {
  if (laid.burial.traffic == nullptr) report.assume("traffic-fixed-with-depth");
  if (!passing) return report.warn(noDepthPasses);
  const double radius = laid.ring.outerDiameter / 2;
  report.set(minCover, passing->least);
  report.set(maxCover, passing->greatest);
  report.set(minAxisDepth, passing->least + radius);
  report.set(maxAxisDepth, passing->greatest + radius);
  report.advise("depths-by-strength-only", {{"min", shallowestCover}, {"max", deepestCover}});
}

}  // namespace

std::vector<Point> assess(const Section& laid, std::optional<double> frostDepth, Report& report) {
  const bool holds = judge(laid.burial, analyse(laid.ring, laid.burial, report), report);
  const double leastCover =
      checkDepth(*laid.pipe, laid.burial.axisDepth - laid.ring.outerDiameter / 2, frostDepth, report);
  DepthScan scan = scanDepths(laid.ring, laid.burial, leastCover);
  if (!holds) suggestChanges(laid, scan.passing, report);
  showRange(laid, scan.passing, report);
  if (!laid.pipe->gravity && laid.burial.pressure == 0) {
    report.advise("no-pressure");
    report.condition("no-pressure");
  }
  return std::move(scan.curve);
}

void warnIfNoDepthPasses(const Pipe& pipe, const Ring& ring, const Burial& burial, std::optional<double> frostDepth,
                         Report& report) {
  Report unseen;
  const double least = checkDepth(pipe, burial.axisDepth - ring.outerDiameter / 2, frostDepth, unseen);
  if (!scanDepths(ring, burial, least).passing) report.warn(noDepthPasses);
}

}  // namespace napor::buried
