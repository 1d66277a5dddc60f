#include "methods/conduit/fields.hpp"

#include <algorithm>

#include "base/constants.hpp"

namespace napor::conduit {
namespace {

/// The enumerator that stands where the choice stands among the ids; the one after the last if nothing is chosen.
template <class Enum>
Enum enumOf(std::span<const std::string_view> ids, std::string_view chosen) {
  return static_cast<Enum>(std::find(ids.begin(), ids.end(), chosen) - ids.begin());
}

std::optional<Duty> readDuty(Sheet& sheet, const Options& options) {
  if (sheet.has(flow) && sheet.has(slope) && sheet.has(fill)) return sheet.refuse(fill, "two-of-three");
  if (!sheet.has(flow) && !(sheet.has(slope) && sheet.has(fill))) return sheet.refuse(flow, "two-of-three");
  if (!sheet.has(slope) && !sheet.has(fill)) return sheet.refuse(slope, "two-of-three");
  const std::optional<double> laid = sheet.has(slope) ? readSlope(sheet) : 0;
  if (!laid) return std::nullopt;
  return Duty{readFlow(sheet, flow, options), *laid, sheet.number(fill)};
}

}  // namespace

Options readOptions(Sheet& sheet) {
  Options options;
  options.drainage = enumOf<Drainage>(drainageIds, sheet.word(drainage));
  options.joints = enumOf<Joints>(jointIds, sheet.word(joints));
  options.law = findById(gravityLaws, sheet.word(frictionLaw));
  options.surface = findById(surfaces, sheet.word(surface));
  options.roughness = sheet.numberIfGiven(roughness);
  options.manningN = sheet.numberIfGiven(manningN);
  options.viscosity = sheet.number(viscosity);
  options.flatterJustified = sheet.flag(flatterJustified);
  if (options.drainage != Drainage::Building) {
    options.siting = enumOf<Siting>(placeIds, sheet.word(place));
    options.leastCheckedFlow = sheet.numberIfGiven(leastCheckedFlow);
  }
  return options;
}

Peaking readPeaking(Sheet& sheet, const Options& options, std::string_view usual) {
  return options.drainage == Drainage::Storm ? Peaking::None
                                             : enumOf<Peaking>(peakingIds, sheet.wordOr(peaking, usual));
}

double readFlow(Sheet& sheet, const Field& field, const Options& options) {
  constexpr double mostFromBuilding = 0.15;
  if (options.drainage == Drainage::Building) sheet.expectWithin(field, field.usualMin, mostFromBuilding);
  return sheet.number(field);
}

std::optional<double> readSlope(Sheet& sheet) {
  constexpr double flattest = 1e-5;
  const double given = sheet.number(slope);
  if (!withinLimit(flattest, given)) return sheet.refuse(slope, "does-not-fall", {{"min", flattest}});
  return given;
}

bool smoothEnough(Sheet& sheet, const Sewer& sewer) {
  if (!sewer.conduit.law->takesRoughness() || !sewer.conduit.tooRough()) return true;
  sheet.refuse(roughness, "too-rough", {{"max", sewer.conduit.greatestRoughness()}});
  return false;
}

void noteUnused(Sheet& sheet, std::span<const Sewer> sewers) {
  bool byRoughness = false;
  bool byManning = false;
  bool byViscosity = false;
  bool byLeastSlope = false;
  for (const Sewer& sewer : sewers) {
    byRoughness |= sewer.conduit.law->takesRoughness();
    byManning |= sewer.conduit.law->takesManningN();
    byViscosity |= sewer.conduit.law->takesViscosity();
    byLeastSlope |= sewer.limits.minSlope > 0;
  }
  if (!byRoughness) sheet.unused(roughness);
  if (!byManning) sheet.unused(manningN);
  // A result's inputs hold the defaults of these two, and may be given back.
  if (!byViscosity && sheet.peek(viscosity) != viscosity.fallback.number) sheet.unused(viscosity);
  if (!byLeastSlope && sheet.peek(flatterJustified) != 0) sheet.unused(flatterJustified);
}

void echoDefaults(Sheet& sheet, const Sewer& sewer) {
  const Conduit& pipe = sewer.conduit;
  sheet.echo(frictionLaw, pipe.law->id);
  sheet.echo(surface, pipe.surface->id);
  if (pipe.law->takesRoughness()) sheet.echo(roughness, pipe.roughness);
  if (pipe.law->takesManningN()) sheet.echo(manningN, pipe.manningN);
}

std::optional<Input> read(Sheet& sheet, const std::optional<Pipe>& pipe) {
  const Options options = readOptions(sheet);
  const std::optional<Duty> duty = readDuty(sheet, options);
  if (!pipe || !duty) return std::nullopt;
  const Sewer sewer = sewerOf(*pipe, options);
  if (!smoothEnough(sheet, sewer)) return std::nullopt;
  if (duty->slope == 0 && !withinLimit(complete(sewer.conduit, *duty).slope, slope.max))
    return sheet.refuse(flow, "no-slope-carries", {{"max", flowAt(sewer.conduit, slope.max, duty->fill)}});
  noteUnused(sheet, {&sewer, 1});
  echoDefaults(sheet, sewer);
  return Input{&*pipe, options, *duty};
}

}  // namespace napor::conduit
