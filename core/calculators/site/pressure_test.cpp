#include <cmath>

#include "calculators/site/group.hpp"
#include "catalog/site_rules.hpp"
#include "methods/rating/fields.hpp"
#include "methods/section/section.hpp"
#include "methods/thrust/thrust.hpp"

namespace napor {
namespace {

using site::testSource;

constexpr double minute = 60;
constexpr auto inspectionIds = std::to_array<std::string_view>({"sound", "leak", "rupture"});

constexpr Field addedVolume = number(Term{"addedVolume", Quantity::SmallVolume, "V_added"}, 0, 1000);
constexpr Field measuringTime =
    number(Term{"measuringTime", Quantity::Duration, "t_test"}, minute, 48 * hour).byDefault(2 * hour, testSource);
constexpr Field inspection = choice(Term{"inspection"}, inspectionIds);
constexpr Field gaugeHeight = number(Term{"gaugeHeight", Quantity::Length, "z_gauge"}, 0, 2000).byDefault(0);
constexpr Field justified = flag(Term{"longSectionJustified"});
constexpr Field leakagePerKilometre = number(Term{"leakagePerKilometre", Quantity::Leakage, "q_km"}, 0, 1);
constexpr Field sectionName = text(Term{"sectionName"}, 500);
constexpr Field gaugeName = text(Term{"gaugeName"}, 500);

constexpr auto fields = join(
    section::fields,
    std::array{common::length.within(0.1, 1e6).required(), common::pressure.within(1e3, 100e6).required(), gaugeHeight,
               inspection, addedVolume, measuringTime, sectionName.more(), gaugeName.more(), justified.more(),
               leakagePerKilometre.more(), common::coldWaterTemperature.more(), rating::pressureClass.more()});

constexpr Term preliminaryPressure{"preliminaryPressure", Quantity::Pressure, "p_first"};
constexpr Term finalPressure{"finalPressure", Quantity::Pressure, "p_final"};
constexpr Term gaugePressure{"gaugePressure", Quantity::Pressure};
constexpr Term fillVolume{"fillVolume", Quantity::Volume, "V"};
constexpr Term sectionCount{"testSectionCount", Quantity::Count, "n"};
constexpr Term allowedLeakage{"allowedLeakage", Quantity::Leakage, "q_allowed"};
constexpr Term allowedVolume{"allowedVolume", Quantity::SmallVolume, "V_allowed"};
constexpr Term leakage{"leakage", Quantity::Leakage, "q"};
constexpr Term capThrust{"endThrust", Quantity::Force, "W"};
constexpr auto outputs = terms(preliminaryPressure, finalPressure, fillVolume, sectionCount, allowedLeakage.maybe(),
                               allowedVolume.maybe(), leakage.maybe(), capThrust);

constexpr CheckSpec lengthCheck{Term{"section-length", Quantity::Length}, testSource};
constexpr CheckSpec inspectionCheck{Term{"inspection", Quantity::Count}, testSource};
constexpr CheckSpec leakageCheck{Term{"leakage", Quantity::Leakage}, "Chemkor table 5.2"};
constexpr CheckSpec timeCheck{Term{"hold-time", Quantity::Duration}, testSource};
constexpr std::array checks{lengthCheck, rating::pressureCheck, inspectionCheck, leakageCheck, timeCheck};

constexpr auto stageColumns = terms(Term{"stage"}.as(Type::Choice), Term{"holdTime", Quantity::Duration},
                                    Term{"lowestPointPressure", Quantity::Pressure}, gaugePressure);
constexpr std::array tables{TableSpec{Term{"stages"}, stageColumns}};

constexpr auto example = std::to_array<Entry>(
    {{"pipe", "pvc-u 225x8.6"}, {"length", 420}, {"pressure", 0.8e6}, {"inspection", "sound"}, {"addedVolume", 0.042}});

void listStages(Sheet& sheet, double working, double belowGauge) {
  const auto stage = [&](std::string_view id, double time, double factor) {
    sheet.row(tables[0], {id, time, factor * working, factor > 0 ? factor * working - belowGauge : 0});
  };
  stage("soak", 2 * hour, 0);
  stage("preliminary", 30 * minute, site::preliminaryTestFactor);
  stage("inspect", 30 * minute, 1);
  stage("after-backfill", 48 * hour, 0);
  stage("refill", 2 * hour, 0);
  stage("settle", 2 * hour, 1);
  stage("raise", 10 * minute, site::finalTestFactor);
  stage("final", 2 * hour, site::finalTestFactor);
}

void checkLeakage(Sheet& sheet, const Pipe& pipe, double length) {
  const std::optional<double> printed = site::leakagePerKilometre(pipe);
  const double time = sheet.number(measuringTime);
  const std::optional<double> added = sheet.numberIfGiven(addedVolume);
  if (added) sheet.step(leakage, "V_added/t_test", *added / time, testSource);
  if (!withinLimit(2 * hour, time)) {
    sheet.atLeast(timeCheck, time, 2 * hour);
    sheet.remedy("hold-longer");
  }
  if (!printed && !sheet.has(leakagePerKilometre)) {
    sheet.skip(leakageCheck, leakagePerKilometre);
    return;
  }
  const double rate = sheet.has(leakagePerKilometre)
                          ? sheet.number(leakagePerKilometre)
                          : sheet.lookup(leakagePerKilometre, {printed.value_or(0), leakageCheck.source});
  const double allowed =
      sheet.step(allowedLeakage, "q_km*min(L,500)/1000", site::allowedLeakage(rate, length), testSource);
  sheet.step(allowedVolume, "q_allowed*t_test", allowed * time, testSource);
  if (!added) {
    sheet.skip(leakageCheck, addedVolume);
    return;
  }
  sheet.atMost(leakageCheck, *added / time, allowed);
  sheet.remedy("find-the-leak");
}

void solve(Sheet& sheet) {
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Wall);
  const std::optional<rating::Rating> rated = pipe ? rating::show(sheet, *pipe) : std::nullopt;
  if (!pipe || !rated) return;
  sheet.word(sectionName);
  sheet.word(gaugeName);
  const double length = sheet.number(common::length);
  const double working = sheet.number(common::pressure);
  const double belowGauge = waterUnitWeight * sheet.number(gaugeHeight);
  if (belowGauge > working) {
    sheet.refuse(gaugeHeight, "gauge-too-high", {{"max", working / waterUnitWeight}});
    return;
  }
  if (pipe->material != &pvcU) sheet.warn("test-is-for-pvc");
  const double first = sheet.step(preliminaryPressure, "1.5*p", site::preliminaryTestFactor * working, testSource);
  sheet.step(finalPressure, "1.3*p", site::finalTestFactor * working, testSource);
  sheet.step(fillVolume, "pi*d^2/4*L", circleArea(pipe->bore) * length, geometry);
  sheet.step(capThrust, "p_first*pi*D^2/4", endThrust(first, pipe->outerDiameter), "Chemkor (4.25)");
  listStages(sheet, working, belowGauge);

  const double longest = sheet.flag(justified) ? site::longestJustifiedSection : site::longestTestSection;
  const double count = std::ceil(length / longest - 1e-9);
  sheet.set(sectionCount, std::max(count, 1.0));
  sheet.atMost(lengthCheck, length, longest);
  sheet.remedy("test-in-sections", {{"count", count}, {"length", length / std::max(count, 1.0)}});
  rating::check(sheet, *pipe, *rated, working);
  if (sheet.has(inspection)) {
    sheet.atMost(inspectionCheck, sheet.word(inspection) == "sound" ? 0 : 1, 0);
    sheet.remedy("mend-and-repeat");
  } else {
    sheet.skip(inspectionCheck, inspection);
  }
  checkLeakage(sheet, *pipe, length);
  sheet.advise("before-the-test");
  sheet.advise("top-up");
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
