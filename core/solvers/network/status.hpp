#pragma once

#include "solvers/network/losses.hpp"

namespace napor::network {

/// EPANET's margins, so that a link on the edge of its range is decided as EPANET decides it.
inline constexpr double headMargin = 0.0005 * foot;
inline constexpr double flowMargin = 0.0001 * cubicFoot;

/// A link as the solver has it at some step.
struct LinkState {
  /// As the file, the user or a switch has set it. An active valve may open or close by itself; an open one stays so.
  Status ordered = Status::Open;
  Status status = Status::Open;
  double setting = 0;
  double flow = 0;
  /// Shut against a tank that is full or empty.
  bool blocked = false;
  /// A valve that holds its setting only by leaving the nodes on one side with no head at all.
  bool starving = false;

  [[nodiscard]] bool shut() const { return blocked || status == Status::Closed; }
};

/// The heads at a link's two ends.
struct Ends {
  double from = 0;
  double to = 0;
};

/// What a check valve, a pump or a valve does at these heads.
Status nextStatus(const Network& network, const Link& link, const Resistance& resistance, const LinkState& state,
                  Ends heads);

/// Whether water would run into a full tank or out of an empty one.
bool blockedByTank(const Network& network, const Link& link, const LinkState& state, Ends heads);

}  // namespace napor::network
