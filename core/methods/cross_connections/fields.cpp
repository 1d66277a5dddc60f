#include "methods/cross_connections/fields.hpp"

namespace napor::cross_connections {

std::optional<Input> read(Sheet& sheet) {
  const std::optional<station::Pumps> pumps = station::readPumps(sheet);
  const std::optional<station::Main> main = station::readMain(sheet);
  if (main && main->pipe && !sheet.has(station::flow)) return sheet.refuse(station::flow, "required");
  if (!main || !pumps) return std::nullopt;
  Input in{*main, *pumps, std::nullopt, sheet.number(requiredShare), sheet.numberIfGiven(sectionCount)};
  if (sheet.has(station::flow) && (main->pipe || pumps->curve)) in.flow = station::readFlow(sheet, *main);
  return in;
}

}  // namespace napor::cross_connections
