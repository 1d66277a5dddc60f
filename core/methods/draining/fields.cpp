#include "methods/draining/fields.hpp"

namespace napor::draining {
namespace {

Leg readLeg(Sheet& sheet, const Field& along, const Field& down) {
  if (sheet.has(along) && !sheet.has(down)) sheet.refuse(down, "needed-with", {{"other", along.id}});
  if (sheet.has(down) && !sheet.has(along)) sheet.refuse(along, "needed-with", {{"other", down.id}});
  const Leg leg{sheet.number(along), sheet.number(down)};
  if (sheet.has(along) && leg.fall > leg.length) sheet.refuse(down, "exceeds-other", {{"other", along.id}});
  return leg;
}

}  // namespace

std::optional<Input> read(Sheet& sheet, double bore) {
  Input in{.bore = bore,
           .legs = {readLeg(sheet, length, fall), readLeg(sheet, secondLength, secondFall)},
           .outletBore = sheet.numberIfGiven(outletBore).value_or(0),
           .outletLength = sheet.number(outletLength),
           .outletZeta = sheet.number(outletZeta),
           .allowedTime = sheet.number(allowedTime),
           .airVelocity = sheet.number(venting::airVelocity),
           .frictionFactor = sheet.numberIfGiven(frictionFactor),
           .outletFrictionFactor = sheet.numberIfGiven(outletFrictionFactor),
           .workingVelocity = sheet.numberIfGiven(workingVelocity)};
  if (in.workingVelocity) in.flushingPressure = sheet.numberIfGiven(flushingPressure);
  // The outlet's factor is not recorded as an input, since it changes with the outlet.
  if (!in.frictionFactor) sheet.echo(frictionFactor, usualFrictionFactor(bore).value);
  if (!withinLimit(in.outletBore, bore)) sheet.refuse(outletBore, "exceeds-other", {{"other", section::bore.id}});
  return sheet.refused() ? std::nullopt : std::optional(in);
}

Record inputsOf(const Input& in) {
  return recordOf({{section::bore, in.bore},
                   {length, in.legs[0].length},
                   {fall, in.legs[0].fall},
                   {secondLength, common::unlessZero(in.legs[1].length)},
                   {secondFall, common::unlessZero(in.legs[1].fall)},
                   {outletBore, in.outletBore},
                   {outletLength, in.outletLength},
                   {workingVelocity, common::ifKnown(in.workingVelocity)},
                   {flushingPressure, common::ifKnown(in.flushingPressure)},
                   {outletZeta, in.outletZeta},
                   {outletFrictionFactor, common::ifKnown(in.outletFrictionFactor)},
                   {frictionFactor, common::ifKnown(in.frictionFactor)},
                   {venting::airVelocity, in.airVelocity},
                   {allowedTime, in.allowedTime}});
}

}  // namespace napor::draining
