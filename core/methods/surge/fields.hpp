#pragma once

#include <functional>
#include <optional>

#include "methods/rating/fields.hpp"

/// What a pipe allows of a surge: its class with the surge allowance, the norm's test-pressure rule, and vacuum.
namespace napor::surge {

inline constexpr auto frequencyIds = std::to_array<std::string_view>({"recurring", "occasional"});

inline constexpr Field staticPressure = number(Term{"staticPressure", Quantity::Pressure, "p_0"}, 0, 100e6);
inline constexpr Field frictionDrop = number(Term{"frictionDrop", Quantity::Pressure, "p_friction"}, 0, 100e6);
inline constexpr Field surgeFrequency = choice(Term{"surgeFrequency"}, frequencyIds).byDefault("recurring");
inline constexpr Field surgeAllowance = number(Term{"surgeAllowance", Quantity::Number, "k_surge"}, 0.1, 5);
inline constexpr Field allowedVacuum =
    number(Term{"allowedVacuum", Quantity::Pressure, "p_vacuum"}, 0, 0.1e6).byDefault(0, ourChoice);
inline constexpr Field factoryTestPressure =
    number(Term{"factoryTestPressure", Quantity::Pressure, "p_factory"}, 1e3, 500e6);
inline constexpr Field allowableStress = number(Term{"allowableStress", Quantity::Stress, "R"}, 1e6, 2e9);
inline constexpr Field wallTolerance = number(Term{"wallTolerance", Quantity::Share, "k_tolerance"}, 0, 0.5);
inline constexpr Field shortTestFactor = number(Term{"shortTestFactor", Quantity::Number, "m_test"}, 0.1, 1);
inline constexpr Field corrosionFactor = number(Term{"corrosionFactor", Quantity::Number, "m_corrosion"}, 0.1, 1);
inline constexpr Field hardToReach = flag(Term{"hardToReach"});

inline constexpr std::array limitFields{
    rating::pressureClass.more(), surgeAllowance.more(),  allowedVacuum.more(),
    factoryTestPressure.more(),   allowableStress.more(), wallTolerance.more(),
    shortTestFactor.more(),       corrosionFactor.more(), hardToReach.more(),
};

inline constexpr Term maxPressure{"maxPressure", Quantity::Pressure, "p_max"};
inline constexpr Term minPressure{"minPressure", Quantity::Pressure, "p_min"};
inline constexpr Term workingPressure{"workingPressure", Quantity::Pressure, "p_work"};
inline constexpr Term allowedPressure{"allowedPressure", Quantity::Pressure, "p_allowed"};

inline constexpr CheckSpec surgeCheck{Term{"surge", Quantity::Pressure},
                                      {"AWWA C900, C906", Standing::TranscribedOnce}};
inline constexpr CheckSpec factoryTestCheck{Term{"factory-test", Quantity::Pressure}, "TKP (8.37)"};
/// It compares the fall below the steady pressure with the fall that is allowed.
inline constexpr CheckSpec vacuumCheck{Term{"vacuum", Quantity::Pressure}, "TKP Е.2"};

inline constexpr std::array checks{surgeCheck, factoryTestCheck, vacuumCheck, rating::pressureCheck};

/// In Pa; a limit of 0 is one that cannot be had from the input.
struct Limits {
  rating::Rating rating;
  double allowance = 1;
  double byClass = 0;
  double byFactoryTest = 0;

  /// The lower of the two upper limits; infinite where there is neither.
  [[nodiscard]] double highest() const;
};

/// `pipe` is null where only a wave speed is given. Empty if refused.
std::optional<Limits> readLimits(Sheet& sheet, const Pipe* pipe);

/// The rating and `byClass` alone.
std::optional<Limits> readClassLimit(Sheet& sheet, const Pipe* pipe);

/// The vacuum that is allowed, which is never one at which the water boils.
double readVacuum(Sheet& sheet);
/// The vacuum, or less where the water would boil at it.
double belowBoiling(Sheet& sheet, double vacuum);

struct Demand {
  double steady = 0;
  double highest = 0;
  /// Empty where the method gives none.
  std::optional<double> lowest;
};

/// Makes every check of `checks` that it can. `suggest` adds remedies to a check of the surge that has just failed.
void check(Sheet& sheet, const Limits& limits, const Pipe* pipe, const Demand& demand,
           const std::function<void(const CheckSpec&)>& suggest);

/// Gauge pressure at which the water boils, Pa.
double boilingPressure(Sheet& sheet);

}  // namespace napor::surge
