#pragma once

#include <optional>
#include <span>

#include "methods/line/fields.hpp"
#include "methods/pump/pump.hpp"
#include "methods/surge/surge.hpp"
#include "methods/wave/wave.hpp"
#include "solvers/transient/pipeline.hpp"

/// The steady state that a simulated line starts from, or comes to.
namespace napor::simulation {

struct Section {
  double length = 0;
  double endElevation = 0;
  /// One that is given by its bore, wave speed and friction alone is of `surge::unknownMaterial`.
  Pipe pipe{};
  double waveSpeed = 0;
  /// Empty where the friction factor is given.
  std::optional<Friction> friction{};
  double givenFactor = 0;
  surge::Limits limits{};
  /// What its speed and its limits come from. There is no medium where the speed is given.
  std::optional<wave::Input> medium{};
  surge::Input rated{};
  /// It goes on in the pipe before it.
  bool continues = false;
  /// At its far end.
  double drawOff = 0;

  [[nodiscard]] transient::Stretch at(double flow) const;
};

/// Sets the line's stretches for a flow. Sections of one pipe make one stretch, so that the grid need not fit each.
void layOut(std::span<const Section> sections, double flow, transient::Pipeline& line);

/// Puts the pump on the line, with the flow at which its curve meets the line's. False if it gives no head there.
bool findDuty(const PumpCurve& curve, std::span<const Section> sections, transient::Pipeline& line);

/// The same, with its working and its check.
bool workPump(const pump::Curve& curve, std::span<const Section> sections, transient::Pipeline& line, Report& report);

/// The time in which a pump that gives the water this power falls to half its speed, s. `speed` is in turns a second.
double rundownTime(double waterPower, double inertia, double speed, double efficiency, Report& report);

/// What the line's pump gives the water, W.
inline double waterPowerOf(const transient::Pipeline& line) {
  return line.liquid.weight() * line.flow * line.pump->curve.headAt(line.flow);
}

/// Brunone's coefficient for the flow in the first stretch.
double unsteadyCoefficient(const transient::Pipeline& line, double viscosity, Report& report);

/// The loss, the phase and the direct hammer. Returns the head at the valve or the pump.
double describeSteady(const transient::Pipeline& line, Report& report);

/// The chainage (x) at which the pipe stands farthest above the grade line of a flow, and by how much (y). Empty
/// where a siphon with the vacuum that is allowed would hold.
std::optional<Point> aboveGradeLine(const transient::Pipeline& line, double flow, double vacuum);

}  // namespace napor::simulation
