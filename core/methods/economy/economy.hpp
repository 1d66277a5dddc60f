#pragma once

#include <optional>
#include <span>
#include <vector>

#include "catalog/economics.hpp"
#include "catalog/materials.hpp"
#include "sheet/report.hpp"

/// The size of a pumped main at which laying and pumping together cost least. TKP 8.3.
namespace napor::economy {

/// In any one currency.
struct Prices {
  /// For a kWh.
  double energy = 0;
  /// The product of the yearly, daily and hourly peak factors.
  double unevenness = 1;
  double efficiency = 0;
  /// Without it the norm's is taken, which is in old roubles.
  std::optional<double> costFactor{};
  double paybackYears = 0;
  double upkeep = 0;
  /// f·r: for each kW that the pumps draw, reserve included.
  double station = 0;
  double stationUpkeep = 0;
};

struct Input {
  const MainKind* kind = nullptr;
  /// Of all the lines together.
  double flow = 0;
  double lines = 1;
  /// Either the factor, or the prices that give it.
  double factor = 0;
  std::optional<Prices> prices{};
  /// They rise. Empty where the norm has no table, and no range is named.
  std::vector<StandardSize> sizes{};
  /// Of the range that the sizes come from; null for the norm's own.
  const Material* material = nullptr;
};

/// The flows of one line for which a size is the cheapest.
struct Band {
  StandardSize size;
  double minFlow = 0;
  /// The largest size has none.
  std::optional<double> maxFlow{};
  bool chosen = false;
};

struct Selection {
  double factor = 0;
  std::vector<Band> bands{};
};

bool isOf(const Material& made, const MainKind& kind);

Selection select(const Input& in, Report& report);

/// The first of `sizes`, which rise, whose limiting flow is not exceeded; else the last.
const StandardSize& sizeFor(const MainKind& kind, std::span<const StandardSize> sizes, double economicFactor,
                            double flow);

/// The flow of one line for which this bore is the economic one.
double flowFor(const MainKind& kind, double economicFactor, double bore);

}  // namespace napor::economy
