#pragma once

#include "methods/coolant/terms.hpp"
#include "methods/line/terms.hpp"

namespace napor::pipework {

inline constexpr Field availableDrop =
    number(Term{"availableDrop", Quantity::Drop, "Deltap_available"}, 0, 1e7).usually(100, 2.5e6);
inline constexpr Field maxDropPerMetre = number(Term{"maxDropPerMetre", Quantity::DropPerLength, "R_max"}, 0.1, 1e5)
                                             .usually(1, 2e4)
                                             .byDefault(150, ourChoice);
inline constexpr Field frictionShare =
    number(Term{"ringFrictionShare", Quantity::Share, "k_friction"}, 0.01, 1).byDefault(0.65, ourChoice);

inline constexpr Term dropPerMetre{"dropPerMetre", Quantity::DropPerLength, "R"};
inline constexpr Term meanDropPerMetre{"meanDropPerMetre", Quantity::DropPerLength, "R_mean"};
inline constexpr Term frictionDrop{"frictionDrop", Quantity::Drop, "Deltap_friction"};
inline constexpr Term localDrop{"localDrop", Quantity::Drop, "Z"};
inline constexpr Term valveDrop{"valveDrop", Quantity::Drop, "Deltap_valve"};
inline constexpr Term totalLossSum{"totalLossSum", Quantity::Number, "zeta_total"};
inline constexpr Term resistance{"resistance", Quantity::Resistance, "S"};
inline constexpr Term found = Term{"found"}.as(Type::Boolean);

inline constexpr CheckSpec noiseCheck{Term{"noise", Quantity::Velocity}, "Heating 2.1"};
inline constexpr CheckSpec airCheck{Term{"air-removal", Quantity::Velocity}, "Heating 2.1"};
inline constexpr CheckSpec heatCheck{Term{"material-temperature", Quantity::Temperature}, "Chemkor 3.1"};
inline constexpr CheckSpec availableCheck{Term{"available-drop", Quantity::Drop}, "given"};
inline constexpr CheckSpec steepnessCheck{Term{"drop-per-metre", Quantity::DropPerLength}, "given"};

}  // namespace napor::pipework
