#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/search.hpp"
#include "calculators/surge/group.hpp"
#include "calculators/surge/recorded.hpp"
#include "methods/simulation/event.hpp"

namespace napor {
namespace {

using namespace transient;
using profile::Section;

constexpr auto goalIds = std::to_array<std::string_view>({"nothing", "event-time", "air-volume"});
constexpr Field find = choice(Term{"find"}, goalIds).byDefault("nothing");
constexpr Field probeChainage = number(Term{"probeChainage", Quantity::Length}, 0, 1e8);
constexpr Field unsteadyFriction = flag(Term{"unsteadyFriction"});

constexpr auto fields =
    join(std::array{profile::startElevation, profile::sections}, event::fields, protection::fields,
         std::array{find, probeChainage, surge::surgeFrequency.more(), surge::surgeAllowance.more(),
                    surge::allowedVacuum.more(), simulated::duration.more(), simulated::reaches.more(),
                    unsteadyFriction.more(), line::frictionLaw.more(), line::hazenWilliamsC.more(),
                    line::kinematicViscosity.more(), common::coldWaterTemperature.within(0, 95).more(),
                    wave::restraint.more(), wave::surroundingSoil.more(), common::axisDepth.more(),
                    wave::bulkModulus.more(), wave::density.more()});

constexpr Term deviceMaxHead{"deviceMaxHead", Quantity::Head, "H_max"};
constexpr Term deviceMinHead{"deviceMinHead", Quantity::Head, "H_min"};
constexpr Term maxPressureChainage{"maxPressureChainage", Quantity::Length};
constexpr Term minPressureChainage{"minPressureChainage", Quantity::Length};
constexpr Term separates = Term{"separates"}.as(Type::Boolean);
constexpr Term safeEventTime{"safeEventTime", Quantity::Time};
constexpr Term leastAirVolume{"leastAirVolume", Quantity::Volume};
constexpr Term leastVesselVolume{"leastVesselVolume", Quantity::Volume};
constexpr Term timeStep{"timeStep", Quantity::Time, "t_step"};
constexpr Term stepCount{"stepCount", Quantity::Count, "M"};
constexpr Term nodeSteps{"nodeSteps", Quantity::Count, "W"};
constexpr Term waveSpeedShift{"waveSpeedShift", Quantity::Share, "delta"};
constexpr Term volumeError{"volumeError", Quantity::Share};

constexpr auto outputs =
    join(terms(surge::maxPressure, surge::minPressure, maxPressureChainage, minPressureChainage, deviceMaxHead,
               deviceMinHead, event::steadyHead, separates, safeEventTime.maybe(), leastAirVolume.maybe(),
               leastVesselVolume.maybe()),
         protection::outputs,
         terms(common::flow, common::length, line::frictionLoss, event::joukowskyHead, wave::phaseTime,
               simulated::duration, simulated::reaches, timeStep, nodeSteps, waveSpeedShift, volumeError));

constexpr std::array checks{surge::surgeCheck, surge::vacuumCheck, rating::pressureCheck};

constexpr auto sectionColumns =
    terms(protection::chainage, surge::maxPressure, surge::minPressure, surge::allowedPressure.maybe(), section::bore,
          wave::waveSpeed, line::frictionFactor);
constexpr std::array tables{TableSpec{Term{"sections"}, sectionColumns}};

constexpr auto example = std::to_array<Entry>({{"startElevation", 100},
                                               {"event", "pump-trip"},
                                               {"flow", 0.03},
                                               {"reservoirHead", 160},
                                               {"eventTime", 2.5},
                                               {"protection", "air-vessel"},
                                               {"airVolume", 1}});
constexpr Scalar none;
constexpr auto exampleSections = std::to_array<Scalar>({
    600,  104,  "pe-100 225x13.4",
    none, none, none,
    none, none, none,
    none, none,  //
    800,  143,  none,
    none, none, none,
    none, none, none,
    none, none,  //
    600,  148,  none,
    none, none, none,
    none, none, none,
    none, none,
});
constexpr auto exampleLists = std::to_array<Calculator::ExampleList>({{"sections", exampleSections}});

/// The run that the user asked for, which a search repeats with one figure changed.
struct Setup {
  std::vector<Section> sections;
  Pipeline line;
  std::optional<double> duration;
  std::optional<double> reaches;
  double vacuum = 0;

