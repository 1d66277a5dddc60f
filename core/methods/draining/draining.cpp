#include "methods/draining/draining.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"
#include "solvers/friction/friction.hpp"

namespace napor {
namespace {

using Pair = std::array<double, 2>;

/// The legs' velocities `ahead` seconds on from `levels`. A leg below the head at the outlet stands still.
Pair velocitiesAt(const Drain& drain, const Pair& levels, const Pair& wetted, double ahead) {
  const double outlet = drain.outletFactor();
  const auto velocities = [&](double head) {
    Pair speeds{};
    for (std::size_t i = 0; i < speeds.size(); ++i) {
      const DrainedLeg& leg = drain.legs[i];
      if (levels[i] <= head) continue;
      const double sinking = ahead * leg.fall / leg.length;
      const double drive = levels[i] - head;
      speeds[i] = 2 * drive / (sinking + std::sqrt(square(sinking) + 4 * drain.legFactor(leg) * wetted[i] * drive));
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

double Drain::outletFactor() const {
  const double losses = 1 + outletFrictionFactor * outletLength / outletBore + (twoLegs() ? 2 : 1) * outletZeta;
  return square(square(bore / outletBore)) * losses / (2 * gravity);
}

double Drain::legFactor(const DrainedLeg& leg) const {
  return frictionFactor * leg.length / (2 * gravity * bore * leg.fall);
}

double drainFrictionFactor(double bore) {
  return shevelevFactor(findById(frictionLaws, "shevelev-new-iron")->shevelev, bore, 1);
}

double airOpening(double bore, double velocity, double airVelocity) { return bore * std::sqrt(velocity / airVelocity); }

double frictionlessDrainTime(const Drain& drain) {
  double sum = 0;
  for (const DrainedLeg& leg : drain.legs) sum += leg.length > 0 ? leg.length / std::sqrt(leg.fall) : 0;
  return 2 * std::sqrt(drain.outletFactor()) * sum;
}

Draining drainOf(const Drain& drain) {
  Pair levels{drain.legs[0].fall, drain.twoLegs() ? drain.legs[1].fall : 0};
  Draining run;
  const auto waterLength = [&](std::size_t i) {
    return levels[i] > 0 ? levels[i] * drain.legs[i].length / drain.legs[i].fall : 0;
  };
  const auto sunk = [&](const Pair& speeds, double interval) {
    Pair lower = levels;
    for (std::size_t i = 0; i < lower.size(); ++i) {
      if (speeds[i] > 0)
        lower[i] = std::max(0.0, lower[i] - interval * speeds[i] * drain.legs[i].fall / drain.legs[i].length);
    }
    return lower;
  };

  // The implicit midpoint rule. Each step lets out a share of what is left, down to a trace.
  constexpr double sharePerStep = 0.04;
  constexpr int steps = 200;
  for (int step = 0; step <= steps; ++step) {
    for (std::size_t i = 0; i < levels.size(); ++i) run.levels[i].push_back({run.time, levels[i]});
    const Pair now = velocitiesAt(drain, levels, levels, 0);
    run.velocity = std::max({run.velocity, now[0], now[1]});
    if (now[0] + now[1] <= 0) break;
    const double atThisPace = (waterLength(0) + waterLength(1)) / (now[0] + now[1]);
    // The velocity falls evenly to nothing over the last of it.
    const double interval = step < steps ? sharePerStep * atThisPace : 2 * atThisPace;
    const Pair halfway = sunk(velocitiesAt(drain, levels, levels, interval / 2), interval / 2);
    levels =
        sunk(velocitiesAt(drain, levels, {std::max(halfway[0], levels[0] / 2), std::max(halfway[1], levels[1] / 2)},
                          interval / 2),
             interval);
    run.time += interval;
  }
  return run;
}

}  // namespace napor
