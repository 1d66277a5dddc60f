#pragma once

#include "methods/buried/fields.hpp"
#include "methods/restraint/restraint.hpp"
#include "methods/thrust/fields.hpp"

namespace napor::restraint {

/// We have seen the form of a level bend. The others follow from the same statics, and the factors are recalled.
inline constexpr Source dipra{"DIPRA", Standing::TranscribedOnce};
inline constexpr Source afterDipra{"DIPRA", Standing::Unconfirmed};

/// All but the anchor, which is the last.
inline constexpr Field fitting = thrust::fitting.among(std::span(thrust::kindIds).first(thrust::kindIds.size() - 1));
inline constexpr Field frictionAngle = number(Term{"frictionAngle", Quantity::Angle, "phi"}, 0, 50).usually(2, 50);
inline constexpr Field cohesion = number(Term{"cohesion", Quantity::Load, "c"}, 0, 1e6).usually(200, 300e3);
inline constexpr Field frictionRatio =
    number(Term{"frictionRatio", Quantity::Number, "f_phi"}, 0.1, 1).byDefault(0.4, afterDipra);
inline constexpr Field cohesionRatio =
    number(Term{"cohesionRatio", Quantity::Number, "f_c"}, 0, 1).byDefault(0.4, afterDipra);
inline constexpr Field trenchFactor =
    number(Term{"trenchFactor", Quantity::Number, "K_n"}, 0, 1).byDefault(0.2, afterDipra);
inline constexpr Field sleeved = flag(Term{"sleeved"});
inline constexpr Field filledWeight = number(Term{"filledWeight", Quantity::ForcePerLength, "w"}, 0.01, 2e6);
inline constexpr Field runLength = number(Term{"runLength", Quantity::Length, "L_run"}, 0, 100)
                                       .usually(0, 25)
                                       .byDefault(0, ourChoice)
                                       .when(fitting.id, "tee");
inline constexpr Field safetyFactor = thrust::safetyFactor.byDefault(1.5, dipra);
/// Kelvins. A plain number, since a temperature's units would shift a difference by their zero.
inline constexpr Field cooling = number(Term{"cooling", Quantity::Number, "Deltat"}, 0, 100).byDefault(20, ourChoice);

inline constexpr Term restrainedLength{"restrainedLength", Quantity::Length, "L"};
inline constexpr Term jointForce{"jointForce", Quantity::Force, "T"};
inline constexpr Term friction{"unitFriction", Quantity::ForcePerLength, "F"};
inline constexpr Term sideBearing{"sideBearing", Quantity::ForcePerLength, "R"};

Laying readLaying(Sheet& sheet);

/// The fitting, its soil and its trench, on this pipe. Empty if refused.
std::optional<Input> read(Sheet& sheet, const Pipe& pipe, double pressureOfTest);

/// What opens the same fitting in `restrained-length`.
Record inputsOf(const Input& in);

}  // namespace napor::restraint
