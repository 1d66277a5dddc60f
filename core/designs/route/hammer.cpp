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

  void add(const LaidLeg& leg) {
    length += leg.length;
    travelTime += leg.length / leg.offer->waveSpeed;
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

SurgeLine surgeLineOf(const Brief& brief, const Laid& laid) {
  const auto changes = [&](std::size_t i) {
    return laid.legs[i].offer != laid.legs[i - 1].offer || laid.legs[i].flow.flow != laid.legs[i - 1].flow.flow;
  };
  std::size_t kinds = 1;
  for (std::size_t i = 1; i < laid.legs.size(); ++i) kinds += changes(i) ? 1 : 0;
  SurgeLine line;
  line.lumped = kinds > mostStretches;
  const double shortest = line.lumped ? laid.length() / mostStretches : 0;
  Lump lump;
  for (std::size_t i = 0; i < laid.legs.size(); ++i) {
    if (i > 0 && changes(i) && lump.length >= shortest) {
      line.stretches.push_back(lump.stretchAt(brief.stations.front().flow));
      lump = {};
    }
    lump.add(laid.legs[i]);
    line.stretchOf.push_back(line.stretches.size());
  }
  line.stretches.push_back(lump.stretchAt(brief.stations.front().flow));
  line.vents = surgeVentsOf(brief, laid);
  return line;
}

SurgeEvent::SurgeEvent(const Brief& brief, const Laid& laid, const SurgeLine& line, Event event)
    : brief_(brief), laid_(laid), trip_(event == Event::PumpTrip) {
  line_.stretches = line.stretches;
  for (const LaidPoint& point : laid.points) line_.profile.push_back({point.distance, point.axis});
  line_.density = brief.density;
  line_.vapourHead = brief.surge.vapourHead;
  line_.flow = brief.stations.front().flow;
  line_.event = event;
  // A pump that runs on against a closing valve climbs to its shut-off head.
  line_.reservoirHead = trip_ ? laid.points.back().head : std::max(laid.points.front().head, laid.staticHead);
  if (!trip_ && brief.surge.valve) line_.valve = transient::ValveMotion{*brief.surge.valve};
  for (std::size_t i = 0; trip_ && i < line.vents.size(); ++i)
    line_.airValves.push_back(
        {laid.points[line.vents[i]].distance, brief.surge.ventCoefficient * brief.surge.ventArea});
}

double SurgeEvent::mostProtection() const {
  const SurgeBrief& surge = brief_.surge;
  if (!trip_) return surge.closingTime.value_or(std::min(surge.longestClosing, 2 * mostPhases * line_.travelTime()));
  return surge.airVolume.value_or(surge.largestAirShare * laid_.volume);
}

std::optional<SurgeRun> SurgeEvent::run(double protection) const {
  SurgeRun run{line_};
  run.line.eventTime = std::min(trip_ ? brief_.surge.stopTime : protection, 2 * mostPhases * line_.travelTime());
  if (trip_ && protection > 0) {
    run.line.protection = {.kind = transient::Protection::Kind::AirVessel,
                           .airVolume = protection,
                           .polytropicExponent = brief_.surge.polytropicExponent};
  }
  run.duration = run.line.usualDuration();
  run.grid = transient::chooseGrid(run.line, run.duration, leastReaches, usualNodeSteps);
  if (run.grid.nodeSteps() + 30 * run.grid.steps > mostNodeSteps ||
      run.grid.frictionPerReach > transient::mostFrictionPerReach) {
    return std::nullopt;
  }
  run.outcome = transient::simulate(run.line, run.grid);
  run.legs = transient::extremesByLeg(run.line, run.outcome);
  return run;
}

bool SurgeEvent::check(const SurgeRun& run, Findings& findings, std::vector<char>& weak) const {
  bool passes = true;
  for (std::size_t leg = 0; leg < run.legs.size(); ++leg) {
    const auto& [peak, trough] = run.legs[leg];
    const Offer& offer = *laid_.legs[leg].offer;
    if (offer.mop > 0 && !findings.take(Rule::Surge, peak.highest, offer.surgeAllowance * offer.mop,
                                        laid_.chainageAt(brief_, peak.chainage), leg)) {
      passes = false;
      weak[leg] = 1;
    }
    // The margin lets a pipe end at the level of its reservoir.
    const double allowed = trough.initial + brief_.surge.allowedVacuum + 1e-3;
    passes = findings.take(Rule::Vacuum, trough.initial - trough.lowest, allowed,
                           laid_.chainageAt(brief_, trough.chainage), leg) &&
             passes;
  }
  return passes;
}

double SurgeEvent::leastProtection() const {
  const double most = mostProtection();
  if (most == 0 || (trip_ ? brief_.surge.airVolume : brief_.surge.closingTime)) return most;
  std::vector<char> weak(laid_.legs.size());
  const auto safe = [&](double protection) {
    Findings findings;
    const std::optional<SurgeRun> made = run(protection);
    return made && check(*made, findings, weak);
  };
  if (safe(0)) return 0;
  // The grid does not resolve a vessel that the flow would empty within a few steps.
  constexpr double resolvedSteps = 5;
  const double resolved = line_.travelTime() * (trip_ ? resolvedSteps * line_.flow / leastReaches : 1);
  const double start = std::min(std::max(resolved, most / 512), most / 2);
  const double least = leastSafe(safe, start, most, 2, twoDigitGrain).value_or(most);
  const double wanted = least * (1 + brief_.surge.margin);
  const double grain = twoDigitGrain(wanted);
  const double ample = std::min(grain * std::ceil(wanted / grain - 1e-9), most);
  return ample > least && safe(ample) ? ample : least;
}

bool canSimulate(const Findings& findings) {
  constexpr double fastest = 10;
  return !findings[Rule::GradeLine].fails() && findings[Rule::Velocity].demand <= fastest;
}

std::span<const Event> eventsOf(const Brief& brief) {
  static constexpr std::array events{Event::PumpTrip, Event::ValveClosure};
  return std::span(events).subspan(brief.pumped ? 0 : 1);
}

}  // namespace napor::route
