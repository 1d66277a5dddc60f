#include "designs/route/burial.hpp"

#include "methods/traffic/traffic.hpp"

namespace napor::route {
namespace {

/// A pipe with less over it has failed its cover already, and is worked out at this, m.
constexpr double leastWorkedCover = 0.01;

bool checkable(const Brief& brief, const Laid& laid, std::size_t leg) {
  return laid.legs[leg].offer->ring && brief.stations[leg].around.native != nullptr;
}

BuriedLeg endOf(const Brief& brief, const Laid& laid, std::size_t leg, std::size_t point, TrafficCache& traffic) {
  const Ground& around = brief.stations[leg].around;
  const LaidPoint& at = laid.points[point];
  const double diameter = laid.legs[leg].offer->pipe.outerDiameter;
  const double cover = std::max(at.cover + (at.widest->pipe.outerDiameter - diameter) / 2, leastWorkedCover);
  Burial burial = brief.burial;
  burial.axisDepth = cover + diameter / 2;
  burial.soilUnitWeight = around.native->unitWeight;
  burial.backfillModulus =
      (around.backfill != nullptr ? around.backfill : around.native)->modulus[burial.compaction->column];
  burial.trafficPressure = traffic.pressureUnder(*around.traffic, cover);
  if (around.groundwaterDepth) burial.groundwaterHead = burial.axisDepth - *around.groundwaterDepth;
  burial.pressure = at.steadyPressure();
  return {point, cover, burial};
}

}  // namespace

double TrafficCache::pressureUnder(const Traffic& traffic, double cover) {
  std::vector<Point>& known = known_[static_cast<std::size_t>(&traffic - traffics.data())];
  auto place = std::lower_bound(known.begin(), known.end(), cover, [](const Point& a, double b) { return a.x < b; });
  if (place == known.end() || place->x != cover)
    place = known.insert(place, {cover, trafficLoad(traffic, cover).pressure});
  return place->y;
}

std::optional<BuriedLeg> buriedLeg(const Brief& brief, const Laid& laid, std::size_t leg, TrafficCache& traffic) {
  const std::optional<Ring>& ring = laid.legs[leg].offer->ring;
  if (!ring || !checkable(brief, laid, leg)) return std::nullopt;
  std::array ends{endOf(brief, laid, leg, leg, traffic), endOf(brief, laid, leg, leg + 1, traffic)};
  for (BuriedLeg& end : ends) end.utilisation = governingUtilisation(*ring, end.burial);
  // Where buckling governs both alike, the higher pressure is the worse.
  const auto rank = [](const BuriedLeg& end) { return std::pair(end.utilisation, end.burial.pressure); };
  return rank(ends[1]) > rank(ends[0]) ? ends[1] : ends[0];
}

void checkBuried(const Brief& brief, const Laid& laid, TrafficCache& traffic, Findings& findings,
                 std::vector<char>& weak) {
  for (std::size_t leg = 0; leg < laid.legs.size(); ++leg) {
    const std::optional<Ring>& ring = laid.legs[leg].offer->ring;
    if (!ring || !checkable(brief, laid, leg)) continue;
    for (const std::size_t point : {leg, leg + 1}) {
      const Burial burial = endOf(brief, laid, leg, point, traffic).burial;
      const auto demands = buriedDemands(burial, analyseBuried(*ring, burial));
      for (std::size_t i = 0; i < demands.size(); ++i) {
        if (!findings.take(static_cast<Rule>(i), demands[i].x, demands[i].y, brief.stations[point].chainage, leg))
          weak[leg] = 1;
      }
    }
  }
}

}  // namespace napor::route
