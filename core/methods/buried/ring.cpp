#include "methods/buried/ring.hpp"

#include "base/constants.hpp"
#include "methods/buried/fields.hpp"
#include "methods/buried/metal.hpp"

namespace napor::buried {

Properties propertiesOf(const Material& material) {
  return {material.elasticModulus, material.longTermModulus, material.poisson, material.tensileStrength};
}

Ring ringOf(const Pipe& pipe, const Properties& properties, double massPerMetre, Report& report) {
  constexpr Term shortStiffness{"shortStiffness", Quantity::Load, "G_0"};
  constexpr Term longStiffness{"longStiffness", Quantity::Load, "G_long"};
  Ring ring{pipe.outerDiameter, pipe.wall, pipe.wall};
  ring.elasticModulus = report.lookup(section::elasticModulus, properties.elasticModulus);
  if (pipe.material->polymer) {
    ring.longTermModulus = report.lookup(longTermModulus, properties.longTermModulus);
    ring.tensileStrength = report.lookup(tensileStrength, properties.tensileStrength);
  }
  ring.massPerMetre = massPerMetre;
  ring.corrugated = pipe.corrugated();
  report.set(section::massPerMetre, massPerMetre);
  if (ring.corrugated) {
    report.lookup(Term{"ringStiffness", Quantity::Load, "SN"}, {pipe.stiffnessClass, pipe.sizeSource});
    ring.bendingWall =
        report.lookup(Term{"profileHeight", Quantity::Size, "e_profile"}, {pipe.profileHeight, "ProKan table 6.3"});
    ring.shortStiffness = report.step(shortStiffness, "53.7*SN", 53.7 * pipe.stiffnessClass, "ProKan (9.5)");
    ring.longStiffness = report.step(longStiffness, "G_0*E_long/E",
                                     ring.shortStiffness * ring.longTermModulus / ring.elasticModulus, "ProKan (9.6)");
    report.assume("corrugated-wall");
    return ring;
  }
  const double poisson = report.lookup(section::poisson, properties.poisson);
  const double perModulus = 53.7 / 12 * cube(pipe.wall / (pipe.outerDiameter - pipe.wall)) / (1 - square(poisson));
  ring.shortStiffness = report.step(shortStiffness, "53.7*E/(12*(1-mu^2))*(e/(D-e))^3",
                                    perModulus * ring.elasticModulus, "Chemkor (4.14)");
  if (!pipe.material->polymer) {
    ring.metal = metalWallOf(pipe, ring.elasticModulus, poisson, report);
    return ring;
  }
  ring.longStiffness = report.step(longStiffness, "4.475*E_long/(1-mu^2)*(e/(D-e))^3",
                                   perModulus * ring.longTermModulus, "Chemkor (4.24)");
  return ring;
}

void checkTemperature(const Material& material, const Properties& properties, double temperature, Report& report) {
  // Ours: as far as Chemkor's appendix 3 leaves the class of PVC-U whole.
  constexpr double warmest = 25;
  if (!material.polymer || withinLimit(temperature, warmest)) return;
  report.warn("properties-at-20");
  if (properties.longTermModulus.value >= material.longTermModulus.value) report.skip(bucklingCheck, longTermModulus);
}

}  // namespace napor::buried
