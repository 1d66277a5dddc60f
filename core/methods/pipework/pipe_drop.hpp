#pragma once

#include <optional>
#include <span>

#include "catalog/heating_losses.hpp"
#include "catalog/pipes.hpp"
#include "methods/coolant/coolant.hpp"
#include "methods/pipework/limits.hpp"
#include "solvers/friction/friction.hpp"

namespace napor::pipework {

inline constexpr const FrictionLaw* colebrook = &frictionLaws[1];
static_assert(frictionLaws[1].id == "colebrook");

Datum roughnessOf(const Material& material);

/// DN where the standard has one, else the outer diameter; mm.
double nominalSizeOf(const Pipe& pipe);

struct PipeFlow {
  double velocity = 0;
  double reynolds = 0;
  double frictionFactor = 0;
  double dynamicPressure = 0;
  double dropPerMetre = 0;
};

/// The terms of Heating (2.6), by Colebrook.
PipeFlow flowIn(double bore, double roughness, const coolant::Liquid& liquid, double massFlow, Report& report);

/// The same with no working, for a search.
PipeFlow flowIn(double bore, double roughness, const coolant::Liquid& liquid, double massFlow);

/// The row of table П1.1 for a steel pipe of this bore, or null.
const DynamicCharacteristic* characteristicOf(const Pipe& pipe);

struct FittingZeta {
  double zeta = 0;
  /// The table has this very pipe, or a figure that holds for any.
  bool printed = true;
};

/// From the column of the nearest bore that has a figure.
FittingZeta zetaOf(const HeatingFitting& fitting, double bore);

/// The pipes to choose among, by bore.
struct SizeRange {
  std::span<const Pipe> pipes;
  /// In place of each material's own.
  std::optional<double> roughness{};

  [[nodiscard]] double roughnessIn(const Pipe& pipe) const {
    return roughness ? *roughness : roughnessOf(*pipe.material).value;
  }
};

struct SizeLimits {
  double velocity = quietVelocity;
  double dropPerMetre = 0;
  /// A pipe is not widened for its loss if it would then run slower than this.
  double leastVelocity = 0;
  double leastNominalSize = 0;
};

/// The narrowest within the limits, else the widest.
const Pipe& narrowestPipe(const SizeRange& range, const SizeLimits& limits, const coolant::Liquid& liquid,
                          double massFlow);

}  // namespace napor::pipework
