#include "methods/venting/fields.hpp"

#include "base/constants.hpp"
#include "methods/section/section.hpp"
#include "methods/station/terms.hpp"

namespace napor::venting {

Input read(Sheet& sheet, double bore) {
  Input in{bore, sheet.number(drainingVelocity), sheet.number(fillingVelocity), sheet.number(airVelocity),
           sheet.numberIfGiven(valveOpening)};
  in.burstVelocity = sheet.numberIfGiven(burstVelocity).value_or(0);
  if (sheet.has(common::flow)) {
    station::doubtFlow(sheet, common::flow, circleArea(bore));
    in.release = Release{sheet.number(common::flow), sheet.number(airShare), sheet.numberIfGiven(capacity)};
  }
  if (sheet.has(common::pressure) && sheet.has(ventBore))
    in.seat = Seat{sheet.number(ventBore), sheet.number(common::pressure)};
  return in;
}

Record inputsOf(const Input& in) {
  const Release release = in.release.value_or(Release{});
  const Seat seat = in.seat.value_or(Seat{});
  return recordOf({{section::bore, in.bore},
                   {drainingVelocity, in.drainingVelocity},
                   {fillingVelocity, in.fillingVelocity},
                   {burstVelocity, common::unlessZero(in.burstVelocity)},
                   {valveOpening, common::ifKnown(in.valveOpening)},
                   {common::flow, common::onlyIf(in.release.has_value(), release.flow)},
                   {capacity, common::ifKnown(release.capacity)},
                   {common::pressure, common::onlyIf(in.seat.has_value(), seat.pressure)},
                   {ventBore, common::unlessZero(seat.bore)},
                   {airVelocity, in.airVelocity},
                   {airShare, common::onlyIf(in.release.has_value(), release.airShare)}});
}

}  // namespace napor::venting
