#pragma once

#include <optional>

#include "base/constants.hpp"
#include "methods/hammer/terms.hpp"
#include "methods/surge/surge.hpp"
#include "methods/wave/wave.hpp"
#include "solvers/friction/friction.hpp"

/// The norm's estimates of the surge in a main of one pipe, each with a simulation beside it. TKP 8.5 and 8.6.
namespace napor::hammer {

/// Which pressures the checks go by.
enum class Basis { Worse, Norm, Simulation };

/// A main before a surge. Its wave speed, velocity and friction are each either given or found from its pipe.
struct Main {
  /// Its bore is 0 where only a wave speed and a velocity are given.
  Pipe pipe;
  /// Each is empty where what it would give is given.
  std::optional<wave::Input> medium{};
  std::optional<Friction> friction{};
  std::optional<double> flow{};
  double length = 0;
  double density = 0;
  double staticPressure = 0;
  double waveSpeed = 0;
  double velocity = 0;
  double frictionDrop = 0;
  surge::Input rated{};
  std::optional<surge::FactoryTest> factoryTest{};
  Basis basis = Basis::Worse;

  [[nodiscard]] double weight() const { return density * gravity; }
  [[nodiscard]] double boilingPressure() const { return surge::boilingPressure(rated.rating.temperature); }
};

/// Finds whichever of the wave speed, the velocity and the friction is not given.
void complete(Main& main, Report& report);

/// The flow or the velocity that was given, in another pipe of the material.
Main relaid(Main main, const Pipe& other);

/// What the pipe allows, by its class and by its factory test.
surge::Limits limitsOf(const Main& main, Report& report);

}  // namespace napor::hammer
