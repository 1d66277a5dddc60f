#include "methods/buried/loads.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "methods/buried/fields.hpp"

namespace napor::buried {
namespace {

constexpr Term groundwaterPressure{"groundwaterPressure", Quantity::Load, "q_water"};
constexpr Term depthFactor{"depthFactor", Quantity::Number, "n"};
constexpr Term ovalityFactor{"ovalityFactor", Quantity::Number, "K_oval"};

double fromTable(const Term& term, std::optional<double> typed, double listed, Report& report) {
  if (!typed) return report.step(term, {}, listed, soilGroupSource);
  report.set(term, *typed);
  return *typed;
}

}  // namespace

Loads loadsOf(const Burial& burial, Report& report) {
  Loads loads;
  loads.unitWeight = fromTable(soilUnitWeight, burial.soilUnitWeight, burial.native->unitWeight, report);
  loads.modulus =
      fromTable(backfillModulus, burial.backfillModulus, burial.backfill->modulus[burial.compaction->column], report);
  loads.soilPressure = report.step(soilPressure, "gamma*H", loads.unitWeight * burial.axisDepth, "Chemkor (4.13)");
  loads.waterPressure = waterPressureOf(burial);
  if (loads.waterPressure > 0) {
    report.step(groundwaterPressure, "9810*H_water", loads.waterPressure, "ProKan (9.3)");
  } else {
    report.set(groundwaterPressure, 0);
  }
  return loads;
}

double waterPressureOf(const Burial& burial) {
  return waterUnitWeight * std::max(0.0, burial.groundwaterHead.value_or(0));
}

double depthFactorOf(const Burial& burial, Report& report) {
  return report.step(depthFactor, {}, burial.axisDepth < 1 ? 0.5 : 1, "Chemkor (4.16)");
}

double ovalityFactorOf(double deflected, Report& report) {
  const double round = std::max(0.0, 1 - 0.7 * deflected);
  return report.step(ovalityFactor, round > 0 ? "1-0.7*psi_empty" : "max(0,1-0.7*psi_empty)", round, "Chemkor (4.23)");
}

}  // namespace napor::buried
