#pragma once

#include <vector>

#include "methods/pipework/pipe_drop.hpp"

namespace napor::pipework {

enum class Method { SpecificLosses, Resistances };

struct Fitting {
  const HeatingFitting* kind = nullptr;
  double count = 1;
};

struct Valve {
  double kv = 0;
  double count = 1;
};

/// One pipe of one flow, but for its size.
struct Input {
  coolant::Stream stream;
  double length = 0;
  /// In place of the material's own.
  std::optional<double> roughness{};
  double localLossSum = 0;
  std::vector<Fitting> fittings{};
  std::vector<Valve> valves{};
  Method method = Method::SpecificLosses;
  Limits limits{};
  /// Only a pipe that is being chosen is held to it.
  std::optional<double> maxDropPerMetre{};
  std::optional<double> availableDrop{};
  double frictionShare = 0;
};

/// Pa, by one method.
struct Drops {
  double perMetre = 0;
  double friction = 0;
  double local = 0;
  double valves = 0;

  [[nodiscard]] double whole() const { return friction + local + valves; }
};

struct Losses {
  const Pipe* pipe = nullptr;
  double velocity = 0;
  Drops specific{};
  Drops byResistance{};
  /// The answer rests on table П1.1 alone, which has one roughness.
  bool ignoresRoughness = false;

  [[nodiscard]] const Drops& by(Method method) const { return method == Method::Resistances ? byResistance : specific; }
};

/// The losses by both methods, and the checks.
Losses analyse(const Input& in, const Pipe& pipe, Report& report);

struct Choice {
  std::vector<Losses> candidates;
  std::size_t chosen = 0;
};

/// The narrowest of `pipes` that passes, else the narrowest that is wide enough, else the widest. The removal of air
/// has no say. `pipes` is in order of bore, and not empty.
Choice choosePipe(const Input& in, std::span<const Pipe> pipes, Report& report);

}  // namespace napor::pipework
