#include "methods/conduit/conduit.hpp"
#include "methods/section/section.hpp"

/// The laws are solved by `part_full`, whichever figure is sought. Here each is set out from the slope to the velocity.
namespace napor::conduit {
namespace {

using Form = GravityLaw::Form;

constexpr double turbulentFrom = 4500;

constexpr Term reynolds{"reynolds", Quantity::Number, "Re"};
constexpr Term frictionFactor{"frictionFactor", Quantity::Number, "lambda"};

void explainCoefficients(const Sewer& sewer, Report& report) {
  const Conduit& pipe = sewer.conduit;
  const GravityLaw& law = *pipe.law;
  report.set(frictionLaw, law.id);
  report.set(viscosity, pipe.viscosity);
  if (law.takesRoughness()) report.lookup(roughness, {pipe.roughness, sewer.roughnessSource});
  if (law.takesManningN()) report.lookup(manningN, {pipe.manningN, sewer.manningSource});
  if (law.form == Form::Prokan) {
    report.warn("prokan-tables");
    report.condition("prokan-tables");
  }
  if (law.form <= Form::Prokan && pipe.surface->kind != Surface::Kind::Plastic) report.warn("law-for-plastics");
}

void explainPowerLaw(const Conduit& pipe, double radius, double velocity, Report& report) {
  const PowerLaw full = powerLawAt(pipe, radius, velocity);
  const bool own = pipe.law->form == Form::Dobromyslov;
  const auto clause = [&](const char* formula) { return own ? Source(formula) : pipe.law->source; };
  report.step(Term{"roughnessExponent", Quantity::Number, "a"},
              own ? "floor(314*(1000*k)^0.05+0.5)/1000" : "0.3124*(1000*k)^0.0516", full.roughnessExponent,
              clause("Dobromyslov (28)"));
  report.step(frictionFactor, "0.2*(k/d)^a", full.frictionFactor, clause("Dobromyslov (14а)"));
  constexpr Term fullVelocity{"fullVelocity", Quantity::Velocity, "v_full"};
  report.set(fullVelocity, full.fullVelocity);
  const bool between = full.velocityExponent > 1 && full.velocityExponent < 2;
  report.step(Term{"velocityExponent", Quantity::Number, "b"}, between ? "3-lg(500*d/k)/lg(v_full*d/nu)" : "",
              full.velocityExponent, clause("Dobromyslov (29)"));
  report.step(fullVelocity, "(2*9.81*d*i_friction/lambda)^(1/b)", full.fullVelocity, pipe.law->source);
  report.step(common::velocity, "v_full*(4*R/d)^((1+a)/b)", velocity, clause("Dobromyslov (20)"));
}

void explainDarcyLaw(const Conduit& pipe, double radius, double velocity, bool turbulent, Report& report) {
  const double factor = darcyFactor(pipe, radius, velocity);
  std::string_view formula;
  if (pipe.law->form == Form::Fyodorov) {
    report.lookup(Term{"roughness", Quantity::Size, "k"}, {pipe.surface->roughness, fyodorovSource});
    report.lookup(Term{"viscousTerm", Quantity::Number, "a_2"}, {pipe.surface->viscousTerm, fyodorovSource});
    if (factor < greatestFyodorovFactor) formula = "1/(2*lg(k/(13.68*R)+a_2/Re))^2";
  } else if (turbulent && pipe.roughness <= radius) {
    formula = "1/(2*lg(k/(14.8*R)+2.51/(Re*sqrt(lambda))))^2";
  }
  report.step(frictionFactor, formula, factor, formula.empty() ? ourChoice : pipe.law->source);
  report.step(common::velocity, "sqrt(8*9.81*R*i_friction/lambda)", velocity, pipe.law->source);
}

void explainLaw(const Conduit& pipe, double radius, double velocity, Report& report) {
  const Source source = pipe.law->source;
  const double number = 4 * radius * velocity / pipe.viscosity;
  report.step(reynolds, "4*R*v/nu", number, mechanics);
  if (number < turbulentFrom) report.warn("not-turbulent");
  switch (pipe.law->form) {
    case Form::Dobromyslov:
    case Form::Sp399:
      return explainPowerLaw(pipe, radius, velocity, report);
    case Form::Fyodorov:
    case Form::Colebrook:
      return explainDarcyLaw(pipe, radius, velocity, number >= turbulentFrom, report);
    case Form::Pavlovsky:
      report.step(Term{"radiusExponent", Quantity::Number, "y"}, "2.5*sqrt(n)-0.13-0.75*sqrt(R)*(sqrt(n)-0.1)",
                  pavlovskyExponent(pipe.manningN, radius), "Dobromyslov (11)");
      report.step(common::velocity, "R^y*sqrt(R*i_friction)/n", velocity, source);
      return;
    default:
      report.step(common::velocity,
                  pipe.law->form == Form::Manning ? "R^(2/3)*sqrt(i_friction)/n" : "R^0.62*sqrt(i_friction)/0.01",
                  velocity, source);
  }
}

}  // namespace

void explain(const Sewer& sewer, const Running& state, Report& report) {
  const Conduit& pipe = sewer.conduit;
  report.set(section::bore, pipe.bore);
  report.set(flow, state.flow);
  report.set(slope, state.slope);
  report.set(fill, state.fill);
  report.set(common::velocity, state.velocity);
  report.step(nominal, {}, sewer.nominal, sewer.pipe->dn > 0 ? sewer.pipe->sizeSource : ourChoice);
  explainCoefficients(sewer, report);

  const Segment water = segmentOf(pipe.bore, state.fill);
  report.step(Term{"wettedPerimeter", Quantity::Size, "P"}, "2*d*asin(sqrt(f))", water.angle * pipe.bore / 2, geometry);
  report.step(Term{"surfaceWidth", Quantity::Size, "B"}, "2*d*sqrt(f*(1-f))", water.surfaceWidth, geometry);
  // In a trickle the difference has too few digits left to be worth showing.
  report.step(flowArea, water.angle > 0.05 ? "(P-B*(1-2*f))*d/4" : "", water.area, geometry);
  report.step(hydraulicRadius, "A/P", water.hydraulicRadius, geometry);
  report.set(jointFactor, pipe.jointFactor);
  if (pipe.jointFactor > 1) report.lookup(jointFactor, {pipe.jointFactor, "Dobromyslov III"});
  if (pipe.jointFactor == 1) report.advise("joints-not-counted");
  report.step(Term{"frictionSlope", Quantity::Slope, "i_friction"}, pipe.jointFactor > 1 ? "i/K_joint" : "i",
              state.slope / pipe.jointFactor, mechanics);
  if (state.surcharged) {
    report.warn("surcharged", {{"slope", slopeFor(pipe, state.flow, 1)}});
    report.step(common::velocity, "Q/A", state.velocity, geometry);
    return;
  }
  explainLaw(pipe, water.hydraulicRadius, state.velocity, report);
  report.step(flow, "v*A", state.flow, geometry);
}

}  // namespace napor::conduit
