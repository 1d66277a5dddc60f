#include "methods/pipework/single_pipe.hpp"

#include <cmath>

#include "base/constants.hpp"
#include "methods/throttle/throttle.hpp"

namespace napor::pipework {
namespace {

constexpr Source specificClause{"Heating (2.6)"};
constexpr Source resistanceClause{"Heating (2.1), (2.2)"};

double lossSumOf(const Input& in, double bore, Report& report) {
  report.set(line::localLossSum, in.localLossSum);
  if (in.fittings.empty()) return report.lookup(totalLossSum, {in.localLossSum, typedIn});
  double listed = 0;
  for (const Fitting& fitting : in.fittings) {
    const FittingZeta one = zetaOf(*fitting.kind, bore);
    listed += fitting.count * one.zeta;
    if (!one.printed) report.assume("zeta-of-nearest-size");
  }
  report.lookup(Term{"fittingLossSum", Quantity::Number, "zeta_fittings"}, {listed, heatingFittingSource});
  return report.step(totalLossSum, "zeta+zeta_fittings", in.localLossSum + listed, specificClause);
}

/// Valves in series lose as one of a smaller Kv.
double dropInValves(const Input& in, Report& report) {
  double sum = 0;
  for (const Valve& valve : in.valves) sum += valve.count / square(valve.kv);
  if (sum == 0) return 0;
  const double relative = in.stream.liquid.relativeDensity;
  const bool glycol = throttle::defineDensity(relative, report);
  const double together = report.step(throttle::kv, {}, 1 / std::sqrt(sum), "Heating (2.3)");
  return report.step(valveDrop, glycol ? "s*10^5*(3600*Q/K_v)^2" : "10^5*(3600*Q/K_v)^2",
                     throttle::dropAcross(together, in.stream.flow(), relative), "Heating (2.7)");
}

Drops specificDrops(const Input& in, const PipeFlow& flow, double zeta, Report& report) {
  return {flow.dropPerMetre, report.step(frictionDrop, "R*L", flow.dropPerMetre * in.length, specificClause),
          report.step(localDrop, "zeta_total*rho*v^2/2", zeta * flow.dynamicPressure, specificClause)};
}

/// By the pipe's row of table П1.1, or where it has none by the same terms at this flow.
Drops dropsByResistance(const Input& in, const DynamicCharacteristic* row, double bore, const PipeFlow& flow,
                        double zeta, Report& report) {
  constexpr Term dynamicFactor{"specificDynamicPressure", Quantity::Resistance, "A"};
  constexpr Term reducedFriction{"reducedFriction", Quantity::Number, "lambda_d"};
  const double flowSquared = square(in.stream.massFlow);
  double dynamic = 0;
  double reduced = 0;
  if (row != nullptr) {
    dynamic = report.lookup(dynamicFactor, {1e-4 * square(hour) * row->dynamicPressure, characteristicSource});
    reduced = report.lookup(reducedFriction, {row->reducedFriction, characteristicSource});
  } else {
    dynamic = report.step(dynamicFactor, "8/(rho*pi^2*d^4)", flow.dynamicPressure / flowSquared, mechanics);
    reduced = report.step(reducedFriction, "lambda/d", flow.frictionFactor / bore, mechanics);
    report.advise("no-characteristic");
  }
  const double perMetre =
      report.step(dropPerMetre, "A*lambda_d*G^2", dynamic * reduced * flowSquared, resistanceClause);
  return {perMetre, report.step(frictionDrop, "R*L", perMetre * in.length, resistanceClause),
          report.step(localDrop, "A*zeta_total*G^2", dynamic * zeta * flowSquared, resistanceClause)};
}

/// The table's λ/d is a mean, and at a low flow is well short of the true friction.
bool understates(const Input& in, const Losses& losses) {
  constexpr double agreement = 0.9;
  return losses.by(in.method).perMetre < agreement * losses.specific.perMetre;
}

Losses lossesOf(const Input& in, const Pipe& pipe, Report& report) {
  const coolant::Stream& stream = in.stream;
  const double roughness =
      report.lookup(line::roughness, in.roughness ? Datum{*in.roughness, typedIn} : roughnessOf(*pipe.material));
  report.lookup(line::kinematicViscosity, {stream.liquid.viscosity, stream.coolant.source()});
  report.set(common::length, in.length);
  const PipeFlow flow = flowIn(pipe.bore, roughness, stream.liquid, stream.massFlow, report);
  const double zeta = lossSumOf(in, pipe.bore, report);

  const bool byResistance = in.method == Method::Resistances;
  const DynamicCharacteristic* row = stream.coolant.glycol == nullptr ? characteristicOf(pipe) : nullptr;
  Report quiet;
  Losses losses{&pipe, flow.velocity, specificDrops(in, flow, zeta, byResistance ? quiet : report),
                dropsByResistance(in, row, pipe.bore, flow, zeta, byResistance ? report : quiet)};
  losses.specific.valves = losses.byResistance.valves = dropInValves(in, report);
  losses.ignoresRoughness = byResistance && row != nullptr && !understates(in, losses);
  const Drops& drops = losses.by(in.method);
  report.step(coolant::pressureDrop, drops.valves > 0 ? "Deltap_friction+Z+Deltap_valve" : "Deltap_friction+Z",
              drops.whole(), byResistance ? resistanceClause : specificClause);
  report.step(resistance, "Deltap/G^2", drops.whole() / square(stream.massFlow), "Heating (2.1)");
  return losses;
}

/// The checks that a wider pipe would pass.
bool checkSize(const Input& in, const Losses& losses, Report& report) {
  if (understates(in, losses)) report.warn("resistances-understate");
  const Drops& drops = understates(in, losses) ? losses.specific : losses.by(in.method);
  bool passed = checkNoise(in.limits, losses.velocity, report);
  report.remedy("wider-bore", {{"bore", losses.pipe->bore * std::sqrt(losses.velocity / in.limits.velocity.value)}});
  if (in.maxDropPerMetre) {
    passed &= report.atMost(steepnessCheck, drops.perMetre, *in.maxDropPerMetre);
    report.remedy("allow-steeper", {{"drop", drops.perMetre}});
  }
  if (in.availableDrop) {
    report.set(availableDrop, *in.availableDrop);
    report.set(frictionShare, in.frictionShare);
    report.step(meanDropPerMetre, "k_friction*Deltap_available/L", in.frictionShare * *in.availableDrop / in.length,
                ourChoice);
    passed &= report.atMost(availableCheck, drops.whole(), *in.availableDrop);
    if (drops.valves >= *in.availableDrop) report.remedy("valves-take-all", {{"drop", drops.valves}});
    report.remedy("more-pressure", {{"drop", drops.whole()}});
  }
  return passed;
}

/// Where the valves alone take all the pressure at hand no width helps, so the pipe is sized by its other limits.
std::optional<std::size_t> bestBesideValves(Input in, std::span<const Losses> candidates) {
  if (!in.availableDrop || candidates.back().by(in.method).valves < *in.availableDrop) return std::nullopt;
  in.availableDrop.reset();
  if (!in.maxDropPerMetre) in.maxDropPerMetre = maxDropPerMetre.fallback.number;
  Report trial;
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    if (checkSize(in, candidates[i], trial)) return i;
  }
  return std::nullopt;
}

}  // namespace

