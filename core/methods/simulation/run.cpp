#include "methods/simulation/run.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::simulation {
namespace {

using transient::Event;
using Kind = transient::Protection::Kind;

/// Lets a pipe end at the level of its reservoir, Pa.
constexpr double rounding = 1e-3;

bool slams(const Run& run) { return run.line.reverseVelocity > 0 && run.outcome.links.front().deceleration; }

/// The slam is a wave of its own, which is laid on the worst of the rest as far as a store lets it run.
void addSlam(Run& run) {
  const transient::Pipeline& line = run.line;
  transient::LineOutcome& outcome = run.outcome;
  Report unseen;
  const double rise = slamHeadOf(line.atDevice().waveSpeed, line.reverseVelocity, line.liquid, unseen);
  const double end = line.protection.stores() ? line.protectionChainage : line.length();
  for (std::size_t i = 0; i + 1 < outcome.chainage.size() && withinLimit(outcome.chainage[i], end); ++i) {
    outcome.highestHead[i] += rise;
    outcome.lowestHead[i] = std::max(outcome.lowestHead[i] - rise, outcome.elevation[i] + line.liquid.vapourHead);
  }
  outcome.device.highest.y = outcome.highestHead.front();
  outcome.device.lowest.y = outcome.lowestHead.front();
}

void reviewTrip(const Run& run, Report& report) {
  const transient::Pipeline& line = run.line;
  std::optional<double> rate = run.outcome.links.front().deceleration;
  if (rate) *rate /= circleArea(line.atDevice().bore);
  if ((line.pump ? line.pump->rundownTime : line.eventTime) == 0) rate.reset();
  // A store takes over from the pump, whose flow then stops far sooner than an even law says.
  if (line.protection.stores() && !line.pump) rate.reset();
  if (line.protection.stores() && line.reverseVelocity == 0) report.warn("store-slams-valve");
  if (slams(run)) slamHeadOf(line.atDevice().waveSpeed, line.reverseVelocity, line.liquid, report);
  reviewCheckValve(rate, line.reverseVelocity, {"link", {}}, report);
}

void reviewEvent(const Run& run, Report& report) {
  const transient::Pipeline& line = run.line;
  if (line.event == Event::None || line.flow == 0) return;
  if (line.event == Event::PumpTrip) reviewTrip(run, report);
  if (line.event == Event::PumpStart) surge::relyOnFullMain(report);
  if (line.eventTime == 0) return;
  const Entry time{"time", line.eventTime};
  if (!line.valve && !line.pump) {
    report.condition("linear-flow", {time});
  } else if (line.startsAtRest()) {
    report.condition("start-no-faster", {time});
  } else {
    report.condition("close-no-faster", {time});
  }
  if (!line.valve) return;
  if (const std::vector<Point>& stroke = line.valve->stroke; stroke.size() > 2)
    report.condition("two-stages", {{"closure", stroke[1].y}, {"share", stroke[1].x}});
  const double beyond = line.liquid.weight() * (line.gradeLine(line.flow).back().y - line.profile.back().y);
  if (!line.outletHead && beyond > 0) report.condition("back-pressure", {{"pressure", beyond}});
}

}  // namespace

Extent extentOf(const Run& run) {
  Extent whole = run.legs.front();
  for (const transient::LegExtremes& leg : run.legs) {
    if (leg.peak.highest > whole.peak.highest) whole.peak = leg.peak;
    if (leg.trough.lowest < whole.trough.lowest) whole.trough = leg.trough;
  }
  return whole;
}

void allowToSettle(transient::Grid& grid, double mostWork) {
  if (mostWork == 0) return;
  // A costly run too may need longer than its plan, as behind a tank that friction lets down slowly.
  constexpr double leastTimesLonger = 3;
  constexpr double mostTimesLonger = 50;
  const double wanted = std::floor(std::clamp(mostWork / grid.work(), leastTimesLonger, mostTimesLonger) * grid.steps);
  grid.spareSteps = std::max(0.0, std::min(wanted, std::floor(grid.mostAffordableSteps())) - grid.steps);
}

Run runOf(transient::Pipeline line, transient::Grid grid, double duration, double mostWork,
          const transient::Recording& recording, double probeChainage) {
  allowToSettle(grid, mostWork);
  Run run{std::move(line), std::move(grid), duration};
  run.outcome = transient::simulate(run.line, run.grid, recording, probeChainage);
  if (run.outcome.stopped) return run;
  if (run.outcome.steps > run.grid.steps) run.duration = run.outcome.steps * run.grid.timeStep;
  run.grid.steps = run.outcome.steps;
  run.grid.spareSteps = 0;
  if (slams(run)) addSlam(run);
  run.legs = transient::extremesByLeg(run.line, run.outcome);
  return run;
}

