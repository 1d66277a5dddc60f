#pragma once

#include <functional>
#include <vector>

#include "methods/simulation/protections.hpp"
#include "methods/surge/surge.hpp"
#include "solvers/transient/envelope.hpp"

/// A surge simulated along a profile, and what is to be said of it.
namespace napor::simulation {

/// Told the share that is done. Returning false stops the work.
using Progress = std::function<bool(double)>;

/// One event, simulated.
struct Run {
  transient::Pipeline line;
  /// Its steps, and the duration, are those that were made.
  transient::Grid grid{};
  double duration = 0;
  transient::LineOutcome outcome{};
  std::vector<transient::LegExtremes> legs{};
  /// As `Installed` has them, once `swellVessel` has been called.
  double isothermalYield = 0;
  VesselBasis vessel{};
  /// It passes by less than a finer grid changes it.
  bool onEdge = false;
};

/// The points of highest and of lowest pressure on the whole line.
using Extent = transient::LegExtremes;
Extent extentOf(const Run& run);

/// Lets a run go on until it has settled, to three times its length or as far as `mostWork` allows; with 0, not at all.
void allowToSettle(transient::Grid& grid, double mostWork);

/// Runs for the grid's `duration`, and then on as `allowToSettle` lets it. `legs` is empty if the recording's
/// `progress` stops it.
Run runOf(transient::Pipeline line, transient::Grid grid, double duration, double mostWork,
          const transient::Recording& recording = {}, double probeChainage = 0);

/// For a search, a run that ends as soon as a pressure is sure to fail: above `highest`, or deeper than `vacuum`.
transient::Recording endingBeyond(double highest, double vacuum, const transient::Liquid& liquid);

/// Repeats a run that has a vessel with air that keeps its temperature, which swells more.
void swellVessel(Run& run, const VesselBasis& basis = {}, const Progress& progress = {});

/// The line's own protection, if it has one.
Installed installedOn(const Run& run, double chainage);

/// The whole vessel, m³, with water left in it at the greatest expansion of its air; 0 where there is none.
double vesselVolumeOf(const Run& run, Report& report);

/// The check `vacuum` at a leg's lowest pressure. `surge::checkHighest` judges its peak.
bool checkTrough(const transient::PointPressures& trough, double vacuum, Report& report);

/// The warnings and the open checks of a grid that is too coarse. `crossing` and `event` are times, s.
void reviewGrid(const transient::Grid& grid, double crossing, double event, Report& report);

/// The same for a run that ends before `least` of its `usual` length, or before it has settled.
void reviewLength(double duration, double least, double usual, bool settled, Report& report);

/// The warnings and conditions of a run, and the checks that it leaves open. Call it once, after its checks.
/// `chainageOf` turns a distance along the pipe into the chainage that a message names.
void review(const Run& run, Report& report, const std::function<double(double)>& chainageOf = std::identity());

}  // namespace napor::simulation
