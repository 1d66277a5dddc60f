#include "calculators/heating/system_checks.hpp"

#include <algorithm>
#include <cmath>

namespace napor::design {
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

bool checkBalance(Sheet& sheet, const Solved& solved, const heating::BalanceRules& rules) {
  const std::size_t worst =
      worstOf(solved.rings.size(), [&](std::size_t i) { return std::abs(solved.rings[i].imbalance); });
  const heating::Ring& ring = solved.scheme.rings[worst];
  const double imbalance = std::abs(solved.rings[worst].imbalance);
  sheet.set(greatestImbalance, imbalance);
  if (sheet.atMost(balanceCheck, imbalance, solved.building.reverseReturn ? reverseReturnImbalance : deadEndImbalance))
    return true;
  const double left = solved.systemDrop + ring.naturalPressure - solved.rings[worst].drop;
  const Entry name{"name", solved.nameOf(ring)};
  const heating::Section& end = solved.scheme.sections[ring.supplyEnd];
  if (left < 0) {
    sheet.remedy("open-the-ring", {name});
    return false;
  }
  const double kv = heating::kvFor(end.volumeFlow(), left + end.throttleDrop, end.liquid.relativeDensity);
  sheet.remedy(solved.building.onePipe ? "throttle-the-riser" : "throttle-the-radiator",
               {name, {"drop", left}, {"kv", kv}});
  if (rules.device != heating::Device::Valve) sheet.remedy("fit-balancing-valves");
  return false;
}

void checkStability(Sheet& sheet, const Solved& solved, const heating::BalanceRules& rules) {
  const auto remedy = [&](std::size_t ring) {
    sheet.remedy("wider-mains", {{"name", solved.nameOf(solved.scheme.rings[ring])}});
    if (!solved.existing && rules.device != heating::Device::Valve) sheet.remedy("fit-balancing-valves");
  };
  const std::size_t loosest = worstOf(solved.rings.size(), [&](std::size_t i) { return -solved.rings[i].riserShare; });
  sheet.set(leastRiserShare, solved.rings[loosest].riserShare);
  sheet.atLeast(shareCheck, solved.rings[loosest].riserShare, heating::leastRiserShare);
  remedy(loosest);
  if (!heating::needsDropForHeight(solved.building)) return;
  const auto perMetre = [&](std::size_t i) { return solved.rings[i].riserDrop / solved.scheme.risers[i].height; };
  const std::size_t flattest = worstOf(solved.rings.size(), [&](std::size_t i) { return -perMetre(i); });
  sheet.atLeast(heightCheck, perMetre(flattest), heating::leastDropPerRiserMetre);
  sheet.remedy("tighter-riser", {{"name", solved.building.risers[flattest].id},
                                 {"drop", heating::leastDropPerRiserMetre * solved.scheme.risers[flattest].height}});
}

void checkFlows(Sheet& sheet, const Solved& solved, bool balanced) {
  if (solved.settledFlows.empty()) {
    sheet.warn("flows-not-settled");
    return;
  }
  const std::size_t count = solved.building.radiators.size();
  const auto deviation = [&](std::size_t i) { return solved.deviationOf(i).value_or(0); };
  const std::size_t furthest = worstOf(count, [&](std::size_t i) { return std::abs(deviation(i)); });
  sheet.set(greatestDeviation, deviation(furthest));
  const double tolerance = sheet.number(flowTolerance);
  if (solved.existing) {
    const std::size_t starved = worstOf(count, [&](std::size_t i) { return -deviation(i); });
    sheet.atLeast(flowCheck, 1 + deviation(starved), 1 - tolerance);
    sheet.remedy("balance-the-system", {{"name", solved.building.radiators[starved].id}});
  } else if (balanced && std::abs(deviation(furthest)) > tolerance) {
    sheet.warn("settings-are-coarse",
               {{"name", solved.building.radiators[furthest].id}, {"share", deviation(furthest)}});
  }
}

void noteWhistling(Sheet& sheet, const Solved& solved) {
  const auto drop = [&](std::size_t i) {
    return solved.scheme.sections[solved.scheme.radiators[i].section].throttleDrop;
  };
  const std::size_t tightest = worstOf(solved.building.radiators.size(), drop);
  if (drop(tightest) > sheet.number(quietValveDrop)) {
    sheet.warn("valve-may-whistle", {{"name", solved.building.radiators[tightest].id}, {"drop", drop(tightest)}});
  }
}

/// A radiator cannot cool its water below the room.
void checkCooling(Sheet& sheet, const Solved& solved) {
  const double room = sheet.number(carrier::roomTemperature);
  const auto used = [&](std::size_t i) {
    const double inlet = solved.scheme.radiators[i].inletTemperature;
    return (inlet - solved.outletTemperatureOf(i)) / (inlet - room);
  };
  const std::size_t coldest = worstOf(solved.building.radiators.size(), used);
  sheet.atMost(outletCheck, used(coldest), 1);
  sheet.remedy("narrower-bypass", {{"name", solved.building.radiators[coldest].id}});
}

void checkVelocities(Sheet& sheet, const Solved& solved, double quiet) {
  const std::vector<heating::Section>& sections = solved.scheme.sections;
  const auto speed = [&](std::size_t i) { return sections[i].laid() ? sections[i].flow.velocity : 0; };
  const auto place = [&](std::string_view code, std::size_t i) {
    sheet.remedy(code, {{"kind", kindOf(sections[i])}, {"name", solved.nameOf(sections[i])}});
  };
  const std::size_t fastest = worstOf(sections.size(), speed);
  sheet.set(greatestVelocity, speed(fastest));
  sheet.atMost(sheet.has(line::maxVelocity) ? CheckSpec{pipework::noiseCheck.term, "given"} : pipework::noiseCheck,
               speed(fastest), quiet);
  place("widen-section", fastest);
  if (sheet.flag(pipework::vented)) {
    sheet.advise("air-leaves-by-slope");
    return;
  }
  const auto carries = [&](std::size_t i) { return heating::carriesAir(sections[i], solved.building); };
  const std::size_t slowest =
      worstOf(sections.size(), [&](std::size_t i) { return carries(i) ? 1 / (1 + speed(i)) : 0; });
  if (!carries(slowest)) return;
  sheet.atLeast(pipework::airCheck, speed(slowest), heating::airRemovalVelocity);
  place("slope-section", slowest);
}

void checkMaterials(Sheet& sheet, const Solved& solved) {
  const Material* weakest = &steel;
  const auto limit = [](const Material& material) {
    return material.derating.points.empty() ? 1e3 : material.derating.points.back().x;
  };
  for (const heating::Section& section : solved.scheme.sections) {
    if (section.pipe == nullptr || !section.pipe->material->polymer) continue;
    if (!weakest->polymer || limit(*section.pipe->material) < limit(*weakest)) weakest = section.pipe->material;
  }
  pipework::checkMaterial(sheet, *weakest, solved.building.supplyTemperature);
}

}  // namespace

void check(Sheet& sheet, const Solved& solved, const heating::BalanceRules& rules, double quiet) {
  const bool balanced = !solved.existing && checkBalance(sheet, solved, rules);
  checkStability(sheet, solved, rules);
  checkFlows(sheet, solved, balanced);
  if (solved.building.bypassLength > 0) checkCooling(sheet, solved);
  checkVelocities(sheet, solved, quiet);
  noteWhistling(sheet, solved);
  checkMaterials(sheet, solved);
}

}  // namespace napor::design
