#include "calculators/site/group.hpp"
#include "methods/chemical/chemical.hpp"
#include "methods/common/fields.hpp"

namespace napor {
namespace {

constexpr std::array fields{chemical::medium, chemical::concentration, common::temperature.within(0, 150).byDefault(20),
                            chemical::solubility.more()};
constexpr auto outputs = terms(chemical::resistance, chemical::hottest.maybe(), chemical::margin.maybe());
constexpr std::array checks{chemical::heatCheck, chemical::gradeCheck};

constexpr Term form = Term{"form"}.as(Type::Choice);
constexpr Term at20 = Term{"at20"}.as(Type::Choice);
constexpr Term at40 = Term{"at40"}.as(Type::Choice);
constexpr Term at60 = Term{"at60"}.as(Type::Choice);
constexpr auto rowColumns = terms(form, chemical::concentration.maybe(), at20, at40, at60, common::chosen);
constexpr TableSpec ratings{Term{"ratings"}, rowColumns};
constexpr std::array tables{ratings};

constexpr auto example =
    std::to_array<Entry>({{"medium", "sodium-hydroxide"}, {"concentration", 0.25}, {"temperature", 30}});

void solve(Sheet& sheet) {
  chemical::Input in{chemicals::rowsOf(sheet.word(chemical::medium)), sheet.number(common::temperature)};
  if (chemical::shareCounts(in.rows)) in.share = sheet.numberIfGiven(chemical::concentration);
  if (in.share && chemical::solubilityCounts(in.rows, *in.share))
    in.solubility = sheet.numberIfGiven(chemical::solubility);
  const chemicals::Row* judged = chemical::assess(in, sheet);
  for (const chemicals::Row& row : in.rows) {
    sheet.addRow(ratings, {{form, chemicals::idOf(row.form)},
                           {chemical::concentration, common::unlessZero(row.percent / 100)},
                           {at20, chemicals::idOf(row.at(0))},
                           {at40, chemicals::idOf(row.at(1))},
                           {at60, chemicals::idOf(row.at(2))},
                           {common::chosen, &row == judged}});
  }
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
