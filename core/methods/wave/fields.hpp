#pragma once

#include <optional>

#include "catalog/soils.hpp"
#include "methods/section/section.hpp"
#include "methods/wave/wave.hpp"

/// The speed of a pressure wave, and the direct hammer that it makes.
namespace napor::wave {

/// In the order of `Restraint`.
inline constexpr auto restraintIds =
    std::to_array<std::string_view>({"expansion-joints", "anchored", "anchored-upstream"});
inline constexpr auto soilIds = idsOf(elasticSoils);

inline constexpr Field restraint = choice(Term{"restraint"}, restraintIds).byDefault("expansion-joints");
inline constexpr Field surroundingSoil = choice(Term{"surroundingSoil"}, soilIds);
inline constexpr Field soilModulus = number(Term{"soilModulus", Quantity::Stress, "E_soil"}, 0, 10e9);
inline constexpr Field soilPoisson = number(Term{"soilPoisson", Quantity::Number, "mu_soil"}, 0, 0.5);
inline constexpr Field bulkModulus = number(Term{"bulkModulus", Quantity::Stress, "E_liquid"}, 10e6, 50e9)
                                         .byDefault(normWater.bulkModulus, "TKP (8.23)");
inline constexpr Field density = common::density.byDefault(normWater.density, "TKP (8.23)");

inline constexpr std::array propertyFields{section::elasticModulus.more(),
                                           section::poisson.more(),
                                           soilModulus.more(),
                                           soilPoisson.more(),
                                           bulkModulus.more(),
                                           density.more()};

inline constexpr Field waveSpeed = number(Term{"waveSpeed", Quantity::Velocity, "c"}, 10, 3000);
inline constexpr Term phaseTime{"phaseTime", Quantity::Time, "tau"};
inline constexpr Term directSurgePressure{"directSurgePressure", Quantity::Pressure, "p_direct"};

/// Empty if refused.
std::optional<WaveMedium> readMedium(Sheet& sheet, const Pipe& pipe);

double showSpeed(Sheet& sheet, const WaveMedium& medium, const Pipe& pipe);

}  // namespace napor::wave
