#include "methods/simulation/simulation.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/search.hpp"

namespace napor::simulation {
namespace {

using transient::Pipeline;

/// How far a run goes on by itself for a line to settle.
constexpr double settlingWork = 6e7;
/// Of the node-steps of a grid that is chosen.
constexpr double usualBudget = 20e6;

double plannedDuration(const Input& in) { return in.duration ? *in.duration : in.line.usualDuration(); }

/// Air valves make short pulses, so with them a run that is longer than usual is not judged on a coarser grid.
double budgetFor(const Input& in, double runTime) {
  constexpr double mostTimesDearer = 10;
  if (in.line.airValves.empty()) return usualBudget;
  return usualBudget * std::clamp(runTime / in.line.usualDuration(), 1.0, mostTimesDearer);
}

transient::Grid gridFor(const Input& in, double runTime) {
  return in.reaches ? transient::gridOf(in.line, runTime, *in.reaches)
                    : transient::chooseGrid(in.line, runTime, in.leastReaches, budgetFor(in, runTime));
}

/// The greatest at either of two chainages, flowing or standing, Pa.
double pressureBetween(const Pipeline& line, std::span<const Point> flowing, double from, double to) {
  const auto headAt = [&](double at) {
    return std::max(interpolate(flowing, at), line.reservoirHead) - interpolate(line.profile, at);
  };
  return line.liquid.weight() * std::max({0.0, headAt(from), headAt(to)});
}

/// The line ends in a reservoir, so a valve shut against the running pump is no part of the run.
void reviewShutoff(const Input& in, Report& report) {
  const Pipeline& line = in.line;
  if (!line.pump) return;
  double beyondClass = 0;
  for (std::size_t i = 0; i < in.sections.size(); ++i) {
    const double lowest = std::min(line.profile[i].y, line.profile[i + 1].y);
    const double pressure = line.liquid.weight() * (line.suctionHead + line.pump->curve.shutoffHead - lowest);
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

/// The line with the figure that is searched for.
Input varied(Input in, double value) {
  (in.goal == Goal::EventTime ? in.line.eventTime : in.line.protection.airVolume) = value;
  if (in.goal == Goal::AirVolume && value == 0) in.line.protection.kind = transient::Protection::Kind::None;
  return in;
}

/// The least event time or air volume with which the line holds; empty if none does, or the work runs out.
std::optional<double> search(const Input& in, const Progress& progress, Report& report) {
  constexpr double expectedRuns = 40;
  double spent = 0;
  double runs = 0;
  const auto passingRun = [&](double value) {
    const Input tried = varied(in, value);
    const bool goesOn = spent <= transient::mostNodeSteps && progress(std::min(++runs / expectedRuns, 0.99));
    std::optional<Run> run = goesOn ? trialOf(tried, false, spent) : std::nullopt;
    if (run && !holds(tried, *run)) run.reset();
    return run;
  };
  const auto safe = [&](double value) { return passingRun(value).has_value(); };
  const bool forTime = in.goal == Goal::EventTime;
  const double smallest = forTime ? 0.1 : 1e-3;
  std::optional<double> found = leastSafe(safe, smallest / 2, forTime ? eventTime.max : airVolume.max,
                                          forTime ? 1.4 : 2, forTime ? timeGrain : twoDigitGrain);
  if (!found) {
    report.warn(spent > transient::mostNodeSteps ? "search-too-long" : "nothing-suffices");
    return found;
  }
  if (*found <= smallest && safe(0)) found = 0;
  report.set(forTime ? safeEventTime : leastAirVolume, *found);
  spent = 0;
  if (std::optional<Run> run = forTime ? std::nullopt : passingRun(*found)) {
    Report quiet;
    swellVessel(*run, in.vessel);
    report.set(leastVesselVolume, vesselVolumeOf(*run, quiet));
  }
  return found;
}

bool tookAir(const Run& run) {
  for (std::size_t i = 0; i < run.line.airValves.size(); ++i) {
    if (run.outcome.protections[i].leastTaken < 0) return true;
  }
  return false;
}

/// The pulses after a collapse or an air valve's slam are short. So, unless the grid is given, a column that parts is
/// run on a finer one where that is quick, and a pass that takes air is repeated on `finerGrids`.
Run runInFull(const Input& in, const Progress& progress) {
  constexpr double reachesIfParted = 400;
  constexpr double budgetIfParted = 6e6;
  const double runTime = plannedDuration(in);
  const auto runOn = [&](const transient::Grid& grid, std::optional<Point> bounds = std::nullopt) {
    return runOf(in.line, grid, runTime, in.duration ? 0 : settlingWork,
                 {.historySpans = 250, .frames = 240, .bounds = bounds, .progress = progress}, in.probeChainage);
  };
  const transient::Grid grid = gridOf(in);
  if (in.reaches) return runOn(grid);
  const transient::Grid forCollapse = transient::chooseGrid(in.line, runTime, reachesIfParted, budgetIfParted);
  const bool refines = forCollapse.timeStep < grid.timeStep && forCollapse.affordable();
  Run run = refines ? runOn(grid, Point{-HUGE_VAL, HUGE_VAL}) : runOn(grid);
  if (run.outcome.stopped) return run;
  if (run.outcome.parted) return refines ? runOn(forCollapse) : std::move(run);
  if (!tookAir(run) || !holds(in, run)) return run;
  for (const transient::Grid& other : finerGrids(in, run, runTime)) {
    Run finer = runOn(other);
    Report unseen;
    if (finer.outcome.stopped || !checkSurge(in, finer, unseen)) return finer;
    run.onEdge = run.onEdge || !passesClearly(in, run, finer);
  }
  return run;
}

void describe(const Input& in, const Run& run, Report& report) {
  const transient::Outcome& outcome = run.outcome;
  report.step(duration, {}, run.duration, in.duration ? Source("given") : simulated);
  report.step(timeStep, {}, run.grid.timeStep, simulated);
  report.step(reaches, {}, run.grid.totalReaches, simulated);
  report.step(stepCount, {}, run.grid.steps, simulated);
  report.step(nodeSteps, "(N+1)*M", run.grid.nodeSteps(), simulated);
  report.step(waveSpeedShift, {}, run.grid.speedShift, simulated);
  report.step(deviceMaxHead, {}, run.outcome.device.highest.y, simulated);
  report.step(deviceMinHead, {}, run.outcome.device.lowest.y, simulated);
  report.set(volumeError, outcome.volumePassed > 1e-9 ? std::abs(outcome.volumeError) / outcome.volumePassed : 0);
  report.set(surge::separates, outcome.parted.has_value());
}

}  // namespace

transient::Grid gridOf(const Input& in) { return gridFor(in, plannedDuration(in)); }

bool checkSurge(const Input& in, const Run& run, Report& report) {
  bool passed = true;
  const auto take = [&](bool held, const transient::PointPressures& place) {
    passed = passed && held;
    if (!held) report.remedy("protect-at", {{"chainage", place.chainage}});
  };
  for (std::size_t i = 0; i < run.legs.size(); ++i)
    take(surge::checkHighest(in.sections[i].limits, run.legs[i].peak.highest, report), run.legs[i].peak);
  const auto [peak, trough] = extentOf(run);
  take(checkTrough(trough, in.vacuum, report), trough);
  report.step(surge::maxPressure, {}, peak.highest, simulated);
  report.step(surge::minPressure, {}, trough.lowest, simulated);
  report.set(maxPressureChainage, peak.chainage);
  report.set(minPressureChainage, trough.chainage);
  return passed;
}

double steadyPressureOf(const Input& in, std::size_t section) {
  const Pipeline& line = in.line;
  return pressureBetween(line, line.gradeLine(line.flow), line.profile[section].x, line.profile[section + 1].x);
}

void checkSteady(const Input& in, Report& report) {
  const Pipeline& line = in.line;
  const std::vector<Point> flowing = line.gradeLine(line.flow);
  for (std::size_t i = 0; i < in.sections.size(); ++i) {
    const double pressure = pressureBetween(line, flowing, line.profile[i].x, line.profile[i + 1].x);
    const double mop = in.sections[i].limits.rating.mop;
    if (mop == 0) {
      report.skip(rating::pressureCheck, rating::pressureClass);
    } else if (!report.atMost(rating::pressureCheck, pressure, mop)) {
      report.remedy("stronger-section", {{"row", static_cast<int>(i + 1)}});
    }
  }
  const double atDevice = pressureBetween(line, flowing, line.protectionChainage, line.protectionChainage);
  checkReseating(line.protection, atDevice / line.liquid.weight(), line.liquid, report);
}

std::vector<transient::Grid> finerGrids(const Input& in, const Run& run, double runTime) {
  constexpr double finestReaches = 1000;
  constexpr double timesDearer = 4;
  std::vector<transient::Grid> grids;
  const auto add = [&](transient::Grid grid) {
    if (grid.affordable() && grid.timeStep < (grids.empty() ? run.grid : grids.back()).timeStep)
      grids.push_back(std::move(grid));
  };
  add(transient::chooseGrid(in.line, runTime, 2 * in.leastReaches, budgetFor(in, runTime)));
  if (tookAir(run)) add(transient::chooseGrid(in.line, runTime, finestReaches, timesDearer * budgetFor(in, runTime)));
  return grids;
}

std::optional<Run> trialOf(const Input& in, bool whole, double& spent, const transient::Grid* given) {
  const double runTime = std::max(in.line.usualDuration(), in.duration.value_or(0));
  const transient::Grid grid = given != nullptr ? *given : gridFor(in, runTime);
  if (!grid.affordable() || grid.frictionPerReach > transient::mostFrictionPerReach) return std::nullopt;
  double highest = 0;
  for (const Section& each : in.sections) highest = std::max(highest, each.limits.highest());
  Run run = runOf(in.line, grid, runTime, settlingWork,
                  whole ? transient::Recording{} : endingBeyond(highest, in.vacuum, in.line.liquid));
  spent += run.grid.work();
  return run;
}

bool holds(const Input& in, const Run& run) {
  Report unseen;
  return run.outcome.settled && checkSurge(in, run, unseen);
}

bool passesClearly(const Input& in, const Run& run, const Run& finer) {
  Run widened{run.line};
  widened.legs = run.legs;
  for (std::size_t i = 0; i < run.legs.size(); ++i) {
    auto& [peak, trough] = widened.legs[i];
    const auto& [finerPeak, finerTrough] = finer.legs[i];
    peak.highest = std::max(peak.highest, finerPeak.highest) + std::abs(peak.highest - finerPeak.highest);
    trough.lowest = std::min(trough.lowest, finerTrough.lowest) - std::abs(trough.lowest - finerTrough.lowest);
  }
  Report unseen;
  return checkSurge(in, widened, unseen);
}

std::optional<Run> simulate(Input& in, const Progress& progress, Report& report) {
  // The share done must not fall back from one run to the next.
  double done = 0;
  const Progress advance = [&](double share) { return progress(done = std::max(done, share)); };
  const std::optional<double> found = in.goal != Goal::Nothing ? search(in, advance, report) : std::nullopt;
  const double least = found.value_or(0);
  if (in.takesFound) in = varied(in, least);
  Run run = runInFull(in, advance);
  if (run.outcome.stopped) return std::nullopt;
  swellVessel(run, in.vessel, advance);
  describe(in, run, report);

  checkSurge(in, run, report);
  for (const CheckSpec& spec : {surge::surgeCheck, surge::vacuumCheck}) {
    if (found && in.goal == Goal::EventTime) report.remedy(spec, "take-longer", {{"time", least}});
    if (found && in.goal == Goal::AirVolume) report.remedy(spec, "larger-vessel", {{"volume", least}});
  }
  checkSteady(in, report);
  review(run, report);
  reviewShutoff(in, report);
  reviewPlastics(in, run, report);
  surge::relyOnFittings(extentOf(run).peak.highest, report);
  return run;
}

}  // namespace napor::simulation
