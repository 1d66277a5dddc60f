#pragma once

#include <array>

#include "catalog/site_rules.hpp"
#include "sheet/declaration.hpp"

namespace napor::laying {

inline constexpr auto seasonIds = std::to_array<std::string_view>({"summer", "winter"});
inline constexpr Field season = choice(Term{"season"}, seasonIds).byDefault("summer");
inline constexpr Field turn = number(Term{"turn", Quantity::Angle, "alpha"}, 0, 180);
inline constexpr Field radius = number(Term{"curveRadius", Quantity::Length, "R"}, 0.1, 1e6).usually(0.1, 20e3);
inline constexpr Field airTemperature = number(Term{"layingTemperature", Quantity::Temperature, "t_laying"}, -60, 60);
inline constexpr Field pipeLength =
    number(Term{"pipeLength", Quantity::Length, "l"}, 0.5, 24).byDefault(site::pipeLength, "Chemkor table 8.1");
inline constexpr Field spare =
    number(Term{"spareShare", Quantity::Share, "k_spare"}, 0, 1).usually(0, 0.5).byDefault(0);

inline constexpr Term insertionDepth{"insertionDepth", Quantity::Size, "l_insert"};
inline constexpr Term socketLength{"socketLength", Quantity::Size, "l_socket"};
inline constexpr Term leastRadius{"minBendingRadius", Quantity::Length, "R_min"};
inline constexpr Term greatestAngle{"maxJointAngle", Quantity::Angle, "alpha_max"};
inline constexpr Term jointRadius{"minJointRadius", Quantity::Length, "R_joints"};
inline constexpr Term endOffset{"endOffset", Quantity::Size, "f"};
inline constexpr Term jointCount{"jointCount", Quantity::Count, "n_joints"};
inline constexpr Term jointAngle{"jointAngle", Quantity::Angle, "alpha_joint"};
inline constexpr Term arcLength{"arcLength", Quantity::Length, "L_arc"};
inline constexpr Term pipeMovement{"pipeMovement", Quantity::Size, "Deltal"};
inline constexpr Term lineMovement{"lineMovement", Quantity::Size, "DeltaL"};
inline constexpr Term sealReach{"sealReach", Quantity::Size, "l_seal"};
inline constexpr Term withdrawal{"withdrawal", Quantity::Size, "l_out"};
inline constexpr Term pipeCount{"pipeCount", Quantity::Count, "n"};
inline constexpr Term packCount{"packCount", Quantity::Count, "n_packs"};
inline constexpr Term pipesInPack{"pipesInPack", Quantity::Count, "n_pack"};
inline constexpr Term mass{"mass", Quantity::Mass, "M"};

inline constexpr CheckSpec radiusCheck{Term{"curve-radius", Quantity::Length}, "Chemkor 5.3, 6.2"};
inline constexpr CheckSpec arcCheck{Term{"curve-length", Quantity::Length}, geometry};
inline constexpr CheckSpec coldCheck{Term{"laying-frost", Quantity::Number}, "Chemkor 5.3"};
inline constexpr CheckSpec gapCheck{Term{"socket-gap", Quantity::Size}, geometry};
inline constexpr CheckSpec sealCheck{Term{"socket-seal", Quantity::Size}, ourChoice};

}  // namespace napor::laying
