#include "methods/conduit/fields.hpp"

#include <cmath>

#include "base/constants.hpp"

namespace napor::conduit {
namespace {

using Form = GravityLaw::Form;

constexpr Datum sewerManningN{0.014, "Dobromyslov (10)"};
constexpr double turbulentFrom = 4500;

constexpr Term reynolds{"reynolds", Quantity::Number, "Re"};
constexpr Term frictionFactor{"frictionFactor", Quantity::Number, "lambda"};

bool usesRoughness(const GravityLaw& law) { return law.form <= Form::Sp399 || law.form == Form::Colebrook; }

const GravityLaw& usualLaw(const Pipe& pipe, const Surface& wall) {
  if (wall.kind != Surface::Kind::Plastic) return *findById(gravityLaws, "pavlovsky");
  return *findById(gravityLaws, pipe.corrugated() ? "sp399" : "dobromyslov");
}

Datum usualRoughness(const GravityLaw& law, const Surface& wall) {
  if (wall.kind != Surface::Kind::Plastic) return {wall.roughness, ourChoice};
  if (law.form != Form::Sp399) return {0.02e-3, "Dobromyslov table 1"};
  return {wall.id == "pvc" ? 0.008e-3 : 0.014e-3, {"SP 399", Standing::TranscribedOnce}};
}

void showCoefficients(Sheet& sheet, const Conduit& pipe, bool echoed) {
  const auto show = [&](const Field& field, const Datum& usual) {
    if (sheet.has(field)) return;
    sheet.lookup(field, usual);
    if (echoed) sheet.echo(field, usual.value);
  };
  const Form form = pipe.law->form;
  sheet.set(frictionLaw, pipe.law->id);
  if (echoed) {
    sheet.echo(frictionLaw, pipe.law->id);
    sheet.echo(surface, pipe.surface->id);
  }
  if (usesRoughness(*pipe.law)) show(roughness, usualRoughness(*pipe.law, *pipe.surface));
  if (form == Form::Pavlovsky || form == Form::Manning) show(manningN, sewerManningN);
  if (form == Form::Prokan) sheet.warn("prokan-tables");
  if (form <= Form::Prokan && pipe.surface->kind != Surface::Kind::Plastic) sheet.warn("law-for-plastics");
}

void showPowerLaw(Sheet& sheet, const Conduit& pipe, double radius, double velocity) {
  const PowerLaw full = powerLawAt(pipe, radius, velocity);
  const bool own = pipe.law->form == Form::Dobromyslov;
  const auto clause = [&](const char* formula) { return own ? Source(formula) : pipe.law->source; };
  sheet.step(Term{"roughnessExponent", Quantity::Number, "a"},
             own ? "floor(314*(1000*k)^0.05+0.5)/1000" : "0.3124*(1000*k)^0.0516", full.roughnessExponent,
             clause("Dobromyslov (28)"));
  sheet.step(frictionFactor, "0.2*(k/d)^a", full.frictionFactor, clause("Dobromyslov (14а)"));
  constexpr Term fullVelocity{"fullVelocity", Quantity::Velocity, "v_full"};
  sheet.set(fullVelocity, full.fullVelocity);
  const bool between = full.velocityExponent > 1 && full.velocityExponent < 2;
  sheet.step(Term{"velocityExponent", Quantity::Number, "b"}, between ? "3-lg(500*d/k)/lg(v_full*d/nu)" : "",
             full.velocityExponent, clause("Dobromyslov (29)"));
  sheet.step(fullVelocity, "(2*9.81*d*i_friction/lambda)^(1/b)", full.fullVelocity, pipe.law->source);
  sheet.step(common::velocity, "v_full*(4*R/d)^((1+a)/b)", velocity, clause("Dobromyslov (20)"));
}

void showDarcyLaw(Sheet& sheet, const Conduit& pipe, double radius, double velocity, bool turbulent) {
  const double factor = darcyFactor(pipe, radius, velocity);
  std::string_view formula;
  if (pipe.law->form == Form::Fyodorov) {
    sheet.lookup(Term{"roughness", Quantity::Size, "k"}, {pipe.surface->roughness, fyodorovSource});
    sheet.lookup(Term{"viscousTerm", Quantity::Number, "a_2"}, {pipe.surface->viscousTerm, fyodorovSource});
    if (factor < greatestFyodorovFactor) formula = "1/(2*lg(k/(13.68*R)+a_2/Re))^2";
  } else if (turbulent && pipe.roughness <= radius) {
    formula = "1/(2*lg(k/(14.8*R)+2.51/(Re*sqrt(lambda))))^2";
  }
  sheet.step(frictionFactor, formula, factor, formula.empty() ? ourChoice : pipe.law->source);
  sheet.step(common::velocity, "sqrt(8*9.81*R*i_friction/lambda)", velocity, pipe.law->source);
}

void showLaw(Sheet& sheet, const Conduit& pipe, double radius, double velocity) {
  const Source source = pipe.law->source;
  const double number = 4 * radius * velocity / pipe.viscosity;
  sheet.step(reynolds, "4*R*v/nu", number, mechanics);
  if (number < turbulentFrom) sheet.warn("not-turbulent");
  switch (pipe.law->form) {
    case Form::Dobromyslov:
    case Form::Sp399:
      return showPowerLaw(sheet, pipe, radius, velocity);
    case Form::Fyodorov:
    case Form::Colebrook:
      return showDarcyLaw(sheet, pipe, radius, velocity, number >= turbulentFrom);
    case Form::Pavlovsky:
      sheet.step(Term{"radiusExponent", Quantity::Number, "y"}, "2.5*sqrt(n)-0.13-0.75*sqrt(R)*(sqrt(n)-0.1)",
                 pavlovskyExponent(pipe.manningN, radius), "Dobromyslov (11)");
      sheet.step(common::velocity, "R^y*sqrt(R*i_friction)/n", velocity, source);
      return;
    default:
      sheet.step(common::velocity,
                 pipe.law->form == Form::Manning ? "R^(2/3)*sqrt(i_friction)/n" : "R^0.62*sqrt(i_friction)/0.01",
                 velocity, source);
  }
}

}  // namespace

Sewer Choices::sewerOf(const Pipe& pipe) const {
  const Surface& wall = surface != nullptr ? *surface : surfaceOf(*pipe.material);
  const GravityLaw& used = law != nullptr ? *law : usualLaw(pipe, wall);
  const double size = nominalSize(pipe);
  const double outer = pipe.hasWall() ? pipe.outerDiameter : pipe.bore;
  const double factor = joints == "welded"   ? weldedJointFactor(outer)
                        : joints == "socket" ? socketJointFactor(outer)
                                             : 1;
  return {&pipe,
          size,
          {&used, pipe.bore, roughness.value_or(usualRoughness(used, wall).value), manningN, &wall, viscosity, factor},
          sewerLimits(drainage, size, wall, flatterJustified)};
}

Choices read(Sheet& sheet) {
  const std::string_view kind = sheet.word(drainage);
  Choices choices;
  if (kind == "storm") choices.drainage = Drainage::Storm;
  if (kind == "building") choices.drainage = Drainage::Building;
  choices.joints = sheet.word(joints);
  choices.law = findById(gravityLaws, sheet.word(frictionLaw));
  choices.surface = findById(surfaces, sheet.word(surface));
  choices.roughness = sheet.numberIfGiven(roughness);
  choices.manningN = sheet.numberIfGiven(manningN).value_or(sewerManningN.value);
  choices.viscosity = sheet.number(viscosity);
  choices.flatterJustified = sheet.flag(flatterJustified);
  if (choices.joints == "none") sheet.advise("joints-not-counted");
  return choices;
}

bool smoothEnough(Sheet& sheet, const Sewer& sewer) {
  const Conduit& pipe = sewer.conduit;
  if (!usesRoughness(*pipe.law) || pipe.roughness < pipe.bore / 4) return true;
  sheet.refuse(roughness, "too-rough", {{"max", pipe.bore / 4}});
  return false;
}

std::optional<double> readSlope(Sheet& sheet) {
  const double given = sheet.number(slope);
  if (!withinLimit(flattest, given)) return sheet.refuse(slope, "does-not-fall", {{"min", flattest}});
  return given;
}

Running runningAt(const Conduit& pipe, double rate, double laidSlope) {
  const std::optional<double> depth = fillFor(pipe, rate, laidSlope);
  return {rate, laidSlope, depth.value_or(1), rate / segmentOf(pipe.bore, depth.value_or(1)).area, !depth};
}

double Demand::utilisation() const {
  if (limit == 0) return 0;
  return atLeast ? utilisationOf(limit, value) : utilisationOf(value, limit);
}

bool Demand::passes() const { return withinLimit(utilisation(), 1); }

bool Demand::enter(Sheet& sheet) const {
  if (limit == 0) return true;
  return atLeast ? sheet.atLeast(spec, value, limit) : sheet.atMost(spec, value, limit);
}

std::array<Demand, checks.size()> demandsOn(const Sewer& sewer, const Running& state, double capacity) {
  const SewerLimits& limits = sewer.limits;
  const Source scouring = limits.minScour > 0 ? buildingDrains : minVelocitySource(sewer.nominal);
  return {{{capacityCheck, state.flow, capacity},
           {fillCheck, state.fill, limits.maxFill < 1 ? limits.maxFill : 0},
           {{minVelocityCheck.term, scouring}, state.velocity, limits.minVelocity, true},
           {velocityCheck, state.velocity, limits.maxVelocity},
           {minSlopeCheck, state.slope, limits.minSlope, true},
           {minFillCheck, state.fill, limits.minFill, true},
           {scourCheck, state.velocity * std::sqrt(state.fill), limits.minScour, true}}};
}

void show(Sheet& sheet, const Sewer& sewer, const Running& state, bool echoed) {
  const Conduit& pipe = sewer.conduit;
  sheet.set(section::bore, pipe.bore);
  sheet.set(flow, state.flow);
  sheet.set(slope, state.slope);
  sheet.set(fill, state.fill);
  sheet.set(common::velocity, state.velocity);
  sheet.step(nominal, {}, sewer.nominal, sewer.pipe->dn > 0 ? sewer.pipe->sizeSource : ourChoice);
  showCoefficients(sheet, pipe, echoed);

  const Segment water = segmentOf(pipe.bore, state.fill);
  sheet.step(Term{"wettedPerimeter", Quantity::Size, "P"}, "2*d*asin(sqrt(f))", water.angle * pipe.bore / 2, geometry);
  sheet.step(Term{"surfaceWidth", Quantity::Size, "B"}, "2*d*sqrt(f*(1-f))", water.surfaceWidth, geometry);
  // In a trickle the difference has too few digits left to be worth showing.
  sheet.step(flowArea, water.angle > 0.05 ? "(P-B*(1-2*f))*d/4" : "", water.area, geometry);
  sheet.step(hydraulicRadius, "A/P", water.hydraulicRadius, geometry);
  sheet.set(jointFactor, pipe.jointFactor);
  if (pipe.jointFactor > 1) sheet.lookup(jointFactor, {pipe.jointFactor, "Dobromyslov III"});
  sheet.step(Term{"frictionSlope", Quantity::Slope, "i_friction"}, pipe.jointFactor > 1 ? "i/K_joint" : "i",
             state.slope / pipe.jointFactor, mechanics);
  if (state.surcharged) {
    sheet.warn("surcharged", {{"slope", slopeFor(pipe, state.flow, 1)}});
    sheet.step(common::velocity, "Q/A", state.velocity, geometry);
    return;
  }
  showLaw(sheet, pipe, water.hydraulicRadius, state.velocity);
  sheet.step(flow, "v*A", state.flow, geometry);
}

}  // namespace napor::conduit
