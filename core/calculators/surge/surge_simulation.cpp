#include "calculators/surge/group.hpp"
#include "calculators/surge/recorded.hpp"
#include "methods/simulation/fields.hpp"

namespace napor {
namespace {

using namespace simulation;

constexpr auto fields = join(
    std::array{startElevation, sections}, eventFields, protectionFields,
    std::array{find, probeChainage, surge::surgeFrequency.more(), surge::surgeAllowance.more(),
               surge::allowedVacuum.more(), duration.more(), reaches.more(), unsteadyFriction.more(),
               line::frictionLaw.more(), line::hazenWilliamsC.more(), line::kinematicViscosity.more(),
               common::coldWaterTemperature.within(0, 95).more(), wave::restraint.more(), wave::surroundingSoil.more(),
               common::axisDepth.more(), wave::bulkModulus.more(), wave::density.more()});

constexpr auto outputs =
    terms(surge::maxPressure, surge::minPressure, maxPressureChainage, minPressureChainage, deviceMaxHead,
          deviceMinHead, steadyHead, surge::separates, safeEventTime.up().maybe(), leastAirVolume.up().maybe(),
          leastVesselVolume.up().maybe(), vesselVolume.up().maybe(), maxAirVolume.maybe(), minAirVolume.maybe(),
          maxTankLevel.up().maybe(), minTankLevel.maybe(), passedVolume.maybe(), common::flow, common::length,
          line::frictionLoss, joukowskyHead, wave::phaseTime, duration, reaches, timeStep, nodeSteps, waveSpeedShift,
          volumeError);

constexpr std::array checks{surge::surgeCheck, surge::vacuumCheck, rating::pressureCheck, pump::reachCheck,
                            simulation::reseatCheck};

constexpr auto legColumns = terms(chainage, surge::maxPressure, surge::minPressure, surge::allowedPressure.maybe(),
                                  section::bore, wave::waveSpeed, line::frictionFactor);
constexpr TableSpec legTable{sectionList, legColumns};
constexpr std::array tables{legTable};

constexpr auto example = std::to_array<Entry>({{"startElevation", 100},
                                               {"event", "pump-trip"},
                                               {"flow", 0.03},
                                               {"reservoirHead", 160},
                                               {"eventTime", 2.5},
                                               {"protection", "air-vessel"},
                                               {"airVolume", 1}});
constexpr Scalar none;
constexpr auto exampleSections = std::to_array<Scalar>({
    600,  104,  "pe-100 225x13.4",
    none, none, none,
    none, none, none,
    none, none,  //
    800,  143,  none,
    none, none, none,
    none, none, none,
    none, none,  //
    600,  148,  none,
    none, none, none,
    none, none, none,
    none, none,
});
constexpr auto exampleLists = std::to_array<Calculator::ExampleList>({{"sections", exampleSections}});

void solve(Sheet& sheet) {
  const std::optional<Input> in = read(sheet);
  if (!in) return;
  std::optional<Run> run = simulate(
      *in, [&](double share) { return sheet.progress(share); }, sheet);
  if (!run || sheet.refused()) return;
  for (std::size_t i = 0; i < run->legs.size(); ++i) {
    const Section& each = in->sections[i];
    sheet.addRow(legTable, {{chainage, in->line.profile[i + 1].x},
                            {surge::maxPressure, run->legs[i].peak.highest},
                            {surge::minPressure, run->legs[i].trough.lowest},
                            {surge::allowedPressure, common::unlessZero(each.limits.byClass)},
                            {section::bore, each.pipe.bore},
                            {wave::waveSpeed, each.waveSpeed},
                            {line::frictionFactor, each.at(in->line.flow).frictionFactor}});
  }
  recorded::show(sheet, in->line, in->sections, std::move(run->outcome));
}

}  // namespace

constexpr Calculator surgeSimulationCalculator{.id = "surge-simulation",
                                               .fields = fields,
                                               .outputs = outputs,
                                               .checks = checks,
                                               .tables = tables,
                                               .series = recorded::series,
                                               .example = example,
                                               .exampleLists = exampleLists,
                                               .solve = solve};

}  // namespace napor
