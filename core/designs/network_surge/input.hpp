#pragma once

#include <optional>
#include <vector>

#include "methods/simulation/protections.hpp"
#include "methods/surge/surge.hpp"
#include "solvers/network/solver.hpp"

/// Water hammer in a network, from its steady state.
namespace napor::network_surge {

/// What the wave needs to know of a pipe besides its length and bore.
struct Wall {
  const Material* material = &surge::unknownMaterial;
  double waveSpeed = 0;
  surge::Limits limits{};
};

struct Event {
  enum class Kind { ValveClosure, ValveOpening, PumpTrip, PumpStart, DemandStop, Burst };

  Kind kind = Kind::ValveClosure;
  /// Of a node or of a link.
  std::size_t place = 0;
  transient::Timing timing{};
  std::optional<transient::ValveMotion> valve{};
  /// For a valve in a pipe: the node at which it stands, and whether that is our choice.
  std::optional<std::size_t> valveNode{};
  bool endAssumed = false;
  /// A pump that trips follows its curve, and the span of the timing is its time to half speed.
  bool runsDown = false;
  double burstFlow = 0;

  [[nodiscard]] bool atNode() const { return kind >= Kind::DemandStop; }
};

struct Fitted {
  transient::Protection device;
  /// Of a node, or of the pump that a bypass goes round.
  std::size_t place = 0;
  simulation::VesselBasis vessel{};

  [[nodiscard]] bool atNode() const { return device.kind != transient::Protection::Kind::PumpBypass; }
};

struct Input {
  network::Network network;
  network::Solution steady{};
  /// By link.
  std::vector<Wall> walls{};
  std::vector<Event> events{};
  std::vector<Fitted> protections{};
  transient::Liquid liquid{};
  /// Consumers take more as the pressure rises, and nothing without it.
  bool orificeDemands = true;
  /// At which every check valve shuts, m/s.
  double reverseVelocity = 0;
  double vacuum = 0;
  /// Each is chosen unless it is given.
  std::optional<double> duration{};
  std::optional<double> timeStep{};
  /// The node whose history is kept whole.
  std::optional<std::size_t> probe{};

  [[nodiscard]] bool wet(std::size_t node) const { return steady.supplied[node] != 0; }
  /// Null if nothing happens at this link.
  [[nodiscard]] const Event* eventAt(std::size_t link) const {
    for (const Event& event : events) {
      if (!event.atNode() && event.place == link) return &event;
    }
    return nullptr;
  }
};

}  // namespace napor::network_surge
