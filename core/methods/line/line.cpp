#include "methods/line/line.hpp"

#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"
#include "methods/section/section.hpp"

namespace napor::line {
namespace {

using Form = FrictionLaw::Form;

// Water from 30 to 0 °C, to which Shevelev's laws and Hazen–Williams were fitted.
constexpr double thinnestColdWater = 0.8e-6;
constexpr double thickestColdWater = 1.8e-6;

void explainSp40102(const Friction& friction, double bore, double re, double factor, Report& report) {
  const Source source = friction.law->source;
  const double k = friction.roughness;
  if (k == 0) {
    report.step(frictionFactor, "(0.656/(lg(Re)-1))^2", factor, source);
    return;
  }
  report.step(Term{"squareLawReynolds", Quantity::Number, "Re_square"}, "500*d/k", 500 * bore / k, source);
  report.step(Term{"similarityNumber", Quantity::Number, "b"}, "min(2,1+lg(Re)/lg(Re_square))",
              similarityNumber(re, bore, k), source);
  report.step(frictionFactor, "(0.5*(b/2+1.312*(2-b)*lg(3.7*d/k)/(lg(Re)-1))/lg(3.7*d/k))^2", factor, source);
}

void explainShevelev(const FrictionLaw& law, double velocity, double factor, Report& report) {
  const bool oldMetal = law.form == Form::ShevelevOldMetal;
  if (oldMetal && velocity >= oldMetalBlendTo) {
    report.step(frictionFactor, "0.021/d^0.3", factor, law.source);
  } else if (oldMetal && velocity > oldMetalBlendFrom) {
    report.step(frictionFactor, "((1.2-v)*0.0179*(1+0.867/v)^0.3+(v-1.15)*0.021)/(0.05*d^0.3)", factor, ourChoice);
  } else {
    report.lookup(Term{"lawCoefficient", Quantity::Number, "A_0"}, {law.shevelev.a0, shevelevSource});
    report.lookup(Term{"lawCoefficient", Quantity::Number, "A_1"}, {law.shevelev.a1, shevelevSource});
    report.lookup(Term{"lawCoefficient", Quantity::Number, "C_1"}, {law.shevelev.c, shevelevSource});
    report.lookup(Term{"lawExponent", Quantity::Number, "m_1"}, {law.shevelev.m, shevelevSource});
    report.step(frictionFactor, "A_1*(A_0+C_1/v)^m_1/d^m_1", factor, law.source);
  }
}

void explainTransition(const Friction& friction, double bore, double re, double factor, Report& report) {
  const TransitionEnd end = transitionEnd(friction, bore);
  report.lookup(Term{"turbulentFactor", Quantity::Number, "lambda_4000"}, {end.factor, friction.law->source});
  report.lookup(Term{"turbulentSlope", Quantity::Number, "s_4000"}, {end.slope, friction.law->source});
  report.step(Term{"transitionShare", Quantity::Number, "x"}, "ln(Re/2000)/ln(2)",
              std::log(re / laminarBelow) / std::numbers::ln2, ourChoice);
  report.step(frictionFactor,
              "exp((1-x)^2*((1+2*x)*ln(0.032)-x*ln(2))+x^2*((3-2*x)*ln(lambda_4000)+(x-1)*s_4000*ln(2)))", factor,
              ourChoice);
  report.warn("transitional-flow", {{"reynolds", re}});
}

bool veryRough(const Friction& friction, double bore) {
  constexpr double roughestTested = 0.05;
  return friction.law->usesRoughness() && friction.roughness > roughestTested * bore;
}

bool needsTurbulence(const Friction& friction, const State& state) {
  return friction.law->form == Form::HazenWilliams && state.reynolds < turbulentFrom;
}

void warnOfRange(const Friction& friction, double bore, const State& state, Report& report) {
  const bool coldWater = friction.viscosity >= thinnestColdWater && friction.viscosity <= thickestColdWater;
  if (veryRough(friction, bore)) report.warn("very-rough");
  if (!friction.law->usesRoughness() && !coldWater) report.warn("cold-water-law", {{"law", friction.law->id}});
  if (needsTurbulence(friction, state)) report.warn("turbulent-law-only");
  if (state.velocity > fastestInPractice) report.warn("very-fast", {{"velocity", state.velocity}});
}

Datum givenOr(std::optional<double> given, const Datum& usual) { return given ? Datum{*given, typedIn} : usual; }

}  // namespace

Friction frictionOf(const FrictionChoice& choice, const Material& material, Report& report) {
  constexpr const FrictionLaw& forPlastics = *findById(frictionLaws, "sp40-102");
  constexpr const FrictionLaw& forMetals = *findById(frictionLaws, "colebrook");
  const FrictionLaw& usual = material.polymer ? forPlastics : forMetals;
  const FrictionLaw& law = choice.law != nullptr ? *choice.law : usual;
  const Datum wall = givenOr(choice.roughness, material.roughness);
  const Datum smoothness = givenOr(choice.hazenWilliamsC, material.hazenWilliamsC);
  if (law.usesRoughness()) report.lookup(roughness, wall);
  if (law.usesRoughness() && !material.polymer && !choice.roughness) report.assume("new-metal");
  if (law.form == Form::HazenWilliams) report.lookup(hazenWilliamsC, smoothness);
  return {&law, wall.value, smoothness.value, choice.viscosity};
}

double darcyFactor(const Friction& friction, double bore, double velocity, Report& report) {
  const double factor = napor::frictionFactor(friction, bore, velocity);
  if (!report.keeps(Report::Keeps::Verdict)) return factor;
  const FrictionLaw& law = *friction.law;
  const double re = velocity * bore / friction.viscosity;
  if (law.usesRoughness()) report.set(roughness, friction.roughness);
  if (re > laminarBelow && re < turbulentFrom) {
    explainTransition(friction, bore, re, factor, report);
  } else if (factor == 64 / re) {
    report.step(frictionFactor, "64/Re", factor, ourChoice);
    report.advise("laminar-flow");
  } else if (law.form == Form::Sp40102) {
    explainSp40102(friction, bore, re, factor, report);
  } else if (law.form == Form::Colebrook) {
    report.step(frictionFactor, "1/(2*lg(k/(3.7*d)+2.51/(Re*sqrt(lambda))))^2", factor, law.source);
  } else if (law.form == Form::Altshul) {
    report.step(frictionFactor, "0.11*(k/d+68/Re)^0.25", factor, law.source);
  } else {
    explainShevelev(law, velocity, factor, report);
  }
  return factor;
}

State gradientAt(const Friction& friction, double bore, double flow, Report& report) {
  report.set(common::flow, flow);
  report.set(section::bore, bore);
  report.set(kinematicViscosity, friction.viscosity);
  State state{flow};
  state.velocity = report.step(common::velocity, "4*Q/(pi*d^2)", flow / circleArea(bore), "Chemkor (4.4)");
  state.reynolds = report.step(reynolds, "v*d/nu", state.velocity * bore / friction.viscosity, "Chemkor (4.5)");
  if (flow == 0) {
    report.set(gradient, 0);
    return state;
  }
  const bool darcy = friction.law->form != Form::HazenWilliams;
  state.frictionFactor = darcy ? darcyFactor(friction, bore, state.velocity, report)
                               : napor::frictionFactor(friction, bore, state.velocity);
  state.gradient = state.frictionFactor * (square(state.velocity) / (2 * gravity)) / bore;
  if (darcy) {
    report.step(gradient, "lambda*v^2/(2*9.81*d)", state.gradient, "Chemkor (4.2)");
  } else {
    report.set(hazenWilliamsC, friction.hazenWilliamsC);
    report.step(gradient, "10.67*Q^1.852/(C_HW^1.852*d^4.871)", state.gradient, friction.law->source);
    report.step(frictionFactor, "2*9.81*d*i/v^2", state.frictionFactor, "Chemkor (4.2)");
  }
  if (report.keeps(Report::Keeps::Verdict)) warnOfRange(friction, bore, state, report);
  return state;
}

State lossAt(const Input& in, double flow, Report& report) {
  State state = gradientAt(in.friction, in.bore, flow, report);
  report.set(common::length, in.length);
  report.set(localLossSum, in.localLossSum);
  report.set(localLossShare, in.localLossShare);
  if (in.fittingLossSum) {
    report.lookup(Term{"fittingLossSum", Quantity::Number, "zeta_fittings"}, {*in.fittingLossSum, fittingLossSource});
  }
  const double zeta = in.localLossSum + in.fittingLossSum.value_or(0);
  if (zeta > 0 && in.localLossShare > 0) report.advise("local-losses-added");
  if (zeta == 0 && in.localLossShare == 0) report.advise("no-local-losses");

  state.frictionLoss = report.step(frictionLoss, "i*L", state.gradient * in.length, "Chemkor (4.1)");
  state.localLoss = report.step(
      localLoss,
      in.fittingLossSum ? "(zeta+zeta_fittings)*v^2/(2*9.81)+k_local*h_friction"
                        : "zeta*v^2/(2*9.81)+k_local*h_friction",
      zeta * (square(state.velocity) / (2 * gravity)) + in.localLossShare * state.frictionLoss, "Chemkor (4.1), (4.8)");
  state.headLoss = report.step(headLoss, "h_friction+h_local", state.frictionLoss + state.localLoss, "Chemkor (4.1)");
  return state;
}

State lossAt(const Input& in, double flow) {
  Report unseen;
  return lossAt(in, flow, unseen);
}

std::optional<double> flowAtLoss(const Input& in, double loss) {
  if (loss == 0) return 0;
  // In logarithms the loss curve is nearly straight, so a bracket that holds any input costs only a few steps.
  const auto excess = [&](double logFlow) { return std::log(lossAt(in, std::exp(logFlow)).headLoss / loss); };
  const std::optional<double> logFlow = findRoot(excess, -150, 30, 1e-13);
  return logFlow ? std::optional(std::exp(*logFlow)) : std::nullopt;
}

bool mayUnderstate(const Friction& friction, double bore, const State& state) {
  if (state.flow == 0) return false;
  if (needsTurbulence(friction, state)) return true;
  if (state.reynolds <= laminarBelow) return false;
  return veryRough(friction, bore) || (!friction.law->usesRoughness() && friction.viscosity > thickestColdWater);
}

bool viscosityCounts(const FrictionLaw& law, double reynoldsNumber) {
  return law.usesRoughness() || (law.form != Form::HazenWilliams && reynoldsNumber < turbulentFrom);
}

void relyOnVelocity(double velocity, Report& report) {
  // m/s. Ours: half as much again as a route allows.
  constexpr double fast = 3;
  if (!withinLimit(velocity, fast)) report.condition("fast-flow-accepted", {{"velocity", velocity}});
}

}  // namespace napor::line
