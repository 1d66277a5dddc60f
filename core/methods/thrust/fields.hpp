#pragma once

#include "methods/common/fields.hpp"
#include "methods/section/section.hpp"
#include "methods/soil/fields.hpp"
#include "methods/thrust/block.hpp"
#include "methods/thrust/pressures.hpp"

namespace napor::thrust {

inline constexpr Field fitting = choice(Term{"fitting"}, kindIds).required();
inline constexpr Field angle =
    number(Term{"angle", Quantity::Angle, "alpha"}, 0, 180).required().when(fitting.id, "bend");
inline constexpr Field inclineIn =
    number(Term{"inclineIn", Quantity::Angle, "beta_in"}, -90, 90).required().when(fitting.id, "vertical-bend");
inline constexpr Field inclineOut =
    number(Term{"inclineOut", Quantity::Angle, "beta_out"}, -90, 90).required().when(fitting.id, "vertical-bend");
inline constexpr Field branchDiameter =
    number(Term{"branchDiameter", Quantity::Size, "D_branch"}, 0.002, 10).usually(0.01, 4).when(fitting.id, "tee");
inline constexpr Field smallDiameter = number(Term{"smallDiameter", Quantity::Size, "D_small"}, 0.002, 10)
                                           .usually(0.01, 4)
                                           .required()
                                           .when(fitting.id, "reducer");
/// Pa. No block is sized for less, and a figure typed below it is likely in the wrong unit.
inline constexpr double leastUsualPressure = 10e3;
inline constexpr Field testPressure = number(Term{"testPressure", Quantity::Pressure, "p_test"}, 0, 150e6);
inline constexpr Field surgePressure =
    number(Term{"peakPressure", Quantity::Pressure, "p_peak"}, 0, 150e6).usually(leastUsualPressure, 60e6);
/// N. An anchor for less is hardly meant.
inline constexpr double leastUsualThrust = 100;
inline constexpr Field addedThrust = number(Term{"addedThrust", Quantity::Force, "W_added"}, 0, 1e10).usually(0, 100e6);

inline constexpr auto soilIds = idsOf(bearingSoils);
inline constexpr Field soil = choice(Term{"soil"}, soilIds);
inline constexpr Field soilBearing =
    number(Term{"soilBearing", Quantity::Load, "sigma_soil"}, 0, 10e6).usually(5e3, 3e6);
inline constexpr Field safetyFactor =
    number(Term{"safetyFactor", Quantity::Number, "beta"}, 1, 10).byDefault(1.5, "Chemkor (4.32)").laxerBelow();
inline constexpr Field height = number(Term{"blockHeight", Quantity::Length, "h"}, 0.01, 50).usually(0.01, 10);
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
inline constexpr Term builtHeight{"builtHeight", Quantity::Length, "h_built"};
inline constexpr Term builtWidth{"builtWidth", Quantity::Length, "L_built"};
inline constexpr Term builtLength{"builtLength", Quantity::Length, "B_built"};
inline constexpr Term builtVolume{"builtVolume", Quantity::Volume, "V_built"};
inline constexpr Term builtOverallWidth{"builtOverallWidth", Quantity::Length, "L_across"};
inline constexpr Term shape = Term{"blockShape"}.as(Type::Choice);

inline constexpr CheckSpec bearingCheck{Term{"bearing", Quantity::Load}, "Chemkor (4.32)"};
inline constexpr CheckSpec depthCheck{Term{"block-depth", Quantity::Length},
                                      {"published data", Standing::TranscribedTwice}};
inline constexpr CheckSpec testCheck{Term{"test-pressure", Quantity::Pressure}, ourChoice};
inline constexpr CheckSpec widthCheck{Term{"block-width", Quantity::Length}, "Chemkor 4.3"};

/// On a pipe of this diameter. Empty if refused.
std::optional<Fitting> readFitting(Sheet& sheet, double diameter);

/// The working pressure, the test's, or both. Empty if refused.
std::optional<Pressures> readPressures(Sheet& sheet);

/// From the fields or, in a row, its cells: `soilBearing`, else `soil`, else `siteSoil`. Empty where none is given.
std::optional<Bearing> readBearing(Sheet& sheet);

/// The fitting, its soil and its block, on a pipe of this diameter. Empty if refused.
std::optional<Input> read(Sheet& sheet, double outerDiameter, double pressureOfTest);

/// The fields that `readFitting` reads, with the diameter.
Record inputsOf(const Fitting& held);

/// What opens the same block in `thrust-block`.
Record inputsOf(const Input& in);

}  // namespace napor::thrust
