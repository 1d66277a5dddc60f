#include "calculators/heating/pipework.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "base/text.hpp"
#include "methods/rating/rating.hpp"

namespace napor::pipework {

std::vector<Pipe> pipesOfRange(Sheet& sheet, std::string_view id) {
  const std::span<const PipeRange> ranges = pipeRanges();
  const PipeRange& listed = *findById(ranges, id);
  const bool bySeries = listed.material->polymer && sheet.has(section::sdr);
  std::vector<Pipe> pipes;
  std::string known;
  for (const Pipe& pipe : listed.pipes) {
    if (pipe.sdr > 0 && !listsWord(known, sizeText(pipe.sdr))) appendWord(known, sizeText(pipe.sdr));
    if (bySeries && pipe.sdr != sheet.number(section::sdr)) continue;
    if (!pipes.empty() && sameSize(pipes.back().outerDiameter, pipe.outerDiameter)) pipes.pop_back();
    pipes.push_back(pipe);
  }
  if (pipes.empty()) sheet.refuse(section::sdr, "no-such-series", {{"allowed", sheet.keep(known)}});
  if (listed.material != &steel) return pipes;
  for (const Pipe& welded : findById(ranges, "steel")->pipes) {
    if (welded.outerDiameter > pipes.back().outerDiameter) pipes.push_back(welded);
  }
  return pipes;
}

std::vector<Pipe> readRange(Sheet& sheet) {
  if (!sheet.has(maker::catalog)) return pipesOfRange(sheet, sheet.word(range));
  std::vector<Pipe> pipes;
  for (const Pipe& pipe : maker::read(sheet)) {
    const auto narrower = [](const Pipe& a, const Pipe& b) { return a.bore < b.bore; };
    pipes.insert(std::upper_bound(pipes.begin(), pipes.end(), pipe, narrower), pipe);
  }
  return pipes;
}

double readVelocityLimit(Sheet& sheet) {
  if (sheet.has(line::maxVelocity)) return sheet.number(line::maxVelocity);
  const double quiet = sheet.flag(largeResistances) ? heating::quietVelocityPastResistances : heating::quietVelocity;
  return sheet.lookup(line::maxVelocity, {quiet, noiseCheck.source});
}

double showRoughness(Sheet& sheet, const Material& material) {
  if (sheet.has(line::roughness)) return sheet.number(line::roughness);
  return sheet.lookup(line::roughness, heating::roughnessOf(material));
}

void showFlow(Sheet& sheet, const heating::Coolant& coolant, const heating::Liquid& liquid,
              const heating::PipeFlow& flow, double bore, double roughness) {
  sheet.lookup(line::kinematicViscosity, {liquid.viscosity, carrier::sourceOf(coolant)});
  sheet.step(common::velocity, "4*G/(rho*pi*d^2)", flow.velocity, mechanics);
  sheet.step(line::reynolds, "v*d/nu", flow.reynolds, mechanics);
  line::showDarcyFactor(sheet, {heating::colebrook, roughness, 0, liquid.viscosity}, bore,
                        {.velocity = flow.velocity, .reynolds = flow.reynolds, .frictionFactor = flow.frictionFactor});
  sheet.step(dropPerMetre, "lambda*rho*v^2/(2*d)", flow.dropPerMetre, "Heating (2.6)");
}

void checkMaterial(Sheet& sheet, const Material& material, double temperature) {
  if (!material.polymer) return;
  if (material.derating.points.empty()) {
    sheet.advise("plastic-not-rated", {{"material", material.id}});
    return;
  }
  sheet.atMost({heatCheck.term, material.derating.source}, temperature, hottestRated(material));
  sheet.remedy("heat-proof-pipe");
}

}  // namespace napor::pipework
