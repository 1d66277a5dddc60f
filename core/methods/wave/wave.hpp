#pragma once

#include <optional>
#include <vector>

#include "catalog/pipes.hpp"
#include "methods/wave/terms.hpp"

/// The speed of a pressure wave, and the direct hammer that it makes. TKP 8.5.
namespace napor::wave {

/// How a pipe free of soil is held along its length.
enum class Restraint { ExpansionJoints, Anchored, AnchoredUpstream };

struct Soil {
  Datum modulus;
  Datum poisson;
  /// More than the pipe's radius.
  double axisDepth = 0;
};

/// All that the wave speed depends on but the pipe's sizes.
struct Input {
  Datum elasticModulus;
  Datum poisson;
  Datum bulkModulus = waterModulus;
  double density = waterDensity.value;
  Restraint restraint = Restraint::ExpansionJoints;
  /// Soil anchors the pipe throughout, whatever `restraint` says.
  std::optional<Soil> soil{};
};

/// Cold water in a free pipe of this material.
inline Input inputFor(const Material& material) { return {material.surgeModulus, material.poisson}; }
inline Soil soilOf(const ElasticSoil& kind, double axisDepth) {
  return {{kind.modulus, elasticSoilSource}, {kind.poisson, elasticSoilSource}, axisDepth};
}

/// In a thin-walled pipe, m/s. TKP (8.23), or (8.24) in soil.
double speedOf(const Input& in, const Pipe& pipe, Report& report);

/// A speed that the user gave in place of the pipe's own. A pass relies on it if it is much the lower.
void noteGivenSpeed(double speed, const Pipe& pipe, Report& report);

/// The time in which a wave runs to the far end and back, s.
double phaseOf(double length, double speed, Report& report);

/// Joukowsky's rise when this velocity is stopped within one phase, Pa.
double directRiseOf(double density, double speed, double velocity, Report& report);

/// The speed, with the phase if the length is known and the direct hammer if the flow is.
void describe(const Input& in, const Pipe& pipe, std::optional<double> length, std::optional<double> flow,
              Report& report);

/// The speed (y) against the wall (x) at the same bore, from a quarter of the wall to two and a half times it.
std::vector<Point> speedsByWall(const Input& in, Pipe pipe);

}  // namespace napor::wave
