#include "designs/heating/balance.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace napor::heating {
namespace {

constexpr double endless = std::numeric_limits<double>::infinity();
/// Pa. Less than this is rounding, and calls for no device.
constexpr double trifle = 1e-6;

struct Span {
  double least = 0;
  double most = 0;
};

double dropOf(const Section& section) { return section.drop(); }

double kvAt(const Section& section, double drop) {
  return throttle::kvFor(section.volumeFlow(), drop, section.liquid.relativeDensity);
}

Span deviceSpan(const Section& section, const BalanceRules& rules) {
  if (rules.device == Device::None) return {};
  if (rules.device == Device::Valve) return {0, endless};
  return {0, throttle::orificeDrop(rules.leastOrifice, section.massFlow, section.liquid.relativeDensity)};
}

bool radiatorAdjusts(const Ring& ring, const Scheme& scheme, const Building& building) {
  const Radiator& listed = building.radiators[scheme.sections[ring.supplyEnd].owner];
  return !building.onePipe && !listed.kv && !listed.orificeBore;
}

/// What the ring's radiator can lose beyond its loss when open.
Span radiatorSpan(const Ring& ring, const Scheme& scheme, const Building& building, const BalanceRules& rules) {
  if (!radiatorAdjusts(ring, scheme, building)) return {};
  const Section& radiator = scheme.sections[ring.supplyEnd];
  if (rules.scale.empty()) return deviceSpan(radiator, rules);
  const double most = radiator.throttleDrop * (square(rules.scale.back().kv / rules.scale.front().kv) - 1);
  return {std::clamp(rules.leastThermostatDrop - radiator.throttleDrop, 0.0, most), most};
}

Span riserSpan(std::size_t riser, const Scheme& scheme, const Building& building, const BalanceRules& rules) {
  if (building.risers[riser].kv || building.risers[riser].orificeBore) return {};
  Span span = deviceSpan(scheme.sections[scheme.risers[riser].outlet], rules);
  if (rules.device == Device::Valve) span.least = rules.leastValveDrop;
  return span;
}

/// The loss in each ring's mains, without the sections that every ring passes.
std::vector<double> ownMainsDrops(const Scheme& scheme) {
  const double whole = scheme.sections.front().heatLoad;
  return scheme.sumRings([&](const Section& section) {
    return section.inMains() && !withinLimit(whole, section.heatLoad) ? section.drop() : 0;
  });
}

std::vector<double> riserDrops(const Scheme& scheme) {
  return scheme.sumRings([](const Section& section) { return section.inMains() ? 0 : section.drop(); });
}

/// Returns what the device loses. Unless it is the `last` in its rings, what a plate leaves is taken further on.
double setDevice(Section& section, double wanted, const Span& span, bool last, const BalanceRules& rules,
                 Setting& setting) {
  if (span.most == 0 || wanted <= trifle) return 0;
  double drop = std::min(wanted, span.most);
  if (rules.device == Device::Orifice) {
    const double bore = throttle::orificeBoreFor(section.massFlow, drop, section.liquid.relativeDensity);
    if (bore < section.pipe->bore * (last ? 1 : throttle::widestSoundOrifice)) {
      setting.orificeBore = bore;
    } else {
      drop = 0;
    }
  }
  if (last || drop > 0) setting.kv = kvAt(section, last ? wanted : drop);
  section.throttleDrop += drop;
  return drop;
}

}  // namespace

bool needsDropForHeight(const Building& building) {
  return building.onePipe && building.returnElevation > building.supplyElevation;
}

Demand demandOf(const Scheme& scheme, const Building& building, const BalanceRules& rules) {
  const std::vector<double> drops = scheme.sumRings(dropOf);
  const std::vector<double> mains = ownMainsDrops(scheme);
  const std::vector<double> risers = riserDrops(scheme);
  Demand demand{-endless, -endless, endless};
  std::size_t hardestOpen = 0;
  for (std::size_t i = 0; i < scheme.rings.size(); ++i) {
    const Ring& ring = scheme.rings[i];
    const Span radiator = radiatorSpan(ring, scheme, building, rules);
    const Span riser = riserSpan(ring.riser, scheme, building, rules);
    const double unthrottled = drops[i] - ring.naturalPressure;
    double wanted = mains[i] * leastRiserShare / (1 - leastRiserShare);
    if (needsDropForHeight(building))
      wanted = std::max(wanted, leastDropPerRiserMetre * scheme.risers[ring.riser].height);
    const double open = unthrottled + radiator.least + riser.least;
    const double stable = std::max(open, unthrottled + wanted - risers[i]);
    if (stable > demand.stable) demand.mainRing = i;
    if (open > demand.open) hardestOpen = i;
    demand.open = std::max(demand.open, open);
    demand.stable = std::max(demand.stable, stable);
    demand.greatest = std::min(demand.greatest, unthrottled + radiator.most + riser.most);
  }
  if (demand.greatest < demand.stable) demand.mainRing = hardestOpen;
  return demand;
}

