#include <algorithm>

#include "calculators/heating/group.hpp"
#include "calculators/heating/system_tables.hpp"

namespace napor {
namespace {

using heating::Problem;

constexpr auto findIds = std::to_array<std::string_view>({"pump", "sizes", "flows"});
constexpr Field find = choice(Term{"find"}, findIds);
constexpr Field inDesign(const Field& field) { return field.when(find.id, "pump sizes"); }

constexpr auto balancingIds = std::to_array<std::string_view>({"none", "valves", "orifices"});
constexpr Field balancing = inDesign(choice(Term{"balancing"}, balancingIds));
constexpr Field minSize =
    inDesign(listing::sizeField(Term{"minSize", Quantity::Count, "DN_min"}).byDefault(15, ourChoice));
constexpr Field thermostatDrop = inDesign(number(Term{"minThermostatDrop", Quantity::Drop}, 0, 1e6).byDefault(0));
constexpr Field balancingDrop =
    inDesign(number(Term{"minBalancingDrop", Quantity::Drop, "Deltap_min"}, 1, 1e6).byDefault(3000, ourChoice));
constexpr Field sourceDrop = number(Term{"sourceDrop", Quantity::Drop}, 0, 1e6).byDefault(0);

constexpr auto fields = join(
    std::array{find, pipework::availableDrop.when(find.id, "sizes flows")}, listing::fields,
    std::array{coolant::supplyTemperature.required(), coolant::returnTemperature.required(), coolant::fluid,
               coolant::glycolShare, pipework::range, throttle::thermostat, throttle::markList, balancing,
               pipework::vented},
    listing::moreFields,
    std::array{minSize.more(), pipework::maxDropPerMetre.when(find.id, "pump").more(), line::maxVelocity.more(),
               pipework::largeResistances.more(), pipework::laidLevel.more(), line::roughness.within(0, 0.002).more(),
               throttle::halfSteps.more(), thermostatDrop.more(), throttle::quietValveDrop.more(), balancingDrop.more(),
               inDesign(throttle::minOrifice).more(), throttle::lockshieldKv.more(), sourceDrop.more(),
               inDesign(heating::reserve).more(), heating::naturalShare.more(), throttle::flowTolerance.more(),
               coolant::roomTemperature.more(), maker::catalog.more()});

constexpr auto outputs =
    terms(coolant::heatLoad, coolant::massFlow, coolant::flow, heating::settledFlow.maybe(), heating::systemDrop,
          heating::pumpDrop.maybe(), heating::pumpHead.maybe(), heating::surplusDrop.maybe(), heating::inletKv.maybe(),
          heating::mainRing, heating::ringLength, heating::ringDrop, heating::naturalPressure,
          heating::greatestImbalance.maybe(), heating::greatestDeviation.maybe(), heating::leastShareInRiser,
          heating::greatestVelocity, heating::waterVolume, coolant::freezingPoint.maybe());

constexpr std::array checks{pipework::availableCheck, heating::balanceCheck, heating::shareCheck,
                            heating::heightCheck,     throttle::flowCheck,   heating::outletCheck,
                            pipework::noiseCheck,     pipework::airCheck,    pipework::heatCheck};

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

void readProblem(Sheet& sheet, heating::Input& in) {
  const std::string_view sought = sheet.wordOr(find, sheet.has(pipework::availableDrop) ? "sizes" : "pump");
  if (sought == "pump") return;
  in.problem = sought == "sizes" ? Problem::Sizes : Problem::Flows;
  if (!sheet.has(pipework::availableDrop)) sheet.refuse(pipework::availableDrop, "required");
  in.availableDrop = sheet.number(pipework::availableDrop);
}

/// All of the building but its pipes and radiators. False if refused.
bool readPlant(Sheet& sheet, heating::Input& in) {
  const std::optional<coolant::Coolant> liquid = coolant::readCoolant(sheet);
  if (!liquid) return false;
  heating::Building& building = in.building;
  building.coolant = *liquid;
  building.supplyTemperature = sheet.number(coolant::supplyTemperature);
  building.returnTemperature = sheet.number(coolant::returnTemperature);
  in.roomTemperature = sheet.number(coolant::roomTemperature);
  if (building.returnTemperature <= in.roomTemperature)
    sheet.refuse(coolant::returnTemperature, "return-below-room", {{"temperature", in.roomTemperature}});
  building.naturalShare = sheet.number(heating::naturalShare);
  building.sourceDrop = sheet.number(sourceDrop);
  building.lockshieldKv = sheet.numberIfGiven(throttle::lockshieldKv);
  return !sheet.refused();
}

void readDesignRules(Sheet& sheet, heating::Input& in) {
  in.leastSize = sheet.number(minSize);
  if (in.problem == Problem::Pump) in.maxDropPerMetre = sheet.number(pipework::maxDropPerMetre);
  heating::BalanceRules& rules = in.balancing;
  if (!in.building.onePipe) rules.scale = in.scale->marks;
  if (!rules.scale.empty()) rules.leastThermostatDrop = sheet.number(thermostatDrop);
  rules.reserve = sheet.number(heating::reserve);
  const std::string_view device = sheet.wordOr(balancing, rules.scale.empty() ? "valves" : "none");
  if (device == "valves") {
    rules.device = heating::Device::Valve;
    rules.leastValveDrop = sheet.number(balancingDrop);
  } else if (device == "orifices") {
    rules.device = heating::Device::Orifice;
    rules.leastOrifice = sheet.number(throttle::minOrifice);
  }
}

/// Half marks count where the design presets the valves, or a row names its own mark.
void noteIdleHalfSteps(Sheet& sheet, const heating::Input& in) {
  if (sheet.peek(throttle::halfSteps) == 0 || !in.balancing.scale.empty()) return;
  const std::span<const Row> rows =
      sheet.word(listing::scheme) == "template" ? std::span<const Row>() : sheet.rows(listing::radiators);
  if (std::none_of(rows.begin(), rows.end(), [](const Row& row) { return row.has(throttle::presetting); }))
    sheet.unused(throttle::halfSteps);
}

void solve(Sheet& sheet) {
  heating::Input in;
  readProblem(sheet, in);
  if (!readPlant(sheet, in)) return;
  const std::vector<Pipe> mains = pipework::readRange(sheet);
  const std::vector<Pipe> risers =
      sheet.has(listing::riserRange) ? pipework::readPipesOf(sheet, sheet.word(listing::riserRange)) : mains;
  const throttle::Scale scale = throttle::readScale(
      sheet, sheet.wordOr(throttle::thermostat, sheet.word(listing::system) == "one-pipe" ? "none" : "ra-n-15"));
  if (sheet.refused() || !listing::read(sheet, {mains, risers, scale.marks, in.problem == Problem::Flows}, in.building))
    return;

  const std::optional<double> roughness = sheet.numberIfGiven(line::roughness);
  in.mains = {mains, roughness};
  in.risers = {risers, roughness};
  for (const Pipe* narrowest : {mains.data(), risers.data()}) {
    if (!line::roughnessSuits(sheet, {.roughness = in.mains.roughnessIn(*narrowest)}, narrowest->bore)) return;
  }
  in.scale = &scale;
  in.limits = pipework::readLimits(sheet);
  in.flowTolerance = sheet.number(throttle::flowTolerance);
  in.quietValveDrop = sheet.number(throttle::quietValveDrop);
  if (in.problem != Problem::Flows) readDesignRules(sheet, in);
  noteIdleHalfSteps(sheet, in);

  if (const std::optional<heating::System> system = heating::design(in, sheet)) {
    heating::fillTables(sheet, *system);
  } else {
    sheet.refuse(pipework::availableDrop, "flows-unsettled");
  }
}

}  // namespace

constexpr Calculator heatingSystemCalculator{.id = "heating-system",
                                             .fields = fields,
                                             .outputs = outputs,
                                             .checks = checks,
                                             .tables = heating::tables,
                                             .series = heating::series,
                                             .example = example,
                                             .solve = solve};

}  // namespace napor
