#include "methods/simulation/run.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::simulation {
namespace {

using transient::Event;
using Kind = transient::Protection::Kind;
using ChainageOf = std::function<double(double)>;

/// The peaks of the run are not to be relied on.
void leaveOpen(Report& report) {
  report.cannotCheck(surge::surgeCheck);
  report.cannotCheck(surge::vacuumCheck);
}

void reviewGrid(const Run& run, Report& report, const ChainageOf& chainageOf) {
  constexpr double tolerableShift = 0.01;
  constexpr double fewestReaches = 10;
  constexpr double fewestStepsInEvent = 10;
  constexpr double coarseFriction = 0.05;
  const transient::Pipeline& line = run.line;
  const transient::Grid& grid = run.grid;
  if (grid.speedShift > tolerableShift) report.warn("wave-speed-shifted", {{"shift", grid.speedShift}});
  const bool few = grid.totalReaches < fewestReaches;
  if (few || grid.frictionPerReach > coarseFriction) report.warn("coarse-grid");
  if (few && line.event != Event::None && line.eventTime < fewestStepsInEvent * grid.timeStep) leaveOpen(report);

  constexpr double tolerableMove = 0.3;
  const double stood = run.outcome.protectionChainage;
  const double exposed = line.distanceFromEvent(line.protection.chainage);
  if (line.exposedTime() > 0 && std::abs(stood - line.protection.chainage) > tolerableMove * exposed) {
    report.warn("protection-moved", {{"chainage", chainageOf(stood)}});
    leaveOpen(report);
  }
}

void reviewLength(const Run& run, Report& report) {
  const transient::Pipeline& line = run.line;
  if (line.event == Event::None) return;
  // The usual run has four phases to spare.
  if (run.duration < line.usualDuration() - 8 * line.travelTime()) {
    report.warn("run-may-be-short", {{"time", line.usualDuration()}});
    leaveOpen(report);
  } else if (!run.outcome.settled) {
    report.warn("run-cut-short", {{"time", run.duration}});
    leaveOpen(report);
  }
}

void reviewEvent(const transient::Pipeline& line, Report& report) {
  if (line.event == Event::None || line.flow == 0) return;
  if (line.event == Event::PumpTrip) surge::relyOnCheckValve(report);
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
  if (!line.valve || line.valve->outletHead) return;
  const double beyond = line.density * gravity * (line.gradeLine(line.flow).back().y - line.profile.back().y);
  if (beyond > 0) report.condition("back-pressure", {{"pressure", beyond}});
}

/// Where the device stands, and the bore of its connection. One that loses nothing is as wide as the main.
struct Mounting {
  Entry chainage;
  Entry bore;
};

void reviewVessel(const Run& run, const Mounting& at, Report& report) {
  const double air = run.line.protection.airVolume;
  const double volume = vesselVolumeOf(run, report);
  report.set(minAirVolume, std::max(0.0, air - run.outcome.mostTaken));
  report.advise("vessel-must-hold", {{"volume", volume}});
  report.condition("vessel-needed", {{"air", air}, {"volume", volume}, at.chainage, at.bore});
}

void reviewTank(const Run& run, const Mounting& at, Report& report) {
  const transient::Pipeline& line = run.line;
  const transient::Protection& tank = line.protection;
  const double level = line.initialHeadAt(tank.chainage);
  const double highest = level + run.outcome.mostTaken / tank.tankArea;
  const double lowest = level + run.outcome.leastTaken / tank.tankArea;
  report.set(maxTankLevel, highest);
  report.set(minTankLevel, lowest);
  report.condition("tank-needed",
                   {{"diameter", std::sqrt(4 * tank.tankArea / pi)}, {"level", highest}, at.chainage, at.bore});
  if (lowest < interpolate(line.profile, tank.chainage)) {
    report.warn("tank-runs-dry");
    leaveOpen(report);
  }
}

void reviewProtection(const Run& run, Report& report, const ChainageOf& chainageOf) {
  const transient::Protection& device = run.line.protection;
  if (device.kind == Kind::None) return;
  const transient::Stretch& main = run.line.pumped() ? run.line.stretches.front() : run.line.stretches.back();
  const Mounting at{{"chainage", chainageOf(device.chainage)}, {"bore", device.bore > 0 ? device.bore : main.bore}};
  if (device.kind == Kind::AirVessel) return reviewVessel(run, at, report);
  if (device.kind == Kind::SurgeTank) return reviewTank(run, at, report);
  const double passed = run.outcome.mostTaken - run.outcome.leastTaken;
  report.set(passedVolume, passed);
  if (passed == 0) return;
  if (device.kind == Kind::ReliefValve) {
    report.condition(
        "relief-needed",
        {{"pressure", run.line.density * gravity * device.setHead}, {"volume", passed}, at.chainage, at.bore});
  } else {
    report.condition("bypass-needed", {{"volume", passed}, at.bore});
  }
}

void reviewAirValves(const Run& run, Report& report, const ChainageOf& chainageOf) {
  if (!run.line.airValves.empty()) report.advise("air-valves-need-vacuum");
  const std::vector<transient::AirValve>& opened = run.outcome.openedValves;
  if (opened.empty()) return;
  report.condition("air-valves-needed",
                   {{"chainage", chainageOf(opened.front().chainage)}, {"count", static_cast<double>(opened.size())}});
}

}  // namespace

