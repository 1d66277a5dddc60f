#pragma once

#include "solvers/transient/graph.hpp"

/// What valves, pumps and protections pass at a given head, step by step. Every such flow rises with its head.
namespace napor::transient {

struct Flow {
  double rate = 0;
  /// How fast it rises with the head, m²/s.
  double slope = 0;
};

/// The slope of a flow that goes as the root of its head has no bound, and is taken at no less a head than this, m.
inline constexpr double leastDrive = 1e-9;

/// What a link has done so far.
struct LinkEffect {
  /// m³: net, and both ways.
  double passed = 0;
  double passedBothWays = 0;
  /// How fast the flow fell from half its first rate, before a check valve first shut; m³/s².
  std::optional<double> deceleration{};
};

class LinkState {
 public:
  explicit LinkState(const Link& link);

  [[nodiscard]] const Link& link() const { return *link_; }
  [[nodiscard]] double flow() const { return flow_; }
  /// Now, where it is set whatever the heads.
  [[nodiscard]] std::optional<double> forcedFlow() const { return forced_; }
  [[nodiscard]] const LinkEffect& effect() const { return effect_; }

  void moveTo(double time);
  /// By the end of the step, with this much more head at its start than at its end.
  [[nodiscard]] Flow flowAt(double fall, double timeStep) const;
  void commit(double flow, double time, double timeStep);

 private:
  [[nodiscard]] Flow pumpFlowAt(double gain) const;

  const Link* link_;
  double flow_ = 0;
  /// Now: that flow, or else the valve's resistance and the square of the pump's speed.
  std::optional<double> forced_{};
  double throttle_ = 0;
  double speedSquared_ = 1;
  /// The last time (x) at which the flow (y) was half of its first rate or more.
  Point halfWay_{};
  LinkEffect effect_{};
};

/// What a protection has done so far.
struct Effect {
  /// The least and the most that it held of the line's water, m³. An air valve's pocket counts below 0.
  double leastTaken = 0;
  double mostTaken = 0;
  double taken = 0;
  /// The greatest flow of water that was stopped when the last of a pocket's air left.
  double slamFlow = 0;
  /// The rise of head that this gives, once the run is over.
  double slamHead = 0;
};

/// A vessel, a tank, a relief valve or an air valve at a node.
class Guard {
 public:
  Guard(const Protection& device, const Junction& at, const Liquid& liquid);

  [[nodiscard]] const Protection& device() const { return *device_; }
  [[nodiscard]] const Effect& effect() const { return effect_; }
  /// What it has taken by half a step on, which is where the pipes' own account of their water stands.
  [[nodiscard]] double takenAhead(double timeStep) const;

  /// An air valve with no air under it, which does nothing until a vacuum comes.
  [[nodiscard]] bool isShut() const {
    return device_->kind == Protection::Kind::AirValve && freeAir_ == 0 && intake_ == 0;
  }

  /// From the line, by the end of the step.
  [[nodiscard]] Flow intakeAt(double head, double timeStep) const;
  /// `excess` is the trace of outflow that the search for the head has left. What holds water takes it up, and zeroes
  /// it.
  void commit(double head, double timeStep, double& excess);

 private:
  /// The water in a store, counted from the steady state, with how fast it rises with the head.
  [[nodiscard]] Flow storedAt(double head) const;
  /// The same for the pocket's air, as its volume at atmospheric pressure, against the ratio of the pressure to that.
  [[nodiscard]] Flow airAt(double ratio, double timeStep) const;
  [[nodiscard]] double pressureRatio(double head) const;

  const Protection* device_;
  double elevation_;
  double steadyHead_;
  double atmosphere_;
  double intake_ = 0;
  double freeAir_ = 0;
  Effect effect_{};
};

}  // namespace napor::transient
