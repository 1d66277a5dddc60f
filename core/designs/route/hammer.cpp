#include "designs/route/hammer.hpp"

#include <cmath>

#include "designs/route/terms.hpp"

namespace napor::route {
namespace {

using transient::Event;

constexpr std::size_t mostStretches = 24;

/// Legs side by side that make one stretch: the same time of travel, volume and loss.
struct Lump {
  double flow = 0;
  double length = 0;
  double travelTime = 0;
  double volume = 0;
  double loss = 0;

  [[nodiscard]] transient::Stretch stretchBefore(double nextFlow) const {
    const double bore = std::sqrt(4 * volume / (pi * length));
    const double velocity = flow * length / volume;
    return {length, bore, length / travelTime, 2 * gravity * bore * loss / (length * square(velocity)),
            flow - nextFlow};
  }
};

void layOut(const Basis& basis, const Alignment& zone, LoadCase& made) {
  const auto flowIn = [&](std::size_t leg) {
    return made.from == State::WideOpen ? zone.ends.wideOpenFlow : zone.legs[leg].flow.flow;
  };
  const auto changesAt = [&](std::size_t leg) {
    return leg == 0 || zone.legs[leg].candidate != zone.legs[leg - 1].candidate || flowIn(leg) != flowIn(leg - 1);
  };
  std::size_t kinds = 0;
  for (std::size_t i = 0; i < zone.legs.size(); ++i) kinds += changesAt(i) ? 1 : 0;
  made.lumped = kinds > mostStretches;
  const double shortest = made.lumped ? zone.length() / mostStretches : 0;

  transient::Pipeline& line = made.bare.line;
  Lump lump{line.flow = flowIn(0)};
  for (std::size_t i = 0; i < zone.legs.size(); ++i) {
    const Leg& leg = zone.legs[i];
    const Candidate& candidate = *leg.candidate;
    if (i > 0 && changesAt(i) && lump.length >= shortest) {
      line.stretches.push_back(lump.stretchBefore(flowIn(i)));
      lump = {flowIn(i)};
    }
    lump.length += leg.length;
    lump.travelTime += leg.length / (made.inSoil ? candidate.soilWaveSpeed : candidate.waveSpeed);
    lump.volume += leg.length * circleArea(candidate.pipe.bore);
    lump.loss += zone.nodes[i].head(made.from) - zone.nodes[i + 1].head(made.from);
    if (!changesAt(i) && std::abs(leg.slope - zone.legs[i - 1].slope) < 1e-9) continue;
    made.nodes.push_back(i);
    made.stretchOf.push_back(line.stretches.size());
    surge::Limits& limits = made.bare.sections.emplace_back().limits = candidate.limits;
    if (basis.fittingClass) limits.byClass = std::min(limits.highest(), *basis.fittingClass);
  }
  line.stretches.push_back(lump.stretchBefore(lump.flow));
  made.nodes.push_back(zone.legs.size());
  for (const std::size_t i : made.nodes) line.profile.push_back({zone.nodes[i].distance, zone.nodes[i].axis});
}

/// The end's own head, and a throttle for whatever more arrives.
void setTrip(const Alignment& zone, LoadCase& made) {
  constexpr double noticed = 1e-3;  // m
  transient::Pipeline& line = made.bare.line;
  const double arriving = zone.nodes.back().head(made.from);
  const double own = made.from == State::WideOpen ? zone.ends.lowestEnd : zone.nodes.back().head(State::Stopped);
  line.reservoirHead = arriving - own > noticed ? own : arriving;
  line.endLoss = arriving - line.reservoirHead;
}

/// A pump that runs on against a closing valve climbs to its shut-off head, so the line is fed from that.
void setClosure(const Basis& basis, const Main& main, LoadCase& made) {
  const auto driveOf = [](const Alignment& zone) {
    return zone.nodes.back().head(State::ShutIn) - zone.ends.lowestEnd;
  };
  transient::Pipeline& line = made.bare.line;
  line.reservoirHead = main.zones[made.zone].nodes.back().head(State::ShutIn);
  if (basis.surge.valve) line.valve = transient::ValveMotion{basis.surge.valve->curve};
  // Reducing valves follow the valve below them, which stops the flow the more sharply the more head drives it.
  double drive = driveOf(main.zones[made.zone]);
  for (std::size_t z = made.zone + 1;
       z < main.zones.size() && main.zones[z].ends.supply == Supply::ReducingValve && main.zones[z].ends.shuts; ++z)
    drive = std::max(drive, driveOf(main.zones[z]));
  line.outletHead = std::min(line.reservoirHead - drive, line.gradeLine(line.flow).back().y - 1e-6);
}

}  // namespace

transient::Stretch LoadCase::sectionAt(std::size_t section) const {
  transient::Stretch own = bare.line.stretches[stretchOf[section]];
  own.length = bare.line.profile[section + 1].x - bare.line.profile[section].x;
  if (section + 1 < stretchOf.size() && stretchOf[section + 1] == stretchOf[section]) own.drawOff = 0;
  return own;
}

std::vector<LoadCase> loadCasesOf(const Basis& basis, const Main& main) {
  std::vector<LoadCase> cases;
  for (std::size_t z = 0; z < main.zones.size(); ++z) {
    const Alignment& zone = main.zones[z];
    const auto held = [](const Leg& leg) { return leg.candidate->soilWaveSpeed != leg.candidate->waveSpeed; };
    const bool soilCounts = std::any_of(zone.legs.begin(), zone.legs.end(), held);
    for (const State from : {State::WideOpen, State::Running}) {
      for (const bool inSoil : {true, false}) {
        if (!zone.meets(from) || (inSoil && !soilCounts)) continue;
        LoadCase made{z, from, inSoil};
        layOut(basis, zone, made);
        made.bare.vacuum = basis.surge.allowedVacuum;
        made.bare.line.liquid = {basis.pipes.density, basis.surge.vapourHead, simulation::gasFraction.fallback.number};
        if (zone.ends.supply == Supply::Pump) {
          cases.emplace_back(made).bare.line.event = Event::PumpTrip;
          setTrip(zone, cases.back());
        }
        if (!zone.ends.shuts) continue;
        cases.emplace_back(std::move(made)).bare.line.event = Event::ValveClosure;
        setClosure(basis, main, cases.back());
      }
    }
  }
  return cases;
}

bool canSimulate(const Main& main) {
  const auto full = [](const Alignment& zone) {
    return std::all_of(zone.nodes.begin(), zone.nodes.end(),
                       [](const Node& node) { return node.head() > node.axis - 1e-7; });
  };
  return main.topVelocity <= line::fastestInPractice && std::all_of(main.zones.begin(), main.zones.end(), full);
}

void checkRun(const Basis& basis, const Alignment& zone, const LoadCase& loadCase, const simulation::Run& run,
              Report& report, std::vector<char>& weak) {
  const auto placeOf = [&](const transient::PointPressures& at, std::size_t section) {
    const std::size_t leg =
        std::clamp(zone.legAt(at.chainage), loadCase.nodes[section], loadCase.nodes[section + 1] - 1);
    return Place{zone.chainageAt(at.chainage), zone.nodes[leg].row};
  };
  std::size_t lowest = 0;
  for (std::size_t s = 0; s < run.legs.size(); ++s) {
    const auto& [peak, trough] = run.legs[s];
    if (trough.lowest < run.legs[lowest].trough.lowest) lowest = s;
    const surge::Limits& limits = zone.legs[loadCase.nodes[s]].candidate->limits;
    const Place place = placeOf(peak, s);
    const Report::Aside here(report, Report::Keeps::Checks, place);
    if (basis.fittingClass) report.atMost(fittingCheck, peak.highest, *basis.fittingClass);
    if (surge::checkHighest(limits, peak.highest, report)) continue;
    weak[place.index] = 1;
    for (std::size_t i = loadCase.nodes[s]; i < loadCase.nodes[s + 1]; ++i) {
      const Node& node = zone.nodes[i];
      const double height = headAt(run, run.outcome.highestHead, node.distance) - node.axis;
      if (!withinLimit(basis.unitWeight() * height, limits.byClass)) weak[node.row] = 1;
    }
  }
  const Report::Aside here(report, Report::Keeps::Checks, placeOf(run.legs[lowest].trough, lowest));
  simulation::checkTrough(run.legs[lowest].trough, basis.surge.allowedVacuum, report);
}

double headAt(const simulation::Run& run, const std::vector<double>& heads, double distance) {
  const std::vector<double>& at = run.outcome.chainage;
  const auto next = static_cast<std::size_t>(std::lower_bound(at.begin() + 1, at.end() - 1, distance) - at.begin());
  return interpolate(std::array{Point{at[next - 1], heads[next - 1]}, Point{at[next], heads[next]}}, distance);
}

}  // namespace napor::route
