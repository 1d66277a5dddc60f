#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "calculators/heating/group.hpp"
#include "calculators/heating/system_checks.hpp"
#include "designs/heating/circulation.hpp"

namespace napor {
namespace {

using design::Solved;

constexpr auto findIds = std::to_array<std::string_view>({"pump", "sizes", "flows"});
constexpr Field find = choice(Term{"find"}, findIds);
constexpr Field inDesign(const Field& field) { return field.when(find.id, "pump sizes"); }

constexpr auto balancingIds = std::to_array<std::string_view>({"none", "valves", "orifices"});
constexpr Field balancing = inDesign(choice(Term{"balancing"}, balancingIds));
constexpr Field reserve = inDesign(number(Term{"reserve", Quantity::Share, "r"}, 0, 0.5).byDefault(0.1, "Heating 1"));
constexpr Field minSize =
    inDesign(listing::sizeField(Term{"minSize", Quantity::Count, "DN_min"}).byDefault(15, ourChoice));
constexpr Field thermostatDrop = inDesign(number(Term{"minThermostatDrop", Quantity::Drop}, 0, 1e6).byDefault(0));
constexpr Field balancingDrop =
    inDesign(number(Term{"minBalancingDrop", Quantity::Drop, "Deltap_min"}, 1, 1e6).byDefault(3000, ourChoice));
constexpr Field naturalShare = number(Term{"naturalShare", Quantity::Share, "k_natural"}, 0, 1).byDefault(1);
constexpr Field sourceDrop = number(Term{"sourceDrop", Quantity::Drop}, 0, 1e6).byDefault(0);
constexpr Field lockshieldKv = number(Term{"lockshieldKv", Quantity::Kv}, 0.01, 1e3);

constexpr auto fields = join(
    std::array{find, carrier::availableDrop.when(find.id, "sizes flows")}, listing::fields,
    std::array{carrier::supplyTemperature.required(), carrier::returnTemperature.required(), carrier::fluid,
               carrier::glycolShare, pipework::range, presets::thermostat, presets::scale, balancing, pipework::vented},
    listing::moreFields,
    std::array{minSize.more(), pipework::maxDropPerMetre.when(find.id, "pump").more(), line::maxVelocity.more(),
               pipework::largeResistances.more(), line::roughness.within(0, 0.002).more(), presets::halfSteps.more(),
               thermostatDrop.more(), design::quietValveDrop.more(), balancingDrop.more(),
               inDesign(presets::minOrifice).more(), lockshieldKv.more(), sourceDrop.more(), reserve.more(),
               naturalShare.more(), design::flowTolerance.more(), carrier::roomTemperature.more(),
               maker::catalog.more()});

constexpr Term systemDrop{"systemDrop", Quantity::Drop, "Deltap_system"};
constexpr Term pumpDrop{"pumpDrop", Quantity::Drop, "Deltap_pump"};
constexpr Term pumpHead{"pumpHead", Quantity::Head, "H_pump"};
constexpr Term surplusDrop{"surplusDrop", Quantity::Drop, "Deltap_surplus"};
constexpr Term inletKv{"inletKv", Quantity::Kv, "K_inlet"};
constexpr Term mainRing = Term{"mainRing"}.as(Type::Text);
constexpr Term ringLength{"ringLength", Quantity::Length, "L_ring"};
constexpr Term waterVolume{"waterVolume", Quantity::SmallVolume};
constexpr Term supplyDensity{"supplyDensity", Quantity::Density, "rho_supply"};
constexpr Term returnDensity{"returnDensity", Quantity::Density, "rho_return"};

constexpr auto outputs = terms(
    carrier::heatLoad, carrier::massFlow, carrier::flow, design::settledFlow.maybe(), systemDrop, pumpDrop.maybe(),
    pumpHead.maybe(), surplusDrop.maybe(), inletKv.maybe(), mainRing, ringLength, design::ringDrop,
    design::naturalPressure, design::greatestImbalance.maybe(), design::greatestDeviation.maybe(),
    design::leastRiserShare, design::greatestVelocity, waterVolume, carrier::freezingPoint.maybe());

constexpr auto example = std::to_array<Entry>({{"find", "pump"},
                                               {"scheme", "template"},
                                               {"storeys", 5},
                                               {"riserCount", 6},
                                               {"radiatorLoad", 1500},
                                               {"supplyTemperature", 80},
                                               {"returnTemperature", 60},
                                               {"thermostat", "ra-n-15"},
                                               {"balancing", "none"},
                                               {"halfSteps", true}});

/// All but the lists. False if refused.
bool readPlant(Sheet& sheet, heating::Building& building) {
  building.coolant = carrier::readCoolant(sheet);
  if (!carrier::isLiquidAt(sheet, building.coolant, carrier::supplyTemperature) ||
      !carrier::isLiquidAt(sheet, building.coolant, carrier::returnTemperature) || !carrier::cools(sheet)) {
    return false;
  }
  building.supplyTemperature = sheet.number(carrier::supplyTemperature);
  building.returnTemperature = sheet.number(carrier::returnTemperature);
  if (const double room = sheet.number(carrier::roomTemperature); building.returnTemperature <= room) {
    sheet.refuse(carrier::returnTemperature, "return-below-room", {{"temperature", room}});
  }
  building.naturalShare = sheet.number(naturalShare);
  building.sourceDrop = sheet.number(sourceDrop);
  building.lockshieldKv = sheet.numberIfGiven(lockshieldKv);
  return !sheet.refused();
}

heating::BalanceRules readBalancing(Sheet& sheet, bool onePipe, std::span<const heating::Presetting> scale) {
  heating::BalanceRules rules;
  if (!onePipe) rules.scale = scale;
  if (!rules.scale.empty()) rules.leastThermostatDrop = sheet.number(thermostatDrop);
  rules.reserve = sheet.number(reserve);
  const std::string_view device = sheet.wordOr(balancing, rules.scale.empty() ? "valves" : "none");
  if (device == "valves") {
    rules.device = heating::Device::Valve;
    rules.leastValveDrop = sheet.number(balancingDrop);
  } else if (device == "orifices") {
    rules.device = heating::Device::Orifice;
    rules.leastOrifice = sheet.number(presets::minOrifice);
  }
  return rules;
}

void drill(heating::Setting& setting, heating::Section& section) {
  if (!setting.orificeBore) return;
  setting.orificeBore = std::round(*setting.orificeBore * 1e4) / 1e4;
  section.throttleDrop = heating::orificeDrop(*setting.orificeBore, section.massFlow, section.liquid.relativeDensity);
}

/// The flows once each thermostat is turned to its mark and each new plate is drilled to a tenth of a millimetre.
void settleAsFitted(Solved& solved) {
  heating::Scheme fitted = solved.scheme;
  for (std::size_t i = 0; i < solved.building.radiators.size(); ++i) {
    heating::Setting& setting = solved.settings.radiators[i];
    heating::Section& section = fitted.sections[fitted.radiators[i].section];
    if (!solved.building.radiators[i].orificeBore) drill(setting, section);
    if (setting.presetting == nullptr) continue;
    section.throttleDrop =
        heating::dropAcross(setting.presetting->kv, section.volumeFlow(), section.liquid.relativeDensity);
  }
  for (std::size_t i = 0; i < solved.building.risers.size(); ++i) {
    if (!solved.building.risers[i].orificeBore)
      drill(solved.settings.risers[i], fitted.sections[fitted.risers[i].outlet]);
  }
  solved.settledFlows = heating::circulate(fitted, solved.systemDrop).value_or(std::vector<double>());
}

void keepDesignFlows(Solved& solved) {
  for (const heating::Section& section : solved.scheme.sections) solved.designFlows.push_back(section.massFlow);
}

/// The first two problems. Returns what the system needs with its valves as open as they may be.
double designSystem(Sheet& sheet, Solved& solved, heating::SizingRules sizing, const heating::BalanceRules& rules,
                    std::optional<double> available) {
  if (!sheet.flag(pipework::vented)) sizing.limits.leastVelocity = heating::airRemovalVelocity;
  sizing.limits.leastNominalSize = sheet.number(minSize);
  if (available) {
    heating::sizeForPressure(solved.scheme, solved.building, sizing, rules, *available);
  } else {
    sizing.limits.dropPerMetre = sheet.number(pipework::maxDropPerMetre);
    heating::sizeSections(solved.scheme, solved.building, sizing);
  }
  const heating::Demand demand = heating::demandOf(solved.scheme, solved.building, rules);
  solved.mainRing = demand.mainRing;
  const double wanted = available ? heating::usableDrop(*available, solved.scheme.rings[demand.mainRing], rules)
                                  : std::max(demand.stable, 0.0);
  solved.systemDrop = std::max(demand.open, std::min(wanted, demand.greatest));
  solved.settings = heating::balance(solved.scheme, solved.building, rules, solved.systemDrop);
  keepDesignFlows(solved);
  settleAsFitted(solved);
  return demand.open;
}

/// The third problem. The sections are left at the flows that they really carry.
void solveExisting(Sheet& sheet, Solved& solved, const heating::SizingRules& sizing, double available) {
  heating::sizeSections(solved.scheme, solved.building, sizing);
  solved.systemDrop = available;
  solved.settings = heating::balance(solved.scheme, solved.building, {}, available);
  keepDesignFlows(solved);
  settleAsFitted(solved);
  if (solved.settledFlows.empty()) {
    sheet.refuse(carrier::availableDrop, "flows-unsettled");
    return;
  }
  for (std::size_t i = 0; i < solved.scheme.sections.size(); ++i)
    solved.scheme.sections[i].carry(solved.settledFlows[i]);
  // Heating 1: the main ring has the least pressure for its length.
  const std::vector<double> lengths =
      solved.scheme.sumRings([](const heating::Section& section) { return section.length; });
  const auto perMetre = [&](std::size_t i) {
    return (available + solved.scheme.rings[i].naturalPressure) / lengths[i];
  };
  for (std::size_t i = 1; i < lengths.size(); ++i) {
    if (perMetre(i) < perMetre(solved.mainRing)) solved.mainRing = i;
  }
  sheet.assume("design-temperatures-kept");
}

void showFlows(Sheet& sheet, const Solved& solved) {
  const heating::Building& building = solved.building;
  const Source properties = carrier::sourceOf(building.coolant);
  const double cooled = building.coolant.at(building.returnTemperature).density;
  sheet.step(carrier::heatLoad, {}, solved.scheme.sections.front().heatLoad, "given");
  sheet.lookup(carrier::heatCapacity, {solved.scheme.mean.heatCapacity, properties});
  sheet.step(carrier::massFlow, "W/(c*(t_supply-t_return))", solved.designFlows.front(), mechanics);
  sheet.lookup(supplyDensity, {solved.scheme.sections.front().liquid.density, properties});
  sheet.lookup(returnDensity, {cooled, properties});
  sheet.step(carrier::flow, "G/rho_return", solved.designFlows.front() / cooled, mechanics);
  if (!solved.settledFlows.empty()) sheet.step(design::settledFlow, {}, solved.settledFlows.front(), "iteration");
  double volume = 0;
  for (const heating::Section& section : solved.scheme.sections) {
    if (section.pipe != nullptr) volume += circleArea(section.pipe->bore) * section.length;
  }
  sheet.set(waterVolume, volume);
}

/// Its natural pressure and its sum. The table has each of its sections.
void showMainRing(Sheet& sheet, const Solved& solved) {
  const heating::Ring& ring = solved.scheme.rings[solved.mainRing];
  sheet.set(mainRing, solved.nameOf(ring));
  sheet.set(ringLength, solved.rings[solved.mainRing].length);
  const heating::Section& end = solved.scheme.sections[ring.supplyEnd];
  if (solved.building.onePipe) {
    sheet.step(design::naturalPressure, {}, ring.naturalPressure, "Heating 1");
  } else {
    sheet.set(listing::elevation, solved.building.radiators[end.owner].elevation);
    sheet.step(design::naturalPressure, "k_natural*9.81*z*(rho_return-rho_supply)", ring.naturalPressure, "Heating 1");
  }
  double friction = 0;
  double local = 0;
  double valves = 0;
  for (const std::size_t i : solved.scheme.pathOf(ring)) {
    const heating::Section& section = solved.scheme.sections[i];
    friction += section.frictionDrop();
    local += section.localDrop();
    valves += section.fixedDrop + section.throttleDrop;
  }
  sheet.step(pipework::frictionDrop, {}, friction, "Heating (2.6)");
  sheet.step(pipework::localDrop, {}, local, "Heating (2.6)");
  sheet.step(pipework::valveDrop, {}, valves, "Heating (2.7)");
  sheet.step(design::ringDrop, "Deltap_friction+Z+Deltap_valve", friction + local + valves, "Heating (2.6)");
  const double balanced = friction + local + valves - ring.naturalPressure;
  if (!solved.existing && std::abs(balanced - solved.systemDrop) <= 1e-10 * std::abs(solved.systemDrop)) {
    sheet.step(systemDrop, "Deltap_ring-Deltap_natural", solved.systemDrop, "Heating 1");
  } else {
    sheet.set(systemDrop, solved.systemDrop);
  }
}

void showPressure(Sheet& sheet, const Solved& solved, const heating::BalanceRules& rules,
                  std::optional<double> available, double open) {
  const heating::Ring& ring = solved.scheme.rings[solved.mainRing];
  const heating::Liquid cooled = solved.building.coolant.at(solved.building.returnTemperature);
  if (!available) {
    const double withReserve = solved.systemDrop + rules.reserve * solved.rings[solved.mainRing].drop;
    const double drop =
        sheet.step(pumpDrop, "max(0,Deltap_system+r*Deltap_ring)", std::max(0.0, withReserve), "Heating 1");
    sheet.step(pumpHead, "Deltap_pump/(9.81*rho_return)", drop / (gravity * cooled.density), mechanics);
    if (solved.building.sourceDrop == 0) sheet.advise("source-not-counted");
    return;
  }
  const double usable = sheet.step(Term{"usableDrop", Quantity::Drop, "Deltap_usable"},
                                   "Deltap_available-r*(Deltap_available+Deltap_natural)",
                                   heating::usableDrop(*available, ring, rules), "Heating 1");
  sheet.atMost({pipework::availableCheck.term, "Heating 1"}, open + ring.naturalPressure,
               usable + ring.naturalPressure);
  sheet.remedy("more-pressure", {{"drop", (open + rules.reserve * ring.naturalPressure) / (1 - rules.reserve)}});
  if (usable - solved.systemDrop <= 1e-6 * (1 + std::abs(usable))) return;
  const double surplus =
      sheet.step(surplusDrop, "Deltap_usable-Deltap_system", usable - solved.systemDrop, "Heating 1");
  const bool glycol = carrier::showRelativeDensity(sheet, solved.building.coolant, cooled);
  const double kv = heating::kvFor(solved.designFlows.front() / cooled.density, surplus, cooled.relativeDensity);
  sheet.step(inletKv, glycol ? "3600*Q*sqrt(s*10^5/Deltap_surplus)" : "3600*Q*sqrt(10^5/Deltap_surplus)", kv,
             "Heating (2.7)");
  sheet.warn("throttle-the-inlet", {{"drop", surplus}, {"kv", kv}});
}

void solve(Sheet& sheet) {
  const std::string_view sought = sheet.wordOr(find, sheet.has(carrier::availableDrop) ? "sizes" : "pump");
  std::optional<double> available;
  if (sought != "pump") available = sheet.numberIfGiven(carrier::availableDrop);
  if (sought != "pump" && !available) sheet.refuse(carrier::availableDrop, "required");
  Solved solved;
  solved.existing = sought == "flows";
  if (!readPlant(sheet, solved.building)) return;
  const std::vector<Pipe> mains = pipework::readRange(sheet);
  const std::vector<Pipe> risers =
      sheet.has(listing::riserRange) ? pipework::pipesOfRange(sheet, sheet.word(listing::riserRange)) : mains;
  const std::string_view thermostat =
      sheet.wordOr(presets::thermostat, sheet.word(listing::system) == "one-pipe" ? "none" : "ra-n-15");
  const std::vector<heating::Presetting> scale = presets::readScale(sheet, thermostat);
  if (sheet.refused() || !listing::read(sheet, {mains, risers, scale, solved.existing}, solved.building)) return;

  const std::optional<double> roughness = sheet.numberIfGiven(line::roughness);
  for (const Pipe* narrowest : {mains.data(), risers.data()}) {
    if (!line::roughnessSuits(sheet,
                              {.roughness = roughness.value_or(heating::roughnessOf(*narrowest->material).value)},
                              narrowest->bore))
      return;
  }
  pipework::showRoughness(sheet, *mains.front().material);
  const double quiet = pipework::readVelocityLimit(sheet);
  heating::SizingRules sizing{{mains, roughness}, {risers, roughness}, {.velocity = quiet}};
  if (!scale.empty())
    sizing.openKv = sheet.lookup(Term{"openKv", Quantity::Kv, "K_N"}, {scale.back().kv, presets::sourceOf(thermostat)});
  solved.scheme = heating::layOut(solved.building);
  const heating::BalanceRules rules =
      solved.existing ? heating::BalanceRules{} : readBalancing(sheet, solved.building.onePipe, scale);
  double open = 0;
  if (solved.existing) {
    solveExisting(sheet, solved, sizing, sheet.number(carrier::availableDrop));
    if (sheet.refused()) return;
  } else {
    open = designSystem(sheet, solved, sizing, rules, available);
  }
  solved.rings = heating::ringStates(solved.scheme, solved.mainRing, solved.systemDrop);
  showFlows(sheet, solved);
  showMainRing(sheet, solved);
  if (!solved.existing) showPressure(sheet, solved, rules, available, open);
  design::check(sheet, solved, rules, quiet);
  design::list(sheet, solved);
  sheet.assume("usual-fittings");
  sheet.assume("pipes-lose-no-heat");
}

}  // namespace

constexpr Calculator heatingSystemCalculator{.id = "heating-system",
                                             .fields = fields,
                                             .outputs = outputs,
                                             .checks = design::checks,
                                             .tables = design::tables,
                                             .series = design::series,
                                             .example = example,
                                             .solve = solve};

}  // namespace napor
