#include "designs/route/venting.hpp"

#include <cmath>

#include "base/constants.hpp"
#include "designs/route/outlets.hpp"

namespace napor::route {

bool hasHighGround(const Basis& basis) {
  const HeadBasis& heads = basis.heads;
  const double end = basis.roughLevelOf(basis.stations.back());
  const double asked =
      std::max(end + heads.endPressure.value_or(0) / basis.unitWeight(), heads.maxEndHead.value_or(end));
  const double endHead = heads.minEndHead.value_or(asked);
  for (std::size_t i = 0; heads.pumped && i < basis.legCount(); ++i) {
    if (basis.roughLevelOf(basis.stations[i]) > endHead - highGroundWithin) return true;
  }
  // So is the approach to an outfall, and to a break tank, which stands at the ground.
  return heads.pumped && ((!heads.shuts && end > endHead - highGroundWithin) || !basis.zones.given.empty());
}

std::vector<std::size_t> surgeVentsOf(const Basis& basis, const Alignment& alignment) {
  if (!basis.surge.vented || alignment.ends.supply != Supply::Pump) return {};
  const std::size_t last = alignment.legs.size();
  const double high = alignment.ends.lowestEnd - highGroundWithin;
  // Half the vacuum is left for the valves themselves and for the waves.
  const double slack = std::max(0.5, basis.surge.allowedVacuum / (2 * basis.unitWeight()));
  const auto levelOf = [&](std::size_t i) { return i == last ? alignment.ends.lowestEnd : alignment.nodes[i].axis; };

  std::vector<char> vented(last + 1);
  for (const Summit& summit : summitsOf(alignment, 0, last))
    vented[summit.point] = static_cast<char>(summit.crest && levelOf(summit.point) > high);
  vented[last] = 1;

  std::vector<std::size_t> vents;
  if (levelOf(0) > levelOf(last) + slack) vents.push_back(0);
  for (std::size_t from = 0; from < last;) {
    std::size_t to = from + 1;
    while (vented[to] == 0) ++to;
    const std::array chord{Point{alignment.nodes[from].distance, levelOf(from)},
                           Point{alignment.nodes[to].distance, levelOf(to)}};
    std::size_t knee = from;
    double standing = slack;
    for (std::size_t i = from + 1; i < to; ++i) {
      const double above = levelOf(i) - interpolate(chord, alignment.nodes[i].distance);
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
