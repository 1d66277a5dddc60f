#include "methods/simulation/simulation.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/search.hpp"

namespace napor::simulation {
namespace {

using transient::Pipeline;
using Progress = std::function<bool(double)>;

/// How far a run goes on by itself for a line to settle.
constexpr double settlingWork = 6e7;

double plannedDuration(const Input& in) { return in.duration ? *in.duration : in.line.usualDuration(); }

transient::Grid gridFor(const Input& in, const Pipeline& line, double runTime) {
  constexpr double leastReaches = 100;
  constexpr double budget = 20e6;
  return in.reaches ? transient::gridOf(line, runTime, *in.reaches)
                    : transient::chooseGrid(line, runTime, leastReaches, budget);
}

/// Checks each leg's peak and trough. `suggest` is told the place of the check just made, for its remedies.
template <class Suggest>
void checkSurge(const Input& in, const Run& run, Report& report, const Suggest& suggest) {
  const transient::PointPressures* peak = &run.legs.front().peak;
  const transient::PointPressures* trough = &run.legs.front().trough;
  for (std::size_t i = 0; i < run.legs.size(); ++i) {
    const transient::LegExtremes& leg = run.legs[i];
    if (!surge::checkHighest(in.sections[i].limits, leg.peak.highest, report)) suggest(leg.peak.chainage);
    if (leg.peak.highest > peak->highest) peak = &leg.peak;
    if (leg.trough.lowest < trough->lowest) trough = &leg.trough;
  }
  if (!checkTrough(*trough, in.vacuum, report)) suggest(trough->chainage);
  report.step(surge::maxPressure, {}, peak->highest, simulated);
  report.step(surge::minPressure, {}, trough->lowest, simulated);
  report.set(maxPressureChainage, peak->chainage);
  report.set(minPressureChainage, trough->chainage);
}

/// Each section, flowing and standing.
void checkSteady(const Input& in, Report& report) {
  const Pipeline& line = in.line;
  const std::vector<Point> flowing = line.gradeLine(line.flow);
  for (std::size_t i = 0; i < in.sections.size(); ++i) {
    double head = 0;
    for (const Point& end : {line.profile[i], line.profile[i + 1]}) {
      head = std::max(head, std::max(interpolate(flowing, end.x), line.reservoirHead) - end.y);
    }
    const double mop = in.sections[i].limits.rating.mop;
    if (mop == 0) {
      report.skip(rating::pressureCheck, rating::pressureClass);
    } else if (!report.atMost(rating::pressureCheck, line.density * gravity * head, mop)) {
      report.remedy("stronger-section", {{"row", static_cast<int>(i + 1)}});
    }
  }
}

/// A relief valve that the standing water holds open never reseats, and drains the line.
void checkRelief(const Pipeline& line, Report& report) {
  const transient::Protection& valve = line.protection;
  if (valve.kind != transient::Protection::Kind::ReliefValve) return;
  const double head = std::max(interpolate(line.gradeLine(line.flow), valve.chainage), line.reservoirHead);
  const double weight = line.density * gravity;
  const double steady = weight * (head - interpolate(line.profile, valve.chainage));
  report.atMost(reseatCheck, steady, weight * valve.setHead);
  report.remedy("set-relief-higher", {{"pressure", steady}});
}

/// The line ends in a reservoir, so a valve shut against the running pump is no part of the run.
void reviewShutoff(const Input& in, Report& report) {
  const Pipeline& line = in.line;
  if (!line.pump) return;
  double beyondClass = 0;
  for (std::size_t i = 0; i < in.sections.size(); ++i) {
    const double lowest = std::min(line.profile[i].y, line.profile[i + 1].y);
    const double pressure = line.density * gravity * (line.suctionHead + line.pump->curve.shutoffHead - lowest);
    const double mop = in.sections[i].limits.rating.mop;
    if (mop > 0 && !withinLimit(pressure, mop)) beyondClass = std::max(beyondClass, pressure);
  }
  if (beyondClass > 0) report.condition("pump-never-shut-in", {{"pressure", beyondClass}});
}

/// What plastic pipe calls for, once for the line: its fittings are judged where they have most to hold.
void reviewPlastics(const Input& in, const Run& run, Report& report) {
  const Section* hardest = nullptr;
  double most = 0;
  for (std::size_t i = 0; i < in.sections.size(); ++i) {
    const Section& each = in.sections[i];
    if (each.pipe.material->polymer) report.advise("creep-ignored");
    const double pressure = run.legs[i].peak.highest / each.limits.allowance;
    if (each.pipe.material != &pvcU || pressure <= most) continue;
    hardest = &each;
    most = pressure;
  }
  if (hardest != nullptr) rating::checkFittings(pvcU, hardest->limits.rating.derating, most, report);
}

/// Repeats the run with one figure changed.
class Search {
 public:
  Search(const Input& in, const Progress& progress) : in_(in), progress_(progress) {}

