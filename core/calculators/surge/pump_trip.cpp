#include "calculators/surge/group.hpp"
#include "calculators/surge/level_case.hpp"
#include "methods/rating/trial.hpp"

namespace napor {
namespace {

constexpr auto fields = join(hammer::dutyFields,
                             std::array{hammer::rise, hammer::crestHeight, hammer::stopTime, surge::surgeFrequency,
                                        hammer::maxVacuum.more(), hammer::crestDistance.more()},
                             hammer::detailFields);

constexpr auto outputs =
    terms(surge::maxPressure, hammer::simulatedMax.maybe(), surge::minPressure, hammer::simulatedMin.maybe(),
          hammer::lowestAlong.maybe(), surge::separates, hammer::formula.maybe(), surge::workingPressure,
          hammer::criticalVelocity, common::velocity, wave::directSurgePressure, wave::phaseTime, wave::waveSpeed,
          surge::frictionDrop, surge::allowedPressure.maybe(), rating::mop.maybe());

constexpr std::array checks{surge::surgeCheck, surge::factoryTestCheck, surge::vacuumCheck, rating::pressureCheck};
constexpr std::array tables{levelCaseTable};

constexpr auto example = std::to_array<Entry>(
    {{"pipe", "pe-100 225x13.4"}, {"length", 2000}, {"flow", 0.03}, {"staticPressure", 0.6e6}, {"crestHeight", 25}});

void solve(Sheet& sheet) {
  const std::optional<hammer::Trip> in = hammer::readTrip(sheet);
  if (!in) return;
  if (const std::optional<hammer::LevelRun> run = hammer::tripPump(*in, sheet)) {
    addLevelCase(sheet, *run);
    sheet.addPart(hammer::partOf(sheet, in->main, run->line, nullptr, hammer::crestOf(*in)));
  }
  rating::confirmWall(sheet, in->main.pipe);
}

}  // namespace

constexpr Calculator pumpTripCalculator{.id = "pump-trip-surge",
                                        .fields = fields,
                                        .outputs = outputs,
                                        .checks = checks,
                                        .tables = tables,
                                        .example = example,
                                        .solve = solve};

}  // namespace napor
