#pragma once

#include <vector>

#include "base/table.hpp"
#include "solvers/transient/valve_curve.hpp"

namespace napor::hammer {

/// A main from a reservoir to a valve that closes at an even pace, with its friction lumped at the valve. TKP 8.5.5.
struct ValveLine {
  double phaseTime = 0;
  double directRise = 0;
  double waveSpeed = 0;
  double density = 0;
  double velocity = 0;
  double staticPressure = 0;
  /// The steady loss in all but the valve.
  double frictionDrop = 0;
  const ValveCurve* valve = nullptr;
  /// What the flow loses beyond the valve on its way to a lower outlet, which the norm counts with the friction.
  double outletDrop = 0;

  [[nodiscard]] double lineDrop() const { return frictionDrop + outletDrop; }
  /// What drives the flow: the steady loss in the main and the open valve, p₀ − p_ок.
  [[nodiscard]] double drivingDrop() const;
};

/// The most phases that one closure may take.
inline constexpr double maxPhases = 100'000;

/// The state at the valve at one moment. TKP (8.30) to (8.32).
struct Phase {
  double time = 0;
  double closure = 0;
  /// K_т, kg/m³; 0 once shut.
  double resistance = 0;
  /// What drives the flow through the main and the valve, Pa; 0 once shut.
  double drive = 0;
  double velocity = 0;
  /// ψ and φ: the sums of the waves that arrive and that leave.
  double arriving = 0;
  double leaving = 0;
  double pressure = 0;

  [[nodiscard]] bool shut() const { return closure >= 1; }
};

struct SurgeExtremes {
  Phase peak;
  /// Without damping, and with no regard to vapour pressure.
  double minPressure = 0;
};

/// The extremes over chains of phases at every offset. Phases counted from t = 0 alone can miss the peak by a third.
SurgeExtremes closureExtremes(const ValveLine& line, double closingTime);

/// The chain of phases that passes through `time`, up to the first phase after closure.
std::vector<Phase> phasesThrough(const ValveLine& line, double closingTime, double time);

/// Pressure (y) against time (x) until three phases after closure, in a few hundred points that keep the peak.
std::vector<Point> closureHistory(const ValveLine& line, double closingTime, const Phase& peak);

}  // namespace napor::hammer
