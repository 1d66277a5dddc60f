#include "methods/economy/fields.hpp"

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

/// One series of a range of ours. A pipe with no DN goes by its outer diameter.
void readRange(Sheet& sheet, Input& in) {
  const std::span<const PipeRange> ranges = pipeRanges();
  const PipeRange& offered = sheet.pick(range, ranges);
  const bool inSeries = offered.pipes.front().sdr > 0;
  if (inSeries && !sheet.has(section::sdr)) sheet.refuse(section::sdr, "needed-with", {{"other", range.id}});
  in.material = offered.material;
  for (const Pipe& pipe : offered.pipes) {
    if (!inSeries || pipe.sdr == sheet.number(section::sdr))
      in.sizes.push_back({pipe.dn > 0 ? pipe.dn : 1000 * pipe.outerDiameter, pipe.bore});
  }
  if (in.sizes.empty() && !sheet.refused()) sheet.refuse(section::sdr, "series-not-in-range");
}

}  // namespace

std::optional<Input> read(Sheet& sheet) {
  const MainKind& kind = sheet.pick(material, mainKinds);
  Input in{&kind, sheet.number(station::flow), sheet.number(station::lines), sheet.number(factor)};
  if (!sheet.has(factor)) in.prices = readPrices(sheet, kind);
  if (sheet.has(range)) {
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
