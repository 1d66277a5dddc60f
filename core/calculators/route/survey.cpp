#include "calculators/route/survey.hpp"

#include <cmath>

#include "base/constants.hpp"

namespace napor::survey {
namespace {

/// m. Two points that are closer are one.
constexpr double leastStep = 0.01;

/// From the fields, or in a row from its cells. What is not given stays as it was.
void readGround(Sheet& sheet, route::Ground& around) {
  if (sheet.has(buried::nativeSoil)) around.native = &sheet.pick(buried::nativeSoil, soilGroups);
  if (sheet.has(buried::backfill)) around.backfill = &sheet.pick(buried::backfill, soilGroups);
  if (sheet.has(traffic)) around.traffic = &sheet.pick(traffic, traffics);
  if (sheet.has(groundwaterDepth)) around.groundwaterDepth = sheet.number(groundwaterDepth);
  if (const std::optional<thrust::Bearing> bearing = thrust::readBearing(sheet)) around.bearing = bearing;
}

const Field& levelFieldOf(const route::Station& station) { return station.atUnderside ? undersideLevel : axisLevel; }

void readLevel(Sheet& sheet, route::Station& station, std::optional<double> usualCover, bool frostKnown) {
  station.atUnderside = sheet.has(undersideLevel);
  const Field& level = levelFieldOf(station);
  station.level = sheet.numberIfGiven(level);
  station.cover = sheet.has(common::cover) ? sheet.number(common::cover) : usualCover;
  if (!station.level) {
    if (!station.cover && !frostKnown) sheet.refuse(level, "level-missing");
    return;
  }
  if (station.atUnderside && sheet.has(axisLevel)) sheet.refuse(level, "conflict", {{"other", axisLevel.id}});
  if (sheet.has(common::cover)) sheet.refuse(common::cover, "conflict", {{"other", level.id}});
  if (*station.level >= station.ground) sheet.refuse(level, "pipe-above-ground");
  if (station.ground - *station.level > common::cover.max)
    sheet.refuse(level, "pipe-too-deep", {{"max", common::cover.max}});
}

bool anyLevelGiven(Sheet& sheet) {
  const std::span<const Row> rows = sheet.rows(points);
  return std::any_of(rows.begin(), rows.end(), [](const Row& row) {
    return row.has(axisLevel) || row.has(undersideLevel) || row.has(common::cover);
  });
}

}  // namespace

std::vector<route::Station> read(Sheet& sheet) {
  const std::size_t count = sheet.rows(points).size();
  const std::optional<double> usualCover = sheet.numberIfGiven(common::cover);
  const bool frostKnown = sheet.has(trench::frostDepth);
  if (count < 2) sheet.refuse(points, "two-points");
  if (!usualCover && !frostKnown && !anyLevelGiven(sheet))
    sheet.refuse(common::cover, "one-required", {{"fields", "cover frostDepth"}});
  if (sheet.refused()) return {};
  route::Ground around;
  readGround(sheet, around);
  double carried = sheet.number(flow);
  std::vector<route::Station> stations;
  for (std::size_t i = 0; i < count; ++i) {
    sheet.enterRow(points, i, false);
    route::Station station{sheet.number(chainage), sheet.number(groundLevel), sheet.numberIfGiven(turn).value_or(0)};
    if (i > 0 && !withinLimit(leastStep, station.chainage - stations.back().chainage + 1e-6))
      sheet.refuse(chainage, "must-rise");
    if (i > 0 && station.chainage - stations.front().chainage > longestRoute)
      sheet.refuse(chainage, "route-too-long", {{"max", longestRoute}});
    if ((i == 0 || i + 1 == count) && station.turn != 0) sheet.advise("turn-at-end");
    readLevel(sheet, station, usualCover, frostKnown);
    readGround(sheet, around);
    station.around = around;
    station.drawOff = sheet.numberIfGiven(drawOff).value_or(0);
    station.branchDiameter = sheet.numberIfGiven(branchDiameter);
    const double spare = i + 1 < count ? carried - flow.min : carried;
    if (station.drawOff > 0 && !withinLimit(station.drawOff, spare))
      sheet.refuse(drawOff, "draws-too-much", {{"max", carried}, {"other", flow.id}});
    station.flow = carried -= station.drawOff;
    stations.push_back(station);
    sheet.leaveRow();
    if (sheet.refused()) return {};
  }
  return stations;
}

bool staysBuried(Sheet& sheet, std::span<const route::Station> stations, std::size_t index, double outerDiameter) {
  const route::Station& station = stations[index];
  const double toCrown = station.atUnderside ? outerDiameter : outerDiameter / 2;
  if (!station.level || *station.level + toCrown < station.ground) return true;
  sheet.refuse(points, "pipe-above-ground",
               {{"row", static_cast<double>(index + 1)}, {"column", levelFieldOf(station).id}});
  return false;
}

}  // namespace napor::survey
