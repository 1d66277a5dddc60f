#include <algorithm>

#include "base/constants.hpp"
#include "methods/simulation/fields.hpp"

namespace napor::simulation {
namespace {

using Kind = transient::Protection::Kind;

double required(Sheet& sheet, const Field& field) {
  if (!sheet.has(field)) sheet.refuse(field, "required");
  return sheet.number(field);
}

/// A tank or a vessel with no bore given is joined without loss.
void readConnection(Sheet& sheet, transient::Protection& device, double mainBore) {
  if (device.kind == Kind::ReliefValve) required(sheet, connectionBore);
  if (device.kind != Kind::PumpBypass && !sheet.has(connectionBore)) return;
  device.bore = sheet.numberOr(connectionBore, {mainBore, ourChoice});
  const double perZeta = transient::resistancePerZeta(device.bore);
  if (device.kind != Kind::PumpBypass) device.inwardResistance = perZeta * sheet.numberOr(inwardZeta, usualZeta);
  if (device.kind != Kind::ReliefValve) device.outwardResistance = perZeta * sheet.numberOr(outwardZeta, usualZeta);
}

void readOwnDevice(Sheet& sheet, Kind kind, transient::Pipeline& line) {
  line.protectionChainage = line.deviceChainage();
  if (kind != Kind::PumpBypass && sheet.has(protectionChainage))
    line.protectionChainage = readChainage(sheet, protectionChainage, line);
  const double head = line.initialHeadAt(line.protectionChainage);
  line.protection = readDevice(sheet, kind, head - interpolate(line.profile, line.protectionChainage),
                               line.stretches.front().bore, line.liquid);
  if (kind == Kind::AirVessel) {
    double water = 0;
    for (const transient::Stretch& stretch : line.stretches) water += stretch.length * circleArea(stretch.bore);
    expectFittingVessel(sheet, water);
  } else if (kind == Kind::PumpBypass) {
    line.suctionHead = readSuction(sheet, line);
    if (!line.pumped() || line.suctionHead > head) sheet.refuse(protection, "bypass-needs-pump");
  }
}

}  // namespace

transient::Protection readDevice(Sheet& sheet, Kind kind, double pressureHead, double mainBore,
                                 const transient::Liquid& liquid) {
  transient::Protection device{kind};
  readConnection(sheet, device, mainBore);
  if (kind == Kind::AirVessel) {
    if (!leftToFind(sheet, airVolume)) device.airVolume = required(sheet, airVolume);
    device.polytropicExponent = sheet.number(polytropicExponent);
  } else if (kind == Kind::SurgeTank) {
    device.tankArea = circleArea(required(sheet, tankDiameter));
  } else if (kind == Kind::ReliefValve) {
    device.setHead = required(sheet, setPressure) / liquid.weight();
    if (sheet.has(setPressure) && device.setHead < pressureHead)
      sheet.refuse(setPressure, "relief-always-open", {{"min", liquid.weight() * pressureHead}});
  }
  return device;
}

void expectFittingVessel(Sheet& sheet, double water) {
  constexpr double alwaysPlausible = 10;
  sheet.expectWithin(airVolume, 0, std::max(3 * water, alwaysPlausible));
}

transient::Protection readAirValve(Sheet& sheet) {
  const double coefficient = sheet.number(dischargeCoefficient);
  return {.kind = Kind::AirValve,
          .inletArea = coefficient * circleArea(required(sheet, inletBore)),
          .outletArea = coefficient * circleArea(required(sheet, outletBore))};
}

VesselBasis readVessel(Sheet& sheet) { return {sheet.number(vesselReserve), sheet.numberIfGiven(vesselSize)}; }

bool readProtection(Sheet& sheet, transient::Pipeline& line) {
  const auto kind = static_cast<Kind>(std::find(protectionIds.begin(), protectionIds.end(), sheet.word(protection)) -
                                      protectionIds.begin());
  if (kind != Kind::None) readOwnDevice(sheet, kind, line);

  const std::size_t count = sheet.rows(airValves).size();
  for (std::size_t row = 0; row < count; ++row) {
    sheet.enterRow(airValves, row, false);
    const double at = readChainage(sheet, chainage, line);
    if (line.initialHeadAt(at) < interpolate(line.profile, at) - 1e-9) sheet.refuse(chainage, "air-valve-in-siphon");
    const transient::Protection valve = readAirValve(sheet);
    line.airValves.push_back({at, valve.inletArea, valve.outletArea});
    sheet.leaveRow();
  }
  return !sheet.refused();
}

}  // namespace napor::simulation
