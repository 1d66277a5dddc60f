#include "methods/economy/economy.hpp"

#include <cmath>

namespace napor {

double economicBore(const MainKind& kind, double factor, double flow) {
  return std::pow(factor * std::pow(flow, 1 + kind.beta), 1 / (kind.alpha + kind.m));
}

double limitingFlow(const MainKind& kind, double factor, double narrower, double wider) {
  const double dearer = kind.m * (std::pow(wider, kind.alpha) - std::pow(narrower, kind.alpha));
  const double saved = kind.alpha * factor * (std::pow(narrower, -kind.m) - std::pow(wider, -kind.m));
  return std::pow(dearer / saved, 1 / (1 + kind.beta));
}

const StandardSize& economicSize(const MainKind& kind, std::span<const StandardSize> sizes, double factor,
                                 double flow) {
  std::size_t i = 0;
  while (i + 1 < sizes.size() && flow > limitingFlow(kind, factor, sizes[i].bore, sizes[i + 1].bore)) ++i;
  return sizes[i];
}

double economicFactorOf(const MainKind& kind, const Prices& prices) {
  const double yearly =
      (1 / prices.paybackYears + prices.stationUpkeep) * prices.station + 8760 * prices.energy * prices.loadFactor;
  return 1000.0 / 102 * kind.m * kind.k * yearly /
         (prices.efficiency * kind.alpha * prices.costFactor * (1 / prices.paybackYears + prices.upkeep));
}

}  // namespace napor
