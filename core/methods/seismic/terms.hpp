#pragma once

#include "methods/common/fields.hpp"

namespace napor::seismic {

inline constexpr Source appendix{"ProKan appendix В"};

inline constexpr Field intensity = number(Term{"intensity", Quantity::Number, "S"}, 2, 12).byDefault(9, appendix);
inline constexpr Field soilLoad = number(Term{"soilLoad", Quantity::ForcePerLength, "W_c"}, 1, 1e8).usually(200, 5e6);
inline constexpr Field liveLoad =
    number(Term{"liveLoad", Quantity::ForcePerLength, "W_L"}, 0, 1e8).usually(30, 5e6).byDefault(0);
inline constexpr Field backfillModulus = number(Term{"backfillModulus", Quantity::Stress, "E_soil"}, 0.1e6, 200e6);
inline constexpr Field supportFactor = number(Term{"supportFactor", Quantity::Number, "B"}, 0.01, 1);
inline constexpr Field buoyancyFactor =
    number(Term{"buoyancyFactor", Quantity::Number, "R_B"}, 0.1, 1).byDefault(1, ourChoice);
inline constexpr Field wavePeriod = number(Term{"wavePeriod", Quantity::Time, "T_g"}, 0.01, 20);
inline constexpr Field waveVelocity = number(Term{"waveVelocity", Quantity::Velocity, "V_s"}, 10, 10e3);
inline constexpr Field jointSpacing = number(Term{"jointSpacing", Quantity::Length, "L"}, 0.1, 100);
inline constexpr Field jointTravel =
    number(Term{"jointTravel", Quantity::Size, "u_allowed"}, 0.0001, 1).usually(0.0001, 0.4);
inline constexpr Field stiffness = number(Term{"ringStiffness", Quantity::Load, "SN"}, 10, 1e7).usually(200, 1e7);
inline constexpr Field verticalFactor =
    number(Term{"verticalFactor", Quantity::Number, "m"}, 0.1, 5).byDefault(2, appendix).laxerBelow();
inline constexpr Field protectionFactor =
    number(Term{"protectionFactor", Quantity::Number, "I"}, 0.5, 3).byDefault(1.2, appendix);
inline constexpr Field ownPeriod = number(Term{"ownPeriod", Quantity::Time, "T_0"}, 0.01, 20);
inline constexpr Field safetyFactor =
    number(Term{"safetyFactor", Quantity::Number, "K"}, 1, 10).byDefault(2.5, appendix).laxerBelow();

inline constexpr Term verticalAcceleration{"verticalAcceleration", Quantity::Acceleration, "a_v"};
inline constexpr Term horizontalAcceleration{"horizontalAcceleration", Quantity::Acceleration, "a_h"};
inline constexpr Term bucklingLoad{"bucklingLoad", Quantity::Load, "q_buckling"};
inline constexpr Term criticalPressure{"criticalPressure", Quantity::Load, "q_critical"};
inline constexpr Term bucklingSafety{"bucklingSafety", Quantity::Number, "SF"};
inline constexpr Term groundStrain{"groundStrain", Quantity::Share, "epsilon"};
inline constexpr Term pullOut{"pullOut", Quantity::Size, "u"};

inline constexpr CheckSpec bucklingCheck{Term{"buckling", Quantity::Load}, appendix};
inline constexpr CheckSpec pullOutCheck{Term{"pull-out", Quantity::Size}, ourChoice};

}  // namespace napor::seismic
