#include "methods/wave/fields.hpp"

#include <algorithm>

namespace napor::wave {
namespace {

std::optional<SoilSupport> readSoil(Sheet& sheet, const Pipe& pipe) {
  if (!sheet.has(common::axisDepth)) return sheet.refuse(common::axisDepth, "needed-with", {{"other", soilModulus.id}});
  SoilSupport soil;
  soil.axisDepth = sheet.number(common::axisDepth);
  if (soil.axisDepth <= pipe.outerDiameter / 2) {
    return sheet.refuse(common::axisDepth, "above-ground", {{"min", pipe.outerDiameter / 2}});
  }
  if (sheet.has(surroundingSoil)) {
    const ElasticSoil& kind = sheet.pick(surroundingSoil, elasticSoils);
    soil.modulus = sheet.numberOr(soilModulus, {kind.modulus, elasticSoilSource});
    soil.poisson = sheet.numberOr(soilPoisson, {kind.poisson, elasticSoilSource});
  } else {
    constexpr double sandPoisson = 0.3;
    soil.modulus = sheet.number(soilModulus);
    soil.poisson = sheet.numberOr(soilPoisson, {sandPoisson, ourChoice});
  }
  return soil;
}

}  // namespace

std::optional<WaveMedium> readMedium(Sheet& sheet, const Pipe& pipe) {
  WaveMedium medium;
  medium.liquid = {sheet.number(bulkModulus), sheet.number(density)};
  medium.elasticModulus = sheet.numberOr(section::elasticModulus, pipe.material->surgeModulus);
  if (sheet.has(surroundingSoil) || sheet.has(soilModulus)) {
    medium.soil = readSoil(sheet, pipe);
    if (!medium.soil) return std::nullopt;
  } else {
    const auto* chosen = std::find(restraintIds.begin(), restraintIds.end(), sheet.word(restraint));
    medium.restraint = static_cast<Restraint>(chosen - restraintIds.begin());
    if (pipe.material->polymer) sheet.advise("soil-quickens-wave");
  }
  if (medium.soil || medium.restraint != Restraint::ExpansionJoints) {
    medium.poisson = sheet.numberOr(section::poisson, pipe.material->poisson);
  }
  return medium;
}

double showSpeed(Sheet& sheet, const WaveMedium& medium, const Pipe& pipe) {
  constexpr double thickestThinWall = 0.1;
  if (pipe.wall > thickestThinWall * pipe.bore) sheet.warn("thick-wall");
  const double speed = napor::waveSpeed(medium, pipe.bore, pipe.wall);
  if (medium.soil) {
    if (!pipe.material->polymer) sheet.warn("soil-formula-for-plastics");
    sheet.step(Term{"soilDepthFactor", Quantity::Number, "K"}, "(H^2+(d/2)^2)/(H^2-(d/2)^2)+mu_soil",
               soilDepthFactor(*medium.soil, pipe.bore), "TKP (8.26)");
    sheet.step(Term{"supportedRatio", Quantity::Number, "alpha"}, "2*d*K/(2*K*e+E_soil/E*d)",
               supportedRatio(*medium.soil, medium.elasticModulus, pipe.bore, pipe.wall), "TKP (8.25)");
    return sheet.step(waveSpeed, "sqrt(E_liquid/rho)/sqrt(1+E_liquid/E*alpha*(1-mu^2))", speed, "TKP (8.24)");
  }
  if (medium.restraint == Restraint::ExpansionJoints) {
    return sheet.step(waveSpeed, "sqrt(E_liquid/rho)/sqrt(1+E_liquid*d/(E*e))", speed, "TKP (8.23)");
  }
  sheet.step(Term{"restraintFactor", Quantity::Number, "k_restraint"},
             medium.restraint == Restraint::Anchored ? "1-mu^2" : "1-mu/2",
             restraintFactor(medium.restraint, medium.poisson), {"Korteweg", Standing::TranscribedTwice});
  return sheet.step(waveSpeed, "sqrt(E_liquid/rho)/sqrt(1+k_restraint*E_liquid*d/(E*e))", speed, "TKP (8.23)");
}

}  // namespace napor::wave
