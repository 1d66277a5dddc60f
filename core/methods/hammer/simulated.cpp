#include "methods/hammer/simulated.hpp"

#include <algorithm>

#include "base/constants.hpp"

namespace napor::simulated {

std::optional<Case> caseOf(const main_line::Main& main, double boilingPressure, const ValveCurve* valve, double time) {
  constexpr double leastReaches = 24;
  constexpr double budget = 100e3;
  // Heads and velocities do not depend on the bore, so any serves where none is given.
  const double bore = main.pipe ? main.pipe->bore : 0.5;
  const double weight = main.density * gravity;
  const double dynamicPressure = main.density * square(main.velocity) / 2;
  const double factor = main.frictionDrop > 0 ? main.frictionDrop * bore / (main.length * dynamicPressure) : 0;

  Case made;
  transient::Pipeline& line = made.line;
  line.stretches = {{main.length, bore, main.waveSpeed, factor}};
  line.profile = {{0, 0}, {main.length, 0}};
  line.density = main.density;
  line.vapourHead = boilingPressure / weight;
  line.flow = main.velocity * circleArea(bore);
  line.reservoirHead = main.staticPressure / weight;
  line.event = valve != nullptr ? transient::Event::ValveClosure : transient::Event::PumpTrip;
  line.eventTime = time;
  if (valve != nullptr) line.valve = transient::ValveMotion{*valve};
  // A level main cannot lose more than its static pressure on the way to the valve.
  if (valve != nullptr && main.frictionDrop > main.staticPressure) return std::nullopt;

  made.duration = line.usualDuration();
  made.grid = transient::chooseGrid(line, made.duration, leastReaches, budget);
  if (made.grid.nodeSteps() > 2 * budget || made.grid.steps > budget / 10) return std::nullopt;
  return made;
}

Pressures run(const Case& simulation) {
  const transient::Outcome outcome = transient::simulate(simulation.line, simulation.grid);
  const std::size_t device = simulation.line.pumped() ? 0 : outcome.chainage.size() - 1;
  const double weight = simulation.line.density * gravity;
  return {weight * outcome.highestHead[device], weight * outcome.lowestHead[device]};
}

Pressures judged(Sheet& sheet, const Pressures& norm, const std::optional<Pressures>& simulation) {
  const std::string_view basis = sheet.word(judgeBy);
  if (!simulation || basis == "norm") return norm;
  if (basis == "simulation") return *simulation;
  return {std::max(norm.highest, simulation->highest), std::min(norm.lowest, simulation->lowest)};
}

Pressures show(Sheet& sheet, const std::optional<Case>& simulation, const Pressures& norm) {
  if (!simulation) {
    sheet.warn("not-simulated");
    return judged(sheet, norm, std::nullopt);
  }
  const Pressures found = run(*simulation);
  sheet.step(maxPressure, {}, found.highest, "simulation");
  sheet.step(minPressure, {}, found.lowest, "simulation");
  const transient::Pipeline& line = simulation->line;
  const transient::Stretch& pipe = line.stretches.front();
  sheet.row(caseTable, {line.flow, line.reservoirHead, line.eventTime, simulation->duration,
                        simulation->grid.totalReaches, pipe.bore, pipe.waveSpeed, pipe.frictionFactor});
  const Pressures used = judged(sheet, norm, found);
  if (used.highest > norm.highest * 1.001) sheet.advise("judged-by-simulation", {{"pressure", used.highest}});
  if (used.highest * 1.001 < found.highest) sheet.warn("simulation-is-higher", {{"pressure", found.highest}});
  return used;
}

}  // namespace napor::simulated
