#pragma once

#include <optional>

#include "solvers/friction/friction.hpp"

namespace napor {

/// A full pipe of one bore.
struct PressureLine {
  double bore = 0;
  double length = 0;
  Friction friction;
  double localLossSum = 0;
  /// Local losses as a share of the friction loss, on top of `localLossSum`.
  double localLossShare = 0;
};

/// Losses are in metres of the liquid.
struct LineFlow {
  double flow = 0;
  double velocity = 0;
  double reynolds = 0;
  /// 0 where nothing flows.
  double frictionFactor = 0;
  double gradient = 0;
  double frictionLoss = 0;
  double localLoss = 0;
  double headLoss = 0;
};

/// Chemkor (4.2), (4.4), (4.8), for a flow of 0 or more.
LineFlow lineAtFlow(const PressureLine& line, double flow);

/// The flow that loses this head; there is one, since loss rises with flow.
std::optional<LineFlow> lineAtLoss(const PressureLine& line, double headLoss);

}  // namespace napor
