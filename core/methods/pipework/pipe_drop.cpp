#include "methods/pipework/pipe_drop.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "methods/line/line.hpp"
#include "methods/section/section.hpp"

namespace napor::pipework {
namespace {

bool sameBore(double bore, double printedMm) { return std::abs(1000 * bore - printedMm) < 0.051; }

}  // namespace

Datum roughnessOf(const Material& material) {
  if (&material == &steel) return {0.2e-3, "Heating tables"};
  if (&material == &ppR) return {0.01e-3, "Heating tables"};
  return material.roughness;
}

double nominalSizeOf(const Pipe& pipe) { return pipe.dn > 0 ? pipe.dn : std::round(1000 * pipe.outerDiameter); }

PipeFlow flowIn(double bore, double roughness, const coolant::Liquid& liquid, double massFlow, Report& report) {
  if (massFlow == 0) return {};
  report.set(section::bore, bore);
  const double velocity =
      report.step(common::velocity, "4*G/(rho*pi*d^2)", massFlow / (liquid.density * circleArea(bore)), mechanics);
  const double reynolds = report.step(line::reynolds, "v*d/nu", velocity * bore / liquid.viscosity, mechanics);
  const double factor = line::darcyFactor({colebrook, roughness, 0, liquid.viscosity}, bore, velocity, report);
  const double dynamic = liquid.density * square(velocity) / 2;
  return {velocity, reynolds, factor, dynamic,
          report.step(dropPerMetre, "lambda*rho*v^2/(2*d)", factor * dynamic / bore, "Heating (2.6)")};
}

PipeFlow flowIn(double bore, double roughness, const coolant::Liquid& liquid, double massFlow) {
  // It is given no check, so it stays empty.
  static Report quiet;
  return flowIn(bore, roughness, liquid, massFlow, quiet);
}

const DynamicCharacteristic* characteristicOf(const Pipe& pipe) {
  for (const DynamicCharacteristic& row : dynamicCharacteristics) {
    if (pipe.material == &steel && sameBore(pipe.bore, row.boreMm)) return &row;
  }
  return nullptr;
}

FittingZeta zetaOf(const HeatingFitting& fitting, double bore) {
  const double boreMm = 1000 * bore;
  const auto misfit = [&](std::size_t i) { return std::max(boreMm / ordinaryBores[i], ordinaryBores[i] / boreMm); };
  std::size_t nearest = fitting.ordinary[0] > 0 ? 0 : 1;
  for (std::size_t i = 0; i < ordinaryBores.size(); ++i) {
    if (fitting.ordinary[i] == 0) continue;
    if (sameBore(bore, lightBores[i])) return {fitting.light[i] > 0 ? fitting.light[i] : fitting.ordinary[i]};
    if (misfit(i) < misfit(nearest)) nearest = i;
  }
  const double zeta = fitting.ordinary[nearest];
  if (sameBore(bore, ordinaryBores[nearest]) || fitting.ordinary == atAnyDn(zeta)) return {zeta};
  const bool scaled = fitting.kind == HeatingFitting::Kind::Channels;
  return {scaled ? zeta * square(square(boreMm / ordinaryBores[nearest])) : zeta, false};
}

const Pipe& narrowestPipe(const SizeRange& range, const SizeLimits& limits, const coolant::Liquid& liquid,
                          double massFlow) {
  const Pipe* quiet = nullptr;
  for (const Pipe& pipe : range.pipes) {
    const double velocity = massFlow / (liquid.density * circleArea(pipe.bore));
    if (!withinLimit(velocity, limits.velocity) || nominalSizeOf(pipe) < limits.leastNominalSize) continue;
    if (quiet != nullptr && velocity < limits.leastVelocity) return *quiet;
    const PipeFlow flow = flowIn(pipe.bore, range.roughnessIn(pipe), liquid, massFlow);
    if (withinLimit(flow.dropPerMetre, limits.dropPerMetre)) return pipe;
    quiet = &pipe;
  }
  return range.pipes.back();
}

}  // namespace napor::pipework
