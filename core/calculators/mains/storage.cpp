#include "calculators/mains/group.hpp"
#include "methods/storage/fields.hpp"

namespace napor {
namespace {

constexpr auto outputs =
    terms(storage::regulatingVolume.up(), storage::regulatingShare, storage::tankVolume.up(), storage::peakSupply);
constexpr Term supply{"supply", Quantity::Flow};
constexpr Term stored{"storedVolume", Quantity::Volume};
constexpr auto hourColumns = terms(demand::hourOfDay, demand::hourlyFlow, supply, stored);
constexpr TableSpec hours{Term{"hours"}, hourColumns};
constexpr std::array tables{hours};

constexpr auto example = std::to_array<Entry>({{"dailyVolume", 6000}, {"peakHourFactor", 1.5}});
constexpr auto exampleSchedule = std::to_array<Scalar>({5, 2, 21, 1});
constexpr std::array exampleLists{Calculator::ExampleList{"schedule", exampleSchedule}};

void solve(Sheet& sheet) {
  const std::optional<storage::Input> in = storage::read(sheet);
  if (!in) return;
  const storage::Balance balance = storage::size(*in, sheet);
  for (std::size_t i = 0; i < balance.size(); ++i) {
    sheet.addRow(hours, {{demand::hourOfDay, static_cast<double>(i)},
                         {demand::hourlyFlow, balance[i].demand},
                         {supply, balance[i].supply},
                         {stored, balance[i].stored}});
  }
}

}  // namespace

constexpr Calculator storageCalculator{.id = "storage",
                                       .fields = storage::fields,
                                       .outputs = outputs,
                                       .tables = tables,
                                       .example = example,
                                       .exampleLists = exampleLists,
                                       .solve = solve};

}  // namespace napor
