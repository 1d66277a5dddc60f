#include "designs/route/hammer.hpp"

#include <cmath>

#include "base/search.hpp"
#include "designs/route/venting.hpp"

namespace napor::route {
namespace {

using transient::Event;

constexpr std::size_t mostStretches = 16;
constexpr double leastReaches = 60;
constexpr double usualNodeSteps = 1.5e6;
constexpr double mostNodeSteps = 3e7;
/// An event slower than this many phases is simulated at that pace, which is on the safe side.
constexpr double mostPhases = 200;

/// Legs side by side that make one stretch: the same time of travel, mean velocity and loss.
struct Lump {
  double length = 0;
  double travelTime = 0;
  double sweptLength = 0;
  double loss = 0;

  void add(const Leg& leg) {
    length += leg.length;
    travelTime += leg.length / leg.candidate->waveSpeed;
    sweptLength += leg.length * leg.flow.velocity;
    loss += leg.flow.headLoss;
  }

  [[nodiscard]] transient::Stretch stretchAt(double flow) const {
    const double velocity = sweptLength / length;
    const double bore = std::sqrt(4 * flow / (pi * velocity));
    return {length, bore, length / travelTime, 2 * gravity * bore * loss / (length * square(velocity))};
  }
};

}  // namespace

SurgeLine surgeLineOf(const Basis& basis, const Alignment& alignment) {
  std::size_t kinds = 0;
  for (std::size_t i = 0; i < alignment.legs.size(); ++i) kinds += alignment.changesAt(i) ? 1 : 0;
  SurgeLine line;
  line.lumped = kinds > mostStretches;
  const double shortest = line.lumped ? alignment.length() / mostStretches : 0;
  Lump lump;
  for (std::size_t i = 0; i < alignment.legs.size(); ++i) {
    if (i > 0 && alignment.changesAt(i) && lump.length >= shortest) {
      line.stretches.push_back(lump.stretchAt(basis.stations.front().flow));
      lump = {};
    }
    lump.add(alignment.legs[i]);
    line.stretchOf.push_back(line.stretches.size());
  }
  line.stretches.push_back(lump.stretchAt(basis.stations.front().flow));
  line.vents = surgeVentsOf(basis, alignment);
  return line;
}

LoadCase::LoadCase(const Basis& basis, const Alignment& alignment, const SurgeLine& line, Event event)
    : basis_(basis), alignment_(alignment), trip_(event == Event::PumpTrip) {
  line_.stretches = line.stretches;
  for (const Node& point : alignment.nodes) line_.profile.push_back({point.distance, point.axis});
  line_.liquid = {basis.pipes.density, basis.surge.vapourHead, simulation::gasFraction.fallback.number};
  line_.flow = basis.stations.front().flow;
  line_.event = event;
  // A pump that runs on against a closing valve climbs to its shut-off head.
  line_.reservoirHead = trip_ ? alignment.nodes.back().head : alignment.shutInHead;
  if (!trip_ && basis.surge.valve) line_.valve = transient::ValveMotion{basis.surge.valve->curve};
  for (std::size_t i = 0; trip_ && i < line.vents.size(); ++i)
    line_.airValves.push_back(
        {alignment.nodes[line.vents[i]].distance, basis.surge.ventCoefficient * circleArea(basis.surge.ventBore)});
}

double LoadCase::mostProtection() const {
  const SurgeBasis& surge = basis_.surge;
  if (!trip_) return surge.closingTime.value_or(std::min(surge.longestClosing, 2 * mostPhases * line_.travelTime()));
  return surge.airVolume.value_or(surge.largestAirShare * alignment_.volume);
}

std::optional<simulation::Run> LoadCase::run(double protection, bool searching) const {
  transient::Pipeline line = line_;
  line.eventTime = std::min(trip_ ? basis_.surge.stopTime : protection, 2 * mostPhases * line_.travelTime());
  if (trip_ && protection > 0) {
    line.protection = {.kind = transient::Protection::Kind::AirVessel,
                       .airVolume = protection,
                       .polytropicExponent = basis_.surge.polytropicExponent};
  }
  const double duration = line.usualDuration();
  const transient::Grid grid = transient::chooseGrid(line, duration, leastReaches, usualNodeSteps);
  if (grid.work() > mostNodeSteps || grid.frictionPerReach > transient::mostFrictionPerReach) {
    return std::nullopt;
  }
  if (searching) {
    double highest = 0;
    for (const Leg& leg : alignment_.legs) highest = std::max(highest, leg.candidate->limits.highest());
    const transient::Recording brief = simulation::endingBeyond(highest, basis_.surge.allowedVacuum, line.liquid);
    return simulation::runOf(std::move(line), grid, duration, mostNodeSteps, brief);
  }
  simulation::Run made = simulation::runOf(std::move(line), grid, duration, 0);
  if (made.outcome.settled || !passes(made)) return made;
  return simulation::runOf(std::move(made.line), grid, duration, mostNodeSteps);
}

bool LoadCase::check(const simulation::Run& run, Report& report, std::vector<char>& weak) const {
  // Every leg has a limit of its own for the peak, and all have the same for vacuum.
  const auto placeOf = [&](const transient::PointPressures& at, std::size_t leg) {
    return Place{alignment_.chainageAt(basis_, at.chainage), leg};
  };
  bool holds = true;
  std::size_t lowest = 0;
  for (std::size_t leg = 0, highest = 0; leg < run.legs.size(); ++leg) {
    const auto& [peak, trough] = run.legs[leg];
    const Candidate* candidate = alignment_.legs[leg].candidate;
    if (trough.lowest < run.legs[lowest].trough.lowest) lowest = leg;
    if (candidate->mop() > 0 && !withinLimit(peak.highest, candidate->limits.byClass)) weak[leg] = 1;
    if (peak.highest > run.legs[highest].peak.highest) highest = leg;
    if (leg + 1 < run.legs.size() && alignment_.legs[leg + 1].candidate == candidate) continue;
    const Report::Aside here(report, Report::Keeps::Checks, placeOf(run.legs[highest].peak, highest));
    holds = surge::checkHighest(candidate->limits, run.legs[highest].peak.highest, report) && holds;
    highest = leg + 1;
  }
  const Report::Aside here(report, Report::Keeps::Checks, placeOf(run.legs[lowest].trough, lowest));
  return simulation::checkTrough(run.legs[lowest].trough, basis_.surge.allowedVacuum, report) && holds;
}

bool LoadCase::passes(const simulation::Run& run) const {
  Report unseen;
  std::vector<char> weak(alignment_.legs.size());
  return check(run, unseen, weak);
}

double LoadCase::leastProtection() const {
  const double most = mostProtection();
  if (most == 0 || (trip_ ? basis_.surge.airVolume : basis_.surge.closingTime)) return most;
  const auto safe = [&](double protection) {
    const std::optional<simulation::Run> made = run(protection, true);
    return made && made->outcome.settled && passes(*made);
  };
  if (safe(0)) return 0;
  // The grid does not resolve a vessel that the flow would empty within a few steps.
  constexpr double resolvedSteps = 5;
  const double resolved = line_.travelTime() * (trip_ ? resolvedSteps * line_.flow / leastReaches : 1);
  const double start = std::min(std::max(resolved, most / 512), most / 2);
  const double least = leastSafe(safe, start, most, 2, twoDigitGrain).value_or(most);
  const double wanted = least * (1 + basis_.surge.margin);
  const double grain = twoDigitGrain(wanted);
  const double ample = std::min(grain * std::ceil(wanted / grain - 1e-9), most);
  return ample > least && safe(ample) ? ample : least;
}

bool canSimulate(const Alignment& alignment) {
  const auto full = [](const Node& node) { return node.workingPressure >= 0; };
  return alignment.topVelocity <= line::fastestInPractice &&
         std::all_of(alignment.nodes.begin(), alignment.nodes.end(), full);
}

std::span<const Event> eventsOf(const Basis& basis) {
  static constexpr std::array events{Event::PumpTrip, Event::ValveClosure};
  return std::span(events).subspan(basis.pumped ? 0 : 1);
}

}  // namespace napor::route
