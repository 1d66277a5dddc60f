#include "methods/economy/fields.hpp"

#include <algorithm>

namespace napor::economy {
namespace {

Prices readPrices(Sheet& sheet, const MainKind& kind) {
  if (!sheet.has(payback)) sheet.refuse(payback, "needed-with", {{"other", energyPrice.id}});
  Prices prices{.energy = sheet.number(energyPrice),
                .unevenness = sheet.number(unevenness),
                .efficiency = sheet.number(pump::efficiency),
                .costFactor = sheet.numberIfGiven(costFactor),
                .paybackYears = sheet.number(payback),
                .upkeep = sheet.numberOr(upkeep, {kind.upkeep, "TKP table 8.1"}),
                .station = sheet.number(stationCost)};
  if (prices.station > 0) prices.stationUpkeep = sheet.number(stationUpkeep);
  return prices;
}

/// One series of a range of ours.
void readRange(Sheet& sheet, Input& in) {
  const std::span<const PipeRange> ranges = pipeRanges();
  const PipeRange& offered = sheet.pick(range, ranges);
  const bool inSeries = offered.pipes.front().sdr > 0;
  if (inSeries && !sheet.has(section::sdr)) sheet.refuse(section::sdr, "needed-with", {{"other", range.id}});
  in.material = offered.material;
  for (const Pipe& pipe : offered.pipes) {
    if (!inSeries || pipe.sdr == sheet.number(section::sdr)) in.sizes.push_back(sizeOf(pipe));
  }
  if (in.sizes.empty() && !sheet.refused()) sheet.refuse(section::sdr, "series-not-in-range");
}

}  // namespace

std::vector<Pipe> readProducts(Sheet& sheet, const MainKind& kind, double leastClass) {
  const auto isBetter = [&](const Pipe& a, const Pipe& b) {
    const bool holds = a.pressureClass >= leastClass;
    if (holds != (b.pressureClass >= leastClass)) return holds;
    return holds || a.pressureClass == b.pressureClass ? a.bore > b.bore : a.pressureClass > b.pressureClass;
  };
  std::vector<Pipe> kept;
  for (const Pipe& pipe : maker::read(sheet)) {
    if (!isOf(*pipe.material, kind)) continue;
    const auto alike = std::find_if(kept.begin(), kept.end(), [&](const Pipe& other) {
      return sameSize(other.outerDiameter, pipe.outerDiameter) || sameSize(other.bore, pipe.bore);
    });
    if (alike != kept.end() && !isBetter(pipe, *alike)) continue;
    if (alike != kept.end()) kept.erase(alike);
    const auto narrower = [](const Pipe& a, const Pipe& b) { return a.bore < b.bore; };
    kept.insert(std::upper_bound(kept.begin(), kept.end(), pipe, narrower), pipe);
  }
  if (kept.empty() && sheet.has(maker::catalog) && !sheet.refused()) sheet.refuse(material, "no-product-of-material");
  return kept;
}

StandardSize sizeOf(const Pipe& pipe) { return {pipe.dn > 0 ? pipe.dn : 1000 * pipe.outerDiameter, pipe.bore}; }

std::optional<Input> read(Sheet& sheet, std::span<const Pipe> products) {
  const MainKind& kind = sheet.pick(material, mainKinds);
  Input in{&kind, sheet.number(station::flow), sheet.number(station::lines), sheet.number(factor)};
  if (!sheet.has(factor)) in.prices = readPrices(sheet, kind);
  if (!products.empty()) {
    for (const Pipe& product : products) in.sizes.push_back(sizeOf(product));
  } else if (sheet.has(range)) {
    readRange(sheet, in);
  } else {
    in.sizes.assign(kind.sizes.begin(), kind.sizes.end());
  }
  return sheet.refused() ? std::nullopt : std::optional(std::move(in));
}

void doubtPrices(Sheet& sheet, double factorFound) {
  if (sheet.has(factor) || !sheet.has(costFactor)) return;
  // The factor is inversely as the cost of the pipe.
  const double product = factorFound * sheet.peek(costFactor);
  sheet.expectWithin(costFactor, product / factor.usualMax, product / factor.usualMin);
}

}  // namespace napor::economy
