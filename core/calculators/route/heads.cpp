#include <algorithm>

#include "calculators/route/fields.hpp"

namespace napor::route {
namespace {

/// The lowest and the highest of a level. Where one alone is given, it is both.
std::optional<Point> readSpan(Sheet& sheet, const Field& lowest, const Field& highest) {
  const std::optional<double> low = sheet.numberIfGiven(lowest);
  const std::optional<double> high = sheet.numberIfGiven(highest);
  if (!low && !high) return std::nullopt;
  if (low && high && *low > *high) sheet.refuse(lowest, "exceeds-other", {{"other", highest.id}});
  return Point{low.value_or(high.value_or(0)), high.value_or(low.value_or(0))};
}

void readStart(Sheet& sheet, Basis& basis) {
  HeadBasis& heads = basis.heads;
  const std::optional<Point> level = readSpan(sheet, startHead, maxStartHead);
  const std::optional<Point> pressure = readSpan(sheet, startPressure, maxStartPressure);
  const Field& ofLevel = sheet.has(startHead) ? startHead : maxStartHead;
  const Field& ofPressure = sheet.has(startPressure) ? startPressure : maxStartPressure;
  if (level) heads.startHead = level->x;
  if (pressure) heads.startPressure = pressure->x;
  heads.reservoirRise = level ? level->y - level->x : pressure ? (pressure->y - pressure->x) / basis.unitWeight() : 0;
  const bool curve = sheet.has(pump::curve);
  const bool started = level || pressure;
  if (level && pressure) sheet.refuse(ofLevel, "conflict", {{"other", ofPressure.id}});
  if (started && curve) sheet.refuse(pump::curve, "conflict", {{"other", (level ? ofLevel : ofPressure).id}});
  if (!started && !curve && !heads.endPressure && !heads.maxEndHead) {
    sheet.refuse(endPressure, "one-required", {{"fields", "endPressure maxEndHead startPressure startHead pumpCurve"}});
  }
  const std::string_view usual = started ? "reservoir" : "pump";
  if (!sheet.has(supply) && !curve) sheet.assume("supply-assumed", {{"fedBy", usual}});
  heads.pumped = sheet.wordOr(supply, usual) == "pump";
  if (curve && !heads.pumped) sheet.refuse(pump::curve, "conflict", {{"other", supply.id}});
  if (heads.pumped && heads.reservoirRise > 0)
    sheet.refuse(level ? maxStartHead : maxStartPressure, "conflict", {{"other", supply.id}});
}

/// No pipe is known yet, so it refuses only a pump that falls short however deep the pipe were laid.
void refuseWeakPump(Sheet& sheet, const Basis& basis, const pump::Curve& curve) {
  constexpr double deepestBelowCover = 2.5;  // m
  const HeadBasis& heads = basis.heads;
  const auto lower = [&](const Station& a, const Station& b) { return basis.roughLevelOf(a) < basis.roughLevelOf(b); };
  const Station& crest = *std::max_element(basis.stations.begin(), basis.stations.end(), lower);
  const double reached = heads.suctionHead.value_or(basis.roughLevelOf(basis.stations.front())) + curve.greatestHead();
  const bool byTank = heads.maxEndHead > std::max(reached, basis.roughLevelOf(crest));
  if (!byTank && reached >= basis.roughLevelOf(crest) - deepestBelowCover) return;
  sheet.refuse(pump::curve, "pump-cannot-reach",
               {{"head", reached},
                {"level", byTank ? *heads.maxEndHead : basis.roughLevelOf(crest)},
                {"chainage", (byTank ? basis.stations.back() : crest).chainage},
                {"other", suctionHead.id}});
}

void readPump(Sheet& sheet, Basis& basis) {
  HeadBasis& heads = basis.heads;
  heads.suctionHead = sheet.numberIfGiven(suctionHead);
  heads.maxSuctionHead = sheet.numberIfGiven(maxSuctionHead);
  readSpan(sheet, suctionHead, maxSuctionHead);
  if (!heads.suctionHead) sheet.assume("suction-at-axis");
  if (!sheet.has(pump::curve)) {
    heads.shutoffRatio = sheet.number(shutoffRatio);
    return;
  }
  heads.pump = pump::read(sheet);
  if (!heads.pump) return;
  pump::checkReach(*heads.pump, basis.flow, sheet);
  refuseWeakPump(sheet, basis, *heads.pump);
}

}  // namespace

void readHeads(Sheet& sheet, Basis& basis) {
  HeadBasis& heads = basis.heads;
  heads.endPressure = sheet.numberIfGiven(endPressure);
  if (const std::optional<Point> tank = readSpan(sheet, minEndHead, maxEndHead)) {
    heads.maxEndHead = tank->y;
    heads.minEndHead = sheet.numberIfGiven(minEndHead);
    const Station& end = basis.stations.back();
    // A depth of water typed for a level above the datum would be taken as an outfall.
    sheet.expectWithin(sheet.has(maxEndHead) ? maxEndHead : minEndHead, end.ground - common::cover.usualMax / 4,
                       maxEndHead.max);
  }
  heads.shuts = sheet.wordOr(farEnd, basis.sewage ? "open" : "valve") == "valve";
  heads.flowLimited = sheet.word(flowLimit) == "limited";
  heads.margin = sheet.number(gradeMargin);
  readStart(sheet, basis);
  if (heads.pumped && !sheet.refused()) readPump(sheet, basis);
}

}  // namespace napor::route
