#pragma once

#include "base/constants.hpp"
#include "methods/draining/draining.hpp"
#include "methods/section/section.hpp"
#include "methods/venting/fields.hpp"

namespace napor::draining {

inline constexpr Field length = common::length.within(1, 1e5).usually(1, 2e4);
inline constexpr Field fall = number(Term{"fall", Quantity::Head, "H"}, 0.01, 2000).usually(0.01, 700);
inline constexpr Field secondLength = number(Term{"secondLength", Quantity::Length, "L_2"}, 1, 1e5).usually(1, 2e4);
inline constexpr Field secondFall = number(Term{"secondFall", Quantity::Head, "H_2"}, 0.01, 2000).usually(0.01, 700);
inline constexpr Field outletBore = number(Term{"outletBore", Quantity::Size, "d_0"}, 0.005, 10);
inline constexpr Field outletLength = number(Term{"outletLength", Quantity::Length, "L_0"}, 0, 1e4).usually(0, 2000);
inline constexpr Field outletZeta =
    number(Term{"outletZeta", Quantity::Number, "zeta_0"}, 0, 1000).byDefault(0.5, "TKP К.3");
inline constexpr Field allowedTime = number(Term{"allowedDrainTime", Quantity::Duration, "t_max"}, 1, 1e6)
                                         .byDefault(2 * hour, "TKP 8.7.5")
                                         .usually(60, 48 * hour);
inline constexpr Field frictionFactor =
    number(Term{"frictionFactor", Quantity::Number, "lambda"}, 0.001, 1).usually(0.005, 0.2);
inline constexpr Field outletFrictionFactor =
    number(Term{"outletFrictionFactor", Quantity::Number, "lambda_0"}, 0.001, 1).usually(0.005, 0.2);
inline constexpr Field workingVelocity = number(Term{"workingVelocity", Quantity::Velocity, "v_work"}, 0.01, 10);
inline constexpr Field flushingPressure =
    number(Term{"flushingPressure", Quantity::Pressure, "p_flush"}, 0, 100e6).usually(1e3, 10e6);

inline constexpr std::array fields{length.required(),
                                   fall.required(),
                                   secondLength,
                                   secondFall,
                                   outletBore,
                                   outletLength.required(),
                                   workingVelocity,
                                   flushingPressure,
                                   outletZeta.more(),
                                   outletFrictionFactor.more(),
                                   frictionFactor.more(),
                                   venting::airVelocity.more(),
                                   allowedTime.more()};

inline constexpr Term drainTime{"drainTime", Quantity::Duration, "t"};
inline constexpr Term timeWithFriction{"drainTimeWithFriction", Quantity::Duration, "t_friction"};
inline constexpr Term initialVelocity{"initialVelocity", Quantity::Velocity, "v"};
inline constexpr Term flushingFlow{"flushingFlow", Quantity::Flow, "Q"};
inline constexpr Term flushingHead{"flushingHead", Quantity::Head, "h"};

inline constexpr CheckSpec timeCheck{Term{"drain-time", Quantity::Duration}, "TKP 8.7.5"};
inline constexpr CheckSpec slopeCheck{Term{"drain-slope", Quantity::Slope}, "TKP 8.7.5"};
/// Made only with a `workingVelocity`.
inline constexpr CheckSpec flushingCheck{Term{"flushing-head", Quantity::Head}, "TKP 8.7.7"};

/// Its `outletBore` is 0 where none is given. Empty if refused.
std::optional<Input> read(Sheet& sheet, double bore);

/// With the main as its `bore`.
Record inputsOf(const Input& in);

}  // namespace napor::draining
