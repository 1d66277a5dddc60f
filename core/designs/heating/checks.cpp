#include <algorithm>
#include <cmath>

#include "designs/heating/system.hpp"

namespace napor::heating {
namespace {

constexpr double deadEndImbalance = 0.15;
constexpr double reverseReturnImbalance = 0.05;

/// The index below `count` at which `measure` is greatest.
template <class Measure>
std::size_t worstOf(std::size_t count, const Measure& measure) {
  std::size_t worst = 0;
  double greatest = measure(worst);
  for (std::size_t i = 1; i < count; ++i) {
    if (const double value = measure(i); value > greatest) {
      greatest = value;
      worst = i;
    }
  }
  return worst;
}

bool checkBalance(const System& system, const BalanceRules& rules, Report& report) {
  const std::size_t worst =
      worstOf(system.rings.size(), [&](std::size_t i) { return std::abs(system.rings[i].imbalance); });
  const Ring& ring = system.scheme.rings[worst];
  const double imbalance = std::abs(system.rings[worst].imbalance);
  report.set(greatestImbalance, imbalance);
  if (report.atMost(balanceCheck, imbalance, system.building.reverseReturn ? reverseReturnImbalance : deadEndImbalance))
    return true;
  const double left = system.systemDrop + ring.naturalPressure - system.rings[worst].drop;
  const Entry name{"name", system.nameOf(ring)};
  const Section& end = system.scheme.sections[ring.supplyEnd];
  if (left < 0) {
    report.remedy("open-the-ring", {name});
    return false;
  }
  const double kv = throttle::kvFor(end.volumeFlow(), left + end.throttleDrop, end.liquid.relativeDensity);
  report.remedy(system.building.onePipe ? "throttle-the-riser" : "throttle-the-radiator",
                {name, {"drop", left}, {"kv", kv}});
  if (rules.device != Device::Valve) report.remedy("fit-balancing-valves");
  return false;
}

void checkStability(const System& system, const BalanceRules& rules, Report& report) {
  const auto remedy = [&](std::size_t ring) {
    report.remedy("wider-mains", {{"name", system.nameOf(system.scheme.rings[ring])}});
    if (!system.existing && rules.device != Device::Valve) report.remedy("fit-balancing-valves");
  };
  const std::size_t loosest = worstOf(system.rings.size(), [&](std::size_t i) { return -system.rings[i].riserShare; });
  report.set(leastShareInRiser, system.rings[loosest].riserShare);
  report.atLeast(shareCheck, system.rings[loosest].riserShare, leastRiserShare);
  remedy(loosest);
  if (!needsDropForHeight(system.building)) return;
  const auto perMetre = [&](std::size_t i) { return system.rings[i].riserDrop / system.scheme.risers[i].height; };
  const std::size_t flattest = worstOf(system.rings.size(), [&](std::size_t i) { return -perMetre(i); });
  report.atLeast(heightCheck, perMetre(flattest), leastDropPerRiserMetre);
  report.remedy("tighter-riser", {{"name", system.building.risers[flattest].id},
                                  {"drop", leastDropPerRiserMetre * system.scheme.risers[flattest].height}});
}

void checkFlows(const System& system, double tolerance, bool balanced, Report& report) {
  if (system.settledFlows.empty()) {
    report.warn("flows-not-settled");
    return;
  }
  const std::size_t count = system.building.radiators.size();
  const auto deviation = [&](std::size_t i) { return system.deviationOf(i).value_or(0); };
  const std::size_t furthest = worstOf(count, [&](std::size_t i) { return std::abs(deviation(i)); });
  report.set(greatestDeviation, deviation(furthest));
  if (system.existing) {
    const std::size_t starved = worstOf(count, [&](std::size_t i) { return -deviation(i); });
    throttle::checkFlow(1 + deviation(starved), tolerance, report);
    report.remedy("balance-the-system", {{"name", system.building.radiators[starved].id}});
  } else if (balanced && std::abs(deviation(furthest)) > tolerance) {
    report.warn("settings-are-coarse",
                {{"name", system.building.radiators[furthest].id}, {"share", deviation(furthest)}});
  }
}

void noteWhistling(const System& system, double quietDrop, Report& report) {
  const auto drop = [&](std::size_t i) {
    return system.scheme.sections[system.scheme.radiators[i].section].throttleDrop;
  };
  const std::size_t tightest = worstOf(system.building.radiators.size(), drop);
  if (!throttle::isQuiet(drop(tightest), quietDrop, report)) {
    report.warn("valve-may-whistle", {{"name", system.building.radiators[tightest].id}, {"drop", drop(tightest)}});
  }
}

/// A radiator cannot cool its water below the room.
void checkCooling(const System& system, double room, Report& report) {
  const auto used = [&](std::size_t i) {
    const double inlet = system.scheme.radiators[i].inletTemperature;
    return (inlet - system.outletTemperatureOf(i)) / (inlet - room);
  };
  const std::size_t coldest = worstOf(system.building.radiators.size(), used);
  report.atMost(outletCheck, used(coldest), 1);
  report.remedy("narrower-bypass", {{"name", system.building.radiators[coldest].id}});
}

void checkVelocities(const System& system, const pipework::Limits& limits, Report& report) {
  const std::vector<Section>& sections = system.scheme.sections;
  const auto speed = [&](std::size_t i) { return sections[i].laid() ? sections[i].flow.velocity : 0; };
  const auto suggest = [&](std::string_view code, std::size_t i) {
    report.remedy(code, {{"kind", kindOf(sections[i])}, {"name", system.nameOf(sections[i])}});
  };
  const std::size_t fastest = worstOf(sections.size(), speed);
  report.set(greatestVelocity, speed(fastest));
  if (!pipework::checkNoise(limits, speed(fastest), report)) suggest("widen-section", fastest);
  const auto carries = [&](std::size_t i) { return carriesAir(sections[i], system.building); };
  const std::size_t slowest =
      worstOf(sections.size(), [&](std::size_t i) { return carries(i) ? 1 / (1 + speed(i)) : 0; });
  if (carries(slowest) && !pipework::checkAir(limits, speed(slowest), report)) suggest("slope-section", slowest);
}

void checkMaterials(const System& system, Report& report) {
  std::vector<const Material*> checked;
  for (const Section& section : system.scheme.sections) {
    if (section.pipe == nullptr || std::count(checked.begin(), checked.end(), section.pipe->material) > 0) continue;
    checked.push_back(section.pipe->material);
    pipework::checkMaterial(*section.pipe->material, system.building.supplyTemperature, report);
  }
}

}  // namespace

void check(const Input& in, const System& system, Report& report) {
  const bool balanced = !system.existing && checkBalance(system, in.balancing, report);
  checkStability(system, in.balancing, report);
  checkFlows(system, in.flowTolerance, balanced, report);
  if (in.building.bypassLength > 0) checkCooling(system, in.roomTemperature, report);
  checkVelocities(system, in.limits, report);
  noteWhistling(system, in.quietValveDrop, report);
  checkMaterials(system, report);
}

}  // namespace napor::heating
