#include "calculators/mains/group.hpp"
#include "methods/economy/fields.hpp"

namespace napor {
namespace {

using economy::dn, economy::maxFlow, economy::minFlow;

constexpr auto outputs =
    terms(economy::economicBore, dn.maybe(), section::bore.maybe(), common::velocity.maybe(), minFlow.maybe(),
          maxFlow.maybe(), economy::factor, section::pipe.maybe(), maker::article.maybe(), maker::link.maybe(),
          maker::productName.maybe(), maker::price.maybe());
constexpr std::array checks{economy::sizeCheck};
constexpr auto limitColumns = terms(dn, section::bore, minFlow, maxFlow.maybe(), common::chosen);
constexpr TableSpec limitingFlows{Term{"limitingFlows"}, limitColumns};
constexpr std::array tables{limitingFlows};
constexpr auto example = std::to_array<Entry>({{"material", "cast-iron"}, {"flow", 0.066}, {"economicFactor", 0.75}});

void solve(Sheet& sheet) {
  const double leastClass = sheet.has(maker::catalog) ? sheet.numberIfGiven(rating::pressureClass).value_or(0) : 0;
  const std::vector<Pipe> products = economy::readProducts(sheet, sheet.pick(economy::material, mainKinds), leastClass);
  const std::optional<economy::Input> in = economy::read(sheet, products);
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
  for (std::size_t i = 0; i < products.size(); ++i) {
    if (!selection.bands[i].chosen) continue;
    sheet.set(section::pipe, sheet.keep(products[i].name));
    maker::show(sheet, products[i]);
    sheet.condition("product-holds-pressure", {{"pressure", common::unlessZero(products[i].pressureClass)}});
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
