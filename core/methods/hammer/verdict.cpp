#include "methods/hammer/verdict.hpp"

#include <algorithm>
#include <cmath>

#include "methods/simulation/run.hpp"

namespace napor::hammer {
namespace {

/// Shows the simulation, and says where it and the checks part ways.
Pressures compare(Basis basis, const Demand& demand, Report& report) {
  const Pressures used = judgedBy(basis, demand.norm, demand.run);
  if (!demand.run) {
    report.warn("not-simulated");
    if (basis == Basis::Simulation) report.cannotCheck(surge::surgeCheck);
    if (basis == Basis::Worse) report.condition("formula-alone");
    return used;
  }
  constexpr double noticeable = 1.001;
  const Pressures& found = demand.run->pressures;
  report.step(simulatedMax, {}, found.highest, "simulation");
  if (demand.vacuum) report.step(simulatedMin, {}, found.lowest, "simulation");
  if (used.highest > demand.norm.highest * noticeable) {
    report.advise("judged-by-simulation", {{"pressure", used.highest}});
  }
  if (used.highest * noticeable < found.highest) report.warn("simulation-is-higher", {{"pressure", found.highest}});
  return used;
}

/// The pressures are known at one end alone, so a pass holds only for a main that keeps near that end's level.
void relyOnProfile(const Main& main, const surge::Limits& limits, const Demand& demand, const Pressures& used,
                   Report& report) {
  double spare = limits.highest() - used.highest;
  if (limits.rating.mop > 0) spare = std::min(spare, limits.rating.mop - demand.steady);
  const double room = demand.vacuum && !demand.crestHeight ? used.lowest + *demand.vacuum : HUGE_VAL;
  const auto limit = [&](std::string_view code, std::string_view key, double pressure) {
    if (std::isfinite(pressure)) report.condition(code, {{key, std::max(0.0, pressure) / main.weight()}});
  };
  // The tighter is said first.
  if (room < spare) limit("no-higher-than", "height", room);
  limit("no-deeper-than", "depth", spare);
  if (room >= spare) limit("no-higher-than", "height", room);
}

}  // namespace

transient::Pipeline levelLine(const Main& main, transient::Event event, double time) {
  // Heads and velocities do not depend on the bore, so any serves where none is given.
  const double bore = main.pipe.bore > 0 ? main.pipe.bore : 0.5;
  const double dynamicPressure = main.density * square(main.velocity) / 2;
  const double factor = main.frictionDrop > 0 ? main.frictionDrop * bore / (main.length * dynamicPressure) : 0;
  return {.stretches = {{main.length, bore, main.waveSpeed, factor}},
          .profile = {{0, 0}, {main.length, 0}},
          .liquid = {main.density, main.boilingPressure() / main.weight(), simulation::gasFraction.fallback.number},
          .flow = main.velocity * circleArea(bore),
          .reservoirHead = main.staticPressure / main.weight(),
          .event = event,
          .eventTime = time};
}

std::optional<LevelRun> simulate(transient::Pipeline line) {
  constexpr double leastReaches = 24;
  constexpr double budget = 100e3;
  if (!line.pumped() && line.gradeLine(line.flow).back().y < -1e-9) return std::nullopt;
  LevelRun run{std::move(line)};
  run.duration = run.line.usualDuration();
  run.grid = transient::chooseGrid(run.line, run.duration, leastReaches, budget);
  if (run.grid.nodeSteps() > 2 * budget || run.grid.steps > budget / 10) return std::nullopt;
  const transient::LineOutcome outcome = transient::simulate(run.line, run.grid);
  const double weight = run.line.liquid.weight();
  run.pressures = {weight * outcome.device.highest.y, weight * outcome.device.lowest.y};
  run.trough = transient::extremesByLeg(run.line, outcome).front().trough;
  return run;
}

Pressures judgedBy(Basis basis, const Pressures& norm, const std::optional<LevelRun>& run) {
  if (!run || basis == Basis::Norm) return norm;
  if (basis == Basis::Simulation) return run->pressures;
  return {std::max(norm.highest, run->pressures.highest), std::min(norm.lowest, run->pressures.lowest)};
}

void judge(const Main& main, const surge::Limits& limits, const Demand& demand, Report& report,
           const std::function<void(const CheckSpec&)>& suggest) {
  const Pressures used = compare(main.basis, demand, report);
  const double lift = main.weight() * demand.crestHeight.value_or(0);
  if (!surge::checkHighest(limits, used.highest, report)) suggest(surge::surgeCheck);
  if (limits.byFactoryTest > 0 && !report.atMost(surge::factoryTestCheck, used.highest, limits.byFactoryTest)) {
    suggest(surge::factoryTestCheck);
  }
  if (demand.vacuum && !surge::checkLowest(demand.steady - lift, used.lowest - lift, *demand.vacuum, report)) {
    suggest(surge::vacuumCheck);
  }
  const double atCrest = std::max(used.lowest - lift, main.boilingPressure());
  if (demand.climbs) {
    report.step(lowestAlong, {}, std::min(demand.run->trough.lowest, lift > 0 ? atCrest : HUGE_VAL), "simulation");
    if (!simulation::checkTrough(demand.run->trough, *demand.vacuum, report)) suggest(surge::vacuumCheck);
  } else if (lift > 0) {
    report.step(lowestAlong, {}, atCrest, ourChoice);
  }
  rating::check(main.pipe, limits.rating, demand.steady, report, used.highest / limits.allowance);
  if (!report.passes()) return;

  relyOnProfile(main, limits, demand, used, report);
  surge::relyOnFittings(used.highest, report);
  const double lowest = std::min(used.lowest - lift, demand.climbs ? demand.run->trough.lowest : 0);
  if (demand.vacuum) surge::relyOnVacuum(lowest, report);
  const Pressures worse = judgedBy(Basis::Worse, demand.norm, demand.run);
  if (!withinLimit(worse.highest, limits.highest())) report.condition("milder-estimate", {{"pressure", worse.highest}});
  if (demand.vacuum && !withinLimit(lift - worse.lowest, *demand.vacuum)) {
    report.condition("milder-estimate", {{"pressure", worse.lowest - lift}});
  }
}

}  // namespace napor::hammer