  [[nodiscard]] Grid gridFor(const Pipeline& varied, double runTime) const {
    constexpr double leastReaches = 100;
    constexpr double budget = 20e6;
    return reaches ? gridOf(varied, runTime, *reaches) : chooseGrid(varied, runTime, leastReaches, budget);
  }
};

std::optional<Setup> readSetup(Sheet& sheet) {
  Setup setup{
      profile::read(sheet), {}, sheet.numberIfGiven(simulated::duration), sheet.numberIfGiven(simulated::reaches)};
  if (sheet.refused()) return std::nullopt;
  Pipeline& line = setup.line;
  line.profile = {{0, sheet.number(profile::startElevation)}};
  for (const Section& each : setup.sections)
    line.profile.push_back({line.profile.back().x + each.length, each.endElevation});
  line.density = sheet.number(wave::density);
  line.vapourHead = surge::boilingPressure(sheet) / (line.density * gravity);
  setup.vacuum = surge::readVacuum(sheet);
  if (!event::read(sheet, setup.sections, line) || !protection::read(sheet, line)) return std::nullopt;
  if (sheet.flag(unsteadyFriction)) {
    const double viscosity = line::readViscosity(sheet).value_or(1);
    const double reynolds = 4 * line.flow / (pi * line.stretches.front().bore * viscosity);
    line.unsteadyFriction = sheet.lookup(Term{"brunoneCoefficient", Quantity::Number, "k_B"},
                                         {brunoneCoefficient(reynolds), {"Vardy–Brown", Standing::Unconfirmed}});
  }
  return setup;
}

std::optional<Grid> showGrid(Sheet& sheet, const Setup& setup) {
  const double duration = setup.duration ? *setup.duration : setup.line.usualDuration();
  const Grid grid = setup.gridFor(setup.line, duration);
  if (!grid.affordable()) {
    const double longest = grid.timeStep * std::min(mostSteps, mostNodeSteps / (grid.totalReaches + 1));
    return sheet.refuse(setup.reaches ? simulated::reaches : simulated::duration, "run-too-long", {{"max", longest}});
  }
  if (grid.frictionPerReach > mostFrictionPerReach) {
    const double least = std::ceil(grid.totalReaches * grid.frictionPerReach / mostFrictionPerReach);
    return sheet.refuse(simulated::reaches, "too-few-reaches", {{"min", least}});
  }
  sheet.step(simulated::duration, {}, duration, setup.duration ? Source("given") : Source("simulation"));
  sheet.step(timeStep, {}, grid.timeStep, "simulation");
  sheet.step(simulated::reaches, {}, grid.totalReaches, "simulation");
  sheet.step(stepCount, {}, grid.steps, "simulation");
  sheet.step(nodeSteps, "(N+1)*M", grid.nodeSteps(), "simulation");
  sheet.step(waveSpeedShift, {}, grid.speedShift, "simulation");
  if (grid.speedShift > 0.01) sheet.warn("wave-speed-shifted", {{"shift", grid.speedShift}});
  if (grid.totalReaches < 10 || grid.frictionPerReach > 0.05) sheet.warn("coarse-grid");
  if (setup.line.event != Event::None && duration < setup.line.usualDuration() - 8 * setup.line.travelTime()) {
    sheet.warn("run-may-be-short", {{"time", setup.line.usualDuration()}});
  }
  return grid;
}

bool holds(const Setup& setup, std::span<const LegExtremes> legs) {
  for (std::size_t i = 0; i < legs.size(); ++i) {
    const LegExtremes& leg = legs[i];
    if (!withinLimit(leg.peak.highest, setup.sections[i].limits.highest()) ||
        !withinLimit(leg.trough.initial - leg.trough.lowest, leg.trough.initial + setup.vacuum + 1e-6)) {
      return false;
    }
  }
  return true;
}

/// The least event time or air volume with which the line holds; empty if none does, or the search runs out of work.
std::optional<double> search(Sheet& sheet, const Setup& setup, bool forTime) {
  constexpr double expectedRuns = 40;
  double spent = 0;
  int runs = 0;
  double greatestAir = 0;

  const auto safe = [&](double value) {
    Pipeline varied = setup.line;
    (forTime ? varied.eventTime : varied.protection.airVolume) = value;
    if (!forTime && value == 0) varied.protection.kind = Protection::Kind::None;
    const Grid grid = setup.gridFor(varied, std::max(varied.usualDuration(), setup.duration.value_or(0)));
    spent += grid.nodeSteps() + 30 * grid.steps;
    if (spent > mostNodeSteps || !grid.affordable() || !sheet.progress(std::min(++runs / expectedRuns, 0.99)))
      return false;
    const Outcome outcome = simulate(varied, grid);
    if (!holds(setup, extremesByLeg(varied, outcome))) return false;
    greatestAir = value - outcome.leastTaken;
    return true;
  };

  const double least = forTime ? 0.1 : 1e-3;
  std::optional<double> found = forTime ? leastSafe(safe, least / 2, simulated::eventTime.max, 1.4, timeGrain)
                                        : leastSafe(safe, least / 2, protection::airVolume.max, 2, twoDigitGrain);
  if (found && *found <= least && safe(0)) found = 0;
  if (sheet.refused()) return std::nullopt;
  if (!found) {
    if (spent > mostNodeSteps) {
      sheet.warn("search-too-long");
    } else {
      sheet.warn("nothing-suffices");
    }
    return std::nullopt;
  }
  sheet.set(forTime ? safeEventTime : leastAirVolume, *found);
  spent = 0;
  if (!forTime && safe(*found)) sheet.set(leastVesselVolume, greatestAir);
  return found;
}

/// The leg on which `use` is greatest.
template <class Use>
std::size_t worstLeg(std::size_t count, const Use& use) {
  std::size_t worst = 0;
  for (std::size_t i = 1; i < count; ++i) worst = use(i) > use(worst) ? i : worst;
  return worst;
}

void checkSteadyPressure(Sheet& sheet, const Setup& setup) {
  const Pipeline& line = setup.line;
  const std::vector<Point> flowing = line.gradeLine(line.flow);
  const auto steady = [&](std::size_t leg) {
    double head = 0;
    for (const Point& end : {line.profile[leg], line.profile[leg + 1]}) {
      head = std::max(head, std::max(interpolate(flowing, end.x), line.reservoirHead) - end.y);
    }
    return line.density * gravity * head;
  };
  const auto mop = [&](std::size_t leg) { return setup.sections[leg].limits.rating.mop; };
  const std::size_t leg =
      worstLeg(setup.sections.size(), [&](std::size_t i) { return mop(i) > 0 ? steady(i) / mop(i) : -1; });
  if (mop(leg) == 0) return;
  sheet.atMost(rating::pressureCheck, steady(leg), mop(leg));
  sheet.remedy("stronger-section", {{"row", static_cast<int>(leg + 1)}});
}

void check(Sheet& sheet, const Setup& setup, std::span<const LegExtremes> legs, std::optional<double> found,
           bool forTime) {
  const auto suggest = [&](double chainage) {
    if (found && forTime) sheet.remedy("take-longer", {{"time", *found}});
    if (found && !forTime) sheet.remedy("larger-vessel", {{"volume", *found}});
    sheet.remedy("protect-at", {{"chainage", chainage}});
  };
  const auto limit = [&](std::size_t leg) { return setup.sections[leg].limits.byClass; };
  const std::size_t high =
      worstLeg(legs.size(), [&](std::size_t i) { return limit(i) > 0 ? legs[i].peak.highest / limit(i) : -1e9; });
  if (limit(high) > 0) {
    sheet.atMost(surge::surgeCheck, legs[high].peak.highest, limit(high));
    suggest(legs[high].peak.chainage);
  }
  if (limit(worstLeg(legs.size(), [&](std::size_t i) { return -limit(i); })) == 0)
    sheet.skip(surge::surgeCheck, rating::pressureClass);

  const PointPressures& trough =
      legs[worstLeg(legs.size(), [&](std::size_t i) { return -legs[i].trough.lowest; })].trough;
  // The margin lets a pipe end at the level of its reservoir.
  sheet.atMost(surge::vacuumCheck, trough.initial - trough.lowest, trough.initial + setup.vacuum + 1e-6);
  suggest(trough.chainage);
  checkSteadyPressure(sheet, setup);

  const PointPressures& peak = legs[worstLeg(legs.size(), [&](std::size_t i) { return legs[i].peak.highest; })].peak;
  sheet.step(surge::maxPressure, {}, peak.highest, "simulation");
  sheet.step(surge::minPressure, {}, trough.lowest, "simulation");
  sheet.set(maxPressureChainage, peak.chainage);
  sheet.set(minPressureChainage, trough.chainage);
}

void listSections(Sheet& sheet, const Setup& setup, std::span<const LegExtremes> legs) {
  for (std::size_t i = 0; i < legs.size(); ++i) {
    const Section& each = setup.sections[i];
    sheet.row(tables[0], {setup.line.profile[i + 1].x, legs[i].peak.highest, legs[i].trough.lowest,
                          common::unlessZero(each.limits.byClass), each.bore, each.waveSpeed,
                          each.at(setup.line.flow).frictionFactor});
    if (each.material == nullptr) continue;
    if (each.material->polymer) sheet.advise("creep-ignored");
    rating::noteFittings(sheet, *each.material, each.limits.rating.derating,
                         legs[i].peak.highest / each.limits.allowance);
  }
}

bool goalSuits(Sheet& sheet, const Pipeline& line, std::string_view goal) {
  const bool timed = line.event != Event::None && !(line.pump && line.event == Event::PumpTrip);
  if (goal == "event-time" && !timed) sheet.refuse(find, "no-time-to-find");
  if (goal == "air-volume" && line.protection.kind != Protection::Kind::AirVessel)
    sheet.refuse(find, "no-vessel-to-find");
  return !sheet.refused();
}

void solve(Sheet& sheet) {
  const std::optional<Setup> setup = readSetup(sheet);
  if (!setup) return;
  const Pipeline& line = setup->line;
  const std::string_view goal = sheet.word(find);
  const double probe = sheet.numberIfGiven(probeChainage).value_or(line.length() / 2);
  sheet.echo(probeChainage, std::min(probe, probeChainage.max));
  if (!withinLimit(probe, line.length())) sheet.refuse(probeChainage, "beyond-the-line", {{"max", line.length()}});
  const std::optional<Grid> grid = goalSuits(sheet, line, goal) ? showGrid(sheet, *setup) : std::nullopt;
  if (!grid) return;

  const bool searching = goal != goalIds.front();
  Outcome outcome =
      simulate(line, *grid, {250, probe, 240, [&](double share) { return sheet.progress(searching ? 0 : share); }});
  if (outcome.stopped) return;
  const std::vector<LegExtremes> legs = extremesByLeg(line, outcome);
  const std::size_t device = line.pumped() ? 0 : outcome.chainage.size() - 1;
  sheet.step(deviceMaxHead, {}, outcome.highestHead[device], "simulation");
  sheet.step(deviceMinHead, {}, outcome.lowestHead[device], "simulation");
  sheet.set(volumeError, outcome.volumePassed > 1e-9 ? std::abs(outcome.volumeError) / outcome.volumePassed : 0);
  sheet.set(separates, outcome.separationChainage.has_value());
  if (outcome.separationChainage) {
    sheet.warn("column-separation", {{"chainage", *outcome.separationChainage}});
    sheet.warn("collapse-is-rough", {{"chainage", *outcome.separationChainage}});
  }
  const bool forTime = goal == "event-time";
  check(sheet, *setup, legs, searching ? search(sheet, *setup, forTime) : std::nullopt, forTime);
  protection::show(sheet, line, outcome);
  listSections(sheet, *setup, legs);
  recorded::show(sheet, line, setup->sections, std::move(outcome));
}

}  // namespace

constexpr Calculator surgeSimulationCalculator{.id = "surge-simulation",
                                               .fields = fields,
                                               .outputs = outputs,
                                               .checks = checks,
                                               .tables = tables,
                                               .series = recorded::series,
                                               .example = example,
                                               .exampleLists = exampleLists,
                                               .solve = solve};

}  // namespace napor
