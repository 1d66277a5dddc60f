#include "solvers/transient/grid.hpp"

#include <algorithm>
#include <cmath>

namespace napor::transient {

Grid gridOf(const Pipeline& line, double duration, double reaches) {
  Grid grid;
  grid.timeStep = line.travelTime() / reaches;
  grid.steps = std::max(1.0, std::ceil(duration / grid.timeStep - 1e-9));
  for (const Stretch& stretch : line.stretches) {
    const double exact = stretch.length / stretch.waveSpeed / grid.timeStep;
    const double count = std::max(1.0, std::round(exact));
    grid.reaches.push_back(static_cast<std::size_t>(count));
    grid.totalReaches += count;
    grid.speedShift = std::max(grid.speedShift, std::abs(exact / count - 1));
    grid.frictionPerReach =
        std::max(grid.frictionPerReach, resistanceOf(stretch) * line.flow / (count * impedanceOf(stretch)));
  }
  return grid;
}

Grid chooseGrid(const Pipeline& line, double duration, double least, double budget) {
  constexpr double stepsInEvent = 10;
  constexpr double accurateFriction = 0.01;
  constexpr double tolerableShift = 0.01;
  constexpr double finestEvent = 400;
  constexpr double reachesExposed = 4;
  const double travel = line.travelTime();
  const double friction = gridOf(line, duration, least).frictionPerReach * least;
  const double forEvent = line.eventTime > 0 ? std::min(stepsInEvent * travel / line.eventTime, finestEvent) : 0;
  const double exposed = line.exposedTime();
  const double forProtection = exposed > 0 ? reachesExposed * travel / exposed : 0;
  // A step costs about as much as thirty nodes do, which counts on a coarse grid.
  const double affordable = std::sqrt(225 + budget * travel / duration) - 15;
  const double stable = std::ceil(1.5 * friction / mostFrictionPerReach);
  const double most = std::clamp(std::floor(std::max(affordable, stable)), 1.0, 1e6);

  double reaches = std::min(std::ceil(std::max({least, forEvent, forProtection, friction / accurateFriction})), most);
  Grid best = gridOf(line, duration, reaches);
  while (best.speedShift > tolerableShift && reaches < most) {
    reaches = std::min(std::ceil(reaches * 1.005), most);
    Grid finer = gridOf(line, duration, reaches);
    if (finer.speedShift < best.speedShift) best = std::move(finer);
  }
  return best;
}

}  // namespace napor::transient
