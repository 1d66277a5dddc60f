#include "calculators/mains/group.hpp"
#include "methods/economy/fields.hpp"

namespace napor {
namespace {

using economy::dn, economy::maxFlow, economy::minFlow;

constexpr auto outputs = terms(economy::economicBore, dn.maybe(), section::bore.maybe(), common::velocity.maybe(),
                               minFlow.maybe(), maxFlow.maybe(), economy::factor);
constexpr std::array checks{economy::sizeCheck};
constexpr auto limitColumns = terms(dn, section::bore, minFlow, maxFlow.maybe(), common::chosen);
constexpr TableSpec limitingFlows{Term{"limitingFlows"}, limitColumns};
constexpr std::array tables{limitingFlows};
constexpr auto example = std::to_array<Entry>({{"material", "cast-iron"}, {"flow", 0.066}, {"economicFactor", 0.75}});

void solve(Sheet& sheet) {
  const std::optional<economy::Input> in = economy::read(sheet);
  if (!in) return;
  const economy::Selection selection = economy::select(*in, sheet);
  economy::doubtPrices(sheet, selection.factor);
  for (const economy::Band& band : selection.bands) {
    sheet.addRow(limitingFlows, {{dn, band.size.dn},
                                 {section::bore, band.size.bore},
                                 {minFlow, band.minFlow},
                                 {maxFlow, common::ifKnown(band.maxFlow)},
                                 {common::chosen, band.chosen}});
  }
}

}  // namespace

constexpr Calculator economicDiameterCalculator{.id = "economic-diameter",
                                                .fields = economy::fields,
                                                .outputs = outputs,
                                                .checks = checks,
                                                .tables = tables,
                                                .example = example,
                                                .solve = solve};

}  // namespace napor
