#include "methods/pipework/fields.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace napor::pipework {

std::vector<Pipe> readPipesOf(Sheet& sheet, std::string_view rangeId) {
  const std::span<const PipeRange> ranges = pipeRanges();
  const PipeRange& listed = *findById(ranges, rangeId);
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
  if (!sheet.has(maker::catalog)) return readPipesOf(sheet, sheet.word(range));
  std::vector<Pipe> pipes;
  for (const Pipe& pipe : maker::read(sheet)) {
    const auto narrower = [](const Pipe& a, const Pipe& b) { return a.bore < b.bore; };
    pipes.insert(std::upper_bound(pipes.begin(), pipes.end(), pipe, narrower), pipe);
  }
  return pipes;
}

Limits readLimits(Sheet& sheet) {
  Limits limits;
  const bool typed = sheet.has(line::maxVelocity) && (sheet.peek(largeResistances) == 0 ||
                                                      sheet.peek(line::maxVelocity) < quietVelocityPastResistances);
  if (typed) {
    limits.velocity = {sheet.number(line::maxVelocity), typedIn};
  } else if (sheet.flag(largeResistances)) {
    limits.velocity.value = quietVelocityPastResistances;
  }
  sheet.lookup(line::maxVelocity, limits.velocity);
  if (sheet.flag(laidLevel)) {
    limits.laying = Laying::Level;
  } else if (sheet.flag(vented)) {
    limits.laying = Laying::Vented;
  }
  return limits;
}

std::optional<Input> read(Sheet& sheet, bool sizing) {
  if (!coolant::flowGiven(sheet))
    return sheet.refuse(coolant::heatLoad, "one-required", {{"fields", "heatLoad massFlow flow"}});
  const std::optional<coolant::Input> liquid = coolant::read(sheet, std::nullopt);
  if (!liquid) return std::nullopt;
  Input in{coolant::streamOf(*liquid, sheet), sheet.number(common::length), sheet.numberIfGiven(line::roughness),
           sheet.number(line::localLossSum)};
  // The longest ring of a building is a few hundred metres, and a heating main a few kilometres.
  sheet.expectWithin(common::length, 0.02, 10e3);
  for (const Row& row : sheet.rows(fittings))
    in.fittings.push_back({findById(heatingFittings, row.word(fitting)), row.number(line::fittingCount)});
  for (const Row& row : sheet.rows(valves))
    in.valves.push_back({row.number(throttle::kv), row.number(line::fittingCount)});
  if (sheet.word(method) == "resistances") in.method = Method::Resistances;
  in.limits = readLimits(sheet);
  if (sizing) in.maxDropPerMetre = sheet.number(maxDropPerMetre);
  in.availableDrop = sheet.numberIfGiven(availableDrop);
  if (in.availableDrop) in.frictionShare = sheet.number(frictionShare);
  return in;
}

}  // namespace napor::pipework
