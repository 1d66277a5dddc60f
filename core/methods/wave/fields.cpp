#include "methods/wave/fields.hpp"

#include <algorithm>

#include "base/constants.hpp"

namespace napor::wave {
namespace {

std::optional<Soil> readSoil(Sheet& sheet, const Pipe& pipe, const ElasticSoil* kind) {
  if (!sheet.has(common::axisDepth)) return sheet.refuse(common::axisDepth, "needed-with", {{"other", soilModulus.id}});
  const double depth = sheet.number(common::axisDepth);
  if (depth <= pipe.outerDiameter / 2) {
    return sheet.refuse(common::axisDepth, "above-ground", {{"min", pipe.outerDiameter / 2}});
  }
  constexpr Datum sandPoisson{0.3, ourChoice};
  const Soil usual = kind != nullptr ? soilOf(*kind, depth) : Soil{{}, sandPoisson, depth};
  return Soil{sheet.datumOr(soilModulus, usual.modulus), sheet.datumOr(soilPoisson, usual.poisson), depth};
}

}  // namespace

void expectFlowIn(Sheet& sheet, double bore) {
  constexpr double slowest = 0.005;
  sheet.expectWithin(common::flow, slowest * circleArea(bore), common::velocity.usualMax * circleArea(bore));
}

Restraint readRestraint(Sheet& sheet) {
  return static_cast<Restraint>(std::find(restraintIds.begin(), restraintIds.end(), sheet.word(restraint)) -
                                restraintIds.begin());
}

const ElasticSoil* readSiteSoil(Sheet& sheet, const Pipe& pipe) {
  if (!pipe.material->polymer || sheet.has(surroundingSoil) || sheet.has(soilModulus)) return nullptr;
  const SiteSoil* reported = soil::readSite(sheet);
  if (reported == nullptr) return nullptr;
  if (!sheet.has(common::axisDepth)) {
    sheet.refuse(common::axisDepth, "needed-with", {{"other", soil::site.id}});
    return nullptr;
  }
  sheet.assume("elastic-of-site-soil", {{"soil", reported->elastic}});
  return findById(elasticSoils, reported->elastic);
}

std::optional<Input> read(Sheet& sheet, const Pipe& pipe, const ElasticSoil* ofSite) {
  Input in = inputFor(*pipe.material);
  // The sheet shows a declared default itself, and only once for all the rows of a list.
  in.bulkModulus = {sheet.number(bulkModulus), typedIn};
  in.density = sheet.number(density);
  in.elasticModulus = sheet.datumOr(section::elasticModulus, in.elasticModulus);
  const ElasticSoil* kind = sheet.has(surroundingSoil) ? &sheet.pick(surroundingSoil, elasticSoils) : ofSite;
  if (kind != nullptr || sheet.has(soilModulus)) {
    in.soil = readSoil(sheet, pipe, kind);
    if (!in.soil) return std::nullopt;
  } else {
    in.restraint = readRestraint(sheet);
  }
  if (in.soil || in.restraint != Restraint::ExpansionJoints) in.poisson = sheet.datumOr(section::poisson, in.poisson);
  return in;
}

}  // namespace napor::wave
