#include "methods/laying/fields.hpp"

#include "methods/section/section.hpp"

namespace napor::laying {

std::optional<Input> read(Sheet& sheet, const Pipe& pipe) {
  const site::SocketSize* socket = site::socketOf(pipe);
  if (socket == nullptr) {
    return sheet.refuse(sheet.has(section::pipe) ? section::pipe : section::outerDiameter, "no-such-socket");
  }
  Input in{&pipe,
           socket,
           sheet.word(season) == "winter",
           sheet.number(pipeLength),
           sheet.number(common::temperature),
           sheet.numberIfGiven(airTemperature),
           sheet.numberIfGiven(turn).value_or(0),
           sheet.numberIfGiven(radius),
           sheet.numberIfGiven(common::length)};
  if (in.length) {
    in.spareShare = sheet.number(spare);
  } else {
    // The wall only gives the mass of the order.
    sheet.unused(section::wall);
  }
  return in;
}

}  // namespace napor::laying
