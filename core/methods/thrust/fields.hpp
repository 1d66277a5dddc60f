#pragma once

#include "catalog/soils.hpp"
#include "methods/common/fields.hpp"
#include "methods/thrust/thrust.hpp"

/// The concrete block that takes a thrust to the soil.
namespace napor::thrust {

inline constexpr auto soilIds = idsOf(bearingSoils);

inline constexpr Field soil = choice(Term{"soil"}, soilIds);
inline constexpr Field soilBearing = number(Term{"soilBearing", Quantity::Load, "sigma_soil"}, 0, 10e6);
inline constexpr Field safetyFactor =
    number(Term{"safetyFactor", Quantity::Number, "beta"}, 1, 10).byDefault(1.5, "Chemkor (4.32)");
inline constexpr Field height = number(Term{"blockHeight", Quantity::Length, "h"}, 0.01, 50);
inline constexpr Field width = number(Term{"blockWidth", Quantity::Length, "L"}, 0.01, 50);
/// Half of the 0.5 m by which a trench is wider than its pipe.
inline constexpr Field wallGap =
    number(Term{"wallGap", Quantity::Length, "a"}, 0.01, 10).byDefault(0.25, "Chemkor 5.2");
inline constexpr Field concreteUnitWeight =
    number(Term{"concreteUnitWeight", Quantity::UnitWeight, "gamma_concrete"}, 12e3, 50e3)
        .byDefault(23e3, {"published data", Standing::Unconfirmed});
inline constexpr Field submerged = flag(Term{"submerged"});

inline constexpr Term thrust{"thrust", Quantity::Force, "W"};
inline constexpr Term uplift{"uplift", Quantity::Force, "W_up"};
inline constexpr Term levelThrust{"levelThrust", Quantity::Force, "W_level"};
inline constexpr Term bearingArea{"bearingArea", Quantity::Area, "A"};
inline constexpr Term length{"blockLength", Quantity::Length, "B"};
inline constexpr Term overallWidth{"overallWidth", Quantity::Length, "L_overall"};
inline constexpr Term concreteVolume{"concreteVolume", Quantity::Volume, "V"};
/// `wall`, `collar`, `anchor` or `pad`.
inline constexpr Term shape = Term{"blockShape"}.as(Type::Choice);

inline constexpr CheckSpec bearingCheck{Term{"bearing", Quantity::Load}, "Chemkor (4.32)"};
inline constexpr CheckSpec depthCheck{Term{"block-depth", Quantity::Length},
                                      {"published data", Standing::TranscribedTwice}};

/// Sizes and checks the block for a level force. `D` and `W` are defined. A force along the pipe takes a collar.
void showLevel(Sheet& sheet, double outerDiameter, double force, bool alongPipe);

/// The same at a crest or a sag. `D`, `W_up` and `W_level` are defined.
void showVertical(Sheet& sheet, double outerDiameter, const VerticalThrust& force);

}  // namespace napor::thrust
