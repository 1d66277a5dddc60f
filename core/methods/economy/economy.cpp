#include "methods/economy/economy.hpp"

#include <cmath>

#include "base/constants.hpp"
#include "methods/economy/fields.hpp"

namespace napor::economy {
namespace {

constexpr Source table{"TKP table 8.1"};

/// The flow at which two bores cost the same, laying and pumping together.
double limitingFlow(const MainKind& kind, double economicFactor, double narrower, double wider) {
  const double dearer = kind.m * (std::pow(wider, kind.alpha) - std::pow(narrower, kind.alpha));
  const double saved = kind.alpha * economicFactor * (std::pow(narrower, -kind.m) - std::pow(wider, -kind.m));
  return std::pow(dearer / saved, 1 / (1 + kind.beta));
}

/// TKP (8.6), with R below the line. With no station cost it is (8.7).
double factorOf(const MainKind& kind, const Prices& prices, Report& report) {
  report.set(energyPrice, prices.energy);
  report.set(unevenness, prices.unevenness);
  report.set(pump::efficiency, prices.efficiency);
  report.set(payback, prices.paybackYears);
  report.set(upkeep, prices.upkeep);
  report.set(stationCost, prices.station);
  report.set(stationUpkeep, prices.stationUpkeep);
  const double load =
      report.step(Term{"energyFactor", Quantity::Number, "gamma"}, "1/K^3", 1 / cube(prices.unevenness), "TKP (8.8)");
  const double pipeCost =
      report.lookup(costFactor, prices.costFactor ? Datum{*prices.costFactor, typedIn} : Datum{kind.costFactor, table});
  report.lookup(Term{"lossFactor", Quantity::Number, "k"}, {kind.k, table});
  const double yearly = (1 / prices.paybackYears + prices.stationUpkeep) * prices.station + 8760 * prices.energy * load;
  return report.step(factor, "1000*M*k*((1/T+R_station)*f+8760*sigma*gamma)/(102*eta*alpha*b*(1/T+R))",
                     1000.0 / 102 * kind.m * kind.k * yearly /
                         (prices.efficiency * kind.alpha * pipeCost * (1 / prices.paybackYears + prices.upkeep)),
                     "TKP (8.6)");
}

/// Whether the costs, the losses and the sizes belong together, so that the bore found can be trusted.
bool comparable(const Input& in, Report& report) {
  bool sound = true;
  const auto lacks = [&](std::string_view warning, const Field& needs) {
    report.warn(warning);
    report.skip(sizeCheck, needs);
    sound = false;
  };
  if (in.prices && !in.prices->costFactor) lacks("old-prices", costFactor);
  if (in.material != nullptr && !isOf(*in.material, *in.kind)) lacks("range-of-other-material", material);
  if (in.sizes.empty()) lacks("no-size-table", range);
  return sound;
}

std::vector<Band> bandsOf(const Input& in, double economicFactor, const StandardSize& chosen) {
  std::vector<Band> bands;
  for (const StandardSize& size : in.sizes) {
    Band band{.size = size, .chosen = &size == &chosen};
    if (!bands.empty()) {
      band.minFlow = limitingFlow(*in.kind, economicFactor, bands.back().size.bore, size.bore);
      bands.back().maxFlow = band.minFlow;
    }
    bands.push_back(band);
  }
  return bands;
}

void checkSize(const Input& in, double economicFactor, double best, Report& report) {
  const double largest = in.sizes.back().bore;
  report.atMost(sizeCheck, best, largest);
  const double enough = std::ceil(in.flow / flowFor(*in.kind, economicFactor, largest));
  report.remedy("more-lines", {{"count", common::onlyIf(enough <= station::lines.max, enough)}});
}

}  // namespace

bool isOf(const Material& made, const MainKind& kind) {
  if (made.polymer) return kind.id == "plastic";
  return kind.id == (made.id == "steel" ? "steel" : "cast-iron");
}

Selection select(const Input& in, Report& report) {
  const MainKind& kind = *in.kind;
  report.set(station::flow, in.flow);
  report.set(station::lines, in.lines);
  report.lookup(Term{"costExponent", Quantity::Number, "alpha"}, {kind.alpha, table});
  report.lookup(Term{"flowExponent", Quantity::Number, "beta"}, {kind.beta, table});
  report.lookup(Term{"boreExponent", Quantity::Number, "M"}, {kind.m, table});
  const double found = in.prices ? factorOf(kind, *in.prices, report) : report.lookup(factor, {in.factor, typedIn});
  const double flow = in.flow / in.lines;
  const double best =
      report.step(economicBore, "(E*(Q/m)^(1+beta))^(1/(alpha+M))",
                  std::pow(found * std::pow(flow, 1 + kind.beta), 1 / (kind.alpha + kind.m)), "TKP (8.5)");
  if (comparable(in, report)) checkSize(in, found, best, report);
  if (in.sizes.empty()) return {found};

  if (best > in.sizes.back().bore) report.warn("beyond-largest-size");
  Selection selection{found, bandsOf(in, found, sizeFor(kind, in.sizes, found, flow))};
  for (const Band& band : selection.bands) {
    if (!band.chosen) continue;
    report.set(dn, band.size.dn);
    report.set(section::bore, band.size.bore);
    report.set(common::velocity, flow / circleArea(band.size.bore));
    report.set(minFlow, band.minFlow);
    if (band.maxFlow) report.set(maxFlow, *band.maxFlow);
  }
  return selection;
}

const StandardSize& sizeFor(const MainKind& kind, std::span<const StandardSize> sizes, double economicFactor,
                            double flow) {
  std::size_t i = 0;
  while (i + 1 < sizes.size() && flow > limitingFlow(kind, economicFactor, sizes[i].bore, sizes[i + 1].bore)) ++i;
  return sizes[i];
}

double flowFor(const MainKind& kind, double economicFactor, double bore) {
  return std::pow(std::pow(bore, kind.alpha + kind.m) / economicFactor, 1 / (1 + kind.beta));
}

}  // namespace napor::economy
