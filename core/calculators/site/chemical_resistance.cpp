#include <algorithm>

#include "calculators/site/group.hpp"
#include "catalog/chemicals.hpp"
#include "methods/common/fields.hpp"
#include "methods/rating/rating.hpp"

namespace napor {
namespace {

using chemicals::Grade;
using chemicals::Row;

constexpr Field medium = choice(Term{"medium"}, chemicals::mediumIds).required();
constexpr Field concentration = number(Term{"concentration", Quantity::Share, "c"}, 0, 1);
constexpr std::array fields{medium, concentration, common::temperature.within(0, 150).byDefault(20)};

constexpr Term resistance = Term{"resistanceGrade"}.as(Type::Choice);
constexpr Term hottest{"resistantUpTo", Quantity::Temperature, "t_max"};
constexpr Term margin{"temperatureMargin", Quantity::Number, "Deltat"};
constexpr auto outputs = terms(resistance, hottest.maybe(), margin.maybe());

constexpr CheckSpec heatCheck{Term{"resistant-at-temperature", Quantity::Temperature}, chemicals::source};
constexpr CheckSpec gradeCheck{Term{"resistant-at-all", Quantity::Count}, chemicals::source};
constexpr std::array checks{heatCheck, gradeCheck};

constexpr auto rowColumns = terms(Term{"form"}.as(Type::Choice), concentration.maybe(), Term{"at20"}.as(Type::Choice),
                                  Term{"at40"}.as(Type::Choice), Term{"at60"}.as(Type::Choice), common::chosen);
constexpr std::array tables{TableSpec{Term{"ratings"}, rowColumns}};

constexpr auto example =
    std::to_array<Entry>({{"medium", "sodium-hydroxide"}, {"concentration", 0.25}, {"temperature", 30}});

std::string_view idOf(Grade grade) { return chemicals::gradeIds[static_cast<std::size_t>(grade)]; }

void check(Sheet& sheet, const chemicals::Verdict& verdict, double at) {
  if (verdict.resistantUpTo) {
    sheet.lookup(hottest, {*verdict.resistantUpTo, chemicals::source});
    sheet.step(margin, "t_max-t", *verdict.resistantUpTo - at, chemicals::source);
  }
  if (verdict.grade == Grade::Unknown) {
    sheet.cannotCheck(heatCheck);
    return;
  }
  if (verdict.resistantUpTo) {
    sheet.atMost(heatCheck, at, *verdict.resistantUpTo);
  } else {
    sheet.atMost(gradeCheck, static_cast<int>(verdict.grade) + 1, 1);
  }
  sheet.remedy(verdict.grade == Grade::Limited ? "only-with-margin" : "other-material");
}

void solve(Sheet& sheet) {
  const std::span<const Row> rows = chemicals::rowsOf(sheet.word(medium));
  const double at = sheet.number(common::temperature);
  const std::optional<double> share = sheet.numberIfGiven(concentration);
  const chemicals::Verdict verdict = chemicals::judge(rows, share, at);
  sheet.set(resistance, idOf(verdict.grade));
  check(sheet, verdict, at);
  for (const Row& row : rows) {
    sheet.row(tables[0], {chemicals::formIds[static_cast<std::size_t>(row.form)], common::unlessZero(row.percent / 100),
                          idOf(row.at(0)), idOf(row.at(1)), idOf(row.at(2)), &row == verdict.row});
  }
  if (!share && rows.size() > 1) sheet.assume("worst-concentration");
  if (verdict.row == nullptr) sheet.warn("stronger-than-tested");
  if (verdict.weakerIsWorse) sheet.warn("weaker-is-worse");
  if (verdict.row != nullptr && !verdict.row->inOrder()) sheet.warn("grades-out-of-order");
  if (at > hottestRated(pvcU)) sheet.warn("too-hot-for-pressure", {{"max", hottestRated(pvcU)}});
  sheet.advise("next-temperature-up");
}

}  // namespace

constexpr Calculator chemicalResistanceCalculator{.id = "chemical-resistance",
                                                  .fields = fields,
                                                  .outputs = outputs,
                                                  .checks = checks,
                                                  .tables = tables,
                                                  .example = example,
                                                  .solve = solve};

}  // namespace napor
