#pragma once

#include <optional>

#include "methods/buried/buried.hpp"
#include "methods/common/fields.hpp"
#include "methods/section/section.hpp"
#include "methods/traffic/traffic.hpp"

namespace napor::buried {

inline constexpr auto soilIds = idsOf(soilGroups);
inline constexpr auto compactionIds = idsOf(compactions);
inline constexpr auto supervisionIds = idsOf(supervisions);
inline constexpr auto trafficIds = idsOf(traffics);
inline constexpr auto liningIds = std::to_array<std::string_view>({"cement", "flexible"});

inline constexpr Field nativeSoil = choice(Term{"nativeSoil"}, soilIds);
inline constexpr Field backfill = choice(Term{"backfill"}, soilIds);
inline constexpr Field compaction = choice(Term{"compaction"}, compactionIds).byDefault("normal");
inline constexpr Field supervision = choice(Term{"supervision"}, supervisionIds).byDefault("periodic");
inline constexpr Field trafficKind = choice(Term{"traffic"}, trafficIds).byDefault("none");
inline constexpr Field steelLining = choice(Term{"steelLining"}, liningIds);
inline constexpr Field trafficPressure = number(traffic::pressure, 0, 5e6).usually(500, 2e6);
inline constexpr Field groundwaterHead =
    number(Term{"groundwaterHead", Quantity::Length, "H_water"}, -100, 100).usually(-40, 40);
inline constexpr Field vacuum =
    number(Term{"vacuum", Quantity::Load, "q_vacuum"}, 0, 101325).usually(500, 101325).byDefault(0);
inline constexpr Field soilUnitWeight = number(Term{"soilUnitWeight", Quantity::UnitWeight, "gamma"}, 10e3, 30e3);
inline constexpr Field backfillModulus = number(Term{"backfillModulus", Quantity::Stress, "E_soil"}, 0.1e6, 200e6);
inline constexpr Field lagFactor =
    number(Term{"lagFactor", Quantity::Number, "K_lag"}, 1, 1.5).byDefault(1.25, "Chemkor (4.12)").laxerBelow();
inline constexpr Field bucklingSoilFactor = number(Term{"bucklingSoilFactor", Quantity::Number, "K_buckling"}, 0.01, 1);
inline constexpr Field maxDeflection =
    number(Term{"maxDeflection", Quantity::Share, "psi_max"}, 0.005, 0.3).byDefault(0.05, ourChoice).laxerAbove();
inline constexpr Field flotationFactor =
    number(Term{"flotationFactor", Quantity::Number, "K_float"}, 1, 5).byDefault(1.25, ourChoice).laxerBelow();

inline constexpr Field longTermModulus = number(Term{"longTermModulus", Quantity::Stress, "E_long"}, 1e6, 500e9);
inline constexpr Field tensileStrength = number(Term{"tensileStrength", Quantity::Stress, "sigma"}, 1e6, 2e9);

inline constexpr std::array coefficientFields{
    trafficPressure.more(),    soilUnitWeight.more(), backfillModulus.more(), lagFactor.more(),
    bucklingSoilFactor.more(), maxDeflection.more(),  flotationFactor.more(),
};

inline constexpr Term soilPressure{"soilPressure", Quantity::Load, "q_soil"};
inline constexpr Term deflection{"deflection", Quantity::Share, "psi"};
inline constexpr Term emptyDeflection{"emptyDeflection", Quantity::Share, "psi_empty"};
inline constexpr Term strengthUtilisation{"strengthUtilisation", Quantity::Share, "U"};
inline constexpr Term emptyUtilisation{"emptyUtilisation", Quantity::Share, "U_empty"};
inline constexpr Term bucklingLoad{"bucklingLoad", Quantity::Load, "q_buckling"};
inline constexpr Term bucklingResistance{"bucklingResistance", Quantity::Load, "q_resisted"};

inline constexpr Term minCover{"minCover", Quantity::Length};
inline constexpr Term maxCover{"maxCover", Quantity::Length};
inline constexpr Term minAxisDepth{"minAxisDepth", Quantity::Length};
inline constexpr Term maxAxisDepth{"maxAxisDepth", Quantity::Length};

inline constexpr CheckSpec strengthCheck{Term{"strength", Quantity::Share}, "Chemkor (4.9)"};
inline constexpr CheckSpec emptyStrengthCheck{Term{"empty-strength", Quantity::Share}, "ProKan (9.15)"};
inline constexpr CheckSpec bucklingCheck{Term{"buckling", Quantity::Load}, "Chemkor (4.23)"};
inline constexpr CheckSpec deflectionCheck{Term{"empty-deflection", Quantity::Share}, ourChoice};
inline constexpr CheckSpec flotationCheck{Term{"flotation", Quantity::ForcePerLength}, ourChoice};
inline constexpr std::array ringChecks{strengthCheck, emptyStrengthCheck, bucklingCheck, deflectionCheck,
                                       flotationCheck};

/// The material's own, but for what the user gives. Empty if refused.
std::optional<Properties> readProperties(Sheet& sheet, const Pipe& pipe);

/// How the work is done, and the limits: what holds for a whole route too.
Burial readWorkmanship(Sheet& sheet, bool wet);

/// For `Burial::flexibleLining`. Call it only where the pipe may be of steel.
bool readFlexibleLining(Sheet& sheet);

/// The depth, soils, traffic, water and pressure round a pipe whose `D` is defined. Empty if refused.
std::optional<Burial> read(Sheet& sheet, const Ring& ring);

/// What opens a burial in `buried-pipe`, but for the pipe and its depth.
Record inputsOf(const Burial& burial);

}  // namespace napor::buried
