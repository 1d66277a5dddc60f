#include "methods/simulation/event.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"

namespace napor::event {
namespace {

using transient::Event;
using transient::Pipeline;

double needed(Sheet& sheet, const Field& field, const Field& with) {
  if (!sheet.has(field)) sheet.refuse(field, "needed-with", {{"other", with.id}});
  return sheet.number(field);
}

void readValve(Sheet& sheet, std::string_view law, Pipeline& line) {
  const std::optional<valve::Valve> chosen = law == "two-stage" ? valve::read(sheet) : valve::readKind(sheet, law);
  if (!chosen) return;
  line.valve = transient::ValveMotion{chosen->curve};
  line.valve->outletHead = sheet.numberIfGiven(outletHead);
  if (law == "two-stage")
    line.valve->stroke = {{0, 0}, {sheet.number(firstStageShare), sheet.number(firstStageClosure)}, {1, 1}};
}

void readRundown(Sheet& sheet, Pipeline& line, double head) {
  const double inertia = needed(sheet, pumpInertia, flowLaw);
  const double speed = 2 * pi * needed(sheet, pumpSpeed, flowLaw);
  const double power = line.density * gravity * line.flow * head / sheet.number(pump::efficiency);
  sheet.step(Term{"pumpPower", Quantity::Power, "P"}, "rho*9.81*Q*H_pump/eta", power, mechanics);
  line.pump->rundownTime = sheet.step(Term{"rundownTime", Quantity::Time, "t_rundown"}, "J*(2*pi*n)^2/P",
                                      inertia * square(speed) / power, ourChoice);
  sheet.assume("pump-rundown");
}

/// The flow is where the pump's curve meets the line's.
void readPump(Sheet& sheet, std::span<const profile::Section> sections, Pipeline& line) {
  const std::optional<PumpCurve> curve = pump::read(sheet);
  if (!curve) return;
  line.suctionHead = readSuction(sheet, line);
  const double lift = line.reservoirHead - line.suctionHead;
  if (curve->shutoffHead <= lift + 1e-6) {
    sheet.refuse(pump::curve, "pump-cannot-lift", {{"head", curve->shutoffHead}, {"lift", lift}});
    return;
  }
  const double most = std::sqrt((curve->shutoffHead - lift) / curve->resistance);
  const auto shortfall = [&](double flow) {
    profile::layOut(sections, flow, line);
    return line.gradeLine(flow).front().y - line.suctionHead - curve->headAt(flow);
  };
  line.flow = findRoot(shortfall, 0, 1.001 * most, 1e-10 * (curve->shutoffHead + std::abs(lift))).value_or(0);
  if (line.flow == 0 || curve->headAt(line.flow) <= 0) {
    sheet.refuse(pump::curve, "bad-pump-curve");
    return;
  }
  sheet.step(common::flow, {}, line.flow, "iteration");
  pump::noteReach(sheet, line.flow);
  line.pump = transient::PumpRotor{*curve};
  const double head = sheet.step(pump::head, "H_0-S*Q^2", curve->headAt(line.flow), mechanics);
  if (line.event == Event::PumpTrip) readRundown(sheet, line, head);
}

void readLaw(Sheet& sheet, std::span<const profile::Section> sections, Pipeline& line) {
  const std::string_view law = line.event == Event::None ? lawIds.front() : sheet.word(flowLaw);
  const bool byPump = law == "pump-curve";
  if (law != "linear" && byPump != line.pumped()) {
    sheet.refuse(flowLaw, line.pumped() ? "law-not-for-pump" : "law-not-for-valve");
    return;
  }
  if (line.event != Event::None && !(byPump && line.event == Event::PumpTrip)) {
    line.eventTime = needed(sheet, simulated::eventTime, kind);
  }
  if (byPump) return readPump(sheet, sections, line);
  line.flow = needed(sheet, common::flow, kind);
  if (law != "linear") readValve(sheet, law, line);
}

/// A siphon may stand as far above its grade line as the vacuum that is allowed.
void refuseIfAboveGradeLine(Sheet& sheet, const Pipeline& line, double flow) {
  const double vacuumHead = std::min(sheet.number(surge::allowedVacuum) / (line.density * gravity), -line.vapourHead);
  const std::vector<Point> heads = line.gradeLine(flow);
  Point worst;
  for (const Point& point : line.profile) {
    const double shortfall = point.y - interpolate(heads, point.x);
    if (shortfall > std::max(worst.y, vacuumHead + 1e-9)) worst = {point.x, shortfall};
  }
  if (worst.y > 0)
    sheet.refuse(simulated::reservoirHead, "grade-line-below-pipe", {{"chainage", worst.x}, {"head", worst.y}});
}

void showSteadyState(Sheet& sheet, const Pipeline& line) {
  const transient::Stretch& atDevice = line.pumped() ? line.stretches.front() : line.stretches.back();
  sheet.set(section::bore, atDevice.bore);
  sheet.set(wave::waveSpeed, atDevice.waveSpeed);
  sheet.set(common::length, line.length());
  const double velocity = sheet.step(common::velocity, "4*Q/(pi*d^2)", line.flow / circleArea(atDevice.bore), geometry);
  const bool uniform = line.stretches.size() == 1;
  if (uniform) sheet.step(line::frictionFactor, {}, atDevice.frictionFactor, "Chemkor (4.2)");
  double loss = 0;
  for (const transient::Stretch& stretch : line.stretches) loss += transient::resistanceOf(stretch) * square(line.flow);
  sheet.step(line::frictionLoss, uniform ? "lambda*L/d*v^2/(2*9.81)" : "", loss, "Chemkor (4.2)");
  const double head = sheet.step(steadyHead, line.pumped() ? "H_reservoir+h_friction" : "H_reservoir-h_friction",
                                 line.reservoirHead + (line.pumped() ? loss : -loss), mechanics);
  sheet.step(wave::phaseTime, uniform ? "2*L/c" : "", 2 * line.travelTime(), "TKP (8.28)");
  sheet.step(joukowskyHead, "c*v/9.81", atDevice.waveSpeed * velocity / gravity, "TKP (8.33)");
  if (line.valve && line.valve->outletHead > head) sheet.refuse(outletHead, "outlet-too-high", {{"max", head}});
}

}  // namespace

double readSuction(Sheet& sheet, const Pipeline& line) {
  return sheet.numberOr(suctionHead, {line.profile.front().y, ourChoice});
}

bool read(Sheet& sheet, std::span<const profile::Section> sections, Pipeline& line) {
  line.event = static_cast<Event>(std::find(kindIds.begin(), kindIds.end(), sheet.word(kind)) - kindIds.begin());
  line.reservoirHead = sheet.number(simulated::reservoirHead);
  readLaw(sheet, sections, line);
  if (sheet.refused()) return false;
  for (const profile::Section& each : sections) {
    const double most = common::velocity.max * circleArea(each.bore);
    if (line.flow <= most) continue;
    sheet.refuse(line.pump ? pump::curve : common::flow, "flow-too-fast", {{"max", most}});
    return false;
  }
  profile::layOut(sections, line.flow, line);
  showSteadyState(sheet, line);
  refuseIfAboveGradeLine(sheet, line, line.flow);
  if (line.startsAtRest() && !sheet.refused()) refuseIfAboveGradeLine(sheet, line, 0);
  return !sheet.refused();
}

}  // namespace napor::event
