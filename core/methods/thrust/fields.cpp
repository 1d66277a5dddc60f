#include "methods/thrust/fields.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor::thrust {
namespace {

/// Empty if refused, or if the soil bears nothing, which is a failed check.
std::optional<BlockSite> readSite(Sheet& sheet, double outerDiameter, double force) {
  if (!sheet.has(soil) && !sheet.has(soilBearing)) {
    return sheet.refuse(soilBearing, "one-required", {{"fields", "soil soilBearing"}});
  }
  BlockSite site{outerDiameter};
  if (sheet.has(soilBearing)) {
    site.soilBearing = sheet.number(soilBearing);
  } else {
    site.soilBearing = sheet.numberOr(soilBearing, {sheet.pick(soil, bearingSoils).bearing, bearingSoilSource});
    sheet.assume("bearing-from-table");
  }
  site.safetyFactor = sheet.number(safetyFactor);
  site.height = sheet.numberIfGiven(height);
  site.width = sheet.numberIfGiven(width);
  if (site.height && *site.height < outerDiameter)
    return sheet.refuse(height, "lower-than-pipe", {{"size", outerDiameter}});
  if (sheet.numberIfGiven(common::axisDepth).value_or(outerDiameter) <= outerDiameter / 2) {
    return sheet.refuse(common::axisDepth, "above-ground", {{"min", outerDiameter / 2}});
  }
  if (site.soilBearing > 0) return site;

  // With no block to size, the fitting's own outline is what presses on the soil.
  sheet.atMost(bearingCheck, site.safetyFactor * force / square(outerDiameter), 0);
  sheet.remedy("restrain-joints");
  return std::nullopt;
}

void showHeight(Sheet& sheet, const BlockSite& site, const Block& sized) {
  if (!site.height) sheet.step(height, "D+0.3", sized.height, "Chemkor 4.3");
}

/// A block centred on the axis and no taller than half the depth to its base needs an axis at 1.5 of its height.
void checkDepth(Sheet& sheet, const Block& sized) {
  const std::optional<double> depth = sheet.numberIfGiven(common::axisDepth);
  if (!depth) {
    sheet.skip(depthCheck, common::axisDepth);
    return;
  }
  sheet.atMost(depthCheck, sized.height, tallestBlock(sized, *depth));
  sheet.remedy("deeper-block", {{"depth", 1.5 * sized.height}, {"height", *depth / 1.5}});
}

void checkBearing(Sheet& sheet, const BlockSite& site, double soilStress, double widthUsed) {
  sheet.atMost(bearingCheck, site.safetyFactor * soilStress, site.soilBearing);
  sheet.remedy("wider-block", {{"width", widthUsed * site.safetyFactor * soilStress / site.soilBearing}});
}

void noteShape(Sheet& sheet, const BlockSite& site, const Block& sized) {
  const double overPipe = sized.height - site.outerDiameter;
  if (!withinLimit(0.2, overPipe) || !withinLimit(overPipe, 0.4)) {
    sheet.warn("block-height-unusual", {{"min", site.outerDiameter + 0.2}, {"max", site.outerDiameter + 0.4}});
  }
  if (sized.width < site.wallGap) sheet.warn("block-narrower-than-gap", {{"min", site.wallGap}});
  if (constexpr double slenderest = 4; sized.width > slenderest * sized.height) sheet.warn("block-very-wide");
  sheet.advise("block-on-undisturbed-soil");
}

void showAnchor(Sheet& sheet, const BlockSite& site, const VerticalThrust& force) {
  const bool wet = sheet.flag(submerged);
  const double unitWeight = sheet.number(concreteUnitWeight) - (wet ? waterUnitWeight : 0);
  const Block sized = anchorBlock(site, force, unitWeight);
  sheet.set(shape, "anchor");
  sheet.step(Term{"anchorVolume", Quantity::Volume, "V_min"},
             wet ? "beta*W_up/(gamma_concrete-9810)" : "beta*W_up/gamma_concrete",
             site.safetyFactor * force.uplift / unitWeight, mechanics);
  sheet.step(bearingArea, "beta*W_level/sigma_soil", sized.bearingArea, "Chemkor (4.32)");
  if (!site.height) sheet.step(height, "max(V_min^(1/3),D+0.3)", sized.height, ourChoice);
  if (!site.width) sheet.step(width, "max(max(sqrt(V_min/h),A/h),D)", sized.width, ourChoice);
  sheet.step(length, "max(V_min/(h*L),D)", sized.length, ourChoice);
  sheet.step(concreteVolume, "h*L*B", sized.volume, geometry);
  checkBearing(sheet, site, force.level / (sized.height * sized.width), sized.width);
  sheet.advise("strap-to-anchor", {{"force", site.safetyFactor * force.uplift}});
}

void showPad(Sheet& sheet, const BlockSite& site, const VerticalThrust& force) {
  const Block sized = padBlock(site, force);
  sheet.set(shape, "pad");
  sheet.step(bearingArea, "beta*abs(W_up)/sigma_soil", sized.bearingArea, "Chemkor (4.32)");
  showHeight(sheet, site, sized);
  if (!site.width) sheet.step(width, "max(max(sqrt(A),beta*W_level/(sigma_soil*h)),D)", sized.width, ourChoice);
  sheet.step(length, "max(A/L,D)", sized.length, ourChoice);
  sheet.step(concreteVolume, "h*L*B", sized.volume, geometry);
  checkBearing(sheet, site, std::max(-force.uplift / sized.length, force.level / sized.height) / sized.width,
               sized.width);
  if (std::max(sized.width, sized.length) > site.outerDiameter + 2 * sized.height) sheet.warn("pad-needs-steel");
  sheet.advise("block-on-undisturbed-soil");
}

}  // namespace

void showLevel(Sheet& sheet, double outerDiameter, double force, bool alongPipe) {
  std::optional<BlockSite> site = readSite(sheet, outerDiameter, force);
  if (!site) return;
  site->wallGap = sheet.number(wallGap);
  const Block sized = alongPipe ? collarBlock(*site, force) : wallBlock(*site, force);
  sheet.set(shape, alongPipe ? "collar" : "wall");
  sheet.step(bearingArea, "beta*W/sigma_soil", sized.bearingArea, "Chemkor (4.32)");
  showHeight(sheet, *site, sized);
  if (!site->width) sheet.step(width, "max(A/h,a)", sized.width, "Chemkor (4.32)");
  if (alongPipe) {
    sheet.step(overallWidth, "L+D+2*a", sized.overallWidth, ourChoice);
    sheet.step(length, "a+L/2", sized.length, ourChoice);
    sheet.step(concreteVolume, "(L_overall*h-pi*D^2/4)*B", sized.volume, geometry);
    sheet.assume("collar-shape");
  } else {
    sheet.step(length, "max(a,(L-D)/2)", sized.length, ourChoice);
    sheet.step(concreteVolume, "(min(D,L)+L)/2*B*h", sized.volume, geometry);
    sheet.assume("wedge-shape");
  }
  checkBearing(sheet, *site, force / (sized.width * sized.height), sized.width);
  checkDepth(sheet, sized);
  noteShape(sheet, *site, sized);
}

void showVertical(Sheet& sheet, double outerDiameter, const VerticalThrust& force) {
  const std::optional<BlockSite> site = readSite(sheet, outerDiameter, std::abs(force.uplift));
  if (!site) return;
  if (force.uplift > 0) {
    showAnchor(sheet, *site, force);
  } else {
    showPad(sheet, *site, force);
  }
}

}  // namespace napor::thrust
