#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "designs/heating/system.hpp"

namespace napor::heating {
namespace {

constexpr Term supplyDensity{"supplyDensity", Quantity::Density, "rho_supply"};
constexpr Term returnDensity{"returnDensity", Quantity::Density, "rho_return"};

void sumFlows(const System& system, Report& report) {
  const Building& building = system.building;
  const Source properties = building.coolant.source();
  const double cooled = building.coolant.at(building.returnTemperature).density;
  report.set(coolant::supplyTemperature, building.supplyTemperature);
  report.set(coolant::returnTemperature, building.returnTemperature);
  const double load = report.step(coolant::heatLoad, {}, system.scheme.sections.front().heatLoad, "given");
  report.lookup(coolant::heatCapacity, {system.scheme.mean.heatCapacity, properties});
  coolant::massFlowFor(load, system.scheme.mean.heatCapacity, building.supplyTemperature - building.returnTemperature,
                       report);
  report.lookup(supplyDensity, {system.scheme.sections.front().liquid.density, properties});
  report.lookup(returnDensity, {cooled, properties});
  report.step(coolant::flow, "G/rho_return", system.designFlows.front() / cooled, mechanics);
  if (!system.settledFlows.empty()) report.step(settledFlow, {}, system.settledFlows.front(), "iteration");
  double volume = 0;
  for (const Section& section : system.scheme.sections) {
    if (section.pipe != nullptr) volume += circleArea(section.pipe->bore) * section.length;
  }
  report.set(waterVolume, volume);
}

/// Its natural pressure and its sum. The table has each of its sections.
void sumMainRing(const System& system, Report& report) {
  const Ring& ring = system.scheme.rings[system.mainRing];
  report.set(mainRing, system.nameOf(ring));
  report.set(ringLength, system.rings[system.mainRing].length);
  const Section& end = system.scheme.sections[ring.supplyEnd];
  if (system.building.onePipe) {
    report.step(naturalPressure, {}, ring.naturalPressure, "Heating 1");
  } else {
    report.set(naturalShare, system.building.naturalShare);
    report.set(elevation, system.building.radiators[end.owner].elevation);
    report.step(naturalPressure, "k_natural*9.81*z*(rho_return-rho_supply)", ring.naturalPressure, "Heating 1");
  }
  double friction = 0;
  double local = 0;
  double valves = 0;
  for (const std::size_t i : system.scheme.pathOf(ring)) {
    const Section& section = system.scheme.sections[i];
    friction += section.frictionDrop();
    local += section.localDrop();
    valves += section.valveDrop();
  }
  report.step(pipework::frictionDrop, {}, friction, "Heating (2.6)");
  report.step(pipework::localDrop, {}, local, "Heating (2.6)");
  report.step(pipework::valveDrop, {}, valves, "Heating (2.7)");
  report.step(ringDrop, "Deltap_friction+Z+Deltap_valve", friction + local + valves, "Heating (2.6)");
  const double balanced = friction + local + valves - ring.naturalPressure;
  if (!system.existing && std::abs(balanced - system.systemDrop) <= 1e-10 * std::abs(system.systemDrop)) {
    report.step(systemDrop, "Deltap_ring-Deltap_natural", system.systemDrop, "Heating 1");
  } else {
    report.set(systemDrop, system.systemDrop);
  }
}

void sizePump(const Input& in, const System& system, const coolant::Liquid& cooled, Report& report) {
  const double withReserve = system.systemDrop + in.balancing.reserve * system.rings[system.mainRing].drop;
  const double drop =
      report.step(pumpDrop, "max(0,Deltap_system+r*Deltap_ring)", std::max(0.0, withReserve), "Heating 1");
  report.step(pumpHead, "Deltap_pump/(9.81*rho_return)", drop / (gravity * cooled.density), mechanics);
  if (in.building.sourceDrop == 0) report.advise("source-not-counted");
}

void spendPressure(const Input& in, const System& system, const coolant::Liquid& cooled, Report& report) {
  const Ring& ring = system.scheme.rings[system.mainRing];
  const double kept = in.balancing.reserve;
  report.set(pipework::availableDrop, in.availableDrop);
  const double usable = report.step(Term{"usableDrop", Quantity::Drop, "Deltap_usable"},
                                    "Deltap_available-r*(Deltap_available+Deltap_natural)",
                                    usableDrop(in.availableDrop, ring, in.balancing), "Heating 1");
  report.atMost(pipework::availableCheck.by("Heating 1"), system.openDrop + ring.naturalPressure,
                usable + ring.naturalPressure);
  report.remedy("more-pressure", {{"drop", (system.openDrop + kept * ring.naturalPressure) / (1 - kept)}});
  if (usable - system.systemDrop <= 1e-6 * (1 + std::abs(usable))) return;
  const double surplus =
      report.step(surplusDrop, "Deltap_usable-Deltap_system", usable - system.systemDrop, "Heating 1");
  const bool glycol = throttle::defineDensity(cooled.relativeDensity, report);
  const double kv = report.step(
      inletKv, glycol ? "3600*Q*sqrt(s*10^5/Deltap_surplus)" : "3600*Q*sqrt(10^5/Deltap_surplus)",
      throttle::kvFor(system.designFlows.front() / cooled.density, surplus, cooled.relativeDensity), "Heating (2.7)");
  report.warn("throttle-the-inlet", {{"drop", surplus}, {"kv", kv}});
  report.condition("throttle-the-inlet", {{"drop", surplus}, {"kv", kv}});
}

}  // namespace

void summarise(const Input& in, const System& system, Report& report) {
  sumFlows(system, report);
  sumMainRing(system, report);
  if (system.existing) return;
  const coolant::Liquid cooled = in.building.coolant.at(in.building.returnTemperature);
  report.set(reserve, in.balancing.reserve);
  if (in.problem == Problem::Pump) return sizePump(in, system, cooled, report);
  spendPressure(in, system, cooled, report);
}

}  // namespace napor::heating
