#pragma once

#include <optional>

namespace napor {

struct Liquid {
  double bulkModulus = 0;
  double density = 0;
};

/// Cold water as TKP (8.23) takes it.
inline constexpr Liquid normWater{2.06e9, 1000};

/// How a pipe free of soil is held along its length.
enum class Restraint { ExpansionJoints, Anchored, AnchoredUpstream };

struct SoilSupport {
  double modulus = 0;
  double poisson = 0;
  /// More than the pipe's radius.
  double axisDepth = 0;
};

/// All that the wave speed depends on but the pipe's sizes.
struct WaveMedium {
  Liquid liquid = normWater;
  double elasticModulus = 0;
  double poisson = 0;
  Restraint restraint = Restraint::ExpansionJoints;
  /// Soil anchors the pipe throughout, whatever `restraint` says.
  std::optional<SoilSupport> soil{};
};

/// In the liquid alone, as in a rigid pipe, m/s.
double soundSpeed(const Liquid& liquid);

/// Korteweg's factor on the stretch of the wall.
double restraintFactor(Restraint restraint, double poisson);

/// K of TKP (8.26).
double soilDepthFactor(const SoilSupport& soil, double bore);

/// α of TKP (8.25): what is left of bore / wall once the soil takes its share of the load.
double supportedRatio(const SoilSupport& soil, double elasticModulus, double bore, double wall);

/// Speed of a pressure wave in a thin-walled pipe, m/s. TKP (8.23), or (8.24) in soil.
double waveSpeed(const WaveMedium& medium, double bore, double wall);

}  // namespace napor
