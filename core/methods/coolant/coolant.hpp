#pragma once

#include <optional>

#include "catalog/glycol.hpp"
#include "methods/coolant/terms.hpp"

/// The liquid that carries the heat, and how much of it flows.
namespace napor::coolant {

struct Liquid {
  double temperature = 0;
  double density = 0;
  /// m²/s
  double viscosity = 0;
  double heatCapacity = 0;
  /// To water at the same temperature, for which Heating (2.7) and (2.8) are written.
  double relativeDensity = 1;
};

/// Water, or a mixture with glycol.
struct Coolant {
  const glycol::Fit* glycol = nullptr;
  double glycolShare = 0;

  [[nodiscard]] Liquid at(double celsius) const;
  [[nodiscard]] Datum freezesAt() const;
  [[nodiscard]] double hottestFitted() const;
  [[nodiscard]] Source source() const;
};

/// A glycol's freezing point, and the pressure that keeps water from boiling at its hottest.
void describe(const Coolant& coolant, double hottest, Report& report);

/// At least one temperature is known, and at most one flow. A load comes with the supply's temperature, and with a flow
/// or the return's.
struct Input {
  Coolant coolant;
  std::optional<double> temperature{};
  std::optional<double> supply{};
  std::optional<double> back{};
  std::optional<double> load{};
  std::optional<double> massFlow{};
  std::optional<double> flow{};

  [[nodiscard]] bool hasFlow() const { return massFlow || flow; }
};

/// The load, W, that the flow given carries as it cools from the supply's temperature to this one.
double loadCarried(const Input& in, double coldest);

struct Stream {
  Coolant coolant;
  Liquid liquid;
  /// 0 where no flow is given.
  double massFlow = 0;
  /// Of all the temperatures given.
  double hottest = 0;

  [[nodiscard]] double flow() const { return massFlow / liquid.density; }
};

/// It defines `G`, `Q` and `rho`. A load with a flow gives the return's temperature, whatever that was said to be.
Stream streamOf(const Input& in, Report& report);

/// The flow that carries a load. `W`, `c`, `t_supply` and `t_return` are defined.
double massFlowFor(double load, double capacity, double cooling, Report& report);

}  // namespace napor::coolant
