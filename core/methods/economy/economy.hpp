#pragma once

#include <span>

#include "catalog/economics.hpp"

namespace napor {

/// TKP (8.5), for the flow in one line.
double economicBore(const MainKind& kind, double factor, double flow);

/// The flow at which two bores cost the same, laying and pumping together.
double limitingFlow(const MainKind& kind, double factor, double narrower, double wider);

/// The first of `sizes`, which rise, whose limiting flow is not exceeded; else the last.
const StandardSize& economicSize(const MainKind& kind, std::span<const StandardSize> sizes, double factor, double flow);

/// In any one currency.
struct Prices {
  /// For a kWh.
  double energy = 0;
  /// γ, TKP (8.8).
  double loadFactor = 0;
  double efficiency = 0;
  double costFactor = 0;
  double paybackYears = 0;
  double upkeep = 0;
  /// f·r: for each kW that the pumps draw, reserve included.
  double station = 0;
  double stationUpkeep = 0;
};

/// TKP (8.6), with R below the line. With no station cost it is (8.7).
double economicFactorOf(const MainKind& kind, const Prices& prices);

}  // namespace napor
