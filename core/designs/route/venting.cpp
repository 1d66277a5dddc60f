#include "designs/route/venting.hpp"

#include "base/constants.hpp"
#include "designs/route/outlets.hpp"

namespace napor::route {

bool hasHighGround(const Brief& brief) {
  const auto levelOf = [&](const Station& station) {
    return station.level.value_or(station.ground - station.cover.value_or(brief.frostDepth.value_or(0)));
  };
  const double endHead = levelOf(brief.stations.back()) + brief.endPressure.value_or(0) / (brief.density * gravity);
  for (std::size_t i = 0; brief.pumped && i < brief.legCount(); ++i) {
    if (levelOf(brief.stations[i]) > endHead - highGroundWithin) return true;
  }
  return false;
}

std::vector<std::size_t> surgeVentsOf(const Brief& brief, const Laid& laid) {
  if (brief.surge.ventArea == 0) return {};
  const std::size_t last = laid.legs.size();
  const double high = laid.points[last].head - highGroundWithin;
  // Half the vacuum is left for the valves themselves and for the waves.
  const double slack = std::max(0.5, brief.surge.allowedVacuum / (2 * brief.density * gravity));
  const auto levelOf = [&](std::size_t i) { return i == last ? laid.points[i].head : laid.points[i].axis; };

  std::vector<char> vented(last + 1);
  for (const Summit& summit : summitsOf(laid))
    vented[summit.point] = static_cast<char>(summit.crest && levelOf(summit.point) > high);
  vented[last] = 1;

  std::vector<std::size_t> vents;
  if (levelOf(0) > levelOf(last) + slack) vents.push_back(0);
  for (std::size_t from = 0; from < last;) {
    std::size_t to = from + 1;
    while (vented[to] == 0) ++to;
    const std::array chord{Point{laid.points[from].distance, levelOf(from)},
                           Point{laid.points[to].distance, levelOf(to)}};
    std::size_t knee = from;
    double standing = slack;
    for (std::size_t i = from + 1; i < to; ++i) {
      const double above = levelOf(i) - interpolate(chord, laid.points[i].distance);
      if (levelOf(i) <= high || above <= standing) continue;
      knee = i;
      standing = above;
    }
    if (knee != from) {
      vented[knee] = 1;
      continue;
    }
    if (to < last) vents.push_back(to);
    from = to;
  }
  return vents;
}

}  // namespace napor::route
