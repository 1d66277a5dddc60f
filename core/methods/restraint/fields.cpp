#include "methods/restraint/fields.hpp"

#include "base/constants.hpp"

namespace napor::restraint {
namespace {

std::optional<Soil> readSoil(Sheet& sheet) {
  for (const Field* field : {&frictionAngle, &cohesion}) {
    if (!sheet.has(*field)) return sheet.refuse(*field, "required");
  }
  Soil read{sheet.number(frictionAngle), sheet.number(cohesion)};
  if (sheet.has(buried::soilUnitWeight)) {
    read.unitWeight = sheet.number(buried::soilUnitWeight);
    return read;
  }
  const SiteSoil* site = soil::readSite(sheet);
  const std::optional<double> listed = site != nullptr ? unitWeightOf(*site) : std::nullopt;
  if (!listed) return sheet.refuse(buried::soilUnitWeight, "required");
  read.unitWeight = sheet.lookup(buried::soilUnitWeight, {*listed, soilGroupSource});
  return read;
}

std::optional<double> readFilledWeight(Sheet& sheet, const Pipe& pipe) {
  if (!sheet.has(filledWeight)) {
    if (pipe.hasWall()) return filledWeightOf(pipe, sheet);
    return sheet.refuse(filledWeight, "one-required", {{"fields", "wall filledWeight"}});
  }
  // No pipe full of water is far lighter than the water that it displaces, nor heavier than a bar of steel.
  const double displaced = waterUnitWeight * circleArea(pipe.outerDiameter);
  sheet.expectWithin(filledWeight, displaced / 2, 8 * displaced);
  return sheet.number(filledWeight);
}

}  // namespace

Laying readLaying(Sheet& sheet) {
  return {sheet.number(frictionRatio), sheet.number(cohesionRatio), sheet.number(trenchFactor), sheet.flag(sleeved)};
}

std::optional<Input> read(Sheet& sheet, const Pipe& pipe, double pressureOfTest) {
  const std::optional<thrust::Fitting> held = thrust::readFitting(sheet, pipe.outerDiameter);
  const std::optional<Soil> around = readSoil(sheet);
  const std::optional<double> weight = readFilledWeight(sheet, pipe);
  if (!held || !around || !weight) return std::nullopt;
  Input in{*held,   pressureOfTest, sheet.numberIfGiven(thrust::surgePressure), sheet.number(common::cover),
           *weight, *around};
  in.safetyFactor = sheet.number(safetyFactor);
  in.submerged = sheet.flag(thrust::submerged);
  if (held->kind == thrust::Kind::Tee) in.runLength = sheet.number(runLength);
  // One fitting has no use for some of what `readLaying` reads for a whole line.
  in.laying.sleeved = sheet.flag(sleeved);
  if (around->frictionAngle > 0) in.laying.frictionRatio = sheet.number(frictionRatio);
  if (around->cohesion > 0) in.laying.cohesionRatio = sheet.number(cohesionRatio);
  if (bearsSideways(in)) in.laying.trenchFactor = sheet.number(trenchFactor);
  return in;
}

Record inputsOf(const Input& in) {
  using common::ifKnown, common::onlyIf;
  Record inputs = thrust::inputsOf(in.fitting);
  const Record laid = recordOf({{runLength, onlyIf(in.fitting.kind == thrust::Kind::Tee, in.runLength)},
                                {thrust::testPressure, in.testPressure},
                                {thrust::surgePressure, ifKnown(in.surgePressure)},
                                {common::cover, in.cover},
                                {filledWeight, in.filledWeight},
                                {frictionAngle, in.soil.frictionAngle},
                                {cohesion, in.soil.cohesion},
                                {buried::soilUnitWeight, in.soil.unitWeight},
                                {frictionRatio, onlyIf(in.soil.frictionAngle > 0, in.laying.frictionRatio)},
                                {cohesionRatio, onlyIf(in.soil.cohesion > 0, in.laying.cohesionRatio)},
                                {trenchFactor, onlyIf(bearsSideways(in), in.laying.trenchFactor)},
                                {sleeved, in.laying.sleeved},
                                {safetyFactor, in.safetyFactor},
                                {thrust::submerged, in.submerged}});
  inputs.insert(inputs.end(), laid.begin(), laid.end());
  return inputs;
}

}  // namespace napor::restraint
