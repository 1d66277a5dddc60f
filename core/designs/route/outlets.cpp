#include "designs/route/outlets.hpp"

#include <cmath>

namespace napor::route {
namespace {

/// DN, taken as the bore in m.
constexpr std::array outletBores{0.025, 0.032, 0.04, 0.05, 0.065, 0.08, 0.1, 0.125,
                                 0.15,  0.2,   0.25, 0.3,  0.4,   0.5,  0.6};
/// No narrower outlet is taken, unless the main is narrower too.
constexpr double usualLeastOutlet = 0.05;

double widestBore(const Laid& laid, std::size_t from, std::size_t to) {
  double bore = 0;
  for (std::size_t leg = from; leg < to; ++leg) bore = std::max(bore, laid.legs[leg].offer->pipe.bore);
  return bore;
}

Outlet outletAt(const Laid& laid, std::span<const Summit> summits, std::size_t index, const OutletBrief& brief) {
  const std::size_t point = summits[index].point;
  const std::size_t before = summits[index > 0 ? index - 1 : index].point;
  const std::size_t after = summits[std::min(index + 1, summits.size() - 1)].point;
  Outlet outlet{point};
  Drain& drain = outlet.drain;
  drain.bore = widestBore(laid, before, after);
  drain.frictionFactor = drainFrictionFactor(drain.bore);
  drain.outletLength = brief.length;
  drain.outletZeta = brief.zeta;
  std::size_t count = 0;
  for (const std::size_t crest : {before, after}) {
    if (crest == point) continue;
    drain.legs[count++] = {std::abs(laid.points[crest].distance - laid.points[point].distance),
                           laid.points[crest].axis - laid.points[point].axis};
  }
  for (std::size_t i = 0; i < outletBores.size(); ++i) {
    const bool last = i + 1 == outletBores.size() || outletBores[i + 1] > drain.bore;
    drain.outletBore = std::min(outletBores[i], drain.bore);
    drain.outletFrictionFactor = drainFrictionFactor(drain.outletBore);
    const double quickest = frictionlessDrainTime(drain);
    if (!last && (outletBores[i] < usualLeastOutlet || quickest > brief.allowedTime)) continue;
    const Draining run = drainOf(drain);
    outlet.time = std::max(quickest, run.time);
    outlet.velocity = run.velocity;
    if (last || outlet.time <= brief.allowedTime) break;
  }
  return outlet;
}

}  // namespace

std::vector<Summit> summitsOf(const Laid& laid) {
  std::vector<Summit> summits;
  std::size_t highest = 0;
  std::size_t lowest = 0;
  const auto level = [&](std::size_t i) { return laid.points[i].axis; };
  for (std::size_t i = 1; i < laid.points.size(); ++i) {
    const double bore = std::max(laid.points[i].widest->pipe.bore, 0.01);
    if (level(i) > level(highest)) highest = i;
    if (level(i) < level(lowest)) lowest = i;
    if ((summits.empty() || !summits.back().crest) && level(highest) - level(i) > bore) {
      summits.push_back({highest, true});
      lowest = i;
    } else if ((summits.empty() || summits.back().crest) && level(i) - level(lowest) > bore) {
      summits.push_back({lowest, false});
      highest = i;
    }
  }
  if (!summits.empty()) summits.push_back({summits.back().crest ? lowest : highest, !summits.back().crest});
  return summits;
}

Outlets outletsOf(const Laid& laid, const OutletBrief& brief, std::span<const std::size_t> surgeVents) {
  const std::vector<Summit> summits = summitsOf(laid);
  Outlets outlets;
  std::vector<double> velocities(summits.size() + 2);
  for (std::size_t i = 0; i < summits.size(); ++i) {
    if (!summits[i].crest) velocities[i + 1] = outlets.drains.emplace_back(outletAt(laid, summits, i, brief)).velocity;
  }
  for (std::size_t point = 0, i = 0; point < laid.points.size(); ++point) {
    Vent vent{point};
    if (i < summits.size() && summits[i].point == point && summits[i++].crest) {
      vent.velocity = std::max(velocities[i - 1], velocities[i + 1]);
      vent.bore = widestBore(laid, summits[i > 1 ? i - 2 : 0].point, summits[std::min(i, summits.size() - 1)].point);
    }
    if (!surgeVents.empty() && surgeVents.front() == point) {
      surgeVents = surgeVents.subspan(1);
      vent.bore = std::max(vent.bore, laid.points[point].widest->pipe.bore);
      vent.velocity = std::max(vent.velocity, laid.legs.front().flow.flow / circleArea(vent.bore));
    }
    if (vent.bore == 0) continue;
    vent.opening = airOpening(vent.bore, vent.velocity, brief.airVelocity);
    vent.size = std::max(vent.opening, *std::lower_bound(outletBores.begin(), outletBores.end() - 1, vent.opening));
    outlets.vents.push_back(vent);
  }
  return outlets;
}

}  // namespace napor::route
