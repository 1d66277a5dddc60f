#include "solvers/transient/grid.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::transient {
namespace {

using Pace = Division::Pace;

/// What a step costs besides its nodes, in nodes: with a device and a protection, for each further pipe, and for each
/// further link or protection.
constexpr double stepCost = 30;
constexpr double segmentCost = 5;
constexpr double linkCost = 25;

/// A pipe that a wave crosses in less of a step than this is nearer the truth as a rigid column than as a reach.
constexpr double leastReach = 0.75;

/// Calls `take` with each junction at which something happens, and the time that it takes.
template <class Take>
void forEachEvent(const Graph& graph, const Take& take) {
  for (std::size_t i = 0; i < graph.junctions.size(); ++i) {
    const Junction& junction = graph.junctions[i];
    if (junction.stop) take(i, junction.stop->span);
    if (junction.burstFlow > 0) take(i, junction.burst.span);
  }
  for (const Link& link : graph.links) {
    if (link.motion == Link::Motion::None) continue;
    for (const std::size_t end : {link.from, link.to}) take(end, link.timing.span);
  }
}

/// What every grid of one graph has in common.
struct Survey {
  /// The time in which a wave from an event reaches each junction. A reservoir or a store lets none through.
  std::vector<double> arrival;
  /// Of the quickest event, and of the quickest that is not instant.
  double quickest = HUGE_VAL;
  double quickestTimed = HUGE_VAL;
  double travel = 0;
  double overhead = 0;

  explicit Survey(const Graph& graph) : arrival(graph.junctions.size(), HUGE_VAL) {
    std::vector<char> shields(arrival.size());
    for (std::size_t i = 0; i < shields.size(); ++i) shields[i] = static_cast<char>(graph.junctions[i].fixed);
    for (const Mounted& mounted : graph.protections) {
      if (mounted.device.stores() && mounted.device.bore == 0) shields[mounted.junction] = 1;
    }
    forEachEvent(graph, [&](std::size_t junction, double span) {
      if (shields[junction] == 0) arrival[junction] = 0;
      quickest = std::min(quickest, span);
      if (span > 0) quickestTimed = std::min(quickestTimed, span);
    });
    spread(graph, arrival, [&](double time, std::size_t reached, const Segment* segment, const Link*) {
      return shields[reached] != 0 ? HUGE_VAL : time + (segment != nullptr ? segment->travelTime() : 0);
    });
    for (const Segment& segment : graph.segments) travel += segment.travelTime();
    overhead =
        stepCost + segmentCost * static_cast<double>(graph.segments.size() - 1) +
        linkCost * static_cast<double>(std::max<std::size_t>(graph.links.size() + graph.protections.size(), 2) - 2);
  }

