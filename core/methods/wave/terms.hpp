#pragma once

#include "catalog/soils.hpp"
#include "methods/common/fields.hpp"

namespace napor::wave {

/// Cold water as TKP (8.23) takes it.
inline constexpr Datum waterModulus{2.06e9, "TKP (8.23)"};
inline constexpr Datum waterDensity{1000, "TKP (8.23)"};

/// In the order of `Restraint`.
inline constexpr auto restraintIds =
    std::to_array<std::string_view>({"expansion-joints", "anchored", "anchored-upstream"});
inline constexpr auto soilIds = idsOf(elasticSoils);

inline constexpr Field restraint = choice(Term{"restraint"}, restraintIds).byDefault("expansion-joints");
inline constexpr Field surroundingSoil = choice(Term{"surroundingSoil"}, soilIds);
inline constexpr Field soilModulus =
    number(Term{"soilModulus", Quantity::Stress, "E_soil"}, 0, 10e9).usually(0.1e6, 10e9);
inline constexpr Field soilPoisson = number(Term{"soilPoisson", Quantity::Number, "mu_soil"}, 0, 0.5);
inline constexpr Field bulkModulus = number(Term{"bulkModulus", Quantity::Stress, "E_liquid"}, 10e6, 50e9)
                                         .byDefault(waterModulus.value, waterModulus.source);
inline constexpr Field density = common::density.byDefault(waterDensity.value, waterDensity.source);
inline constexpr Field waveSpeed = number(Term{"waveSpeed", Quantity::Velocity, "c"}, 10, 3000).usually(50, 2000);

inline constexpr Term liquidWaveSpeed{"liquidWaveSpeed", Quantity::Velocity, "c_0"};
inline constexpr Term surgePerVelocity{"surgePerVelocity", Quantity::Pressure, "p_1"};
inline constexpr Term phaseTime{"phaseTime", Quantity::Time, "tau"};
inline constexpr Term directSurgePressure{"directSurgePressure", Quantity::Pressure, "p_direct"};

}  // namespace napor::wave
