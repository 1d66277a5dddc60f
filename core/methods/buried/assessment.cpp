#include "methods/buried/assessment.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "methods/buried/fields.hpp"
#include "methods/trench/depth.hpp"

namespace napor::buried {
namespace {

constexpr std::string_view noDepthPasses = "no-depth-passes";

trench::Carries carriedBy(const Pipe& pipe) { return pipe.gravity ? trench::Carries::Sewage : trench::Carries::Water; }

void limitFrost(const Pipe& pipe, double cover, Report& report) {
  // The cover that a deep frost asks for changes metre for metre with it.
  const double deep = trench::frostDepth.max;
  const double allowed = deep + cover - trench::coverAgainstFrost(pipe, carriedBy(pipe), deep);
  report.condition("frost-no-deeper", {{"depth", std::max(allowed, 0.0)}});
}

/// Returns the least cover that passes.
double checkDepth(const Pipe& pipe, double cover, std::optional<double> frost, Report& report) {
  if (!withinLimit(shallowestCover, cover)) report.warn("shallow-cover", {{"min", shallowestCover}});
  trench::checkCover(pipe, cover, report);
  if (!frost) return trench::leastCoverOver(pipe);
  trench::checkFrost(pipe, carriedBy(pipe), cover, frost, report);
  return std::max(trench::leastCoverOver(pipe), trench::coverAgainstFrost(pipe, carriedBy(pipe), *frost));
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
  const double cover = laid.burial.axisDepth - laid.ring.outerDiameter / 2;
  // It comes first, since it is the condition that a shallow pipe seldom meets.
  if (!frostDepth) limitFrost(*laid.pipe, cover, report);
  const bool holds = judge(laid.burial, analyse(laid.ring, laid.burial, report), report);
  const double leastCover = checkDepth(*laid.pipe, cover, frostDepth, report);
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
