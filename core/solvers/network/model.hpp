#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "base/table.hpp"
#include "solvers/friction/friction.hpp"

/// A network of pressure pipes at one moment, in SI. Heads are levels above the datum.
namespace napor::network {

inline constexpr std::size_t mostLinks = 200'000;

inline constexpr double foot = 0.3048;
inline constexpr double cubicFoot = foot * foot * foot;
/// EPANET's own, which a file's results depend on: 32.2 ft/s², and water at 20 °C.
inline constexpr double epanetGravity = 32.2 * foot;
inline constexpr double epanetViscosity = 1.1e-5 * foot * foot;

enum class NodeKind { Junction, Reservoir, Tank };
enum class LinkKind { Pipe, CheckPipe, Pump, Prv, Psv, Pbv, Fcv, Tcv, Gpv, Pcv };
/// A valve is active while it holds its setting.
enum class Status { Open, Closed, Active };

inline constexpr auto nodeKindIds = std::to_array<std::string_view>({"junction", "reservoir", "tank"});
inline constexpr auto linkKindIds =
    std::to_array<std::string_view>({"pipe", "check-valve", "pump", "prv", "psv", "pbv", "fcv", "tcv", "gpv", "pcv"});
inline constexpr auto statusIds = std::to_array<std::string_view>({"open", "closed", "active"});

struct Node {
  std::string_view id;
  NodeKind kind = NodeKind::Junction;
  double elevation = 0;
  double demand = 0;
  /// Of a reservoir or a tank.
  double head = 0;
  /// C of an outflow C·(head − elevation)^γ.
  double emitter = 0;
  bool full = false;
  bool empty = false;
  /// The least height of the head above the node, where it has one of its own.
  std::optional<double> requiredHead{};
  std::optional<Point> position{};
  /// The file's line or the list's row that defines it, from 1.
  std::size_t place = 0;

  [[nodiscard]] bool fixed() const { return kind != NodeKind::Junction; }
};

struct Link {
  std::string_view id;
  LinkKind kind = LinkKind::Pipe;
  std::size_t from = 0;
  std::size_t to = 0;
  Status status = Status::Open;
  double length = 0;
  double bore = 0;
  /// Metres, Hazen–Williams' C or Manning's n, as the law takes it.
  double roughness = 0;
  double minorLoss = 0;
  /// A pump's relative speed; a free head (PRV, PSV), a loss (PBV), a flow (FCV), a ζ (TCV) or the per cent open (PCV).
  double setting = 0;
  /// Flow times head of a pump with no curve, m⁴/s.
  double power = 0;
  /// A pump's head or a GPV's loss, against flow; a PCV's per cent of full flow, against the per cent open.
  std::vector<Point> curve{};
  /// The last part of a pipe that is laid in two sizes; `length` is the whole.
  double secondLength = 0;
  double secondBore = 0;
  /// Of a pipe whose water is not at the network's temperature: its own viscosity, and the head that buoyancy adds.
  double viscosity = 0;
  double buoyancy = 0;
  std::size_t place = 0;

  [[nodiscard]] bool isPipe() const { return kind <= LinkKind::CheckPipe; }
  /// The node whose head a PRV or a PSV holds.
  [[nodiscard]] std::optional<std::size_t> heldNode() const {
    if (kind != LinkKind::Prv && kind != LinkKind::Psv) return std::nullopt;
    return kind == LinkKind::Prv ? to : from;
  }
};

/// Sets a link once a node's head is at or beyond a level.
struct Switch {
  std::size_t link = 0;
  std::size_t node = 0;
  bool above = false;
  double head = 0;
  Status status = Status::Open;
  std::optional<double> setting{};
};

/// EPANET's three, or one of ours.
enum class Law { HazenWilliams, SwameeJain, ChezyManning, Own };

struct Network {
  std::vector<Node> nodes;
  std::vector<Link> links;
  std::vector<Switch> switches;
  Law law = Law::HazenWilliams;
  const FrictionLaw* ownLaw = nullptr;
  double viscosity = epanetViscosity;
  double specificGravity = 1;
  double emitterExponent = 0.5;
};

/// What is wrong with a network as it is given.
struct Fault {
  std::string_view code;
  std::string_view text;
  /// As `Node::place`; 0 for the whole network.
  std::size_t place = 0;
};

/// The first link that cannot be solved as it stands.
std::optional<Fault> faultIn(const Network& network);

/// For each node, the links that meet at it.
class Incidence {
 public:
  explicit Incidence(const Network& network);
  [[nodiscard]] std::span<const std::size_t> at(std::size_t node) const {
    return {links_.data() + starts_[node], starts_[node + 1] - starts_[node]};
  }

 private:
  std::vector<std::size_t> starts_;
  std::vector<std::size_t> links_;
};

}  // namespace napor::network
