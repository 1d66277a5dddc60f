#include "methods/reinforcement/fields.hpp"

namespace napor::reinforcement {

std::optional<Input> read(Sheet& sheet) {
  constexpr double leastGrowth = 1.001;
  const std::optional<station::Pumps> pumps = station::readPumps(sheet);
  const std::optional<station::Main> main = station::readMain(sheet);
  if (sheet.peek(newFlow) < leastGrowth * sheet.peek(station::flow))
    return sheet.refuse(newFlow, "not-more-flow", {{"flow", sheet.peek(station::flow)}});
  if (!main || !pumps) return std::nullopt;
  Input in{*main,
           *pumps,
           station::readFlow(sheet, *main),
           sheet.number(newFlow),
           pumps->count,
           sheet.numberIfGiven(addedBore)};
  if (sheet.has(newPumpCount) && (pumps->curve || pumps->resistance > 0)) {
    in.pumps.count = sheet.number(station::pumpCount);
    in.newPumpCount = sheet.number(newPumpCount);
  }
  return in;
}

}  // namespace napor::reinforcement
