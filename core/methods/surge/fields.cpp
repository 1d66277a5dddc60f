#include "methods/surge/fields.hpp"

#include <algorithm>
#include <limits>

#include "base/constants.hpp"
#include "catalog/water.hpp"
#include "methods/section/section.hpp"

namespace napor::surge {
namespace {

constexpr Source tkpRule{"TKP (8.37)"};

/// TKP (8.40) gives a steel pipe's test pressure from its allowable stress. 0 if there is none.
double readTestPressure(Sheet& sheet, const Pipe* pipe) {
  if (sheet.has(factoryTestPressure)) return sheet.number(factoryTestPressure);
  if (!sheet.has(allowableStress) || pipe == nullptr || pipe->material != &steel || !pipe->hasWall()) return 0;
  const double stress = sheet.number(allowableStress);
  const double least = pipe->wall * (1 - sheet.numberOr(wallTolerance, {0, ourChoice}));
  sheet.step(Term{"leastWall", Quantity::Size, "e_min"}, "e*(1-k_tolerance)", least, "TKP (8.40)");
  return sheet.step(factoryTestPressure, "2*e_min*R/(D-2*e_min)",
                    2 * least * stress / (pipe->outerDiameter - 2 * least), "TKP (8.40)");
}

double readFactoryLimit(Sheet& sheet, const Pipe* pipe, const Material& material) {
  const double tested = readTestPressure(sheet, pipe);
  if (tested == 0) return 0;
  if (material.corrosionFactor.value == 0 && !sheet.has(corrosionFactor)) {
    sheet.skip(factoryTestCheck, corrosionFactor);
    return 0;
  }
  const double duration = sheet.numberOr(shortTestFactor, material.shortTestFactor);
  const double corrosion = sheet.numberOr(corrosionFactor, material.corrosionFactor);
  const double service =
      sheet.lookup(Term{"serviceFactor", Quantity::Number, "m_service"}, {sheet.flag(hardToReach) ? 0.8 : 1, tkpRule});
  return sheet.step(Term{"allowedByTest", Quantity::Pressure, "p_byTest"}, "p_factory*m_test*m_corrosion*m_service",
                    tested * duration * corrosion * service, tkpRule);
}

const Material& materialFor(Sheet& sheet, const Pipe* pipe) {
  // With nothing known of the pipe, a class is taken as it is given: no derating and no allowance.
  static constexpr Material unknown{.id = "",
                                    .spellings = "",
                                    .recurringSurge = {1, ourChoice},
                                    .occasionalSurge = {1, ourChoice},
                                    .shortTestFactor = {1, ourChoice}};
  if (pipe != nullptr) return *pipe->material;
  return sheet.has(section::material) ? section::readMaterial(sheet) : unknown;
}

}  // namespace

double Limits::highest() const {
  constexpr double none = std::numeric_limits<double>::infinity();
  return std::min(byClass > 0 ? byClass : none, byFactoryTest > 0 ? byFactoryTest : none);
}

std::optional<Limits> readClassLimit(Sheet& sheet, const Pipe* pipe) {
  const Material* material = &materialFor(sheet, pipe);
  const auto rated = rating::show(sheet, pipe != nullptr ? *pipe : Pipe{material});
  if (!rated) return std::nullopt;
  Limits limits{*rated};
  if (rated->mop > 0) {
    const bool recurring = sheet.word(surgeFrequency) == frequencyIds.front();
    limits.allowance = sheet.numberOr(surgeAllowance, recurring ? material->recurringSurge : material->occasionalSurge);
    limits.byClass = sheet.step(allowedPressure, "k_surge*MOP", limits.allowance * rated->mop, surgeCheck.source);
  }
  return limits;
}

double readVacuum(Sheet& sheet) { return belowBoiling(sheet, sheet.number(allowedVacuum)); }

double belowBoiling(Sheet& sheet, double vacuum) {
  // Water held at exactly its boiling point has parted, and must not pass.
  return std::min(vacuum, -boilingPressure(sheet) - 1);
}

std::optional<Limits> readLimits(Sheet& sheet, const Pipe* pipe) {
  std::optional<Limits> limits = readClassLimit(sheet, pipe);
  if (!limits) return std::nullopt;
  limits->byFactoryTest = readFactoryLimit(sheet, pipe, materialFor(sheet, pipe));
  return limits;
}

void check(Sheet& sheet, const Limits& limits, const Pipe* pipe, const Demand& demand,
           const std::function<void(const CheckSpec&)>& suggest) {
  const auto atMost = [&](const CheckSpec& spec, double value, double limit) {
    if (!sheet.atMost(spec, value, limit)) suggest(spec);
  };
  if (limits.byClass == 0) sheet.skip(surgeCheck, rating::pressureClass);
  if (limits.byClass > 0) atMost(surgeCheck, demand.highest, limits.byClass);
  if (limits.byFactoryTest > 0) atMost(factoryTestCheck, demand.highest, limits.byFactoryTest);
  if (demand.lowest) atMost(vacuumCheck, demand.steady - *demand.lowest, demand.steady + readVacuum(sheet));
  if (limits.rating.mop > 0) {
    const Pipe unsized{&materialFor(sheet, pipe)};
    rating::check(sheet, pipe != nullptr ? *pipe : unsized, limits.rating, demand.steady,
                  demand.highest / limits.allowance);
  }
}

double boilingPressure(Sheet& sheet) { return water::vapourPressure(sheet.number(common::temperature)) - atmosphere; }

}  // namespace napor::surge
