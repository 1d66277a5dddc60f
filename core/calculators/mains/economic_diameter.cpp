#include <algorithm>

#include "base/constants.hpp"
#include "calculators/mains/group.hpp"
#include "methods/economy/fields.hpp"
#include "methods/station/fields.hpp"

namespace napor {
namespace {

constexpr Field range = choice(Term{"range"}, rangeIds);
constexpr Field energyPrice = number(Term{"energyPrice", Quantity::Number, "sigma"}, 1e-6, 1e6);
constexpr Field costFactor = number(Term{"costFactor", Quantity::Number, "b"}, 1e-3, 1e9);
constexpr Field unevenness = number(Term{"unevenness", Quantity::Number, "K"}, 1, 5).byDefault(1);
constexpr Field payback = number(Term{"paybackYears", Quantity::Number, "T"}, 1, 100);
constexpr Field upkeep = number(Term{"upkeepShare", Quantity::Share, "R"}, 0, 1);
constexpr Field stationCost = number(Term{"stationCost", Quantity::Number, "f"}, 0, 1e9).byDefault(0);
constexpr Field stationUpkeep = number(Term{"stationUpkeepShare", Quantity::Share, "R_station"}, 0, 1).byDefault(0);

constexpr std::array fields{economy::material,
                            station::flow.required(),
                            station::lines.byDefault(1),
                            economy::factor.oneOf("factor"),
                            energyPrice.oneOf("factor"),
                            costFactor,
                            payback,
                            range.more(),
                            section::sdr.more(),
                            unevenness.more(),
                            pump::efficiency.more(),
                            upkeep.more(),
                            stationCost.more(),
                            stationUpkeep.more()};

constexpr Term bestBore{"economicBore", Quantity::Size, "d"};
constexpr Term minFlow{"minFlow", Quantity::Flow};
constexpr Term maxFlow{"maxFlow", Quantity::Flow};
constexpr auto outputs = terms(bestBore, economy::dn.maybe(), section::bore.maybe(), common::velocity.maybe(),
                               minFlow.maybe(), maxFlow.maybe(), economy::factor);
constexpr auto limitColumns = terms(economy::dn, section::bore, minFlow, maxFlow.maybe(), common::chosen);
constexpr std::array tables{TableSpec{Term{"limitingFlows"}, limitColumns}};
constexpr auto example = std::to_array<Entry>({{"material", "cast-iron"}, {"flow", 0.066}, {"economicFactor", 0.75}});

std::optional<double> readFactor(Sheet& sheet, const MainKind& kind) {
  if (sheet.has(economy::factor)) return sheet.number(economy::factor);
  if (!sheet.has(payback)) return sheet.refuse(payback, "needed-with", {{"other", energyPrice.id}});
  if (!sheet.has(costFactor)) sheet.warn("old-prices");
  const Prices prices{sheet.number(energyPrice),
                      sheet.step(Term{"energyFactor", Quantity::Number, "gamma"}, "1/K^3",
                                 1 / cube(sheet.number(unevenness)), "TKP (8.8)"),
                      sheet.number(pump::efficiency),
                      sheet.numberOr(costFactor, {kind.costFactor, "TKP table 8.1"}),
                      sheet.number(payback),
                      sheet.numberOr(upkeep, {kind.upkeep, "TKP table 8.1"}),
                      sheet.number(stationCost),
                      sheet.number(stationUpkeep)};
  sheet.lookup(Term{"lossFactor", Quantity::Number, "k"}, {kind.k, "TKP table 8.1"});
  return sheet.step(economy::factor, "1000*M*k*((1/T+R_station)*f+8760*sigma*gamma)/(102*eta*alpha*b*(1/T+R))",
                    economicFactorOf(kind, prices), "TKP (8.6)");
}

/// Those of appendix В, or one series of a range of ours. A pipe with no DN goes by its outer diameter.
std::vector<StandardSize> readSizes(Sheet& sheet, const MainKind& kind) {
  if (!sheet.has(range)) return {kind.sizes.begin(), kind.sizes.end()};
  const std::span<const PipeRange> ranges = pipeRanges();
  const PipeRange& offered = sheet.pick(range, ranges);
  const bool inSeries = offered.pipes.front().sdr > 0;
  if (inSeries && !sheet.has(section::sdr)) sheet.refuse(section::sdr, "needed-with", {{"other", range.id}});
  if (offered.material->polymer != (kind.id == "plastic")) sheet.warn("range-of-other-material");
  std::vector<StandardSize> sizes;
  for (const Pipe& pipe : offered.pipes) {
    if (!inSeries || pipe.sdr == sheet.number(section::sdr))
      sizes.push_back({pipe.dn > 0 ? pipe.dn : 1000 * pipe.outerDiameter, pipe.bore});
  }
  if (sizes.empty() && !sheet.refused()) sheet.refuse(section::sdr, "series-not-in-range");
  return sizes;
}

void solve(Sheet& sheet) {
  const MainKind& kind = sheet.pick(economy::material, mainKinds);
  sheet.lookup(Term{"costExponent", Quantity::Number, "alpha"}, {kind.alpha, "TKP table 8.1"});
  sheet.lookup(Term{"flowExponent", Quantity::Number, "beta"}, {kind.beta, "TKP table 8.1"});
  sheet.lookup(Term{"boreExponent", Quantity::Number, "M"}, {kind.m, "TKP table 8.1"});
  const std::optional<double> factor = readFactor(sheet, kind);
  const std::vector<StandardSize> sizes = readSizes(sheet, kind);
  if (!factor || sheet.refused()) return;
  const double flow = sheet.number(station::flow) / sheet.number(station::lines);
  const double best =
      sheet.step(bestBore, "(E*(Q/m)^(1+beta))^(1/(alpha+M))", economicBore(kind, *factor, flow), "TKP (8.5)");
  if (sizes.empty()) {
    sheet.warn("no-size-table");
    return;
  }

  const StandardSize& chosen = economicSize(kind, sizes, *factor, flow);
  if (best > sizes.back().bore) sheet.warn("beyond-largest-size");
  double from = 0;
  for (const StandardSize& size : sizes) {
    const Scalar to = &size != &sizes.back() ? limitingFlow(kind, *factor, size.bore, (&size + 1)->bore) : Scalar();
    sheet.row(tables[0], {size.dn, size.bore, from, to, &size == &chosen});
    if (&size == &chosen) sheet.set(minFlow, from);
    if (&size == &chosen && to.present()) sheet.set(maxFlow, to);
    from = to.number;
  }
  sheet.set(economy::dn, chosen.dn);
  sheet.set(section::bore, chosen.bore);
  sheet.set(common::velocity, flow / circleArea(chosen.bore));
}

}  // namespace

constexpr Calculator economicDiameterCalculator{.id = "economic-diameter",
                                                .fields = fields,
                                                .outputs = outputs,
                                                .tables = tables,
                                                .example = example,
                                                .solve = solve};

}  // namespace napor
