#include "methods/line/line.hpp"

#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"

namespace napor {

LineFlow lineAtFlow(const PressureLine& line, double flow) {
  if (flow == 0) return {};
  LineFlow state;
  state.flow = flow;
  state.velocity = flow / circleArea(line.bore);
  state.reynolds = state.velocity * line.bore / line.friction.viscosity;
  state.frictionFactor = frictionFactor(line.friction, line.bore, state.velocity);
  const double velocityHead = square(state.velocity) / (2 * gravity);
  state.gradient = state.frictionFactor * velocityHead / line.bore;
  state.frictionLoss = state.gradient * line.length;
  state.localLoss = line.localLossSum * velocityHead + line.localLossShare * state.frictionLoss;
  state.headLoss = state.frictionLoss + state.localLoss;
  return state;
}

std::optional<LineFlow> lineAtLoss(const PressureLine& line, double headLoss) {
  if (headLoss == 0) return LineFlow{};
  // In logarithms the loss curve is nearly straight, so a bracket that holds any input costs only a few steps.
  const auto excess = [&](double logFlow) { return std::log(lineAtFlow(line, std::exp(logFlow)).headLoss / headLoss); };
  const std::optional<double> logFlow = findRoot(excess, -150, 30, 1e-13);
  if (!logFlow) return std::nullopt;
  LineFlow state = lineAtFlow(line, std::exp(*logFlow));
  state.headLoss = headLoss;
  return state;
}

}  // namespace napor
