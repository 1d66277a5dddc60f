#include "methods/thrust/thrust.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"

namespace napor {
namespace {

double areaFor(const BlockSite& site, double force) { return site.safetyFactor * force / site.soilBearing; }

double usualHeight(const BlockSite& site) { return site.outerDiameter + usualHeightOverPipe; }

}  // namespace

double endThrust(double pressure, double outerDiameter) { return pressure * circleArea(outerDiameter); }

double bendThrust(double pressure, double outerDiameter, double angle) {
  return 2 * endThrust(pressure, outerDiameter) * std::sin(radians(angle) / 2);
}

double reducerThrust(double pressure, double outerDiameter, double smallDiameter) {
  return endThrust(pressure, outerDiameter) - endThrust(pressure, smallDiameter);
}

VerticalThrust verticalBendThrust(double pressure, double outerDiameter, double inclineIn, double inclineOut) {
  const double axial = endThrust(pressure, outerDiameter);
  return {axial * (std::sin(radians(inclineIn)) - std::sin(radians(inclineOut))),
          axial * std::abs(std::cos(radians(inclineIn)) - std::cos(radians(inclineOut)))};
}

Block wallBlock(const BlockSite& site, double thrust) {
  Block block;
  block.bearingArea = areaFor(site, thrust);
  block.height = site.height.value_or(usualHeight(site));
  block.width = site.width.value_or(std::max(block.bearingArea / block.height, site.wallGap));
  const double narrowEnd = std::min(site.outerDiameter, block.width);
  block.length = std::max(site.wallGap, (block.width - narrowEnd) / 2);
  block.volume = (narrowEnd + block.width) / 2 * block.length * block.height;
  return block;
}

Block collarBlock(const BlockSite& site, double thrust) {
  Block block = wallBlock(site, thrust);
  block.overallWidth = block.width + site.outerDiameter + 2 * site.wallGap;
  // Each wing is a cantilever from the pipe; as long as it reaches, it needs no steel.
  block.length = site.wallGap + block.width / 2;
  block.volume = (block.overallWidth * block.height - circleArea(site.outerDiameter)) * block.length;
  return block;
}

Block anchorBlock(const BlockSite& site, const VerticalThrust& thrust, double unitWeight) {
  const double needed = site.safetyFactor * thrust.uplift / unitWeight;
  Block block;
  block.bearingArea = areaFor(site, thrust.level);
  block.height = site.height.value_or(std::max(std::cbrt(needed), usualHeight(site)));
  block.width = site.width.value_or(
      std::max({std::sqrt(needed / block.height), block.bearingArea / block.height, site.outerDiameter}));
  block.length = std::max(needed / (block.height * block.width), site.outerDiameter);
  block.volume = block.height * block.width * block.length;
  return block;
}

Block padBlock(const BlockSite& site, const VerticalThrust& thrust) {
  Block block;
  block.bearingArea = areaFor(site, -thrust.uplift);
  block.height = site.height.value_or(usualHeight(site));
  block.width = site.width.value_or(
      std::max({std::sqrt(block.bearingArea), areaFor(site, thrust.level) / block.height, site.outerDiameter}));
  block.length = std::max(block.bearingArea / block.width, site.outerDiameter);
  block.volume = block.height * block.width * block.length;
  return block;
}

}  // namespace napor
