#pragma once

#include <optional>
#include <span>
#include <vector>

#include "catalog/pipes.hpp"
#include "methods/line/line.hpp"

namespace napor {

struct SizingDuty {
  /// Its bore is each candidate's in turn.
  PressureLine line;
  double flow = 0;
  double temperature = 0;
  double materialDensity = 0;
  /// Lift plus free head, m.
  double staticHead = 0;
  /// Stands in for the class of every pipe.
  std::optional<double> pressureClass{};
  std::optional<double> pressure{};
  std::optional<double> maxVelocity{};
  std::optional<double> minVelocity{};
  std::optional<double> maxGradient{};
  std::optional<double> availableHead{};
};

/// A pipe under the duty. A utilisation is 0 where its limit is not given or cannot be checked.
struct Candidate {
  const Pipe* pipe = nullptr;
  LineFlow state;
  double massPerMetre = 0;
  /// 0 where the class is unknown.
  double mop = 0;
  double pressureUse = 0;
  double velocityUse = 0;
  double minVelocityUse = 0;
  double gradientUse = 0;
  double headUse = 0;

  [[nodiscard]] double worstUse() const;
  [[nodiscard]] bool passes() const;
};

/// Every pipe under the duty, in the same order.
std::vector<Candidate> tryPipes(std::span<const Pipe* const> pipes, const SizingDuty& duty);

/// The lightest that passes or, if none does, the one that comes nearest. `candidates` is not empty.
const Candidate& lightestPassing(std::span<const Candidate> candidates);

/// The chosen pipe with the next wall either way, and the best of the next two diameters down and the next one up.
/// `candidates` go by diameter, then by wall, within each material.
std::vector<const Candidate*> neighboursOf(std::span<const Candidate> candidates, const Candidate& chosen);

}  // namespace napor
