#pragma once

#include "methods/surge/terms.hpp"

namespace napor::hammer {

/// The longest closure that is offered as a remedy, s.
inline constexpr double longestClosure = 3600;

/// In the order of `Basis`.
inline constexpr auto basisIds = std::to_array<std::string_view>({"worse", "norm", "simulation"});
inline constexpr Field judgeBy = choice(Term{"judgeBy"}, basisIds).byDefault("worse");
inline constexpr Term simulatedMax{"simulatedMaxPressure", Quantity::Pressure, "p_simMax"};
inline constexpr Term simulatedMin{"simulatedMinPressure", Quantity::Pressure, "p_simMin"};
inline constexpr Term surgePressure{"surgePressure", Quantity::Pressure, "p_surge"};

inline constexpr Field closingTime =
    number(Term{"closingTime", Quantity::Time, "t_close"}, 0, longestClosure).required();
inline constexpr Field outletPressure = number(Term{"outletPressure", Quantity::Pressure, "p_outlet"}, 0, 100e6);
inline constexpr Term direct = Term{"direct"}.as(Type::Boolean);
inline constexpr Term safeClosingTime{"safeClosingTime", Quantity::Time};
inline constexpr Term phaseCount{"phaseCount", Quantity::Number, "n"};
inline constexpr Term arrivingWave{"arrivingWave", Quantity::Pressure, "psi"};
inline constexpr Term leavingWave{"leavingWave", Quantity::Pressure, "phi"};

inline constexpr Field stopTime = number(Term{"stopTime", Quantity::Time, "t_stop"}, 0, 3600)
                                      .usually(0, surge::longestUsualStop)
                                      .byDefault(2.5, "TKP (8.51)");
inline constexpr Field maxVacuum =
    number(Term{"maxVacuum", Quantity::Pressure, "p_part"}, 1e3, 0.1e6).byDefault(80e3, "TKP Е.4.8");
inline constexpr Field crestDistance = number(Term{"crestDistance", Quantity::Length, "L_1"}, 0.001, 1e7);
inline constexpr Field crestHeight = number(Term{"crestHeight", Quantity::Length, "z"}, 0, 1e4);
inline constexpr Field rise = number(Term{"mainRise", Quantity::Length, "z_rise"}, 0, 1e4);
inline constexpr Term lowestAlong{"minMainPressure", Quantity::Pressure, "p_along"};
inline constexpr Term formula = Term{"formula"}.as(Type::Text);
inline constexpr Term criticalVelocity{"criticalVelocity", Quantity::Velocity, "v_critical"};

inline constexpr Field suctionPressure =
    number(Term{"suctionPressure", Quantity::Pressure, "p_suction"}, -0.1e6, 100e6).byDefault(0);
inline constexpr Field lines = number(Term{"lines", Quantity::Count, "m"}, 1, 20).byDefault(1);
inline constexpr Term startFlow{"startFlow", Quantity::Flow, "Q_start"};
inline constexpr Term workingFlow{"workingFlow", Quantity::Flow, "Q_work"};
inline constexpr Term frictionlessPressure{"frictionlessPressure", Quantity::Pressure, "p_1"};
inline constexpr Term shutoffPressure{"shutoffPressure", Quantity::Pressure, "p_shutoff"};
inline constexpr CheckSpec shutInCheck{Term{"shut-in", Quantity::Pressure}, "Chemkor (3.4)"};

}  // namespace napor::hammer
