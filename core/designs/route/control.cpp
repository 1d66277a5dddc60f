#include "designs/route/control.hpp"

#include <algorithm>
#include <cmath>

#include "designs/route/terms.hpp"

namespace napor::route {
namespace {

/// Ours: with less of its head to spare, a main is left to run a little fuller. A trifle of head is no surplus, m.
constexpr double spareShare = 0.1;
constexpr double leastSurplus = 0.01;

bool hasToSpare(double surplus, double whole) { return surplus > std::max(spareShare * whole, leastSurplus); }

/// What an open outfall must be raised by, where so little does the work of a sustaining valve, m.
std::optional<double> riserOf(const Basis& basis, const Alignment& zone) {
  const double head = zone.nodes.back().head() - zone.ends.lowestEnd;
  if (zone.ends.shuts || !zone.ends.sustained || head <= leastSurplus ||
      pressureOf(basis, head) > basis.heads.margin + 1)
    return std::nullopt;
  return head;
}

std::optional<Duty> dutyAtEndOf(const Basis& basis, const Main& main, std::size_t z) {
  const Alignment& zone = main.zones[z];
  const Ends& ends = zone.ends;
  const double arriving = zone.nodes.back().head();
  const std::optional<Supply> next =
      z + 1 < main.zones.size() ? std::optional(main.zones[z + 1].ends.supply) : std::nullopt;
  if (next == Supply::ReducingValve) return Duty::Reducing;
  if (next == Supply::Tank && ends.shuts) return Duty::BreakTank;
  const double start = zone.nodes.front().head();
  if (start > ends.needed + leastSurplus && hasToSpare(arriving - ends.highestEnd, start - ends.highestEnd))
    return Duty::FlowControl;
  if (ends.sustained && arriving > ends.lowestEnd + leastSurplus && !riserOf(basis, zone)) return Duty::Sustaining;
  return std::nullopt;
}

/// The greatest level head that the classes of a zone's pipes hold; empty if one is not known.
std::optional<double> headHeldBy(const Basis& basis, const Alignment& zone) {
  double held = HUGE_VAL;
  for (std::size_t i = 0; i < zone.legs.size(); ++i) {
    const double mop = zone.legs[i].candidate->mop();
    if (mop == 0) return std::nullopt;
    held = std::min(held, std::min(zone.nodes[i].axis, zone.nodes[i + 1].axis) + mop / basis.unitWeight());
  }
  return held;
}

/// Without its curve a pump's head at no flow is assumed, and all that is sized for it relies on that.
void limitShutoff(const Basis& basis, const Alignment& zone, Report& report) {
  const double suction = basis.heads.maxSuctionHead.value_or(zone.ends.suction);
  const double assumed = zone.nodes.front().head(State::ShutIn) - suction;
  report.condition("shutoff-head-limit", {{"head", assumed}});
  const std::optional<double> held = headHeldBy(basis, zone);
  if (!held) return report.warn("no-shutoff-head");
  report.warn("shutoff-head-limit", {{"head", *held - suction}, {"assumed", assumed}});
}

/// A reservoir with no level given is put where the line needs it, however far above the ground that is.
void relyOnSource(const HeadBasis& heads, const Node& start, Report& report) {
  if (heads.pumped || heads.startHead || heads.startPressure) return;
  report.condition("source-at-level", {{"level", start.head()}, {"ground", start.ground}});
}

/// With what an open zone would stand if it were shut after all, so that the user knows what is at stake.
void relyOnOpenEnd(const Basis& basis, const Main& main, Report& report) {
  for (const Alignment& zone : main.zones) {
    if (zone.ends.shuts) continue;
    const auto lower = [](const Node& a, const Node& b) { return a.axis < b.axis; };
    const double lowest = std::min_element(zone.nodes.begin(), zone.nodes.end(), lower)->axis;
    const Report::Aside here(report, Report::Keeps::Verdict, zone.nodes.back().place());
    report.condition("never-shut-in", {{"pressure", pressureOf(basis, zone.ends.noFlowHead - lowest)}});
    if (const std::optional<double> riser = riserOf(basis, zone))
      report.condition("outfall-raised", {{"level", zone.nodes.back().head()}, {"head", *riser}});
  }
}

}  // namespace

std::optional<double> ControlValve::kv(double density) const {
  constexpr double bar = 1e5;
  const double drop = inletPressure - outletPressure;
  return drop > 1 ? std::optional(flow * hour * std::sqrt(density / 1000 * bar / drop)) : std::nullopt;
}

std::vector<ControlValve> controlValvesOf(const Basis& basis, const Main& main) {
  std::vector<ControlValve> valves;
  const Alignment& first = main.zones.front();
  const Node& start = main.start();
  if (basis.heads.pumped &&
      hasToSpare(first.ends.delivered - start.head(), first.ends.delivered - first.ends.suction)) {
    valves.push_back({Duty::PumpThrottle, 0, 0, first.legs.front().flow.flow,
                      pressureOf(basis, first.ends.delivered - start.axis), pressureAt(basis, start)});
  }
  for (std::size_t z = 0; z < main.zones.size(); ++z) {
    const Alignment& zone = main.zones[z];
    const std::optional<Duty> duty = dutyAtEndOf(basis, main, z);
    if (!duty) continue;
    const Node& end = zone.nodes.back();
    const double beyond = z + 1 < main.zones.size() ? main.zones[z + 1].nodes.front().head() : zone.ends.highestEnd;
    // One that holds a crest full has most to do at the tank's lowest level.
    const double outlet = duty == Duty::Sustaining ? std::min(beyond, zone.ends.lowestEnd) : beyond;
    valves.push_back({*duty, z, zone.legs.size(), zone.legs.back().flow.flow, pressureAt(basis, end),
                      pressureOf(basis, outlet - end.axis)});
  }
  return valves;
}

void reviewControl(const Basis& basis, const Main& main, std::span<const ControlValve> valves, Report& report) {
  // Ours: a plain valve cavitates where the absolute pressure falls to less than a third.
  constexpr double cavitatingRatio = 3;
  relyOnSource(basis.heads, main.start(), report);
  for (const ControlValve& valve : valves) {
    const Report::Aside here(report, Report::Keeps::Verdict, main.zones[valve.zone].nodes[valve.point].place());
    const double drop = valve.inletPressure - valve.outletPressure;
    if (valve.duty != Duty::Reducing && drop > 0)
      report.condition("control-valve",
                       {{"drop", drop}, {"flow", valve.flow}, {"duty", dutyIds[static_cast<std::size_t>(valve.duty)]}});
    if (valve.inletPressure + atmosphere > cavitatingRatio * (valve.outletPressure + atmosphere))
      report.condition("valve-stands-cavitation", {{"drop", drop}});
    if (basis.sewage) report.warn("throttling-sewage");
  }
  for (std::size_t z = 1; z < main.zones.size(); ++z) {
    const Alignment& zone = main.zones[z];
    const Node& start = zone.nodes.front();
    if (zone.ends.supply == Supply::Tank) report.condition("break-tanks");
    if (zone.ends.supply != Supply::ReducingValve) continue;
    const double setting = pressureAt(basis, start);
    const double most = pressureOf(basis, headHeldBy(basis, zone).value_or(start.head()) - start.axis);
    report.condition("reducing-valve-set",
                     {{"chainage", start.chainage},
                      {"pressure", setting},
                      {"limit", std::max(most, setting)},
                      {"flow", main.zones[z - 1].ends.wideOpenFlow > 0 ? main.zones[z - 1].ends.wideOpenFlow
                                                                       : zone.legs.front().flow.flow}});
  }
  const Alignment& first = main.zones.front();
  if (const double surplus = first.ends.delivered - main.start().head(); basis.heads.pumped && surplus > 0)
    report.assume("pump-throttled", {{"head", surplus}});
  if (basis.heads.flowLimited) report.condition("flow-is-limited", {{"flow", first.legs.front().flow.flow}});
  relyOnOpenEnd(basis, main, report);
  if (first.ends.shuts && basis.heads.pumped && !basis.heads.pump) limitShutoff(basis, first, report);
}

}  // namespace napor::route
