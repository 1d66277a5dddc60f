#include "designs/route/candidate.hpp"

#include <algorithm>

namespace napor::route {

wave::Input PipeBasis::mediumOf(const Pipe& pipe, bool inSoil) const {
  wave::Input medium = wave::inputFor(*pipe.material);
  medium.density = density;
  medium.restraint = hasSockets(*pipe.material) ? restraint : wave::Restraint::Anchored;
  if (inSoil && pipe.material->polymer) medium.soil = wave::soilOf(*grippingSoil, meanCover + pipe.outerDiameter / 2);
  return medium;
}

buried::Properties PipeBasis::propertiesOf(const Material& material) const {
  buried::Properties properties = buried::propertiesOf(material);
  if (longTermModulus && material.polymer) properties.longTermModulus = {*longTermModulus, typedIn};
  return properties;
}

Candidate candidateOf(const Pipe& pipe, const PipeBasis& basis, Report& report) {
  const Material& material = *pipe.material;
  Report unseen;
  Candidate made{pipe,
                 line::frictionOf(basis.friction, material, report),
                 pipe.massPerMetre(material.density.value),
                 surge::limitsOf(pipe, basis.limits, report),
                 wave::speedOf(basis.mediumOf(pipe, false), pipe, unseen),
                 wave::speedOf(basis.mediumOf(pipe, true), pipe, report),
                 basis.hasSockets(material)};
  const buried::Properties properties = basis.propertiesOf(material);
  made.ring = buried::ringOf(pipe, properties, made.massPerMetre, report);
  buried::checkTemperature(material, properties, basis.temperature(), report);
  return made;
}

const Candidate* onlyPipeOf(const Plan& plan) {
  const bool alike = std::all_of(plan.begin(), plan.end(), [&](const Candidate* each) { return each == plan.front(); });
  return alike ? plan.front() : nullptr;
}

}  // namespace napor::route
