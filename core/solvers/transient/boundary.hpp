#pragma once

#include "solvers/transient/pipeline.hpp"

namespace napor::transient {

/// The pipes at a node seen as one: they deliver (head − H) / impedance into it.
struct Supply {
  double head = 0;
  double impedance = 0;
};

/// The valve or the pump, as the event has it at one moment.
class Device {
 public:
  Device(const Pipeline& line, double steadyHead);

  void moveTo(double time);
  /// Into the node at that head; below 0 through a valve.
  [[nodiscard]] double inflowAt(double head) const;
  /// The head at which it and the pipes agree.
  [[nodiscard]] double headWith(const Supply& supply) const;

 private:
  const Pipeline& line_;
  /// The head beyond the valve, and the resistance there besides the valve's own.
  double outletHead_ = 0;
  double outletResistance_ = 0;
  /// Now: either a set inflow, or a source of this head behind this resistance.
  bool forced_ = true;
  double inflow_ = 0;
  double sourceHead_ = 0;
  double resistance_ = 0;
};

/// A node that the inner loop cannot do: a change of pipe, the device, a protection or an air valve.
class Boundary {
 public:
  Boundary(const Pipeline& line, double timeStep, double elevation, double steadyHead);

  const Device* device = nullptr;
  const Protection* protection = nullptr;
  const AirValve* airValve = nullptr;

  /// Moves on one step, and returns the head.
  double advance(const Supply& supply);

  /// It has a tank or a vessel.
  [[nodiscard]] bool stores() const { return protection != nullptr && protection->stores(); }
  /// Vapour or air in the pipe, m³.
  [[nodiscard]] double pocket() const { return pocket_; }
  [[nodiscard]] bool holdsAir() const { return freeAir_ > 0; }
  [[nodiscard]] bool boiling() const { return boiling_; }
  /// What the protection has taken from the line so far, m³.
  [[nodiscard]] double taken() const { return taken_; }
  /// The same half a step on, which is where the pipes' own account of their water stands.
  [[nodiscard]] double takenAhead() const { return taken_ + timeStep_ * intake_ / 2; }

 private:
  [[nodiscard]] double storeHead(double intake) const;
  [[nodiscard]] double valveIntake(double head) const;
  [[nodiscard]] double inflowAt(const Supply& supply, double head) const;
  [[nodiscard]] double airAfterStep(double head) const;
  double advanceStore(const Supply& supply);
  double liquidHead(const Supply& supply);
  double advanceAir(const Supply& supply, double liquid);

  const Pipeline& line_;
  double timeStep_;
  double elevation_;
  double steadyHead_;
  double vapourHead_;
  /// As a head of the liquid.
  double atmosphere_;
  double pocket_ = 0;
  /// The volume that the pocket's air would fill at atmospheric pressure.
  double freeAir_ = 0;
  double intake_ = 0;
  double taken_ = 0;
  bool boiling_ = false;
};

}  // namespace napor::transient
