#include "calculators/surge/group.hpp"
#include "calculators/surge/level_case.hpp"

namespace napor {
namespace {

constexpr auto fields =
    join(hammer::dutyFields,
         std::array{hammer::closingTime, valve::kind, valve::curve, hammer::outletPressure, surge::surgeFrequency},
         hammer::detailFields);

constexpr auto outputs =
    terms(surge::maxPressure, hammer::simulatedMax.maybe(), surge::minPressure, hammer::simulatedMin.maybe(),
          hammer::surgePressure, hammer::safeClosingTime.up().maybe(), hammer::direct, wave::phaseTime,
          hammer::phaseCount, wave::directSurgePressure, wave::waveSpeed, common::velocity, surge::frictionDrop,
          surge::allowedPressure.down().maybe(), rating::mop.down().maybe());

constexpr std::array checks{surge::surgeCheck, surge::factoryTestCheck, surge::vacuumCheck, rating::pressureCheck};

constexpr Term valvePressure{"valvePressure", Quantity::Pressure};
constexpr auto phaseColumns = terms(common::time, valve::closure, valve::zeta.maybe(), common::velocity,
                                    hammer::arrivingWave, hammer::leavingWave, valvePressure);
constexpr TableSpec phaseTable{Term{"phases"}, phaseColumns};
constexpr std::array tables{phaseTable, levelCaseTable};
constexpr auto series = terms(common::time, valvePressure);

constexpr auto example = std::to_array<Entry>({{"pipe", "pvc-u 160x6.2"},
                                               {"length", 1000},
                                               {"flow", 0.02},
                                               {"staticPressure", 0.7e6},
                                               {"closingTime", 60},
                                               {"valve", "gate"}});

void solve(Sheet& sheet) {
  const std::optional<hammer::Closure> in = hammer::readClosure(sheet);
  if (!in) return;
  const hammer::ClosureSurge found = hammer::closeValve(*in, sheet);
  for (const hammer::Phase& phase : found.phases) {
    sheet.addRow(phaseTable, {{common::time, phase.time},
                              {valve::closure, phase.closure},
                              {valve::zeta, phase.shut() ? Scalar() : in->valve.curve.zetaAt(phase.closure)},
                              {common::velocity, phase.velocity},
                              {hammer::arrivingWave, phase.arriving},
                              {hammer::leavingWave, phase.leaving},
                              {valvePressure, phase.pressure}});
  }
  sheet.curve(common::time, valvePressure, found.history);
  if (!found.run) return;
  addLevelCase(sheet, *found.run);
  sheet.addPart(hammer::partOf(sheet, in->main, found.run->line, &in->valve));
}

}  // namespace

constexpr Calculator valveSurgeCalculator{.id = "valve-surge",
                                          .fields = fields,
                                          .outputs = outputs,
                                          .checks = checks,
                                          .tables = tables,
                                          .series = series,
                                          .example = example,
                                          .solve = solve};

}  // namespace napor
