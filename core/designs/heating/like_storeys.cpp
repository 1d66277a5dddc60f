#include "designs/heating/like_storeys.hpp"

#include <cmath>

namespace napor::heating {

std::vector<std::size_t> fillIn(Building& building, const LikeStoreys& plan) {
  const bool downwards =
      building.supplyElevation > plan.firstElevation + plan.storeyHeight * static_cast<double>(plan.storeys - 1) / 2;
  building.branches.push_back({{},
                               none,
                               plan.feedLength + std::abs(building.supplyElevation),
                               plan.feedLength + std::abs(building.returnElevation),
                               std::nullopt,
                               plan.mainPipe});
  for (std::size_t i = 0; plan.wings > 1 && i < plan.wings; ++i)
    building.branches.push_back({{}, 0, 0, 0, std::nullopt, plan.mainPipe});
  std::vector<std::size_t> storeys;
  for (std::size_t i = 0; i < plan.risers; ++i) {
    const std::size_t wing = plan.wings > 1 ? 1 + i * plan.wings / plan.risers : 0;
    building.risers.push_back({{}, wing, plan.riserSpacing, plan.mainPipe, plan.mainPipe});
    for (std::size_t k = 0; k < plan.storeys; ++k) {
      storeys.push_back(downwards ? plan.storeys - 1 - k : k);
      Radiator& radiator = building.radiators.emplace_back(plan.radiator);
      radiator.riser = i;
      radiator.elevation = plan.firstElevation + plan.storeyHeight * static_cast<double>(storeys.back());
      radiator.returnPipe = radiator.riserPipe;
    }
  }
  return storeys;
}

}  // namespace napor::heating
