#include "methods/station/fields.hpp"

#include "base/constants.hpp"

namespace napor::station {

double Line::resistanceAt(double lineFlow) const {
  if (bore == 0) return resistance;
  const double area = circleArea(bore);
  return frictionFactor(friction, bore, lineFlow / area) * length / (2 * gravity * bore * square(area));
}

std::optional<Line> readLine(Sheet& sheet) {
  if (sheet.has(lineResistance)) return Line{sheet.number(lineResistance)};
  const std::optional<Pipe> pipe = section::read(sheet, section::Needs::Bore);
  if (!pipe) return std::nullopt;
  if (!sheet.has(common::length)) return sheet.refuse(common::length, "required");
  const std::optional<Friction> friction = line::readFriction(sheet, *pipe->material);
  if (!friction || !line::roughnessSuits(sheet, *friction, pipe->bore)) return std::nullopt;
  return Line{0, sheet.number(common::length), pipe->bore, *friction};
}

double showResistance(Sheet& sheet, const Line& main, double lineFlow) {
  if (main.bore == 0) return main.resistance;
  const double velocity = sheet.step(common::velocity, "4*Q/(m*pi*d^2)", lineFlow / circleArea(main.bore), mechanics);
  sheet.lookup(line::frictionFactor, {frictionFactor(main.friction, main.bore, velocity), main.friction.law->source});
  return sheet.step(lineResistance, "8*lambda*L/(9.81*pi^2*d^5)", main.resistanceAt(lineFlow), mechanics);
}

std::optional<double> readPumpResistance(Sheet& sheet) {
  if (sheet.has(pumpResistance)) return sheet.number(pumpResistance);
  if (!sheet.has(pump::curve)) {
    sheet.assume("no-pumps");
    sheet.set(pumpResistance, 0);
    return 0;
  }
  const std::optional<PumpCurve> one = pump::read(sheet);
  if (!one) return std::nullopt;
  return sheet.step(pumpResistance, "S/N^2", one->resistance / square(sheet.number(pumpCount)), "TKP (6.5)");
}

}  // namespace napor::station
