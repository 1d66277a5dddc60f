#include "methods/storage/storage.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "methods/storage/fields.hpp"

namespace napor::storage {
namespace {

/// What the tank has gained by the end of each hour, as a share of the day's volume.
demand::Day gainsOf(const demand::Day& supply, const demand::Day& drawn) {
  demand::Day gained{};
  double sum = 0;
  for (std::size_t i = 0; i < gained.size(); ++i) gained[i] = sum += supply[i] - drawn[i];
  return gained;
}

/// The norm's days differ in shape, so a factor between two of them does not fix the volume.
void compareShapes(const Input& in, double share, Report& report) {
  const demand::Day gained = gainsOf(in.supply, demand::otherTypicalDay(in.peakFactor));
  const auto [lowest, highest] = std::minmax_element(gained.begin(), gained.end());
  if (!withinLimit(*highest - *lowest, share))
    report.condition("day-has-this-shape", {{"volume", (*highest - *lowest) * in.volume}});
}

}  // namespace

Balance size(const Input& in, Report& report) {
  const demand::Day drawn = in.ownDemand ? *in.ownDemand : demand::typicalDay(in.peakFactor, report);
  const demand::Day gained = gainsOf(in.supply, drawn);
  const double lowest = *std::min_element(gained.begin(), gained.end());
  const double highest = *std::max_element(gained.begin(), gained.end());

  report.set(demand::volume, in.volume);
  report.set(reserve, in.reserve);
  const double share = report.lookup(regulatingShare, {highest - lowest, "TKP 6.2.6"});
  const double regulating = report.step(regulatingVolume, "k*V_day", share * in.volume, "TKP 6.2.6");
  report.step(tankVolume, "V+V_reserve", regulating + in.reserve, "TKP 6.2.3");
  report.set(peakSupply, *std::max_element(in.supply.begin(), in.supply.end()) * in.volume / hour);
  if (!in.ownDemand) compareShapes(in, share, report);
  if (in.reserve == 0) report.condition("reserve-held-elsewhere");

  Balance balance;
  for (std::size_t i = 0; i < balance.size(); ++i)
    balance[i] = {drawn[i] * in.volume / hour, in.supply[i] * in.volume / hour, (gained[i] - lowest) * in.volume};
  return balance;
}

}  // namespace napor::storage
