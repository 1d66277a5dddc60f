#include "solvers/transient/graph.hpp"

#include "base/constants.hpp"

namespace napor::transient {

double resistancePerZeta(double bore) { return 1 / (2 * gravity * square(circleArea(bore))); }

double resistanceOf(const Stretch& stretch) {
  return stretch.frictionFactor * stretch.length / stretch.bore * resistancePerZeta(stretch.bore);
}

double impedanceOf(const Stretch& stretch) { return stretch.waveSpeed / (gravity * circleArea(stretch.bore)); }

double Liquid::weight() const { return density * gravity; }
double Liquid::atmosphereHead() const { return atmosphere / weight(); }

double capacityOf(const Protection& device, double pressureHead, const Liquid& liquid) {
  if (device.kind != Protection::Kind::AirVessel)
    return device.kind == Protection::Kind::SurgeTank ? device.tankArea : 0;
  return device.airVolume / (device.polytropicExponent * (std::max(0.0, pressureHead) + liquid.atmosphereHead()));
}

std::size_t Graph::add(const Junction& junction) {
  junctions.push_back(junction);
  return junctions.size() - 1;
}

double Graph::impedanceAt(std::size_t junction) const {
  double admittance = 0;
  for (const Segment& segment : segments) {
    if (segment.from == junction || segment.to == junction) admittance += 1 / impedanceOf(segment);
  }
  return admittance > 0 ? 1 / admittance : 0;
}

}  // namespace napor::transient
