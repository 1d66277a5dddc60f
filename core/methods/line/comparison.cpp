#include "methods/line/comparison.hpp"

#include "base/constants.hpp"

namespace napor::line {

std::vector<ByLaw> compareLaws(const Input& in, const State& own, std::optional<double> givenLoss) {
  std::vector<ByLaw> all;
  Input other = in;
  for (const FrictionLaw& law : frictionLaws) {
    if (law.usesRoughness() && !roughnessFits(in.friction.roughness, in.bore)) continue;
    other.friction.law = &law;
    const std::optional<double> flow = givenLoss ? flowAtLoss(other, *givenLoss) : own.flow;
    if (!flow) continue;
    const State state = lossAt(other, *flow);
    all.push_back({&law, state, (givenLoss ? state.flow / own.flow : state.headLoss / own.headLoss) - 1});
  }
  return all;
}

std::vector<Point> lossCurve(const Input& in, double flow) {
  constexpr int intervals = 40;
  const double greatest = 2 * (flow > 0 ? flow : circleArea(in.bore));
  std::vector<Point> points;
  Report unseen;
  for (int i = 0; i <= intervals; ++i) {
    const State state = lossAt(in, greatest * i / intervals, unseen);
    points.push_back({state.flow, state.headLoss});
  }
  return points;
}

}  // namespace napor::line
