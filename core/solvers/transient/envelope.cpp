#include "solvers/transient/envelope.hpp"

#include <algorithm>

namespace napor::transient {

std::vector<LegExtremes> extremesByLeg(const Pipeline& line, const LineOutcome& outcome) {
  const std::vector<double>& at = outcome.chainage;
  const double weight = line.liquid.weight();
  // The point lies between this node and the one before it.
  std::size_t next = 1;
  const auto pressuresAt = [&](Point point) {
    const double share = std::clamp((at[next] - point.x) / std::max(at[next] - at[next - 1], 1e-12), 0.0, 1.0);
    const auto pressure = [&](const std::vector<double>& heads) {
      return weight * std::max(heads[next] + share * (heads[next - 1] - heads[next]) - point.y, line.liquid.vapourHead);
    };
    return PointPressures{point.x, pressure(outcome.initialHead), pressure(outcome.highestHead),
                          pressure(outcome.lowestHead)};
  };

  std::vector<LegExtremes> legs;
  for (std::size_t leg = 1; leg < line.profile.size(); ++leg) {
    const PointPressures start = pressuresAt(line.profile[leg - 1]);
    LegExtremes& extremes = legs.emplace_back(LegExtremes{start, start});
    const auto take = [&extremes](const PointPressures& point) {
      if (point.highest > extremes.peak.highest) extremes.peak = point;
      if (point.lowest < extremes.trough.lowest) extremes.trough = point;
    };
    for (; next + 1 < at.size() && at[next] < line.profile[leg].x; ++next)
      take(pressuresAt({at[next], outcome.elevation[next]}));
    take(pressuresAt(line.profile[leg]));
  }
  return legs;
}

}  // namespace napor::transient
