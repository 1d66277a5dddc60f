#include <algorithm>

#include "base/constants.hpp"
#include "methods/simulation/fields.hpp"

namespace napor::simulation {
namespace {

using transient::Event;
using transient::Pipeline;

double needed(Sheet& sheet, const Field& field, const Field& with) {
  if (!sheet.has(field)) sheet.refuse(field, "needed-with", {{"other", with.id}});
  return sheet.number(field);
}

void readValve(Sheet& sheet, std::string_view law, Pipeline& line) {
  const bool staged = law == "two-stage";
  const std::optional<valve::Valve> chosen = staged ? valve::read(sheet) : valve::readKind(sheet, law);
  if (!chosen) return;
  line.valve = transient::ValveMotion{chosen->curve};
  line.outletHead = sheet.numberIfGiven(outletHead);
  if (staged) line.valve->stroke = {{0, 0}, {sheet.number(firstStageShare), sheet.number(firstStageClosure)}, {1, 1}};
}

void readPump(Sheet& sheet, std::span<const Section> all, Pipeline& line) {
  const std::optional<pump::Curve> curve = pump::read(sheet);
  if (!curve) return;
  line.suctionHead = readSuction(sheet, line);
  if (const double lift = line.reservoirHead - line.suctionHead; curve->shutoffHead <= lift + 1e-6) {
    sheet.refuse(pump::curve, "pump-cannot-lift", {{"head", curve->shutoffHead}, {"lift", lift}});
  } else if (!workPump(*curve, all, line, sheet)) {
    sheet.refuse(pump::curve, "bad-pump-curve");
  } else if (line.event == Event::PumpTrip) {
    const double inertia = needed(sheet, pumpInertia, flowLaw);
    const double speed = needed(sheet, pumpSpeed, flowLaw);
    const double efficiency = sheet.number(pump::efficiency);
    Report unseen;
    line.pump->rundownTime = rundownTime(waterPowerOf(line), inertia, speed, efficiency, sheet);
    line.pump->rundownPerInertia = rundownTime(waterPowerOf(line), 1, speed, efficiency, unseen);
  }
}

/// Where no law is chosen, a valve that is named or drawn is the law, and so is a pump's curve. A trip that has its
/// flow and its time, and no inertia, needs no curve.
std::string_view lawOf(Sheet& sheet, const Pipeline& line) {
  if (line.event == Event::None) return lawIds.front();
  std::string_view named = lawIds.front();
  if (!line.pumped() && sheet.has(valve::curve)) {
    named = valve::kindIds.back();
  } else if (!line.pumped() && sheet.has(valve::kind)) {
    named = sheet.word(valve::kind);
    if (named == valve::kindIds.back()) named = lawIds.front();
  }
  const bool evenTrip =
      line.event == Event::PumpTrip && sheet.has(common::flow) && sheet.has(eventTime) && !sheet.has(pumpInertia);
  if (line.pumped() && sheet.has(pump::curve) && !evenTrip) named = "pump-curve";
  const std::string_view law = sheet.wordOr(flowLaw, named);
  if (law != "two-stage" && sheet.word(valve::kind) != law) sheet.unused(valve::kind);
  return law;
}

void readLaw(Sheet& sheet, std::span<const Section> all, Pipeline& line) {
  const std::string_view law = lawOf(sheet, line);
  const bool byPump = law == "pump-curve";
  if (law != "linear" && byPump != line.pumped()) {
    sheet.refuse(flowLaw, line.pumped() ? "law-not-for-pump" : "law-not-for-valve");
    return;
  }
  if (line.event != Event::None && !(byPump && line.event == Event::PumpTrip)) {
    if (!leftToFind(sheet, eventTime)) line.eventTime = needed(sheet, eventTime, event);
    if (line.event == Event::PumpTrip) sheet.expectWithin(eventTime, 0, surge::longestUsualStop);
  }
  if (line.event == Event::PumpTrip) line.reverseVelocity = sheet.number(reverseVelocity);
  double drawn = 0;
  for (const Section& each : all) drawn += each.drawOff;
  if (drawn > 0 && (byPump || line.startsAtRest() || drawn >= sheet.peek(common::flow))) {
    sheet.refuse(sections, "draw-offs-need-flow");
    return;
  }
  if (byPump) return readPump(sheet, all, line);
  line.flow = needed(sheet, common::flow, event);
  if (line.event == Event::PumpTrip && line.flow > 0) line.endLoss = sheet.numberIfGiven(endLoss).value_or(0);
  if (law != "linear") readValve(sheet, law, line);
}

void refuseIfAboveGradeLine(Sheet& sheet, const Pipeline& line, double flow) {
  if (const std::optional<Point> crest = aboveGradeLine(line, flow, sheet.number(surge::allowedVacuum))) {
    sheet.refuse(reservoirHead, "grade-line-below-pipe", {{"chainage", crest->x}, {"head", crest->y}});
  }
}

}  // namespace

double readSuction(Sheet& sheet, const Pipeline& line) {
  return sheet.numberOr(suctionHead, {line.profile.front().y, ourChoice});
}

bool readEvent(Sheet& sheet, std::span<const Section> all, Pipeline& line) {
  line.event = static_cast<Event>(std::find(eventIds.begin(), eventIds.end(), sheet.word(event)) - eventIds.begin());
  line.reservoirHead = sheet.number(reservoirHead);
  readLaw(sheet, all, line);
  if (sheet.refused()) return false;
  double narrowest = all.front().pipe.bore;
  for (const Section& each : all) narrowest = std::min(narrowest, each.pipe.bore);
  if (const double most = common::velocity.max * circleArea(narrowest); line.flow > most) {
    sheet.refuse(line.pump ? pump::curve : common::flow, "flow-too-fast", {{"max", most}});
    return false;
  }
  if (!line.pump) wave::expectFlowIn(sheet, narrowest);
  layOut(all, line.flow, line);
  const double head = describeSteady(line, sheet);
  if (line.outletHead > head) sheet.refuse(outletHead, "outlet-too-high", {{"max", head}});
  refuseIfAboveGradeLine(sheet, line, line.flow);
  if (line.startsAtRest() && !sheet.refused()) refuseIfAboveGradeLine(sheet, line, 0);
  return !sheet.refused();
}

}  // namespace napor::simulation
