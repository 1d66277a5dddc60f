#pragma once

#include "methods/common/fields.hpp"
#include "methods/conduit/part_full.hpp"

namespace napor::conduit {

inline constexpr auto lawIds = idsOf(gravityLaws);
inline constexpr auto placeIds = std::to_array<std::string_view>({"street", "block", "anywhere"});

inline constexpr Field flow = common::flow.within(1e-9, 1000);
inline constexpr Field fill = number(Term{"fill", Quantity::Fill, "f"}, 0.001, 1);
inline constexpr Field slope = number(Term{"slope", Quantity::Slope, "i"}, -1, 1);
inline constexpr Field place = choice(Term{"place"}, placeIds);
inline constexpr Field frictionLaw = choice(Term{"frictionLaw"}, lawIds);
inline constexpr Field roughness = number(Term{"roughness", Quantity::Size, "k"}, 1e-6, 0.02).usually(1e-6, 0.008);
inline constexpr Field manningN = number(Term{"manningN", Quantity::Number, "n"}, 0.005, 0.04);
inline constexpr Field viscosity =
    number(Term{"kinematicViscosity", Quantity::Viscosity, "nu"}, 1e-7, 1e-4).byDefault(1.49e-6, "Dobromyslov table 1");
inline constexpr Field leastCheckedFlow = number(Term{"leastCheckedFlow", Quantity::Flow}, 0, 1).usually(1e-5, 0.05);

inline constexpr Term nominal{"nominalSize", Quantity::Count, "DN"};
inline constexpr Term jointFactor{"jointFactor", Quantity::Number, "K_joint"};
inline constexpr Term hydraulicRadius{"hydraulicRadius", Quantity::Size, "R"};
inline constexpr Term flowArea{"flowArea", Quantity::Area, "A"};
inline constexpr Term minSlope{"minSlope", Quantity::Slope, "i_min"};
inline constexpr Term maxSlope{"maxSlope", Quantity::Slope, "i_max"};
inline constexpr Term waterDepth{"waterDepth", Quantity::Size, "h"};
inline constexpr Term wallShear{"wallShear", Quantity::Shear, "tau"};
inline constexpr Term froude{"froude", Quantity::Number, "Fr"};
inline constexpr Term criticalDepth{"criticalDepth", Quantity::Size, "h_critical"};
inline constexpr Term fullFlow{"fullFlow", Quantity::Flow, "Q_full"};
inline constexpr Term peakCapacity{"capacity", Quantity::Flow, "Q_max"};

inline constexpr CheckSpec capacityCheck{Term{"capacity", Quantity::Flow}, "Dobromyslov II"};
inline constexpr CheckSpec fillCheck{Term{"fill", Quantity::Fill}, sewerNorm};
inline constexpr CheckSpec minVelocityCheck{Term{"min-velocity", Quantity::Velocity}, sewerNorm};
inline constexpr CheckSpec velocityCheck{Term{"velocity", Quantity::Velocity}, sewerNorm};
inline constexpr CheckSpec minSlopeCheck{Term{"min-slope", Quantity::Slope}, sewerNorm};
inline constexpr CheckSpec minFillCheck{Term{"min-fill", Quantity::Fill}, buildingDrains};
inline constexpr CheckSpec scourCheck{Term{"scour", Quantity::Velocity}, buildingDrains};
inline constexpr CheckSpec sizeCheck{Term{"min-size", Quantity::Count}, sewerNorm};

inline constexpr std::array outdoorChecks{capacityCheck, fillCheck, minVelocityCheck, velocityCheck, minSlopeCheck};
inline constexpr auto flowChecks = join(outdoorChecks, std::array{minFillCheck, scourCheck});

}  // namespace napor::conduit
