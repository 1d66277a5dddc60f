#include "methods/trench/depth.hpp"

#include <algorithm>

#include "base/constants.hpp"

namespace napor::trench {
namespace {

/// Of a pipe whose wall is not known, the outer diameter stands for the bore.
double boreOf(const Pipe& pipe) { return pipe.hasWall() ? pipe.bore : pipe.outerDiameter; }

double nominalOf(const Pipe& pipe) { return pipe.dn > 0 ? pipe.dn : nominalSizeOfBore(boreOf(pipe)); }

/// A sewer is measured to its invert, a water main to its underside.
double belowCrown(const Pipe& pipe, Carries carries) {
  return carries == Carries::Sewage ? (pipe.outerDiameter + boreOf(pipe)) / 2 : pipe.outerDiameter;
}

double depthAgainstFrost(const Pipe& pipe, Carries carries, double frost) {
  return carries == Carries::Sewage ? std::max(0.0, frost - frostAllowance(nominalOf(pipe))) : frost + mainBelowFrost;
}

}  // namespace

double leastCoverOver(const Pipe& pipe) { return leastCoverOf(nominalOf(pipe)); }

bool checkCover(const Pipe& pipe, double cover, Report& report, std::optional<double> typedLeast) {
  const double usual = leastCoverOver(pipe);
  const double least =
      report.lookup(leastCover, typedLeast ? Datum{*typedLeast, typedIn} : Datum{usual, coverCheck.source});
  if (!report.atLeast(coverCheck, cover, least)) {
    report.remedy("more-cover", {{"cover", least}});
    return false;
  }
  if (!withinLimit(usual, cover)) report.condition("shallow-pipe-protected", {{"cover", usual}});
  return true;
}

double coverAgainstFrost(const Pipe& pipe, Carries carries, double frost) {
  return depthAgainstFrost(pipe, carries, frost) - belowCrown(pipe, carries);
}

bool checkFrost(const Pipe& pipe, Carries carries, double cover, std::optional<double> frost, Report& report) {
  if (!frost) {
    report.skip(frostCheck, frostDepth);
    return true;
  }
  const bool passed = report.atLeast(carries == Carries::Sewage ? frostCheck : mainFrostCheck,
                                     cover + belowCrown(pipe, carries), depthAgainstFrost(pipe, carries, *frost));
  if (!passed) report.remedy("more-cover", {{"cover", coverAgainstFrost(pipe, carries, *frost)}});
  return passed;
}

}  // namespace napor::trench
