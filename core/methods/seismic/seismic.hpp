#pragma once

#include <optional>

#include "catalog/pipes.hpp"
#include "methods/seismic/terms.hpp"

/// A buried pipe in an earthquake. ProKan appendix В, in SI.
namespace napor::seismic {

struct Input {
  const Pipe* pipe = nullptr;
  /// The pipe's wall and material are known, so that it has a ring stiffness of its own. Otherwise one is given.
  bool ringIsKnown = false;
  std::optional<double> stiffness{};

  double intensity = 0;
  double protectionFactor = 0;
  double verticalFactor = 0;
  /// 0 where it is not known.
  double ownPeriod = 0;

  double soilLoad = 0;
  double liveLoad = 0;
  double backfillModulus = 0;
  double supportFactor = 0;
  double buoyancyFactor = 1;
  double safetyFactor = 0;

  std::optional<double> wavePeriod{};
  std::optional<double> waveVelocity{};
  std::optional<double> jointSpacing{};
  std::optional<double> jointTravel{};
};

/// Buckling of the ring, and the opening of its joints.
void check(const Input& in, Report& report);

}  // namespace napor::seismic
