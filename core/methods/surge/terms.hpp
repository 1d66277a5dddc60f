#pragma once

#include "methods/rating/terms.hpp"

namespace napor::surge {

/// No pump runs on for longer once its power has failed, s.
inline constexpr double longestUsualStop = 300;

inline constexpr auto frequencyIds = std::to_array<std::string_view>({"recurring", "occasional"});

inline constexpr Field staticPressure =
    number(Term{"staticPressure", Quantity::Pressure, "p_0"}, 0, 100e6).usually(1e3, 40e6);
inline constexpr Field frictionDrop =
    number(Term{"frictionDrop", Quantity::Pressure, "p_friction"}, 0, 100e6).usually(10, 40e6);
inline constexpr Field surgeFrequency = choice(Term{"surgeFrequency"}, frequencyIds).byDefault("recurring");
inline constexpr Field surgeAllowance = number(Term{"surgeAllowance", Quantity::Number, "k_surge"}, 0.1, 5);
inline constexpr Field allowedVacuum =
    number(Term{"allowedVacuum", Quantity::Pressure, "p_vacuum"}, 0, 0.1e6).usually(200, 0.1e6).byDefault(0, ourChoice);
inline constexpr Field factoryTestPressure =
    number(Term{"factoryTestPressure", Quantity::Pressure, "p_factory"}, 1e3, 500e6).usually(0.1e6, 100e6);
inline constexpr Field allowableStress = number(Term{"allowableStress", Quantity::Stress, "R"}, 1e6, 2e9);
inline constexpr Field wallTolerance = number(Term{"wallTolerance", Quantity::Share, "k_tolerance"}, 0, 0.5);
inline constexpr Field shortTestFactor = number(Term{"shortTestFactor", Quantity::Number, "m_test"}, 0.1, 1);
inline constexpr Field corrosionFactor = number(Term{"corrosionFactor", Quantity::Number, "m_corrosion"}, 0.1, 1);
inline constexpr Field hardToReach = flag(Term{"hardToReach"});

inline constexpr Term maxPressure{"maxPressure", Quantity::Pressure, "p_max"};
inline constexpr Term minPressure{"minPressure", Quantity::Pressure, "p_min"};
inline constexpr Term workingPressure{"workingPressure", Quantity::Pressure, "p_work"};
inline constexpr Term allowedPressure{"allowedPressure", Quantity::Pressure, "p_allowed"};
inline constexpr Term separates = Term{"separates"}.as(Type::Boolean);

inline constexpr CheckSpec surgeCheck{Term{"surge", Quantity::Pressure},
                                      {"AWWA C900, C906", Standing::TranscribedOnce}};
inline constexpr CheckSpec factoryTestCheck{Term{"factory-test", Quantity::Pressure}, "TKP (8.37)"};
/// It compares the fall below the steady pressure with the fall that is allowed. Places rank by their lowest pressure.
inline constexpr CheckSpec vacuumCheck{Term{"vacuum", Quantity::Pressure}, "TKP Е.2", 1e5};

}  // namespace napor::surge
