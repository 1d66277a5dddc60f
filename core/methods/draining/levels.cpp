#include "methods/draining/levels.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"

namespace napor::draining {
namespace {

/// The legs' velocities `ahead` seconds on from `levels`. A leg below the head at the outlet stands still.
Pair velocitiesAt(const Legs& legs, const Losses& losses, const Pair& levels, const Pair& wetted, double ahead) {
  const double outlet = losses.outlet;
  const auto velocities = [&](double head) {
    Pair speeds{};
    for (std::size_t i = 0; i < speeds.size(); ++i) {
      const Leg& leg = legs[i];
      if (levels[i] <= head) continue;
      const double sinking = ahead * leg.fall / leg.length;
      const double drive = levels[i] - head;
      speeds[i] = 2 * drive / (sinking + std::sqrt(square(sinking) + 4 * losses.legs[i] * wetted[i] * drive));
    }
    return speeds;
  };
  const auto excess = [&](double total) {
    const Pair speeds = velocities(outlet * square(total));
    return total - speeds[0] - speeds[1];
  };
  const double most = std::sqrt(std::max(levels[0], levels[1]) / outlet) * (1 + 1e-12);
  const double total = findRoot(excess, 0, most, 1e-9 * most).value_or(most);
  Pair speeds = velocities(outlet * square(total));
  // Where the outlet takes nearly all the head, the total is known far better than its parts.
  const double sum = speeds[0] + speeds[1];
  if (sum == 0) return levels[0] >= levels[1] ? Pair{total, 0} : Pair{0, total};
  for (double& speed : speeds) speed *= total / sum;
  return speeds;
}

}  // namespace

Emptying followLevels(const Legs& legs, const Losses& losses, Levels* history) {
  Pair levels{legs[0].fall, legs[1].fall};
  Emptying run;
  const auto waterLength = [&](std::size_t i) { return levels[i] > 0 ? levels[i] * legs[i].length / legs[i].fall : 0; };
  const auto sunk = [&](const Pair& speeds, double interval) {
    Pair lower = levels;
    for (std::size_t i = 0; i < lower.size(); ++i) {
      if (speeds[i] > 0) lower[i] = std::max(0.0, lower[i] - interval * speeds[i] * legs[i].fall / legs[i].length);
    }
    return lower;
  };

  // The implicit midpoint rule. Each step lets out a share of what is left, down to a trace.
  constexpr double sharePerStep = 0.04;
  constexpr int steps = 200;
  for (int step = 0; step <= steps; ++step) {
    for (std::size_t i = 0; history != nullptr && i < levels.size(); ++i)
      (*history)[i].push_back({run.time, levels[i]});
    const Pair now = velocitiesAt(legs, losses, levels, levels, 0);
    run.velocity = std::max({run.velocity, now[0], now[1]});
    if (now[0] + now[1] <= 0) break;
    const double atThisPace = (waterLength(0) + waterLength(1)) / (now[0] + now[1]);
    // The velocity falls evenly to nothing over the last of it.
    const double interval = step < steps ? sharePerStep * atThisPace : 2 * atThisPace;
    const Pair halfway = sunk(velocitiesAt(legs, losses, levels, levels, interval / 2), interval / 2);
    levels =
        sunk(velocitiesAt(legs, losses, levels,
                          {std::max(halfway[0], levels[0] / 2), std::max(halfway[1], levels[1] / 2)}, interval / 2),
             interval);
    run.time += interval;
  }
  return run;
}

}  // namespace napor::draining
