#pragma once

#include <optional>
#include <vector>

#include "solvers/pump/curve.hpp"
#include "solvers/transient/graph.hpp"

namespace napor::transient {

/// A valve at the far end with the reservoir at the start, or a pump at the start with the reservoir at the far end.
enum class Event { None, ValveClosure, ValveOpening, PumpTrip, PumpStart };

struct PumpRotor {
  PumpCurve curve;
  /// After a trip the speed is 1 / (1 + t / rundownTime) of the working one. A start takes the event's time instead.
  double rundownTime = 0;
  /// What each kg·m² of its moment of inertia adds to that, s.
  double rundownPerInertia = 0;
};

struct AirValve {
  double chainage = 0;
  /// Effective areas, m².
  double inletArea = 0;
  double outletArea = 0;
};

/// The simplest graph: pipes in series between a reservoir and one device.
struct Pipeline {
  std::vector<Stretch> stretches;
  /// The axis: elevation (y) against chainage (x), from 0 to the whole length.
  std::vector<Point> profile;
  Liquid liquid{};
  /// At the start: before a closure or a trip; after an opening or a start, which have no draw-offs.
  double flow = 0;
  double reservoirHead = 0;
  double suctionHead = 0;
  Event event = Event::None;
  double eventTime = 0;
  /// With neither, the flow at the device changes linearly.
  std::optional<ValveMotion> valve{};
  std::optional<PumpRotor> pump{};
  /// Beyond the valve. By default it is what the open valve leaves of the steady head.
  std::optional<double> outletHead{};
  /// What a throttle before a pump's reservoir loses at the steady flow, m.
  double endLoss = 0;
  /// At which the check valve shuts after a trip, m/s. Its slam is no part of the graph.
  double reverseVelocity = 0;
  Protection protection{};
  double protectionChainage = 0;
  std::vector<AirValve> airValves{};
  /// Brunone's coefficient; 0 for steady friction alone.
  double unsteadyFriction = 0;

  [[nodiscard]] bool pumped() const { return event == Event::PumpTrip || event == Event::PumpStart; }
  [[nodiscard]] bool startsAtRest() const { return event == Event::ValveOpening || event == Event::PumpStart; }
  [[nodiscard]] double length() const { return profile.back().x; }
  /// The pipe and the chainage of the valve or the pump.
  [[nodiscard]] const Stretch& atDevice() const { return pumped() ? stretches.front() : stretches.back(); }
  [[nodiscard]] double deviceChainage() const { return pumped() ? 0 : length(); }
  /// What the draw-offs leave of the steady flow.
  [[nodiscard]] double endFlow() const;
  [[nodiscard]] double deviceFlow() const { return pumped() ? flow : endFlow(); }
  /// One way, s.
  [[nodiscard]] double travelTime() const;
  /// Head (y) at the ends of the stretches (x) for a steady flow.
  [[nodiscard]] std::vector<Point> gradeLine(double steadyFlow) const;
  /// Before the event.
  [[nodiscard]] double initialHeadAt(double chainage) const {
    return interpolate(gradeLine(startsAtRest() ? 0 : flow), chainage);
  }
  /// Long enough for the event and the swings that follow it, a device's included.
  [[nodiscard]] double usualDuration() const;
};

/// Brunone's coefficient from Vardy and Brown's shear decay in smooth pipes.
double brunoneCoefficient(double reynolds);

}  // namespace napor::transient
