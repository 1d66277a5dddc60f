#include "methods/trench/walls.hpp"

#include "base/constants.hpp"

namespace napor::trench {
namespace {

/// The greatest height to which the wall stands. For an upright wall in loam the two sources differ: the lower counts.
Datum standingHeight(const Walls& walls, double run) {
  Datum height{walls.uprightHeight, wallCheck.source};
  if (run == 0 && height.value > 0) return height;
  for (std::size_t row = 0; row < tabulatedDepths.size(); ++row) {
    if (withinLimit(walls.steepest[row], run))
      height = {tabulatedDepths[row], {"SNiP 12-04-2002 5.2.6", walls.standing}};
  }
  return height;
}

void suggestSlope(const Walls& walls, double depth, Report& report) {
  for (std::size_t row = 0; row < tabulatedDepths.size(); ++row) {
    // A slope of 0 is the upright wall that has just failed.
    if (withinLimit(depth, tabulatedDepths[row]) && walls.steepest[row] > 0)
      return report.remedy("flatten-walls", {{"sideSlope", walls.steepest[row]}});
  }
  report.remedy("slope-by-calculation", {{"depth", tabulatedDepths.back()}});
}

}  // namespace

bool checkWall(const Walls& walls, double run, double depth, Report& report) {
  if (walls.shored() && run > 0) {
    report.skip(wallCheck, wallKind);
    report.advise("slope-by-soil");
    return true;
  }
  if (walls.shored()) {
    report.condition("walls-shored", {{"depth", depth}});
    report.advise("shoring-adds-width");
    return true;
  }
  const Datum height = standingHeight(walls, run);
  if (report.atMost(wallCheck.by(height.source), depth, height.value)) {
    report.condition("walls-above-groundwater", {{"depth", depth}});
    return true;
  }
  report.remedy("shore-walls");
  suggestSlope(walls, depth, report);
  return false;
}

}  // namespace napor::trench
