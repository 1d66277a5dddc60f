#pragma once

#include <optional>

#include "methods/rating/rating.hpp"
#include "methods/surge/terms.hpp"

/// What a pipe allows of a surge: its class with the surge allowance, the norm's test-pressure rule, and vacuum.
namespace napor::surge {

/// Of a pipe that is known only by its wave speed: a class is taken as it is given, with no derating or allowance.
extern const Material unknownMaterial;

struct Input {
  rating::Input rating{};
  bool recurring = true;
  /// It may lower an allowance that a standard states, and never raises it.
  std::optional<double> givenAllowance{};
};

/// For TKP (8.37).
struct FactoryTest {
  /// Where it is empty, TKP (8.40) finds it from the stress of the steel and the tolerance on the wall.
  std::optional<double> pressure{};
  double allowableStress = 0;
  Datum wallTolerance{};
  Datum shortTestFactor{};
  Datum corrosionFactor{};
  bool hardToReach = false;
};

/// In Pa; a limit of 0 is one that cannot be had from the input.
struct Limits {
  rating::Rating rating;
  double allowance = 1;
  double byClass = 0;
  double byFactoryTest = 0;
  /// Where the surge is taken as occasional, what the class allows of one that recurs; else 0.
  double ifRecurring = 0;

  /// The lower of the two upper limits; infinite where there is neither.
  [[nodiscard]] double highest() const;
};

/// Working plus surge pressure, as a multiple of the class.
inline const Datum& usualAllowance(const Material& material, bool recurring) {
  return recurring ? material.recurringSurge : material.occasionalSurge;
}

/// Rates the pipe, and finds all but `byFactoryTest`.
Limits limitsOf(const Pipe& pipe, const Input& in, Report& report);

/// 0, with its check skipped, where the factor for corrosion is unknown.
double limitByTest(const Pipe& pipe, const FactoryTest& test, Report& report);

/// Gauge pressure at which the water boils, Pa.
double boilingPressure(double temperature);

/// The vacuum that is allowed: never as deep as `parting`, the one at which the column parts.
double vacuumShortOf(double allowed, double parting);

/// The check `surge`, which is skipped for a pipe of no class. False only if it fails.
bool checkHighest(const Limits& limits, double highest, Report& report);

/// The check `vacuum` at a place whose pressure falls from `steady` to `lowest`.
bool checkLowest(double steady, double lowest, double vacuum, Report& report);

/// Once for a line, after its checks: a pass under vacuum relies on a pipe that stands it.
void relyOnVacuum(double lowest, Report& report);

/// The class of a pipe says nothing of what is bolted to it.
void relyOnFittings(double highest, Report& report);

/// The peaks are not to be relied on, so neither check of the surge stands.
void leaveOpen(Report& report);

/// What a pass relies on at the pump, after a trip and at a start.
inline void relyOnCheckValve(Report& report) { report.condition("quick-check-valve"); }
inline void relyOnFullMain(Report& report) { report.condition("main-is-full"); }

}  // namespace napor::surge
