#pragma once

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "methods/conveyance/conveyance.hpp"

/// The lightest pipe of a range that does a duty.
namespace napor::sizing {

inline constexpr std::array checks{rating::pressureCheck,     line::velocityCheck, conveyance::minVelocityCheck,
                                   conveyance::gradientCheck, line::headCheck,     rating::leastClassCheck};

struct Input {
  /// Its bore and friction are each candidate's in turn.
  conveyance::Input duty;
  line::FrictionChoice friction;
  /// For pipes with no printed mass.
  std::optional<double> materialDensity{};
};

struct Candidate {
  const Pipe* pipe = nullptr;
  double massPerMetre = 0;
  conveyance::Outcome outcome;
  bool passes = false;
  bool holdsPressure = false;
  /// How far its worst check is from passing, as a ratio.
  double excess = 0;
};

/// By material, diameter and wall. A pipe that is not rated at the temperature, or that the roughness would fill, is
/// left out.
std::vector<Candidate> tryPipes(std::span<const Pipe* const> pipes, const Input& in);

/// The lightest that passes or, if none does, the one that comes nearest. `candidates` is not empty.
const Candidate& lightestPassing(std::span<const Candidate> candidates);

/// Judges the chosen pipe once more, with its working. Returns the friction that it has.
Friction adopt(const Candidate& chosen, const Input& in, Report& report);

/// The chosen pipe with the next wall either way, and the best of the next two diameters down and the next one up.
std::vector<const Candidate*> neighboursOf(std::span<const Candidate> candidates, const Candidate& chosen);

/// The ids of the checks that a pipe fails, which spaces separate.
std::string failedChecks(const Pipe& pipe, const Input& in);

}  // namespace napor::sizing