Run runOf(transient::Pipeline line, transient::Grid grid, double duration, double mostWork,
          const transient::Recording& recording) {
  constexpr double mostTimesLonger = 50;
  const double affordable = std::floor(std::min(mostWork / workOf(grid), mostTimesLonger) * grid.steps);
  grid.spareSteps = std::max(0.0, std::min(affordable, transient::mostSteps) - grid.steps);
  Run run{std::move(line), std::move(grid), duration};
  run.outcome = transient::simulate(run.line, run.grid, recording);
  if (run.outcome.steps > run.grid.steps && !run.outcome.stopped) {
    run.grid.steps = run.outcome.steps;
    run.grid.spareSteps = 0;
    run.duration = run.grid.steps * run.grid.timeStep;
    // Frames and histories are spaced for a length that is known beforehand.
    if (recording.frames > 0) run.outcome = transient::simulate(run.line, run.grid, recording);
  }
  if (!run.outcome.stopped) run.legs = transient::extremesByLeg(run.line, run.outcome);
  return run;
}

bool checkTrough(const transient::PointPressures& trough, double vacuum, Report& report) {
  // The margin lets a pipe end at the level of its reservoir.
  constexpr double rounding = 1e-3;
  return surge::checkLowest(trough.initial, trough.lowest, vacuum + rounding, report);
}

double vesselVolumeOf(const Run& run, Report& report) {
  const transient::Protection& vessel = run.line.protection;
  if (vessel.kind != Kind::AirVessel) return 0;
  report.set(airVolume, vessel.airVolume);
  report.set(polytropicExponent, vessel.polytropicExponent);
  const double greatest = report.step(maxAirVolume, {}, vessel.airVolume - run.outcome.leastTaken, simulated);
  // Air that keeps its temperature swells more, though never to more than it would fill at this run's least pressure.
  const double isothermal = vessel.airVolume * std::pow(greatest / vessel.airVolume, vessel.polytropicExponent);
  constexpr double mostAirShare = 0.8;
  return report.step(vesselVolume, "V_air*(V_max/V_air)^n_air/0.8", isothermal / mostAirShare, ourChoice);
}

void review(const Run& run, Report& report, const ChainageOf& chainageOf) {
  reviewGrid(run, report, chainageOf);
  reviewLength(run, report);
  if (const std::optional<double> parted = run.outcome.separationChainage) {
    report.warn("column-separation", {{"chainage", chainageOf(*parted)}});
    report.warn("collapse-is-rough", {{"chainage", chainageOf(*parted)}});
  }
  reviewEvent(run.line, report);
  reviewProtection(run, report, chainageOf);
  reviewAirValves(run, report, chainageOf);
  double lowest = 0;
  for (const transient::LegExtremes& leg : run.legs) lowest = std::min(lowest, leg.trough.lowest);
  surge::relyOnVacuum(lowest, report);
}

}  // namespace napor::simulation
