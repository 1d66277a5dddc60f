#pragma once

#include "catalog/materials.hpp"
#include "methods/pipework/terms.hpp"

/// What every pipe of a heating system is held to. Each check returns false if it fails, and leaves its remedy to the
/// caller where that knows the pipe.
namespace napor::pipework {

/// m/s. Heating 2.1.
inline constexpr double quietVelocity = 1.5;
inline constexpr double quietVelocityPastResistances = 0.65;
inline constexpr double airRemovalVelocity = 0.25;

/// How the pipes lie, as far as the user says.
enum class Laying { Unstated, Vented, Level };

struct Limits {
  Datum velocity{quietVelocity, noiseCheck.source};
  Laying laying = Laying::Unstated;
};

bool checkNoise(const Limits& limits, double velocity, Report& report);

/// Slow water needs a slope and a vent. That is a condition, and fails only where the pipes are said to lie level.
bool checkAir(const Limits& limits, double velocity, Report& report);

/// Metals have no limit.
bool checkMaterial(const Material& material, double temperature, Report& report);

}  // namespace napor::pipework
