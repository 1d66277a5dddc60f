#include <algorithm>

#include "base/constants.hpp"
#include "methods/simulation/fields.hpp"

namespace napor::simulation {
namespace {

using Kind = transient::Protection::Kind;

/// A tank or a vessel with no bore given is joined without loss; a bypass is as wide as the main.
void readConnection(Sheet& sheet, transient::Pipeline& line) {
  transient::Protection& device = line.protection;
  if (device.kind == Kind::ReliefValve && !sheet.has(connectionBore)) sheet.refuse(connectionBore, "required");
  if (device.kind != Kind::PumpBypass && !sheet.has(connectionBore)) return;
  device.bore = sheet.numberOr(connectionBore, {line.stretches.front().bore, ourChoice});
  const double perZeta = 1 / (2 * gravity * square(circleArea(device.bore)));
  constexpr Datum usualZeta{2.5, ourChoice};
  if (device.kind != Kind::PumpBypass) device.inwardResistance = perZeta * sheet.numberOr(inwardZeta, usualZeta);
  if (device.kind != Kind::ReliefValve) device.outwardResistance = perZeta * sheet.numberOr(outwardZeta, usualZeta);
}

/// Litres typed as cubic metres would make any line pass.
void expectFittingVessel(Sheet& sheet, const transient::Pipeline& line) {
  constexpr double alwaysPlausible = 10;
  double water = 0;
  for (const transient::Stretch& stretch : line.stretches) water += stretch.length * circleArea(stretch.bore);
  sheet.expectWithin(airVolume, 0, std::max(3 * water, alwaysPlausible));
}

void readDevice(Sheet& sheet, transient::Pipeline& line) {
  transient::Protection& device = line.protection;
  device.chainage = line.pumped() ? 0 : line.length();
  if (device.kind != Kind::PumpBypass && sheet.has(protectionChainage))
    device.chainage = readChainage(sheet, protectionChainage, line);
  readConnection(sheet, line);
  const double head = line.initialHeadAt(device.chainage);
  if (device.kind == Kind::AirVessel) {
    device.airVolume = sheet.number(airVolume);
    expectFittingVessel(sheet, line);
    device.polytropicExponent = sheet.number(polytropicExponent);
  } else if (device.kind == Kind::SurgeTank) {
    device.tankArea = circleArea(sheet.number(tankDiameter));
  } else if (device.kind == Kind::ReliefValve) {
    const double weight = line.density * gravity;
    const double steady = head - interpolate(line.profile, device.chainage);
    device.setHead = sheet.number(setPressure) / weight;
    if (device.setHead < steady) sheet.refuse(setPressure, "relief-always-open", {{"min", weight * steady}});
  } else {
    line.suctionHead = readSuction(sheet, line);
    if (!line.pumped() || line.suctionHead > head) sheet.refuse(protection, "bypass-needs-pump");
  }
}

}  // namespace

bool readProtection(Sheet& sheet, transient::Pipeline& line) {
  line.protection.kind = static_cast<Kind>(
      std::find(protectionIds.begin(), protectionIds.end(), sheet.word(protection)) - protectionIds.begin());
  if (line.protection.kind != Kind::None) readDevice(sheet, line);

  const std::size_t count = sheet.rows(airValves).size();
  const double coefficient = count > 0 ? sheet.number(dischargeCoefficient) : 0;
  for (std::size_t row = 0; row < count; ++row) {
    sheet.enterRow(airValves, row, false);
    const double at = readChainage(sheet, chainage, line);
    if (line.initialHeadAt(at) < interpolate(line.profile, at) - 1e-9) sheet.refuse(chainage, "air-valve-in-siphon");
    line.airValves.push_back(
        {at, coefficient * circleArea(sheet.number(inletBore)), coefficient * circleArea(sheet.number(outletBore))});
    sheet.leaveRow();
  }
  return !sheet.refused();
}

}  // namespace napor::simulation
