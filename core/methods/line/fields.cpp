#include "methods/line/fields.hpp"

#include "base/constants.hpp"
#include "catalog/water.hpp"

namespace napor::line {
namespace {

bool takesHazenWilliamsC(const FrictionLaw& law) { return law.form == FrictionLaw::Form::HazenWilliams; }

/// A result's inputs hold the viscosity of water beside its temperature, and may be given back.
bool isAnotherLiquid(Sheet& sheet) {
  if (!sheet.has(kinematicViscosity)) return false;
  const double usual = common::coldWaterTemperature.fallback.number;
  const double temperature = sheet.has(common::temperature) ? sheet.peek(common::temperature) : usual;
  return temperature < 0 || sheet.peek(kinematicViscosity) != water::kinematicViscosity(temperature);
}

FrictionChoice readWall(Sheet& sheet, double viscosity) {
  FrictionChoice choice{.law = findById(frictionLaws, sheet.word(frictionLaw)), .viscosity = viscosity};
  if (choice.law == nullptr || choice.law->usesRoughness()) {
    choice.roughness = sheet.numberIfGiven(roughness);
  } else if (takesHazenWilliamsC(*choice.law)) {
    choice.hazenWilliamsC = sheet.numberIfGiven(hazenWilliamsC);
  }
  return choice;
}

}  // namespace

std::optional<double> readViscosity(Sheet& sheet) {
  if (isAnotherLiquid(sheet)) return sheet.number(kinematicViscosity);
  const double temperature = sheet.number(common::temperature);
  if (temperature < 0) return sheet.refuse(common::temperature, "frozen-water");
  if (temperature > water::hottestFitted) sheet.warn("water-extrapolated", {{"limit", water::hottestFitted}});
  if (const double boiling = water::vapourPressure(temperature) - atmosphere; boiling > 0) {
    sheet.warn("water-boils", {{"pressure", boiling}});
    sheet.condition("water-boils", {{"pressure", boiling}});
  }
  return sheet.numberOr(kinematicViscosity, {water::kinematicViscosity(temperature), water::source});
}

std::optional<FrictionChoice> readFrictionChoice(Sheet& sheet) {
  const std::optional<double> viscosity = readViscosity(sheet);
  if (!viscosity) return std::nullopt;
  const FrictionChoice choice = readWall(sheet, *viscosity);
  if (choice.law != nullptr) noteIdleViscosity(sheet, {choice.law}, 0);
  return choice;
}

void echoFriction(Sheet& sheet, const Friction& friction) {
  sheet.echo(frictionLaw, friction.law->id);
  if (friction.law->usesRoughness()) sheet.echo(roughness, friction.roughness);
  if (takesHazenWilliamsC(*friction.law)) sheet.echo(hazenWilliamsC, friction.hazenWilliamsC);
}

std::optional<Friction> readFriction(Sheet& sheet, const Material& material) {
  const std::optional<FrictionChoice> choice = readFrictionChoice(sheet);
  if (!choice) return std::nullopt;
  const Friction friction = frictionOf(*choice, material, sheet);
  echoFriction(sheet, friction);
  return friction;
}

void noteIdleViscosity(Sheet& sheet, const Friction& friction, double leastReynolds) {
  if (!viscosityCounts(*friction.law, leastReynolds) && isAnotherLiquid(sheet)) sheet.unused(kinematicViscosity);
}

bool roughnessSuits(Sheet& sheet, const Friction& friction, double bore) {
  if (roughnessFits(friction.roughness, bore)) return true;
  refuseRoughness(sheet, bore);
  return false;
}

void refuseRoughness(Sheet& sheet, double bore) { sheet.refuse(roughness, "too-rough", {{"max", bore / 4}}); }

void readLocalLosses(Sheet& sheet, Input& in) {
  if (sheet.has(fittings)) in.fittingLossSum = 0;
  for (const Row& row : sheet.rows(fittings)) {
    const double zeta = findById(fittingLosses, row.word(fitting))->zeta;
    in.fittingLossSum = in.fittingLossSum.value_or(0) + row.number(fittingCount) * zeta;
  }
  in.localLossSum = sheet.number(localLossSum);
  in.localLossShare = sheet.number(localLossShare);
}

Friction frictionOf(Sheet& sheet, const Material& material, double viscosity) {
  Report unseen;
  return frictionOf(readWall(sheet, viscosity), material, unseen);
}

void showFriction(Sheet& sheet, const Material& material, const Friction& friction) {
  echoFriction(sheet, frictionOf(readWall(sheet, friction.viscosity), material, sheet));
}

}  // namespace napor::line
