#include "calculators/sewer/group.hpp"
#include "methods/section/section.hpp"
#include "methods/seismic/seismic.hpp"

namespace napor {
namespace {

constexpr auto fields = join(
    section::anyPipeFields,
    std::array{seismic::intensity, seismic::soilLoad.required(), seismic::liveLoad, seismic::backfillModulus.required(),
               seismic::supportFactor.required(), seismic::buoyancyFactor, seismic::wavePeriod, seismic::waveVelocity,
               seismic::jointSpacing, seismic::jointTravel, seismic::stiffness.more(), seismic::verticalFactor.more(),
               seismic::protectionFactor.more(), seismic::ownPeriod.more(), seismic::safetyFactor.more()});

constexpr auto outputs =
    terms(seismic::bucklingSafety, seismic::bucklingLoad, seismic::criticalPressure, seismic::verticalAcceleration,
          seismic::horizontalAcceleration, seismic::groundStrain.maybe(), seismic::pullOut.maybe(), seismic::stiffness);

constexpr std::array checks{seismic::bucklingCheck, seismic::pullOutCheck};

constexpr auto example = std::to_array<Entry>({{"pipe", "prokan-sn8 dn400"},
                                               {"intensity", 9},
                                               {"soilLoad", 17e3},
                                               {"liveLoad", 4e3},
                                               {"backfillModulus", 5e6},
                                               {"supportFactor", 0.3},
                                               {"wavePeriod", 1},
                                               {"waveVelocity", 200},
                                               {"jointSpacing", 6},
                                               {"jointTravel", 0.03}});

void solve(Sheet& sheet) {
  const bool stiffnessGiven = sheet.has(seismic::stiffness);
  const std::optional<Pipe> pipe =
      section::read(sheet, stiffnessGiven ? section::Needs::OuterDiameter : section::Needs::Wall);
  if (!pipe) return;
  seismic::check({.pipe = &*pipe,
                  .ringIsKnown = !stiffnessGiven || sheet.has(section::pipe),
                  .stiffness = sheet.numberIfGiven(seismic::stiffness),
                  .intensity = sheet.number(seismic::intensity),
                  .protectionFactor = sheet.number(seismic::protectionFactor),
                  .verticalFactor = sheet.number(seismic::verticalFactor),
                  .ownPeriod = sheet.number(seismic::ownPeriod),
                  .soilLoad = sheet.number(seismic::soilLoad),
                  .liveLoad = sheet.number(seismic::liveLoad),
                  .backfillModulus = sheet.number(seismic::backfillModulus),
                  .supportFactor = sheet.number(seismic::supportFactor),
                  .buoyancyFactor = sheet.number(seismic::buoyancyFactor),
                  .safetyFactor = sheet.number(seismic::safetyFactor),
                  .wavePeriod = sheet.numberIfGiven(seismic::wavePeriod),
                  .waveVelocity = sheet.numberIfGiven(seismic::waveVelocity),
                  .jointSpacing = sheet.numberIfGiven(seismic::jointSpacing),
                  .jointTravel = sheet.numberIfGiven(seismic::jointTravel)},
                 sheet);
}

}  // namespace

constexpr Calculator seismicCheckCalculator{
    .id = "seismic-check", .fields = fields, .outputs = outputs, .checks = checks, .example = example, .solve = solve};

}  // namespace napor