Losses analyse(const Input& in, const Pipe& pipe, Report& report) {
  const Losses losses = lossesOf(in, pipe, report);
  checkSize(in, losses, report);
  if (!checkAir(in.limits, losses.velocity, report))
    report.remedy("narrower-or-sloped", {{"bore", pipe.bore * std::sqrt(losses.velocity / airRemovalVelocity)}});
  checkMaterial(*pipe.material, in.stream.hottest, report);
  return losses;
}

Choice choosePipe(const Input& in, std::span<const Pipe> pipes, Report& report) {
  Choice choice;
  std::optional<std::size_t> wideEnough;
  std::optional<std::size_t> passing;
  Report trial;
  for (std::size_t i = 0; i < pipes.size(); ++i) {
    const Losses& losses = choice.candidates.emplace_back(lossesOf(in, pipes[i], trial));
    if (passing || !checkSize(in, losses, trial)) continue;
    if (!wideEnough) wideEnough = i;
    if (checkMaterial(*pipes[i].material, in.stream.hottest, trial)) passing = i;
  }
  if (!wideEnough) wideEnough = bestBesideValves(in, choice.candidates);
  choice.chosen = passing.value_or(wideEnough.value_or(pipes.size() - 1));
  report.set(found, passing.has_value());
  if (!passing) report.warn("no-pipe-passes");
  return choice;
}

}  // namespace napor::pipework
