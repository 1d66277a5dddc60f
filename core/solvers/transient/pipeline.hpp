#pragma once

#include <optional>
#include <vector>

#include "base/table.hpp"
#include "solvers/pump/curve.hpp"
#include "solvers/transient/valve_curve.hpp"

/// What a transient is simulated on. Heads are metres above the datum.
namespace napor::transient {

struct Stretch {
  double length = 0;
  double bore = 0;
  double waveSpeed = 0;
  double frictionFactor = 0;
};

/// A valve at the far end with the reservoir at the start, or a pump at the start with the reservoir at the far end.
enum class Event { None, ValveClosure, ValveOpening, PumpTrip, PumpStart };

struct ValveMotion {
  ValveCurve curve;
  /// The closed share of the stroke (y) against the share of the event's time (x), while closing.
  std::vector<Point> stroke{{0, 0}, {1, 1}};
  /// Beyond the valve. By default it is what the open valve leaves of the steady head.
  std::optional<double> outletHead{};
};

struct PumpRotor {
  PumpCurve curve;
  /// After a trip the speed is 1 / (1 + t / rundownTime) of the working one. A start takes the event's time instead.
  double rundownTime = 0;
};

struct Protection {
  enum class Kind { None, AirVessel, SurgeTank, ReliefValve, PumpBypass };

  Kind kind = Kind::None;
  double chainage = 0;
  /// The connection loses resistance·Q² of head, towards the device and away from it.
  double inwardResistance = 0;
  double outwardResistance = 0;
  /// Of the vessel in the steady state, m³.
  double airVolume = 0;
  double polytropicExponent = 0;
  double tankArea = 0;
  /// The pressure head at which the relief valve starts to lift. It is wide open a tenth higher.
  double setHead = 0;
  /// Of the connection that gives those resistances; 0 where it has none.
  double bore = 0;

  [[nodiscard]] bool stores() const { return kind == Kind::AirVessel || kind == Kind::SurgeTank; }
};

struct AirValve {
  double chainage = 0;
  /// Effective areas, m².
  double inletArea = 0;
  double outletArea = 0;
};

struct Pipeline {
  std::vector<Stretch> stretches;
  /// The axis: elevation (y) against chainage (x), from 0 to the whole length.
  std::vector<Point> profile;
  double density = 0;
  /// The pressure head at which the liquid boils; below 0 for cold water.
  double vapourHead = 0;
  /// Before a closure or a trip; after an opening or a start.
  double flow = 0;
  double reservoirHead = 0;
  double suctionHead = 0;
  Event event = Event::None;
  double eventTime = 0;
  /// With neither, the flow at the device changes linearly.
  std::optional<ValveMotion> valve{};
  std::optional<PumpRotor> pump{};
  Protection protection{};
  std::vector<AirValve> airValves{};
  /// Brunone's coefficient; 0 for steady friction alone.
  double unsteadyFriction = 0;

  [[nodiscard]] bool pumped() const { return event == Event::PumpTrip || event == Event::PumpStart; }
  [[nodiscard]] bool startsAtRest() const { return event == Event::ValveOpening || event == Event::PumpStart; }
  [[nodiscard]] double length() const { return profile.back().x; }
  /// One way, s.
  [[nodiscard]] double travelTime() const;
  /// From the valve or the pump to a chainage, m.
  [[nodiscard]] double distanceFromEvent(double chainage) const { return pumped() ? chainage : length() - chainage; }
  /// The time in which a wave crosses the pipe between the event and the protection, which that does not shield. 0
  /// where the pipe is too short to have a hammer of its own.
  [[nodiscard]] double exposedTime() const;
  /// Head (y) at the ends of the stretches (x) for a steady flow.
  [[nodiscard]] std::vector<Point> gradeLine(double steadyFlow) const;
  /// Before the event.
  [[nodiscard]] double initialHeadAt(double chainage) const {
    return interpolate(gradeLine(startsAtRest() ? 0 : flow), chainage);
  }
  /// Long enough for the event and the swings that follow it, a device's included.
  [[nodiscard]] double usualDuration() const;
};

/// The stretch loses resistance·Q² of head.
double resistanceOf(const Stretch& stretch);

/// c / (g·A): the head that a wave carries for each unit of flow.
double impedanceOf(const Stretch& stretch);

/// Brunone's coefficient from Vardy and Brown's shear decay in smooth pipes.
double brunoneCoefficient(double reynolds);

}  // namespace napor::transient