transient::Recording endingBeyond(double highest, double vacuum, const transient::Liquid& liquid) {
  return {.bounds = Point{-(vacuum + 1) / liquid.weight(), (highest + 1) / liquid.weight()}};
}

void swellVessel(Run& run, const VesselBasis& basis, const Progress& progress) {
  if (run.line.protection.kind != Kind::AirVessel) return;
  transient::Pipeline line = run.line;
  line.protection.polytropicExponent = 1;
  run.vessel = basis;
  run.isothermalYield = -transient::simulate(line, run.grid, {.progress = progress}).protections.back().leastTaken;
}

Installed installedOn(const Run& run, double chainage) {
  const transient::Pipeline& line = run.line;
  return {.device = line.protection,
          .effect = run.outcome.protections.back(),
          .liquid = line.liquid,
          .place = {"chainage", chainage},
          .elevation = interpolate(line.profile, line.protectionChainage),
          .steadyHead = line.initialHeadAt(line.protectionChainage),
          .mainBore = line.atDevice().bore,
          .isothermalYield = run.isothermalYield,
          .vessel = run.vessel};
}

double vesselVolumeOf(const Run& run, Report& report) {
  return run.line.protection.kind == Kind::AirVessel ? sizeVessel(installedOn(run, 0), report).volume : 0;
}

bool checkTrough(const transient::PointPressures& trough, double vacuum, Report& report) {
  return surge::checkLowest(trough.initial, trough.lowest, vacuum + rounding, report);
}

void reviewGrid(const transient::Grid& grid, double crossing, double event, Report& report) {
  constexpr double tolerableShift = 0.01;
  constexpr double tolerableMisfit = 0.0051;
  constexpr double fewestReaches = 10;
  constexpr double fewestStepsInEvent = 10;
  constexpr double coarseFriction = 0.05;
  // Rigid columns round off a wave as they pass it on.
  constexpr double muchRigid = 0.25;
  if (grid.speedShift > tolerableShift && grid.worstMisfit > tolerableMisfit)
    report.warn("wave-speed-shifted", {{"shift", grid.speedShift}});
  if (grid.rigidPipes > 0) report.assume("short-pipes-rigid", {{"count", grid.rigidPipes}});
  const bool few = std::round(crossing / grid.timeStep) < fewestReaches || grid.rigidShare > muchRigid;
  if (few || grid.frictionPerReach > coarseFriction) report.warn("coarse-grid");
  if (few && event < fewestStepsInEvent * grid.timeStep) surge::leaveOpen(report);
}

void reviewLength(double duration, double least, double usual, bool settled, Report& report) {
  if (duration < least) {
    report.warn("run-may-be-short", {{"time", usual}});
  } else if (!settled) {
    report.warn("run-cut-short", {{"time", duration}});
  }
  if (duration < least || !settled) surge::leaveOpen(report);
}

void review(const Run& run, Report& report, const std::function<double(double)>& chainageOf) {
  const transient::Pipeline& line = run.line;
  const bool happens = line.event != Event::None;
  reviewGrid(run.grid, line.travelTime(), happens ? line.eventTime : HUGE_VAL, report);
  // The usual run has four phases to spare.
  const double usual = line.usualDuration();
  if (happens) reviewLength(run.duration, usual - 8 * line.travelTime(), usual, run.outcome.settled, report);
  if (run.onEdge) {
    report.warn("grid-decides");
    surge::leaveOpen(report);
  }
  if (run.outcome.parted) {
    const Entry place{"chainage", chainageOf(run.outcome.chainageOf(*run.outcome.parted))};
    report.warn("column-separation", {place});
    report.warn("collapse-is-rough", {place});
  }
  reviewEvent(run, report);
  if (line.protection.kind != Kind::None)
    reviewProtection(installedOn(run, chainageOf(line.protectionChainage)), report);
  AirValves valves;
  for (std::size_t i = 0; i < line.airValves.size(); ++i)
    valves.add(run.outcome.protections[i], line.liquid, {"chainage", chainageOf(line.airValves[i].chainage)});
  valves.review(report);
  surge::relyOnVacuum(extentOf(run).trough.lowest, report);
}

}  // namespace napor::simulation
