#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "base/table.hpp"
#include "solvers/transient/valve_curve.hpp"

/// What a transient is simulated on, in its steady state. Heads are metres above the datum.
namespace napor::transient {

struct Stretch {
  double length = 0;
  double bore = 0;
  double waveSpeed = 0;
  double frictionFactor = 0;
  /// On a line, what leaves at its far end in the steady state. It goes as the root of the pressure.
  double drawOff = 0;

  [[nodiscard]] double travelTime() const { return length / waveSpeed; }
};

/// The stretch loses resistance·Q² of head.
double resistanceOf(const Stretch& stretch);

/// c / (g·A): the head that a wave carries for each unit of flow.
double impedanceOf(const Stretch& stretch);

/// The resistance of a loss coefficient of 1 in this bore.
double resistancePerZeta(double bore);

struct Timing {
  double start = 0;
  double span = 0;

  [[nodiscard]] double end() const { return start + span; }
  /// From 0 to 1.
  [[nodiscard]] double doneAt(double time) const {
    if (time <= start) return 0;
    return time < end() ? (time - start) / span : 1;
  }
};

struct Junction {
  double elevation = 0;
  double head = 0;
  /// A reservoir.
  bool fixed = false;
  /// Steady outflows: one that ignores the pressure, and one that goes as its root.
  double demand = 0;
  double orificeFlow = 0;
  /// Takes both evenly to 0.
  std::optional<Timing> stop{};
  /// An orifice that opens evenly, and then passes this at the steady pressure.
  double burstFlow = 0;
  Timing burst{};
};

/// A pipe of one kind between two junctions. What its friction leaves of the steady fall is lost at its far end.
struct Segment : Stretch {
  std::size_t from = 0;
  std::size_t to = 0;
  double flow = 0;
  /// The flow whose friction the grid must resolve.
  double usualFlow = 0;
  /// Elevation (y) against the distance from its start (x).
  std::vector<Point> axis{};
};

struct ValveMotion {
  ValveCurve curve;
  /// The closed share of the stroke (y) against the share of the event's time (x), while closing.
  std::vector<Point> stroke{{0, 0}, {1, 1}};
};

/// Keeps a loss-free opening from passing an infinite flow.
inline constexpr double leastZeta = 1e-3;

/// What joins two junctions and carries no wave: a valve, a pump, a rigid column.
struct Link {
  /// With a `valve` it is the valve that moves, with a `pumpCurve` the speed, and otherwise the flow itself.
  enum class Motion { None, Stopping, Starting };

  std::size_t from = 0;
  std::size_t to = 0;
  /// Before the event. One that starts with an even flow comes to this.
  double flow = 0;
  /// It loses offset + resistance·Q·|Q| + inertia·dQ/dt of head, besides its valve's loss.
  double resistance = 0;
  double inertia = 0;
  double offset = 0;
  std::optional<double> backResistance{};
  /// It has an ideal check valve, as every pump has.
  bool oneWay = false;
  Motion motion = Motion::None;
  /// For a pump that stops, the span is the time to half speed: it turns at 1 / (1 + t / span) of its speed.
  Timing timing{};
  std::optional<ValveMotion> valve{};
  double valveBore = 0;
  /// Head (y) against the square of the flow (x), from no flow. The last leg goes on without end.
  std::vector<Point> pumpCurve{};
};

struct Protection {
  enum class Kind { None, AirVessel, SurgeTank, ReliefValve, PumpBypass, AirValve };

  Kind kind = Kind::None;
  /// The connection loses resistance·Q² of head, towards the device and away from it.
  double inwardResistance = 0;
  double outwardResistance = 0;
  /// Of the connection that gives those resistances; 0 where it has none.
  double bore = 0;
  /// Of the vessel in the steady state, m³.
  double airVolume = 0;
  double polytropicExponent = 0;
  double tankArea = 0;
  /// The pressure head at which the relief valve starts to lift. It is wide open a tenth higher.
  double setHead = 0;
  /// Effective areas of the air valve, m².
  double inletArea = 0;
  double outletArea = 0;

  [[nodiscard]] bool stores() const { return kind == Kind::AirVessel || kind == Kind::SurgeTank; }
};

struct Mounted {
  Protection device;
  std::size_t junction = 0;
  /// Where a bypass draws from.
  std::size_t suction = 0;
};

struct Liquid {
  double density = 0;
  /// The pressure head at which it boils; below 0 for cold water.
  double vapourHead = 0;
  /// The share of its volume that is free gas at atmospheric pressure, in a run in which it boils.
  double gasFraction = 0;

  [[nodiscard]] double weight() const;
  [[nodiscard]] double atmosphereHead() const;
};

/// The water that a store takes for each metre of head, at this pressure head; m². 0 for any other protection.
double capacityOf(const Protection& device, double pressureHead, const Liquid& liquid);

struct Graph {
  std::vector<Junction> junctions;
  std::vector<Segment> segments;
  std::vector<Link> links;
  std::vector<Mounted> protections;
  Liquid liquid{};
  /// Brunone's coefficient; 0 for steady friction alone.
  double unsteadyFriction = 0;
  /// The time in which a wave runs from the event to the farthest end: half a phase.
  double crossingTime = 0;
  /// The most head that is lost at rest, as the reservoir of a line feeds its draw-offs backwards.
  double restingLoss = 0;

  /// Returns its index.
  std::size_t add(const Junction& junction);
  /// How far a junction's head rises for each unit of flow that is stopped there: 1 / Σ(g·A/c). 0 with no pipes.
  [[nodiscard]] double impedanceAt(std::size_t junction) const;
};

/// Lowers `values` until none is above what `through` gives from the value at another junction. `through` is told that
/// value, the junction that is reached, and the segment or the link that leads there, the other being null.
template <class Through>
void spread(const Graph& graph, std::vector<double>& values, const Through& through) {
  bool changed = true;
  const auto pass = [&](std::size_t a, std::size_t b, const Segment* segment, const Link* link) {
    for (int side = 0; side < 2; ++side, std::swap(a, b)) {
      const double reached = through(values[a], b, segment, link);
      changed = changed || reached < values[b];
      values[b] = std::min(values[b], reached);
    }
  };
  // Pipes are mostly listed along their runs, one way or the other, so sweeps in turn need few rounds.
  for (bool backwards = false; changed; backwards = !backwards) {
    changed = false;
    for (std::size_t i = 0, count = graph.segments.size(); i < count; ++i) {
      const Segment& segment = graph.segments[backwards ? count - 1 - i : i];
      pass(segment.from, segment.to, &segment, nullptr);
    }
    for (const Link& link : graph.links) pass(link.from, link.to, nullptr, &link);
  }
}

}  // namespace napor::transient