  /// A pipe beside an event has a hammer of its own, which the common step would miss or shift.
  [[nodiscard]] bool needsFineSteps(const Segment& segment, double timeStep) const {
    // A valve does its work in the last tenth of its time, so a thousandth leaves about 2 % of a direct hammer.
    constexpr double negligibleShare = 1e-3;
    constexpr double enoughReaches = 8;
    constexpr double nearSteps = 2;
    const double time = segment.travelTime();
    return std::round(time / timeStep) < enoughReaches && time < travel / 2 && time > negligibleShare * quickest &&
           std::min(arrival[segment.from], arrival[segment.to]) < nearSteps * timeStep;
  }
};

/// For pipes that a wave crosses in these shares of a step: the fewest that fit them all, or else the best.
std::size_t substepsFor(const std::vector<double>& shares) {
  constexpr double wantedReaches = 12;
  constexpr double usuallyMost = 32;
  constexpr double most = 500;
  constexpr double tolerableShift = 0.02;
  const double shortest = *std::min_element(shares.begin(), shares.end());
  const double wanted = std::min(wantedReaches / shortest, std::max(usuallyMost, 1 / shortest));
  const auto first = static_cast<std::size_t>(std::clamp(std::round(wanted), 2.0, most));
  std::size_t best = first;
  double least = HUGE_VAL;
  for (std::size_t count = first; count <= 2 * first && least > tolerableShift; ++count) {
    double shift = 0;
    for (const double share : shares) {
      const double exact = share * static_cast<double>(count);
      // One that is too short even for the most is lengthened to a reach, which overstates its hammer.
      if (share * most >= 1) shift = std::max(shift, std::abs(std::max(1.0, std::round(exact)) / exact - 1));
    }
    if (shift < least) best = count;
    least = std::min(least, shift);
  }
  return best;
}

Grid gridFor(const Graph& graph, const Survey& survey, double duration, double timeStep) {
  Grid grid{timeStep, std::vector<Division>(graph.segments.size())};
  grid.steps = std::max(1.0, std::ceil(duration / timeStep - 1e-9));
  std::vector<double> fineShares;
  for (std::size_t i = 0; i < graph.segments.size(); ++i) {
    const double exact = graph.segments[i].travelTime() / timeStep;
    if (survey.needsFineSteps(graph.segments[i], timeStep)) {
      grid.segments[i].pace = Pace::Fine;
      fineShares.push_back(exact);
    } else if (exact < leastReach) {
      grid.segments[i].pace = Pace::Rigid;
      ++grid.rigidPipes;
      grid.rigidShare += exact * timeStep / survey.travel;
    }
  }
  if (!fineShares.empty()) grid.substeps = substepsFor(fineShares);
  const auto substeps = static_cast<double>(grid.substeps);
  grid.overhead = survey.overhead + linkCost * grid.rigidPipes;

  for (std::size_t i = 0; i < graph.segments.size(); ++i) {
    const Segment& segment = graph.segments[i];
    Division& division = grid.segments[i];
    if (division.pace == Pace::Rigid) continue;
    const double step = division.pace == Pace::Fine ? timeStep / substeps : timeStep;
    const double exact = segment.travelTime() / step;
    // Past this the grid is not affordable, and is not laid.
    const double count = std::clamp(std::round(exact), 1.0, mostNodeSteps);
    const double misfit = std::abs(exact - count) * step / survey.travel;
    division.reaches = static_cast<std::size_t>(count);
    grid.totalReaches += count;
    if (division.pace == Pace::Fine) grid.overhead += substeps * (count + stepCost);
    grid.speedShift = std::max(grid.speedShift, std::abs(exact / count - 1));
    grid.worstMisfit = std::max(grid.worstMisfit, misfit);
    grid.totalMisfit += misfit;
    grid.frictionPerReach =
        std::max(grid.frictionPerReach, resistanceOf(segment) * segment.usualFlow / (count * impedanceOf(segment)));
  }
  return grid;
}

}  // namespace

Grid gridOf(const Graph& graph, double duration, double timeStep) {
  return gridFor(graph, Survey(graph), duration, timeStep);
}

Grid chooseGrid(const Graph& graph, double duration, const GridWish& wish) {
  constexpr double stepsInEvent = 10;
  constexpr double finestEvent = 400;
  constexpr double accurateFriction = 0.01;
  constexpr double tolerableRigid = 0.05;
  const Survey survey(graph);
  const auto gridIn = [&](double parts) { return gridFor(graph, survey, duration, wish.unit / parts); };

  // Of a reach that a wave would cross in the whole unit.
  double friction = 0;
  for (const Segment& segment : graph.segments) {
    friction = std::max(
        friction, resistanceOf(segment) * segment.usualFlow / impedanceOf(segment) * wish.unit / segment.travelTime());
  }
  const double forEvent = std::min(stepsInEvent * wish.unit / survey.quickestTimed, finestEvent);
  const double units = survey.travel / wish.unit;
  const double half = survey.overhead / 2;
  const double affordable = (std::sqrt(square(half) + units * wish.budget * wish.unit / duration) - half) / units;
  const double stable = std::ceil(1.5 * friction / mostFrictionPerReach);
  double most = std::clamp(std::floor(std::max(affordable, stable)), 1.0, 1e6);

  double parts = std::min(std::ceil(std::max({wish.parts, forEvent, friction / accurateFriction})), most);
  Grid best = gridIn(parts);
  while (best.rigidShare > tolerableRigid && parts < most)
    best = gridIn(parts = std::min(std::ceil(1.2 * parts), most));
  most = std::min(most, 2 * parts);
  while (best.speedShift > wish.tolerableShift && parts < most) {
    Grid finer = gridIn(parts = std::min(std::ceil(parts * 1.005), most));
    // The misfit falls with the step in any case, and that alone does not pay for a finer grid.
    const bool fitsBetter = finer.totalMisfit / finer.timeStep < best.totalMisfit / best.timeStep;
    if (finer.speedShift <= wish.tolerableShift || fitsBetter) best = std::move(finer);
  }
  return best;
}

}  // namespace napor::transient
