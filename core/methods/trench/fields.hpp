#pragma once

#include "methods/common/fields.hpp"

/// The fields and results that a single trench shares with a whole line.
namespace napor::trench {

inline constexpr Field sideSlope = number(Term{"sideSlope", Quantity::Number, "m"}, 0, 3).byDefault(0);
inline constexpr Field frostDepth = number(Term{"frostDepth", Quantity::Length, "H_frost"}, 0, 6);
inline constexpr Field leastCover = number(Term{"leastCover", Quantity::Length, "H_min"}, 0.1, 10);

inline constexpr Term excavation{"excavationVolume", Quantity::Volume, "V"};
inline constexpr Term bedding{"beddingVolume", Quantity::Volume, "V_bed"};
inline constexpr Term surround{"surroundVolume", Quantity::Volume, "V_surround"};
inline constexpr Term refill{"refillVolume", Quantity::Volume, "V_refill"};
inline constexpr Term beddingDepth{"beddingDepth", Quantity::Length, "t"};

inline constexpr CheckSpec coverCheck{Term{"cover", Quantity::Length}, "ProKan 11"};
inline constexpr CheckSpec frostCheck{Term{"frost", Quantity::Length}, {"SP 32.13330", Standing::TranscribedTwice}};

}  // namespace napor::trench
