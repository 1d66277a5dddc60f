#include "methods/station/fields.hpp"

#include "base/constants.hpp"
#include "methods/rating/fields.hpp"

namespace napor::station {

std::optional<Main> readMain(Sheet& sheet) {
  Main main{sheet.number(lines), sheet.number(pipework)};
  if (sheet.has(lineResistance)) {
    main.resistance = sheet.number(lineResistance);
    return main;
  }
  main.pipe = section::read(sheet, section::Needs::Bore);
  if (!main.pipe) return std::nullopt;
  if (!sheet.has(length)) return sheet.refuse(length, "required");
  const std::optional<Friction> friction = line::readFriction(sheet, *main.pipe->material);
  if (!friction || !line::roughnessSuits(sheet, *friction, main.pipe->bore)) return std::nullopt;
  main.line = {main.pipe->bore, sheet.number(length), *friction};
  const bool classed = main.pipe->pressureClass > 0 || (main.pipe->hasWall() && main.pipe->material->polymer);
  if (classed || sheet.has(rating::pressureClass)) main.rating = rating::readInput(sheet);
  return main;
}

std::optional<Pumps> readPumps(Sheet& sheet) {
  if (sheet.has(pumpResistance)) return Pumps{.resistance = sheet.number(pumpResistance)};
  if (!sheet.has(pump::curve)) return Pumps{};
  std::optional<pump::Curve> curve = pump::read(sheet);
  if (!curve) return std::nullopt;
  return Pumps{.curve = std::move(curve), .count = sheet.number(pumpCount)};
}

double readFlow(Sheet& sheet, const Main& main) {
  if (main.pipe) doubtFlow(sheet, flow, main.lines * circleArea(main.line.bore));
  return sheet.number(flow);
}

}  // namespace napor::station