double usableDrop(double available, const Ring& mainRing, const BalanceRules& rules) {
  return available - rules.reserve * (available + mainRing.naturalPressure);
}

double sizeForPressure(Scheme& scheme, const Building& building, SizingRules sizing, const BalanceRules& rules,
                       double available) {
  constexpr double gentlest = 0.25;
  constexpr double steepest = 4096;
  constexpr int halvings = 8;
  const auto suffices = [&](double dropPerMetre) {
    sizing.limits.dropPerMetre = dropPerMetre;
    sizeSections(scheme, building, sizing);
    const Demand demand = demandOf(scheme, building, rules);
    // Where nothing can be throttled, wider pipes do not bring stability.
    const double needed = std::max(demand.open, std::min(demand.stable, demand.greatest));
    return needed <= usableDrop(available, scheme.rings[demand.mainRing], rules);
  };
  if (suffices(steepest)) return steepest;
  // Flow comes before the removal of air, which a slope can see to.
  if (!suffices(gentlest)) {
    sizing.limits.leastVelocity = 0;
    if (!suffices(gentlest)) return gentlest;
  }
  double enough = gentlest;
  double tooSteep = steepest;
  for (int i = 0; i < halvings; ++i) {
    const double middle = std::sqrt(enough * tooSteep);
    (suffices(middle) ? enough : tooSteep) = middle;
  }
  if (sizing.limits.dropPerMetre != enough) suffices(enough);
  return enough;
}

Settings balance(Scheme& scheme, const Building& building, const BalanceRules& rules, double systemDrop) {
  std::vector<double> excess = scheme.sumRings(dropOf);
  std::vector<double> riserDrop(building.risers.size(), endless);
  for (std::size_t i = 0; i < scheme.rings.size(); ++i) {
    const Ring& ring = scheme.rings[i];
    excess[i] = systemDrop + ring.naturalPressure - excess[i];
    const double spare = excess[i] - radiatorSpan(ring, scheme, building, rules).least;
    riserDrop[ring.riser] = std::min(riserDrop[ring.riser], spare);
  }
  Settings settings{std::vector<Setting>(building.radiators.size()), std::vector<Setting>(building.risers.size())};
  for (std::size_t i = 0; i < building.risers.size(); ++i) {
    settings.risers[i] = {building.risers[i].kv, nullptr, building.risers[i].orificeBore};
    riserDrop[i] = setDevice(scheme.sections[scheme.risers[i].outlet], riserDrop[i],
                             riserSpan(i, scheme, building, rules), building.onePipe, rules, settings.risers[i]);
  }
  for (std::size_t i = 0; i < building.radiators.size(); ++i) {
    settings.radiators[i] = {building.radiators[i].kv, nullptr, building.radiators[i].orificeBore};
  }
  for (std::size_t i = 0; i < scheme.rings.size(); ++i) {
    const Ring& ring = scheme.rings[i];
    if (!radiatorAdjusts(ring, scheme, building)) continue;
    const Span span = radiatorSpan(ring, scheme, building, rules);
    Section& radiator = scheme.sections[ring.supplyEnd];
    const double wanted = std::max(0.0, excess[i] - riserDrop[ring.riser]);
    if (rules.scale.empty()) {
      setDevice(radiator, wanted, span, true, rules, settings.radiators[radiator.owner]);
      continue;
    }
    const double kv = kvAt(radiator, radiator.throttleDrop + wanted);
    settings.radiators[radiator.owner] = {kv, &throttle::nearestPresetting(rules.scale, kv)};
    radiator.throttleDrop += std::min(wanted, span.most);
  }
  return settings;
}

std::vector<RingState> ringStates(const Scheme& scheme, std::size_t mainRing, double systemDrop) {
  std::vector<char> inMain(scheme.sections.size());
  for (const std::size_t i : scheme.pathOf(scheme.rings[mainRing])) inMain[i] = 1;
  const std::vector<double> drops = scheme.sumRings(dropOf);
  const std::vector<double> lengths = scheme.sumRings([](const Section& section) { return section.length; });
  const std::vector<double> shared = scheme.sumRings([&](const Section& section) {
    return inMain[static_cast<std::size_t>(&section - scheme.sections.data())] != 0 ? section.drop() : 0;
  });
  const std::vector<double> mains = ownMainsDrops(scheme);
  const std::vector<double> risers = riserDrops(scheme);
  std::vector<RingState> states;
  for (std::size_t i = 0; i < scheme.rings.size(); ++i) {
    const double available = systemDrop + scheme.rings[i].naturalPressure;
    const double left = available - drops[i];
    const double own = std::max(available, drops[i]) - shared[i];
    const bool compared = i != mainRing && std::abs(left) > trifle * (1 + 1e-6 * drops[i]) && own > 0;
    states.push_back({drops[i], lengths[i], compared ? left / own : 0, risers[i],
                      risers[i] > 0 ? risers[i] / (risers[i] + std::abs(mains[i])) : 0});
  }
  return states;
}

}  // namespace napor::heating
