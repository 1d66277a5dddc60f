#include "calculators/route/survey.hpp"

#include <cmath>

#include "base/constants.hpp"

namespace napor::survey {
namespace {

/// m. Two points that are closer are one.
constexpr double leastStep = 0.01;

/// The row of TKP table 8.3 for a group of Chemkor table 4.4. The last three groups are loams and clays.
const ElasticSoil* elasticOf(const SoilGroup& group) {
  constexpr auto sands = std::to_array<std::string_view>({"medium-sand", "fine-sand", "silty-sand"});
  const auto index = static_cast<std::size_t>(&group - soilGroups.data());
  return findById(elasticSoils, index < sands.size() ? sands[index] : "clay");
}

/// From the fields, or in a row from its cells. What is not given stays as it was, unless the soil itself changes.
void readGround(Sheet& sheet, bool restrained, route::Ground& around) {
  if (const SiteSoil* site = soil::readSite(sheet)) {
    around.native = findById(soilGroups, site->group);
    around.elastic = findById(elasticSoils, site->elastic);
    around.frictionAngle.reset();
    around.cohesion = 0;
    if (site->group.empty()) sheet.condition("peat-replaced");
  }
  if (sheet.has(buried::nativeSoil)) {
    around.native = &sheet.pick(buried::nativeSoil, soilGroups);
    around.elastic = elasticOf(*around.native);
  }
  if (sheet.has(buried::backfill)) around.backfill = &sheet.pick(buried::backfill, soilGroups);
  if (around.backfill != nullptr &&
      (around.elastic == nullptr || elasticOf(*around.backfill)->modulus > around.elastic->modulus))
    around.elastic = elasticOf(*around.backfill);
  if (sheet.has(traffic)) around.traffic = &sheet.pick(traffic, traffics);
  if (sheet.has(groundwaterDepth)) around.groundwaterDepth = sheet.number(groundwaterDepth);
  if (const std::optional<thrust::Bearing> bearing = thrust::readBearing(sheet)) around.bearing = bearing;
  if (sheet.has(restraint::frictionAngle)) around.frictionAngle = sheet.number(restraint::frictionAngle);
  if (restrained && sheet.has(restraint::cohesion)) around.cohesion = sheet.number(restraint::cohesion);
}

const Field& levelFieldOf(const route::Station& station) { return station.atUnderside ? undersideLevel : axisLevel; }

void readLevel(Sheet& sheet, route::Station& station, bool coverKnown) {
  station.atUnderside = sheet.has(undersideLevel);
  const Field& level = levelFieldOf(station);
  station.level = sheet.numberIfGiven(level);
  station.cover = sheet.numberIfGiven(common::cover);
  if (!station.level) {
    if (!station.cover && !coverKnown) sheet.refuse(level, "level-missing");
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

void readBranch(Sheet& sheet, route::Station& station, double carried, bool last) {
  station.drawOff = sheet.numberIfGiven(drawOff).value_or(0);
  station.branchDiameter = sheet.numberIfGiven(branchDiameter);
  if (station.drawOff > 0 && sheet.has(drawOffPressure)) station.drawOffPressure = sheet.number(drawOffPressure);
  if (station.drawOff > 0 && !withinLimit(station.drawOff, last ? carried : carried - flow.min))
    sheet.refuse(drawOff, "draws-too-much", {{"max", carried}, {"other", flow.id}});
  station.flow = carried - station.drawOff;
}

void readCrossing(Sheet& sheet, const route::Station& station, std::vector<route::Crossing>& crossings) {
  const route::CrossingKind& kind = sheet.pick(crossing, route::crossingKinds);
  const bool utility = kind.id == "utility";
  if (!sheet.has(crossingWidth)) sheet.refuse(crossingWidth, "needed-with", {{"other", crossing.id}});
  if (utility && !sheet.has(crossingLevel)) sheet.refuse(crossingLevel, "needed-with", {{"other", crossing.id}});
  const double level = sheet.numberIfGiven(crossingLevel).value_or(station.ground);
  // A road on an embankment stands above the ground, and a main under it keeps its cover all the same.
  if (std::abs(station.ground - level) > common::cover.usualMax)
    sheet.refuse(crossingLevel, "pipe-too-deep", {{"max", common::cover.usualMax}});
  const double width = sheet.number(crossingWidth);
  const double reach = width / 2 + kind.overhang;
  crossings.push_back({&kind, station.chainage, width, level, sheet.datumOr(route::clearance, kind.clearance),
                       sheet.has(casing) ? sheet.word(casing) == "steel" : kind.cased,
                       std::floor(station.chainage - reach), std::ceil(station.chainage + reach)});
}

void readBreak(Sheet& sheet, const route::Station& station, bool atEnd, std::vector<route::PressureBreak>& breaks) {
  if (atEnd) sheet.refuse(pressureBreak, "break-at-end");
  const route::Supply kind = breakOf(sheet.word(pressureBreak)).value_or(route::Supply::Tank);
  breaks.push_back(
      {station.chainage, kind, kind == route::Supply::Tank ? std::nullopt : sheet.numberIfGiven(outletPressure)});
}

void readRow(Sheet& sheet, std::size_t index, bool last, route::Station station, route::Basis& basis) {
  const std::vector<route::Station>& stations = basis.stations;
  station.chainage = sheet.number(chainage);
  station.ground = sheet.number(groundLevel);
  station.turn = sheet.numberIfGiven(turn).value_or(0);
  if (station.turn != 0 && sheet.has(turnSide)) station.side = sheet.word(turnSide);
  station.naturalGround = sheet.numberIfGiven(naturalLevel);
  if (sheet.has(pointName)) station.name = sheet.word(pointName);
  if (index > 0 && !withinLimit(leastStep, station.chainage - stations.back().chainage + 1e-6))
    sheet.refuse(chainage, "must-rise");
  if (index > 0 && station.chainage - stations.front().chainage > longestRoute)
    sheet.refuse(chainage, "route-too-long", {{"max", longestRoute}});
  if ((index == 0 || last) && station.turn != 0) sheet.advise("turn-at-end");
  readLevel(sheet, station, basis.profile.cover || basis.frostDepth);
  if (index > 0) station.around = stations.back().around;
  readGround(sheet, basis.blocks.restrained.has_value(), station.around);
  if (basis.blocks.restrained && !station.around.frictionAngle)
    sheet.refuse(restraint::frictionAngle, "needed-with", {{"other", "thrustHeldBy"}});
  readBranch(sheet, station, index > 0 ? stations.back().flow : basis.flow, last);
  if (sheet.has(crossing)) readCrossing(sheet, station, basis.crossings);
  if (sheet.has(pressureBreak)) readBreak(sheet, station, index == 0 || last, basis.zones.given);
  basis.stations.push_back(station);
}

void refuseInCasing(Sheet& sheet, std::size_t index, const Term& column, const route::Crossing& cased) {
  sheet.refuse(
      points, "inside-casing",
      {{"row", static_cast<double>(index + 1)}, {"column", column.id}, {"from", cased.from}, {"to", cased.to}});
}

/// A crossing ends with the route, and a casing has no room for a fitting.
void fitCrossings(Sheet& sheet, route::Basis& basis) {
  const std::span<const Row> rows = sheet.rows(points);
  for (route::Crossing& each : basis.crossings) {
    each.from = std::max(each.from, basis.stations.front().chainage);
    each.to = std::min(each.to, basis.stations.back().chainage);
    for (std::size_t i = basis.legAt(each.from) + 1; each.cased && basis.stations[i].chainage < each.to; ++i) {
      for (const Field* column : {&turn, &drawOff, &branchDiameter, &pressureBreak}) {
        const Scalar cell = rows[i].peek(*column);
        if (cell.present() && cell != Scalar(0)) refuseInCasing(sheet, i, *column, each);
      }
    }
  }
}

}  // namespace

std::optional<route::Supply> breakOf(std::string_view id) {
  if (id == breakIds.front()) return std::nullopt;
  return id == "tank" ? route::Supply::Tank : route::Supply::ReducingValve;
}

void read(Sheet& sheet, route::Basis& basis) {
  const std::span<const Row> rows = sheet.rows(points);
  if (rows.size() < 2) sheet.refuse(points, "two-points");
  if (!basis.profile.cover && !basis.frostDepth && !anyLevelGiven(sheet))
    sheet.refuse(common::cover, "one-required", {{"fields", "cover frostDepth"}});
  route::Station usual;
  readGround(sheet, basis.blocks.restrained.has_value(), usual.around);
  if (basis.blocks.restrained && !usual.around.frictionAngle && !rows.empty() &&
      !rows.front().has(restraint::frictionAngle))
    sheet.refuse(restraint::frictionAngle, "needed-with", {{"other", "thrustHeldBy"}});
  const auto asksUsual = [](const Row& row) { return row.peek(drawOff).number > 0 && !row.has(drawOffPressure); };
  if (std::any_of(rows.begin(), rows.end(), asksUsual)) usual.drawOffPressure = sheet.number(drawOffPressure);
  for (std::size_t i = 0; i < rows.size() && !sheet.refused(); ++i) {
    sheet.enterRow(points, i, false);
    readRow(sheet, i, i + 1 == rows.size(), usual, basis);
    sheet.leaveRow();
  }
  if (!sheet.refused()) fitCrossings(sheet, basis);
}

void refuseChangesInCasings(Sheet& sheet, const route::Basis& basis, const route::Plan& plan) {
  for (std::size_t i = 1; i < plan.size(); ++i) {
    const route::Crossing* around = plan[i] != plan[i - 1] ? basis.crossingAt(basis.stations[i].chainage) : nullptr;
    if (around != nullptr && around->cased) refuseInCasing(sheet, i, section::pipe, *around);
  }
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
