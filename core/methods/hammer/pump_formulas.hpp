#pragma once

/// The norm's estimates of the surge at a pump: TKP 8.6.
namespace napor {

struct PumpedMain {
  double length = 0;
  double waveSpeed = 0;
  double density = 0;
  double velocity = 0;
  double staticPressure = 0;
  double frictionDrop = 0;

  [[nodiscard]] double directRise() const { return density * waveSpeed * velocity; }
};

/// ε of (8.46), 1/s.
double dampingRate(const PumpedMain& main);

/// (8.45), for a wave that returns after `time`. It holds only while the column does.
double unbrokenPeak(const PumpedMain& main, double time);

/// Π₂ₐ and Π₃ₐ of (8.57) and (8.58).
struct SeparationShares {
  double second = 0;
  double third = 0;
};

SeparationShares separationShares(double wholePhases, double velocityRatio, double damping);

/// 8.6.3, for a velocity above the critical one.
struct Separation {
  enum class Branch { QuickStop, SlowStopAtCritical, SlowStopBetween, SlowStopAtEnd };

  /// n₀, k_ц, α_c, β_k, τ_кр, τ₃
  double velocityRatio, wholePhases, frictionShare, damping, criticalTime, relativeStopTime;
  SeparationShares shares;
  Branch branch;
  /// τ and Π of (8.59) where it is greatest.
  double peakTime, peakShare;
  /// Above the pressure at which the column parts.
  double peakAboveVacuum;
};

/// (8.49)
double criticalVelocity(const PumpedMain& main, double maxVacuum);

Separation analyseSeparation(const PumpedMain& main, double maxVacuum, double stopTime);

/// The velocity that a sudden rise of pressure gives still water: (8.42), or (8.41) where ζ₁ is 0.
double startVelocity(double density, double waveSpeed, double lineZeta, double rise);

/// Below this value of ζ₁·Δp/(ρc²) the terms of (8.42) cancel, and its series is used.
inline constexpr double startSeriesBelow = 1e-3;

}  // namespace napor
