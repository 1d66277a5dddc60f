#include "calculators/mains/group.hpp"
#include "methods/demand/fields.hpp"

namespace napor {
namespace {

constexpr auto outputs = terms(demand::peakFlow, demand::meanFlow, demand::minFlow, demand::requiredPressure,
                               demand::freeHead, demand::nightPressure);
constexpr std::array checks{demand::pressureCheck};
constexpr Term share{"demandShare", Quantity::Share};
constexpr auto hourColumns = terms(demand::hourOfDay, share, demand::hourlyFlow);
constexpr TableSpec hours{Term{"hours"}, hourColumns};
constexpr std::array tables{hours};
constexpr auto example = std::to_array<Entry>({{"dailyVolume", 6000}, {"peakHourFactor", 1.5}, {"storeys", 5}});

void solve(Sheet& sheet) {
  const demand::Day flows = demand::assess(demand::read(sheet), sheet);
  const demand::Day shares = demand::sharesOf(flows);
  for (std::size_t i = 0; i < flows.size(); ++i)
    sheet.addRow(hours,
                 {{demand::hourOfDay, static_cast<double>(i)}, {share, shares[i]}, {demand::hourlyFlow, flows[i]}});
}

}  // namespace

constexpr Calculator waterDemandCalculator{.id = "water-demand",
                                           .fields = demand::fields,
                                           .outputs = outputs,
                                           .checks = checks,
                                           .tables = tables,
                                           .example = example,
                                           .solve = solve};

}  // namespace napor
