#include "methods/simulation/protection.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "methods/simulation/event.hpp"

namespace napor::protection {
namespace {

using Kind = transient::Protection::Kind;

double initialHeadAt(const transient::Pipeline& line, double at) {
  return interpolate(line.gradeLine(line.startsAtRest() ? 0 : line.flow), at);
}

double readChainage(Sheet& sheet, const Field& field, const transient::Pipeline& line) {
  const double at = sheet.number(field);
  if (!withinLimit(at, line.length())) sheet.refuse(field, "beyond-the-line", {{"max", line.length()}});
  return at;
}

/// A tank or a vessel with no bore given is joined without loss; a bypass is as wide as the main.
void readConnection(Sheet& sheet, transient::Pipeline& line) {
  transient::Protection& device = line.protection;
  if (device.kind == Kind::ReliefValve && !sheet.has(connectionBore)) sheet.refuse(connectionBore, "required");
  if (device.kind != Kind::PumpBypass && !sheet.has(connectionBore)) return;
  const double perZeta =
      1 / (2 * gravity * square(circleArea(sheet.numberOr(connectionBore, {line.stretches.front().bore, ourChoice}))));
  constexpr Datum usualZeta{2.5, ourChoice};
  if (device.kind != Kind::PumpBypass) device.inwardResistance = perZeta * sheet.numberOr(inwardZeta, usualZeta);
  if (device.kind != Kind::ReliefValve) device.outwardResistance = perZeta * sheet.numberOr(outwardZeta, usualZeta);
}

void readDevice(Sheet& sheet, transient::Pipeline& line) {
  transient::Protection& device = line.protection;
  device.chainage = line.pumped() ? 0 : line.length();
  if (device.kind != Kind::PumpBypass && sheet.has(place)) device.chainage = readChainage(sheet, place, line);
  readConnection(sheet, line);
  const double head = initialHeadAt(line, device.chainage);
  if (device.kind == Kind::AirVessel) {
    device.airVolume = sheet.number(airVolume);
    device.polytropicExponent = sheet.number(polytropicExponent);
  } else if (device.kind == Kind::SurgeTank) {
    device.tankArea = circleArea(sheet.number(tankDiameter));
  } else if (device.kind == Kind::ReliefValve) {
    const double weight = line.density * gravity;
    const double steady = head - interpolate(line.profile, device.chainage);
    device.setHead = sheet.number(setPressure) / weight;
    if (device.setHead < steady) sheet.refuse(setPressure, "relief-always-open", {{"min", weight * steady}});
  } else {
    line.suctionHead = event::readSuction(sheet, line);
    if (!line.pumped() || line.suctionHead > head) sheet.refuse(kind, "bypass-needs-pump");
  }
}

}  // namespace

bool read(Sheet& sheet, transient::Pipeline& line) {
  line.protection.kind =
      static_cast<Kind>(std::find(kindIds.begin(), kindIds.end(), sheet.word(kind)) - kindIds.begin());
  if (line.protection.kind != Kind::None) readDevice(sheet, line);

  const std::size_t count = sheet.rows(airValves).size();
  const double coefficient = count > 0 ? sheet.number(dischargeCoefficient) : 0;
  for (std::size_t row = 0; row < count; ++row) {
    sheet.enterRow(airValves, row, false);
    const double at = readChainage(sheet, chainage, line);
    if (initialHeadAt(line, at) < interpolate(line.profile, at) - 1e-9) sheet.refuse(chainage, "air-valve-in-siphon");
    line.airValves.push_back(
        {at, coefficient * circleArea(sheet.number(inletBore)), coefficient * circleArea(sheet.number(outletBore))});
    sheet.leaveRow();
  }
  return !sheet.refused();
}

void show(Sheet& sheet, const transient::Pipeline& line, const transient::Outcome& outcome) {
  const transient::Protection& device = line.protection;
  if (device.kind == Kind::AirVessel) {
    sheet.set(maxAirVolume, device.airVolume - outcome.leastTaken);
    sheet.set(minAirVolume, std::max(0.0, device.airVolume - outcome.mostTaken));
    sheet.advise("vessel-must-hold", {{"volume", device.airVolume - outcome.leastTaken}});
  } else if (device.kind == Kind::SurgeTank) {
    const double level = initialHeadAt(line, device.chainage);
    const double lowest = level + outcome.leastTaken / device.tankArea;
    sheet.set(maxTankLevel, level + outcome.mostTaken / device.tankArea);
    sheet.set(minTankLevel, lowest);
    if (lowest < interpolate(line.profile, device.chainage)) sheet.warn("tank-runs-dry");
  } else if (device.kind != Kind::None) {
    sheet.set(passedVolume, outcome.mostTaken - outcome.leastTaken);
  }
  if (!line.airValves.empty()) sheet.advise("air-valves-need-vacuum");
}

}  // namespace napor::protection
