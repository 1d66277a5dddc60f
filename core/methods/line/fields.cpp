#include "methods/line/fields.hpp"

#include <cmath>

#include "base/constants.hpp"
#include "catalog/water.hpp"

namespace napor::line {
namespace {

using Form = FrictionLaw::Form;

constexpr Term fittingLossSum{"fittingLossSum", Quantity::Number, "zeta_fittings"};

void showShevelevTerms(Sheet& sheet, const ShevelevTerms& terms) {
  sheet.lookup(Term{"lawCoefficient", Quantity::Number, "A_0"}, {terms.a0, shevelevSource});
  sheet.lookup(Term{"lawCoefficient", Quantity::Number, "A_1"}, {terms.a1, shevelevSource});
  sheet.lookup(Term{"lawCoefficient", Quantity::Number, "C_1"}, {terms.c, shevelevSource});
  sheet.lookup(Term{"lawExponent", Quantity::Number, "m_1"}, {terms.m, shevelevSource});
}

void showSp40102(Sheet& sheet, const PressureLine& line, const LineFlow& state) {
  const Source source = line.friction.law->source;
  const double k = line.friction.roughness;
  if (k == 0) {
    sheet.step(frictionFactor, "(0.656/(lg(Re)-1))^2", state.frictionFactor, source);
    return;
  }
  sheet.step(Term{"squareLawReynolds", Quantity::Number, "Re_square"}, "500*d/k", 500 * line.bore / k, source);
  sheet.step(Term{"similarityNumber", Quantity::Number, "b"}, "min(2,1+lg(Re)/lg(Re_square))",
             similarityNumber(state.reynolds, line.bore, k), source);
  sheet.step(frictionFactor, "(0.5*(b/2+1.312*(2-b)*lg(3.7*d/k)/(lg(Re)-1))/lg(3.7*d/k))^2", state.frictionFactor,
             source);
}

void showShevelev(Sheet& sheet, const FrictionLaw& law, const LineFlow& state) {
  const bool oldMetal = law.form == Form::ShevelevOldMetal;
  if (oldMetal && state.velocity >= oldMetalBlendTo) {
    sheet.step(frictionFactor, "0.021/d^0.3", state.frictionFactor, law.source);
  } else if (oldMetal && state.velocity > oldMetalBlendFrom) {
    sheet.step(frictionFactor, "((1.2-v)*0.0179*(1+0.867/v)^0.3+(v-1.15)*0.021)/(0.05*d^0.3)", state.frictionFactor,
               ourChoice);
  } else {
    showShevelevTerms(sheet, law.shevelev);
    sheet.step(frictionFactor, "A_1*(A_0+C_1/v)^m_1/d^m_1", state.frictionFactor, law.source);
  }
}

void showTransition(Sheet& sheet, const PressureLine& line, const LineFlow& state) {
  const TransitionEnd end = transitionEnd(line.friction, line.bore);
  sheet.lookup(Term{"turbulentFactor", Quantity::Number, "lambda_4000"}, {end.factor, line.friction.law->source});
  sheet.lookup(Term{"turbulentSlope", Quantity::Number, "s_4000"}, {end.slope, line.friction.law->source});
  sheet.step(Term{"transitionShare", Quantity::Number, "x"}, "ln(Re/2000)/ln(2)",
             std::log(state.reynolds / laminarBelow) / std::numbers::ln2, ourChoice);
  sheet.step(frictionFactor,
             "exp((1-x)^2*((1+2*x)*ln(0.032)-x*ln(2))+x^2*((3-2*x)*ln(lambda_4000)+(x-1)*s_4000*ln(2)))",
             state.frictionFactor, ourChoice);
  sheet.warn("transitional-flow", {{"reynolds", state.reynolds}});
}

void noteRanges(Sheet& sheet, const PressureLine& line, const LineFlow& state) {
  // Water from 0 to 30 °C.
  constexpr double thinnestColdWater = 0.8e-6;
  constexpr double thickestColdWater = 1.8e-6;
  constexpr double roughestTested = 0.05;
  constexpr double fastestPlausible = 10;
  const Friction& friction = line.friction;
  if (friction.law->usesRoughness()) {
    if (friction.roughness > roughestTested * line.bore) sheet.warn("very-rough");
  } else if (friction.viscosity < thinnestColdWater || friction.viscosity > thickestColdWater) {
    sheet.warn("cold-water-law", {{"law", friction.law->id}});
  }
  if (friction.law->form == Form::HazenWilliams && state.reynolds < turbulentFrom) sheet.warn("turbulent-law-only");
  if (state.velocity > fastestPlausible) sheet.warn("very-fast", {{"velocity", state.velocity}});
}

}  // namespace

std::optional<double> readViscosity(Sheet& sheet) {
  const double temperature = sheet.number(common::temperature);
  if (sheet.has(kinematicViscosity)) return sheet.number(kinematicViscosity);
  if (temperature < 0) return sheet.refuse(common::temperature, "frozen-water");
  if (temperature > water::hottestFitted) sheet.warn("water-extrapolated", {{"limit", water::hottestFitted}});
  if (const double boiling = water::vapourPressure(temperature) - atmosphere; boiling > 0) {
    sheet.warn("water-boils", {{"pressure", boiling}});
  }
  return sheet.numberOr(kinematicViscosity, {water::kinematicViscosity(temperature), water::source});
}

Friction frictionOf(Sheet& sheet, const Material& material, double viscosity) {
  const std::string_view usual = material.polymer ? "sp40-102" : "colebrook";
  return {findById(frictionLaws, sheet.has(frictionLaw) ? sheet.word(frictionLaw) : usual),
          sheet.numberIfGiven(roughness).value_or(material.roughness.value),
          sheet.numberIfGiven(hazenWilliamsC).value_or(material.hazenWilliamsC.value), viscosity};
}

void showFriction(Sheet& sheet, const Material& material, const Friction& friction) {
  const FrictionLaw& law = *friction.law;
  sheet.echo(frictionLaw, law.id);
  if (law.usesRoughness()) sheet.numberOr(roughness, material.roughness);
  if (law.usesRoughness() && !material.polymer && !sheet.has(roughness)) sheet.assume("new-metal");
  if (law.form == Form::HazenWilliams) sheet.numberOr(hazenWilliamsC, material.hazenWilliamsC);
}

std::optional<Friction> readFriction(Sheet& sheet, const Material& material) {
  const std::optional<double> viscosity = readViscosity(sheet);
  if (!viscosity) return std::nullopt;
  const Friction friction = frictionOf(sheet, material, *viscosity);
  showFriction(sheet, material, friction);
  return friction;
}

bool roughnessSuits(Sheet& sheet, const Friction& friction, double bore) {
  if (roughnessFits(friction.roughness, bore)) return true;
  sheet.refuse(roughness, "too-rough", {{"max", bore / 4}});
  return false;
}

void readLocalLosses(Sheet& sheet, PressureLine& line) {
  double listed = 0;
  for (const Row& row : sheet.rows(fittings)) {
    listed += row.number(fittingCount) * findById(fittingLosses, row.word(fitting))->zeta;
  }
  if (sheet.has(fittings)) sheet.lookup(fittingLossSum, {listed, fittingLossSource});
  line.localLossSum = sheet.number(localLossSum) + listed;
  line.localLossShare = sheet.number(localLossShare);
  if (line.localLossSum > 0 && line.localLossShare > 0) sheet.advise("local-losses-added");
  if (line.localLossSum == 0 && line.localLossShare == 0) sheet.advise("no-local-losses");
}

void showDarcyFactor(Sheet& sheet, const Friction& friction, double bore, const LineFlow& state) {
  const PressureLine line{.bore = bore, .friction = friction};
  const FrictionLaw& law = *friction.law;
  if (state.reynolds > laminarBelow && state.reynolds < turbulentFrom) {
    showTransition(sheet, line, state);
  } else if (state.frictionFactor == 64 / state.reynolds) {
    sheet.step(frictionFactor, "64/Re", state.frictionFactor, ourChoice);
    sheet.advise("laminar-flow");
  } else if (law.form == Form::Sp40102) {
    showSp40102(sheet, line, state);
  } else if (law.form == Form::Colebrook) {
    sheet.step(frictionFactor, "1/(2*lg(k/(3.7*d)+2.51/(Re*sqrt(lambda))))^2", state.frictionFactor, law.source);
  } else if (law.form == Form::Altshul) {
    sheet.step(frictionFactor, "0.11*(k/d+68/Re)^0.25", state.frictionFactor, law.source);
  } else {
    showShevelev(sheet, law, state);
  }
}

void showGradient(Sheet& sheet, const PressureLine& line, const LineFlow& state) {
  sheet.step(common::velocity, "4*Q/(pi*d^2)", state.velocity, "Chemkor (4.4)");
  sheet.step(reynolds, "v*d/nu", state.reynolds, "Chemkor (4.5)");
  if (state.flow == 0) {
    sheet.set(gradient, 0);
    return;
  }
  if (line.friction.law->form == Form::HazenWilliams) {
    sheet.step(gradient, "10.67*Q^1.852/(C_HW^1.852*d^4.871)", state.gradient, line.friction.law->source);
    sheet.step(frictionFactor, "2*9.81*d*i/v^2", state.frictionFactor, "Chemkor (4.2)");
  } else {
    showDarcyFactor(sheet, line.friction, line.bore, state);
    sheet.step(gradient, "lambda*v^2/(2*9.81*d)", state.gradient, "Chemkor (4.2)");
  }
  noteRanges(sheet, line, state);
}

double showHeads(Sheet& sheet, const LineFlow& state) {
  sheet.step(frictionLoss, "i*L", state.frictionLoss, "Chemkor (4.1)");
  sheet.step(localLoss,
             sheet.has(fittings) ? "(zeta+zeta_fittings)*v^2/(2*9.81)+k_local*h_friction"
                                 : "zeta*v^2/(2*9.81)+k_local*h_friction",
             state.localLoss, "Chemkor (4.1), (4.8)");
  sheet.step(headLoss, "h_friction+h_local", state.headLoss, "Chemkor (4.1)");
  const double head = state.headLoss + sheet.number(lift) + sheet.number(freeHead);
  return sheet.step(requiredHead, "h+h_lift+h_free", head, "Chemkor (4.1)");
}

}  // namespace napor::line