  /// The least event time or air volume with which the line holds; empty if none does, or the work runs out.
  std::optional<double> least(Report& report) {
    const auto holds = [this](double value) { return passingRun(value).has_value(); };
    const double smallest = forTime() ? 0.1 : 1e-3;
    std::optional<double> found = forTime() ? leastSafe(holds, smallest / 2, eventTime.max, 1.4, timeGrain)
                                            : leastSafe(holds, smallest / 2, airVolume.max, 2, twoDigitGrain);
    if (found && *found <= smallest && holds(0)) found = 0;
    if (found) {
      report.set(forTime() ? safeEventTime : leastAirVolume, *found);
      if (!forTime()) sizeVessel(*found, report);
    } else if (spent_ > transient::mostNodeSteps) {
      report.warn("search-too-long");
    } else {
      report.warn("nothing-suffices");
    }
    return found;
  }

 private:
  [[nodiscard]] bool forTime() const { return in_.goal == Goal::EventTime; }

  void sizeVessel(double air, Report& report) {
    spent_ = 0;
    Report quiet;
    if (const std::optional<Run> run = passingRun(air)) report.set(leastVesselVolume, vesselVolumeOf(*run, quiet));
  }

  std::optional<Run> passingRun(double value) {
    constexpr double expectedRuns = 40;
    Pipeline varied = in_.line;
    (forTime() ? varied.eventTime : varied.protection.airVolume) = value;
    if (!forTime() && value == 0) varied.protection.kind = transient::Protection::Kind::None;
    const double runTime = std::max(varied.usualDuration(), in_.duration.value_or(0));
    const transient::Grid grid = gridFor(in_, varied, runTime);
    spent_ += workOf(grid);
    if (spent_ > transient::mostNodeSteps || !grid.affordable() || !progress_(std::min(++runs_ / expectedRuns, 0.99))) {
      return std::nullopt;
    }
    // A run that fails in its usual time need not go on.
    Run run = runOf(varied, grid, runTime, 0);
    if (!run.outcome.settled && passes(run)) {
      run = runOf(std::move(varied), grid, runTime, settlingWork);
      spent_ += workOf(run.grid);
    }
    return run.outcome.settled && passes(run) ? std::optional(std::move(run)) : std::nullopt;
  }

  [[nodiscard]] bool passes(const Run& run) const {
    Report checks;
    checkSurge(in_, run, checks, [](double) {});
    return checks.passes();
  }

  const Input& in_;
  const Progress& progress_;
  double spent_ = 0;
  int runs_ = 0;
};

void describe(const Input& in, const Run& run, Report& report) {
  const transient::Outcome& outcome = run.outcome;
  report.step(duration, {}, run.duration, in.duration ? Source("given") : simulated);
  report.step(timeStep, {}, run.grid.timeStep, simulated);
  report.step(reaches, {}, run.grid.totalReaches, simulated);
  report.step(Term{"stepCount", Quantity::Count, "M"}, {}, run.grid.steps, simulated);
  report.step(nodeSteps, "(N+1)*M", run.grid.nodeSteps(), simulated);
  report.step(waveSpeedShift, {}, run.grid.speedShift, simulated);
  const std::size_t device = run.line.pumped() ? 0 : outcome.chainage.size() - 1;
  report.step(deviceMaxHead, {}, outcome.highestHead[device], simulated);
  report.step(deviceMinHead, {}, outcome.lowestHead[device], simulated);
  report.set(volumeError, outcome.volumePassed > 1e-9 ? std::abs(outcome.volumeError) / outcome.volumePassed : 0);
  report.set(surge::separates, outcome.separationChainage.has_value());
}

}  // namespace

transient::Grid gridOf(const Input& in) { return gridFor(in, in.line, plannedDuration(in)); }

std::optional<Run> simulate(const Input& in, const Progress& progress, Report& report) {
  const bool searching = in.goal != Goal::Nothing;
  // A run that goes on is made a second time, and the share done must not fall back.
  double done = 0;
  const auto advance = [&](double share) { return progress(done = searching ? 0 : std::max(done, share)); };
  Run run = runOf(in.line, gridOf(in), plannedDuration(in), in.duration ? 0 : settlingWork,
                  {.historySpans = 250, .probeChainage = in.probeChainage, .frames = 240, .progress = advance});
  if (run.outcome.stopped) return std::nullopt;
  describe(in, run, report);

  const std::optional<double> found = searching ? Search(in, progress).least(report) : std::nullopt;
  checkSurge(in, run, report, [&](double place) {
    if (found && in.goal == Goal::EventTime) report.remedy("take-longer", {{"time", *found}});
    if (found && in.goal == Goal::AirVolume) report.remedy("larger-vessel", {{"volume", *found}});
    report.remedy("protect-at", {{"chainage", place}});
  });
  checkSteady(in, report);
  checkRelief(in.line, report);
  review(run, report);
  reviewShutoff(in, report);
  reviewPlastics(in, run, report);
  return run;
}

}  // namespace napor::simulation
