#include "designs/heating/system.hpp"

#include <algorithm>
#include <cmath>

#include "designs/heating/circulation.hpp"

namespace napor::heating {
namespace {

using Kind = Section::Kind;

void drill(Setting& setting, Section& section) {
  if (!setting.orificeBore) return;
  setting.orificeBore = std::round(*setting.orificeBore * 1e4) / 1e4;
  section.throttleDrop = throttle::orificeDrop(*setting.orificeBore, section.massFlow, section.liquid.relativeDensity);
}

/// The flows once each thermostat is turned to its mark and each new plate is drilled to a tenth of a millimetre.
void settleAsFitted(System& system) {
  Scheme fitted = system.scheme;
  for (std::size_t i = 0; i < system.building.radiators.size(); ++i) {
    Setting& setting = system.settings.radiators[i];
    Section& section = fitted.sections[fitted.radiators[i].section];
    if (!system.building.radiators[i].orificeBore) drill(setting, section);
    if (setting.presetting == nullptr) continue;
    section.throttleDrop =
        throttle::dropAcross(setting.presetting->kv, section.volumeFlow(), section.liquid.relativeDensity);
  }
  for (std::size_t i = 0; i < system.building.risers.size(); ++i) {
    if (!system.building.risers[i].orificeBore)
      drill(system.settings.risers[i], fitted.sections[fitted.risers[i].outlet]);
  }
  system.settledFlows = circulate(fitted, system.systemDrop).value_or(std::vector<double>());
}

void keepDesignFlows(System& system) {
  for (const Section& section : system.scheme.sections) system.designFlows.push_back(section.massFlow);
}

SizingRules sizingOf(const Input& in, Report& report) {
  SizingRules sizing{in.mains, in.risers, {.velocity = in.limits.velocity.value}};
  if (!in.mains.roughness) report.lookup(line::roughness, pipework::roughnessOf(*in.mains.pipes.front().material));
  if (!in.scale->marks.empty())
    sizing.openKv = report.lookup(Term{"openKv", Quantity::Kv, "K_N"}, {in.scale->marks.back().kv, in.scale->source});
  if (in.problem == Problem::Flows) return sizing;
  if (in.limits.laying != pipework::Laying::Vented) sizing.limits.leastVelocity = pipework::airRemovalVelocity;
  sizing.limits.leastNominalSize = in.leastSize;
  sizing.limits.dropPerMetre = in.maxDropPerMetre;
  return sizing;
}

void solveNew(const Input& in, const SizingRules& sizing, System& system) {
  const bool pressureGiven = in.problem == Problem::Sizes;
  if (pressureGiven) {
    sizeForPressure(system.scheme, in.building, sizing, in.balancing, in.availableDrop);
  } else {
    sizeSections(system.scheme, in.building, sizing);
  }
  const Demand demand = demandOf(system.scheme, in.building, in.balancing);
  system.mainRing = demand.mainRing;
  system.openDrop = demand.open;
  const double wanted = pressureGiven ? usableDrop(in.availableDrop, system.scheme.rings[demand.mainRing], in.balancing)
                                      : std::max(demand.stable, 0.0);
  system.systemDrop = std::max(demand.open, std::min(wanted, demand.greatest));
  system.settings = balance(system.scheme, in.building, in.balancing, system.systemDrop);
  keepDesignFlows(system);
  settleAsFitted(system);
}

/// The sections are left at the flows that they really carry. False if those do not settle.
bool solveExisting(const Input& in, const SizingRules& sizing, System& system) {
  sizeSections(system.scheme, in.building, sizing);
  system.systemDrop = in.availableDrop;
  system.settings = balance(system.scheme, in.building, {}, in.availableDrop);
  keepDesignFlows(system);
  settleAsFitted(system);
  if (system.settledFlows.empty()) return false;
  for (std::size_t i = 0; i < system.scheme.sections.size(); ++i)
    system.scheme.sections[i].carry(system.settledFlows[i]);
  // Heating 1: the main ring has the least pressure for its length.
  const std::vector<double> lengths = system.scheme.sumRings([](const Section& section) { return section.length; });
  const auto perMetre = [&](std::size_t i) {
    return (in.availableDrop + system.scheme.rings[i].naturalPressure) / lengths[i];
  };
  for (std::size_t i = 1; i < lengths.size(); ++i) {
    if (perMetre(i) < perMetre(system.mainRing)) system.mainRing = i;
  }
  return true;
}

}  // namespace

std::optional<double> System::settledIn(std::size_t section) const {
  return settledFlows.empty() ? std::nullopt : std::optional(settledFlows[section]);
}

std::optional<double> System::deviationIn(std::size_t section) const {
  if (settledFlows.empty()) return std::nullopt;
  return settledFlows[section] / designFlows[section] - 1;
}

std::optional<double> System::deviationOf(std::size_t radiator) const {
  const std::optional<double> deviation = deviationIn(scheme.radiators[radiator].section);
  // The solver's own accuracy is no deviation.
  return deviation && std::abs(*deviation) < 1e-5 ? 0 : deviation;
}

double System::shareThrough(std::size_t radiator) const {
  return designFlows[scheme.radiators[radiator].section] / designFlows[scheme.radiators[radiator].feed];
}

double System::outletTemperatureOf(std::size_t radiator) const {
  const RadiatorPlace& place = scheme.radiators[radiator];
  return place.inletTemperature -
         building.radiators[radiator].heatLoad / (scheme.mean.heatCapacity * designFlows[place.section]);
}

std::string_view System::nameOf(const Section& section) const {
  if (section.kind == Kind::Source) return "—";
  if (section.kind == Kind::Feed) return building.branches[section.owner].id;
  return section.kind == Kind::Main ? building.risers[section.owner].id : building.radiators[section.owner].id;
}

std::string_view System::nameOf(const Ring& ring) const {
  return building.onePipe ? building.risers[ring.riser].id : nameOf(scheme.sections[ring.supplyEnd]);
}

std::string_view kindOf(const Section& section) {
  static constexpr auto supplying =
      std::to_array<std::string_view>({"source", "feed", "main", "riser", "radiator", "bypass"});
  static constexpr auto returning = std::to_array<std::string_view>({"", "return-feed", "return-main", "return-riser"});
  const auto index = static_cast<std::size_t>(section.kind);
  return section.returns ? returning[index] : supplying[index];
}

std::vector<Point> System::pressureDiagram() const {
  const Ring& ring = scheme.rings[mainRing];
  std::vector<Point> diagram{{0, systemDrop + ring.naturalPressure}};
  for (const std::size_t i : scheme.pathOf(ring)) {
    const Section& section = scheme.sections[i];
    const Point end{diagram.back().x + section.length, diagram.back().y - section.frictionDrop() - section.localDrop()};
    diagram.push_back(end);
    if (section.valveDrop() != 0) diagram.push_back({end.x, end.y - section.valveDrop()});
  }
  // A balanced ring comes back to nothing but rounding.
  if (std::abs(diagram.back().y) < 1e-3) diagram.back().y = 0;
  return diagram;
}

std::optional<System> design(const Input& in, Report& report) {
  coolant::describe(in.building.coolant, in.building.supplyTemperature, report);
  const SizingRules sizing = sizingOf(in, report);
  System system{in.building, layOut(in.building), in.problem == Problem::Flows};
  if (system.existing) {
    if (!solveExisting(in, sizing, system)) return std::nullopt;
    report.assume("design-temperatures-kept");
  } else {
    solveNew(in, sizing, system);
  }
  system.rings = ringStates(system.scheme, system.mainRing, system.systemDrop);
  summarise(in, system, report);
  check(in, system, report);
  report.assume("usual-fittings");
  report.assume("pipes-lose-no-heat");
  return system;
}

}  // namespace napor::heating
