#include "designs/route/outlets.hpp"

#include <cmath>

#include "methods/venting/venting.hpp"

namespace napor::route {
namespace {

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
  draining::Input& drain = outlet.drain;
  drain.bore = widestBore(laid, before, after);
  drain.allowedTime = brief.allowedTime;
  drain.airVelocity = brief.airVelocity;
  drain.outletLength = brief.length;
  drain.outletZeta = brief.zeta;
  std::size_t count = 0;
  for (const std::size_t crest : {before, after}) {
    if (crest == point) continue;
    drain.legs[count++] = {std::abs(laid.points[crest].distance - laid.points[point].distance),
                           laid.points[crest].axis - laid.points[point].axis};
  }
  Report unjudged;
  const draining::Emptying run = draining::drainByStandardOutlet(drain, unjudged);
  outlet.time = run.time;
  outlet.velocity = run.velocity;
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
    Report unjudged;
    vent.opening = venting::size({vent.bore, vent.velocity, 0, brief.airVelocity}, unjudged);
    vent.size = venting::standardSize(vent.opening);
    outlets.vents.push_back(vent);
  }
  return outlets;
}

}  // namespace napor::route
