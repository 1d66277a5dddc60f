#include "calculators/site/group.hpp"
#include "methods/pressure_test/fields.hpp"
#include "methods/section/section.hpp"

namespace napor {
namespace {

namespace test = pressure_test;

constexpr Field sectionName = text(Term{"sectionName"}, 500);
constexpr Field gaugeName = text(Term{"gaugeName"}, 500);

constexpr auto fields = join(
    section::fields,
    std::array{common::length.within(0.1, 1e6).required(),
               common::pressure.within(1e3, 100e6).usually(20e3, 40e6).required(), test::gaugeHeight, test::purpose,
               test::inspection.when(test::purpose.id, "record"), test::addedVolume.when(test::purpose.id, "record"),
               test::measuringTime, sectionName.more(), gaugeName.more(), test::justified.more(),
               test::leakagePerKilometre.more(), common::coldWaterTemperature.more(), rating::pressureClass.more()});

constexpr auto outputs = terms(test::preliminaryPressure, test::finalPressure, test::inspectionPressure,
                               test::fillVolume, test::sectionCount, test::allowedLeakage.maybe(),
                               test::allowedVolume.maybe(), test::leakage.maybe(), test::capThrust);

constexpr std::array checks{test::lengthCheck, rating::pressureCheck, test::inspectionCheck, test::leakageCheck,
                            test::timeCheck};

constexpr Term stageId = Term{"stage"}.as(Type::Choice);
constexpr Term holdTime{"holdTime", Quantity::Duration};
constexpr Term lowestPointPressure{"lowestPointPressure", Quantity::Pressure};
constexpr Term gaugePressure{"gaugePressure", Quantity::Pressure};
constexpr auto stageColumns = terms(stageId, holdTime, lowestPointPressure, gaugePressure);
constexpr TableSpec stages{Term{"stages"}, stageColumns};
constexpr std::array tables{stages};

constexpr auto example = std::to_array<Entry>(
    {{"pipe", "pvc-u 225x8.6"}, {"length", 420}, {"pressure", 0.8e6}, {"inspection", "sound"}, {"addedVolume", 0.042}});

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Wall);
  const std::optional<test::Input> in = pipe ? test::read(sheet, *pipe) : std::nullopt;
  if (!in) return;
  // The test's certificate prints these two.
  sheet.word(sectionName);
  sheet.word(gaugeName);
  test::assess(*in, sheet);
  for (const test::Stage& stage : test::stagesOf(*in)) {
    sheet.addRow(stages, {{stageId, stage.id},
                          {holdTime, stage.holdTime},
                          {lowestPointPressure, stage.lowestPointPressure},
                          {gaugePressure, stage.gaugePressure}});
  }
}

}  // namespace

constexpr Calculator pressureTestCalculator{.id = "pressure-test",
                                            .fields = fields,
                                            .outputs = outputs,
                                            .checks = checks,
                                            .tables = tables,
                                            .example = example,
                                            .solve = solve};

}  // namespace napor
