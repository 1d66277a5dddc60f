#pragma once

#include "catalog/sewer_rules.hpp"
#include "methods/common/fields.hpp"

namespace napor::trench {

inline constexpr Field sideSlope = number(Term{"sideSlope", Quantity::Number, "m"}, 0, 3).byDefault(0);
inline constexpr Field frostDepth = number(Term{"frostDepth", Quantity::Length, "H_frost"}, 0, 6);
inline constexpr Field leastCover = number(Term{"leastCover", Quantity::Length, "H_min"}, 0.1, 10);
inline constexpr Field trenchDepth = number(Term{"trenchDepth", Quantity::Length, "H"}, 0.05, 100).usually(0.1, 40);
inline constexpr Field bottomWidth = number(Term{"bottomWidth", Quantity::Length, "B"}, 0.05, 20);
inline constexpr Field beddingDepth = number(Term{"beddingDepth", Quantity::Length, "t"}, 0, 2);
inline constexpr Term wallKind = Term{"walls"}.as(Type::Choice);

inline constexpr Term topWidth{"topWidth", Quantity::Length, "B_top"};
inline constexpr Term surroundHeight{"surroundHeight", Quantity::Length, "h"};
inline constexpr Term excavation{"excavationVolume", Quantity::Volume, "V"};
inline constexpr Term bedding{"beddingVolume", Quantity::Volume, "V_bed"};
inline constexpr Term surround{"surroundVolume", Quantity::Volume, "V_surround"};
inline constexpr Term refill{"refillVolume", Quantity::Volume, "V_refill"};
inline constexpr Term spoil{"spoilVolume", Quantity::Volume, "V_spoil"};
inline constexpr Term casingBore{"casingBore", Quantity::Size, "d_casing"};
inline constexpr Term casingPipe = Term{"casingPipe"}.as(Type::Pipe);
inline constexpr Term casingTrenchWidth{"casingTrenchWidth", Quantity::Length, "B_casing"};

inline constexpr CheckSpec coverCheck{Term{"cover", Quantity::Length}, "ProKan 11"};
inline constexpr CheckSpec frostCheck{Term{"frost", Quantity::Length}, sewerNorm};
inline constexpr CheckSpec mainFrostCheck = frostCheck.by("Chemkor 5.2");
inline constexpr CheckSpec widthCheck{Term{"trench-width", Quantity::Length}, "Chemkor 5.2"};
inline constexpr CheckSpec wallCheck{Term{"unshored-wall", Quantity::Length}, "ProKan appendix Г"};

}  // namespace napor::trench
