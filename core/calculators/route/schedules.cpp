#include "calculators/route/schedules.hpp"

#include <algorithm>
#include <cmath>

#include "catalog/site_rules.hpp"

namespace napor::schedule {
namespace {

using route::Brief;
using route::Design;
using route::Laid;

Scalar cellIf(bool shown, Scalar value) { return shown ? value : Scalar(); }
bool simulated(const Design& design) { return design.trip || design.closure; }

/// The name of each leg's pipe, kept once for each stretch.
std::vector<Scalar> listStretches(Sheet& sheet, const Brief& brief, const Design& design) {
  const Laid& laid = design.trial.laid;
  std::vector<Scalar> names;
  for (std::size_t first = 0, end = 0; first < laid.legs.size(); first = end) {
    const route::Offer& offer = *laid.legs[first].offer;
    double steady = laid.points[first].steadyPressure();
    double highest = design.highest[first];
    for (; end < laid.legs.size() && laid.legs[end].offer == &offer; ++end) {
      steady = std::max(steady, laid.points[end + 1].steadyPressure());
      for (const std::optional<route::SurgeRun>* run : {&design.trip, &design.closure}) {
        if (*run) highest = std::max(highest, (**run).legs[end].peak.highest);
      }
    }
    const Pipe& pipe = offer.pipe;
    const double run = laid.points[end].distance - laid.points[first].distance;
    names.resize(end, offers::nameOf(sheet, pipe));
    sheet.row(stretches,
              {brief.stations[first].chainage, brief.stations[end].chainage, names.back(),
               cellIf(!pipe.article.empty(), pipe.article), run, pipe.material->id, pipe.outerDiameter, pipe.wall,
               common::unlessZero(offer.mop / offer.derating), common::unlessZero(offer.mop), steady,
               offer.surgeAllowance, cellIf(simulated(design), highest), offer.waveSpeed, offer.massPerMetre * run});
  }
  return names;
}

void listPoints(Sheet& sheet, const Brief& brief, const Design& design) {
  for (std::size_t i = 0; i < brief.stations.size(); ++i) {
    const route::LaidPoint& point = design.trial.laid.points[i];
    const std::optional<double> water = brief.stations[i].around.groundwaterDepth;
    sheet.row(profile, {brief.stations[i].chainage, brief.stations[i].ground, point.axis,
                        point.axis - point.widest->pipe.outerDiameter / 2, point.cover,
                        cellIf(water.has_value(), water.value_or(0)), point.head, point.workingPressure,
                        point.staticPressure, design.testPressures[i], cellIf(simulated(design), design.highest[i]),
                        cellIf(simulated(design), design.lowest[i])});
  }
}

void listLegs(Sheet& sheet, route::Examiner& examiner, const Laid& laid, std::span<const Scalar> names) {
  const Brief& brief = examiner.brief();
  for (std::size_t i = 0; i < laid.legs.size(); ++i) {
    const route::LaidLeg& leg = laid.legs[i];
    const route::Station& from = brief.stations[i];
    const double end = brief.stations[i + 1].chainage;
    const double slope = (laid.points[i + 1].axis - laid.points[i].axis) / (end - from.chainage);
    const double bedding = trench::usualBedding(leg.offer->pipe).value;
    const std::optional<route::BuriedLeg> buried = buriedLeg(brief, laid, i, examiner.traffic());
    if (!buried || !leg.offer->ring) {
      sheet.row(legs, {from.chainage, end, names[i], leg.length, slope, leg.flow.flow, leg.flow.velocity,
                       leg.flow.headLoss, bedding});
      continue;
    }
    const Burial& burial = buried->burial;
    const BuriedState state = analyseBuried(*leg.offer->ring, burial);
    const route::Ground& around = from.around;
    sheet.row(legs, {from.chainage,
                     end,
                     names[i],
                     leg.length,
                     slope,
                     leg.flow.flow,
                     leg.flow.velocity,
                     leg.flow.headLoss,
                     bedding,
                     buried->cover,
                     burial.pressure,
                     around.native->id,
                     (around.backfill != nullptr ? around.backfill : around.native)->id,
                     around.traffic->id,
                     cellIf(burial.groundwaterHead.has_value(), burial.groundwaterHead.value_or(0)),
                     state.deflection,
                     state.strengthUtilisation,
                     state.bucklingLoad,
                     state.bucklingResistance,
                     buried->utilisation});
  }
}

void listFittings(Sheet& sheet, const Brief& brief, const Design& design) {
  for (const route::Turn& turn : design.turns) {
    const route::Station& station = brief.stations[turn.point];
    // The slight kinks of a survey, each taken by one joint, would bury the turns that matter.
    if (station.turn == 0 && turn.bends.empty() && turn.joints <= 1) continue;
    std::string bends;
    for (const double bend : turn.bends) bends += (bends.empty() ? "" : " + ") + sizeText(std::round(bend)) + "°";
    sheet.row(turns, {station.chainage, station.turn, turn.angle, cellIf(!bends.empty(), sheet.keep(bends)),
                      turn.joints, turn.jointAngle});
  }
  for (const route::Thrust& thrust : design.thrusts) {
    const route::Station& station = brief.stations[thrust.point];
    const bool upright = thrust.fitting == "vertical-bend";
    const bool sized = thrust.block.has_value();
    const Block block = thrust.block.value_or(Block{});
    sheet.row(blocks, {station.chainage, thrust.fitting, thrust.outerDiameter,
                       cellIf(thrust.fitting == "bend", thrust.angle), cellIf(upright, thrust.inclineIn),
                       cellIf(upright, thrust.inclineOut), cellIf(thrust.fitting == "tee", thrust.otherDiameter),
                       cellIf(thrust.fitting == "reducer", thrust.otherDiameter), thrust.axisDepth,
                       cellIf(upright, thrust.submerged),
                       cellIf(station.around.bearing.has_value(), station.around.bearing.value_or(0)),
                       thrust.testPressure, thrust.force, cellIf(sized, block.width), cellIf(sized, block.height),
                       cellIf(sized, block.length), cellIf(sized, block.volume)});
  }
}

void listOutlets(Sheet& sheet, const Brief& brief, const route::Outlets& outlets) {
  for (const route::Vent& vent : outlets.vents)
    sheet.row(vents, {brief.stations[vent.point].chainage, vent.bore, vent.velocity, vent.opening});
  for (const route::Outlet& outlet : outlets.drains) {
    const draining::Input& drain = outlet.drain;
    sheet.row(drains,
              {brief.stations[outlet.point].chainage, drain.outletBore, outlet.time, drain.bore, drain.legs[0].length,
               drain.legs[0].fall, common::unlessZero(drain.legs[1].length), common::unlessZero(drain.legs[1].fall)});
  }
}

void listTests(Sheet& sheet, const Brief& brief, const Design& design, std::span<const Scalar> names) {
  const Laid& laid = design.trial.laid;
  for (const route::TestSection& section : design.testSections) {
    const Pipe& pipe = laid.legs[section.leg].offer->pipe;
    const double run = section.to - section.from;
    const double preliminary = site::preliminaryTestFactor * section.workingPressure;
    // Each pipe of the section has its own allowance.
    std::optional<double> leakage = 0;
    for (std::size_t leg = laid.legAt(section.from);
         leakage && leg < laid.legs.size() && laid.points[leg].distance < section.to; ++leg) {
      const double inside =
          std::min(laid.points[leg + 1].distance, section.to) - std::max(laid.points[leg].distance, section.from);
      const std::optional<double> own = site::leakagePerKilometre(laid.legs[leg].offer->pipe);
      leakage = own ? std::optional(*leakage + site::allowedLeakage(*own, inside)) : std::nullopt;
    }
    sheet.row(tests, {laid.chainageAt(brief, section.from), laid.chainageAt(brief, section.to), run, names[section.leg],
                      section.workingPressure, preliminary, site::finalTestFactor * section.workingPressure,
                      section.highest - section.lowest, section.volume,
                      cellIf(leakage.has_value(), leakage.value_or(0)), endThrust(preliminary, pipe.outerDiameter)});
  }
}

void listSurge(Sheet& sheet, const Brief& brief, const Design& design) {
  if (!simulated(design)) return;
  for (const std::optional<route::SurgeRun>* made : {&design.trip, &design.closure}) {
    if (!*made) continue;
    const route::SurgeRun& run = **made;
    sheet.row(surgeCases, {run.line.pumped() ? "pump-trip" : "valve-closure", run.line.flow, run.line.reservoirHead,
                           run.line.eventTime, run.duration, std::round(run.line.travelTime() / run.grid.timeStep),
                           common::unlessZero(run.line.protection.airVolume)});
  }
  const Laid& laid = design.trial.laid;
  for (const std::size_t point : design.surgeLine.vents)
    sheet.row(surgeVents, {laid.points[point].distance, std::sqrt(4 * brief.surge.ventArea / pi)});
  for (std::size_t i = 0; i < laid.legs.size(); ++i) {
    const transient::Stretch& stretch = design.surgeLine.stretches[design.surgeLine.stretchOf[i]];
    const route::Offer& offer = *laid.legs[i].offer;
    sheet.row(surgeSections, {laid.legs[i].length, laid.points[i + 1].axis, stretch.bore, stretch.waveSpeed,
                              stretch.frictionFactor, common::unlessZero(offer.mop)});
  }
}

/// At every point of the survey, and between them often enough to follow the envelopes.
void drawLines(Sheet& sheet, const Brief& brief, const Design& design) {
  constexpr double samples = 100;
  const Laid& laid = design.trial.laid;
  std::array<std::vector<double>, series.size()> lines;
  const auto add = [&](std::size_t leg, double share) {
    const auto between = [&](double from, double to) { return std::lerp(from, to, share); };
    const route::LaidPoint& from = laid.points[leg];
    const route::LaidPoint& to = laid.points[leg + 1];
    lines[0].push_back(between(brief.stations[leg].chainage, brief.stations[leg + 1].chainage));
    lines[1].push_back(between(brief.stations[leg].ground, brief.stations[leg + 1].ground));
    lines[2].push_back(between(from.axis, to.axis));
    lines[3].push_back(between(from.head, to.head));
    if (!simulated(design)) return;
    lines[4].push_back(lines[3].back());
    lines[5].push_back(lines[3].back());
    for (const auto& [made, line] : {std::pair(&design.trip, 6U), std::pair(&design.closure, 8U)}) {
      if (!*made) continue;
      const route::SurgeRun& run = **made;
      const double distance = between(from.distance, to.distance);
      lines[line].push_back(headAt(run, run.outcome.highestHead, distance));
      lines[line + 1].push_back(headAt(run, run.outcome.lowestHead, distance));
      lines[4].back() = std::max(lines[4].back(), lines[line].back());
      lines[5].back() = std::min(lines[5].back(), lines[line + 1].back());
    }
  };
  for (std::size_t leg = 0; leg < laid.legs.size(); ++leg) {
    const auto parts = static_cast<int>(std::ceil(samples * laid.legs[leg].length / laid.length()));
    for (int part = 0; part < parts; ++part) add(leg, static_cast<double>(part) / parts);
  }
  add(laid.legs.size() - 1, 1);
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (!lines[i].empty()) sheet.series(series[i], std::move(lines[i]));
  }
}

}  // namespace

void list(Sheet& sheet, route::Examiner& examiner, const Design& design) {
  const Brief& brief = examiner.brief();
  const std::vector<Scalar> names = listStretches(sheet, brief, design);
  listPoints(sheet, brief, design);
  listLegs(sheet, examiner, design.trial.laid, names);
  listFittings(sheet, brief, design);
  listOutlets(sheet, brief, design.outlets);
  listTests(sheet, brief, design, names);
  listSurge(sheet, brief, design);
  drawLines(sheet, brief, design);
}

}  // namespace napor::schedule
