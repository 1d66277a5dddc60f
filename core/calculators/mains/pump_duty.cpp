#include "calculators/mains/group.hpp"
#include "methods/duty/fields.hpp"

namespace napor {
namespace {

constexpr auto outputs = terms(common::flow, pump::head, duty::power, duty::specificEnergy, duty::yearlyEnergy,
                               common::velocity.maybe(), station::lineResistance, station::shutInPressure);
constexpr std::array checks{duty::deliveryCheck, pump::leastFlowCheck, pump::reachCheck, rating::pressureCheck};
/// For one pump of each row.
constexpr auto dutyColumns = terms(duty::count, common::flow, duty::power, pump::shutoffHead, station::pumpResistance);
constexpr TableSpec duties{Term{"pumpDuties"}, dutyColumns};
constexpr std::array tables{duties};
constexpr Term systemFlow{"systemFlow", Quantity::Flow};
constexpr Term systemHead{"systemHead", Quantity::Head};
constexpr auto series = terms(common::flow, pump::head, systemFlow, systemHead);

constexpr auto example = std::to_array<Entry>({{"pipe", "ductile-iron 429x8.1"}, {"length", 3000}, {"lift", 35}});
constexpr auto examplePumps = std::to_array<Scalar>({1, 0.0972, 75, 0.1667, 58, 0.76, 1, 0.05, 72, 0.1, 55, 0.72});
constexpr std::array exampleLists{Calculator::ExampleList{"pumps", examplePumps}};

void solve(Sheet& sheet) {
  const std::optional<duty::Input> in = duty::read(sheet);
  if (!in) return;
  const std::optional<duty::Duty> found = duty::find(*in, sheet);
  if (!found) return void(sheet.refuse(duty::pumps, "no-duty-point"));
  for (std::size_t i = 0; i < in->sets.size(); ++i) {
    const duty::PumpSet& set = in->sets[i];
    sheet.addRow(duties, {{duty::count, set.count},
                          {common::flow, found->pumps[i].flow},
                          {duty::power, found->pumps[i].power},
                          {pump::shutoffHead, set.curve.shutoffHead},
                          {station::pumpResistance, set.curve.resistance}});
  }
  sheet.curve(common::flow, pump::head, found->pumpCurve);
  sheet.curve(systemFlow, systemHead, found->systemCurve);
}

}  // namespace

constexpr Calculator pumpDutyCalculator{.id = "pump-duty",
                                        .fields = duty::fields,
                                        .outputs = outputs,
                                        .checks = checks,
                                        .tables = tables,
                                        .series = series,
                                        .example = example,
                                        .exampleLists = exampleLists,
                                        .solve = solve};

}  // namespace napor
