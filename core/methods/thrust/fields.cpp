#include "methods/thrust/fields.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "catalog/site_rules.hpp"

namespace napor::thrust {
namespace {

/// The fields that only a soil with some bearing gives a part to.
void readBlock(Sheet& sheet, Input& in) {
  in.axisDepth = sheet.numberIfGiven(common::axisDepth);
  in.height = sheet.numberIfGiven(height);
  in.width = sheet.numberIfGiven(width);
  if (in.fitting.kind != Kind::VerticalBend) {
    in.wallGap = sheet.number(wallGap);
  } else if (isCrest(in.fitting)) {
    in.submerged = sheet.flag(submerged);
    in.concreteUnitWeight = sheet.number(concreteUnitWeight);
  }
}

}  // namespace

std::optional<Fitting> readFitting(Sheet& sheet, double diameter) {
  const auto* chosen = std::find(kindIds.begin(), kindIds.end(), sheet.word(fitting));
  Fitting read{static_cast<Kind>(chosen - kindIds.begin()), diameter};
  if (read.kind == Kind::Bend) read.angle = sheet.number(angle);
  if (read.kind == Kind::VerticalBend) {
    read.inclineIn = sheet.number(inclineIn);
    read.inclineOut = sheet.number(inclineOut);
  }
  if (read.kind == Kind::Tee) {
    read.otherDiameter = sheet.numberOr(branchDiameter, {diameter, ourChoice});
    if (!withinLimit(read.otherDiameter, diameter)) {
      return sheet.refuse(branchDiameter, "exceeds-other", {{"other", section::outerDiameter.id}});
    }
  }
  if (read.kind == Kind::Reducer) {
    read.otherDiameter = sheet.number(smallDiameter);
    if (withinLimit(diameter, read.otherDiameter))
      return sheet.refuse(smallDiameter, "not-smaller", {{"size", diameter}});
  }
  return read;
}

std::optional<Pressures> readPressures(Sheet& sheet) {
  const Pressures given{sheet.numberIfGiven(common::pressure), sheet.numberIfGiven(testPressure)};
  if (!given.working && !given.test) {
    return sheet.refuse(common::pressure, "one-required", {{"fields", "pressure testPressure"}});
  }
  if (given.test && given.working > given.test) {
    return sheet.refuse(common::pressure, "exceeds-other", {{"other", testPressure.id}});
  }
  // The norm's own test pressure is no more in doubt than the working one from which it comes.
  if (given.test && given.test != site::preliminaryTestFactor * given.working.value_or(0)) {
    sheet.expectWithin(testPressure, given.working ? 0 : leastUsualPressure, surgePressure.usualMax);
  }
  return given;
}

std::optional<Bearing> readBearing(Sheet& sheet) {
  if (!sheet.has(soil)) {
    if (sheet.has(soilBearing)) return Bearing{sheet.number(soilBearing)};
    const SiteSoil* reported = napor::soil::readSite(sheet);
    if (reported == nullptr) return std::nullopt;
    const BearingSoil* nearest = findById(bearingSoils, reported->bearing);
    return Bearing{nearest->bearing, nearest, reported};
  }
  const BearingSoil& listed = sheet.pick(soil, bearingSoils);
  const double pressure = sheet.numberIfGiven(soilBearing).value_or(listed.bearing);
  if (pressure == listed.bearing) return Bearing{pressure, &listed};
  sheet.unused(soil);
  return Bearing{pressure};
}

std::optional<Input> read(Sheet& sheet, double outerDiameter, double pressureOfTest) {
  const std::optional<Fitting> held = readFitting(sheet, outerDiameter);
  if (!held) return std::nullopt;
  const std::optional<Bearing> bearing = readBearing(sheet);
  if (!bearing) return sheet.refuse(soilBearing, "one-required", {{"fields", "siteSoil soil soilBearing"}});
  if (sheet.has(height) && sheet.peek(height) < outerDiameter) {
    return sheet.refuse(height, "lower-than-pipe", {{"size", outerDiameter}});
  }
  if (sheet.has(common::axisDepth) && sheet.peek(common::axisDepth) <= outerDiameter / 2) {
    return sheet.refuse(common::axisDepth, "above-ground", {{"min", outerDiameter / 2}});
  }
  if (held->kind == Kind::Anchor) {
    if (!sheet.has(addedThrust)) return sheet.refuse(addedThrust, "required");
    sheet.expectWithin(addedThrust, leastUsualThrust, addedThrust.usualMax);
  }
  // Entered back, a bearing would put the site's soil out of use.
  if (bearing->site == nullptr) sheet.echo(soilBearing, bearing->pressure);
  Input in{*held, pressureOfTest, sheet.numberIfGiven(surgePressure), bearing, sheet.number(safetyFactor)};
  in.addedThrust = sheet.numberIfGiven(addedThrust).value_or(0);
  if (bearing->pressure > 0) readBlock(sheet, in);
  return in;
}

Record inputsOf(const Fitting& held) {
  using common::onlyIf;
  const bool vertical = held.kind == Kind::VerticalBend;
  return recordOf({{fitting, held.id()},
                   {section::outerDiameter, held.outerDiameter},
                   {angle, onlyIf(held.kind == Kind::Bend, held.angle)},
                   {inclineIn, onlyIf(vertical, held.inclineIn)},
                   {inclineOut, onlyIf(vertical, held.inclineOut)},
                   {branchDiameter, onlyIf(held.kind == Kind::Tee, held.otherDiameter)},
                   {smallDiameter, onlyIf(held.kind == Kind::Reducer, held.otherDiameter)}});
}

Record inputsOf(const Input& in) {
  using common::ifKnown, common::onlyIf;
  const Fitting& held = in.fitting;
  const Bearing bearing = in.bearing.value_or(Bearing{});
  const bool sized = bearing.pressure > 0;
  const bool vertical = held.kind == Kind::VerticalBend;
  const bool anchored = sized && isCrest(held);
  Record inputs = inputsOf(held);
  const Record block =
      recordOf({{addedThrust, onlyIf(in.addedThrust > 0 || held.kind == Kind::Anchor, in.addedThrust)},
                {testPressure, in.testPressure},
                {surgePressure, ifKnown(in.surgePressure)},
                {napor::soil::site, bearing.site != nullptr ? Scalar(bearing.site->id) : Scalar()},
                {soil, bearing.soil != nullptr && bearing.site == nullptr ? Scalar(bearing.soil->id) : Scalar()},
                {soilBearing, onlyIf(in.bearing && bearing.soil == nullptr, bearing.pressure)},
                {safetyFactor, in.safetyFactor},
                {common::axisDepth, onlyIf(sized, ifKnown(in.axisDepth))},
                {wallGap, onlyIf(sized && !vertical, in.wallGap)},
                {submerged, onlyIf(anchored, in.submerged)},
                {concreteUnitWeight, onlyIf(anchored, in.concreteUnitWeight)}});
  inputs.insert(inputs.end(), block.begin(), block.end());
  return inputs;
}

}  // namespace napor::thrust
