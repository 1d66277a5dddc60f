#pragma once

#include "methods/valve/fields.hpp"

namespace napor::simulation {

inline constexpr Field startElevation = number(Term{"startElevation", Quantity::Length, "z_0"}, -1e4, 1e4).byDefault(0);
inline constexpr Field endElevation = number(Term{"endElevation", Quantity::Length, "z"}, -1e4, 1e4);
inline constexpr Field drawOff = number(Term{"drawOff", Quantity::Flow}, 0, 1000);
inline constexpr Term sectionList{"sections"};

/// In the order of `transient::Event`.
inline constexpr auto eventIds =
    std::to_array<std::string_view>({"none", "valve-closure", "valve-opening", "pump-trip", "pump-start"});
inline constexpr auto lawIds =
    join(std::to_array<std::string_view>({"linear", "pump-curve", "two-stage"}), valve::kindIds);

inline constexpr Field event = choice(Term{"event"}, eventIds).required();
inline constexpr Field flowLaw = choice(Term{"flowLaw"}, lawIds).byDefault("linear");
inline constexpr Field reservoirHead = number(Term{"reservoirHead", Quantity::Head, "H_reservoir"}, -1e4, 1e5);
inline constexpr Field eventTime = number(Term{"eventTime", Quantity::Time, "t_event"}, 0, 3600);
inline constexpr Field firstStageShare =
    number(Term{"firstStageShare", Quantity::Share}, 0.01, 0.99).byDefault(0.2).when("flowLaw", "two-stage");
inline constexpr Field firstStageClosure =
    number(Term{"firstStageClosure", Quantity::Share}, 0.01, 0.99).byDefault(0.8).when("flowLaw", "two-stage");
inline constexpr Field outletHead = number(Term{"outletHead", Quantity::Head}, -1e4, 1e5);
inline constexpr Field endLoss = number(Term{"endLoss", Quantity::Head}, 0, 1e4);
inline constexpr Field suctionHead = number(Term{"suctionHead", Quantity::Head, "H_suction"}, -1e4, 1e5);
inline constexpr Field pumpInertia =
    number(Term{"pumpInertia", Quantity::Inertia, "J"}, 0, 1e5).when("flowLaw", "pump-curve");
inline constexpr Field pumpSpeed =
    number(Term{"pumpSpeed", Quantity::Rotation, "n"}, 1, 500).when("flowLaw", "pump-curve");

inline constexpr Field reverseVelocity =
    number(Term{"reverseVelocity", Quantity::Velocity, "v_reverse"}, 0, 10).usually(0, 5);

/// In the order of `transient::Protection::Kind`. A line has its air valves in a list of their own.
inline constexpr auto protectionIds =
    std::to_array<std::string_view>({"none", "air-vessel", "surge-tank", "relief-valve", "pump-bypass"});
inline constexpr std::string_view anyDevice = "air-vessel surge-tank relief-valve pump-bypass";

inline constexpr Field chainage = number(Term{"chainage", Quantity::Chainage}, 0, 1e8);
inline constexpr Field protection = choice(Term{"protection"}, protectionIds).byDefault("none");
inline constexpr Field airVolume =
    number(Term{"airVolume", Quantity::Volume, "V_air"}, 1e-4, 1e4).when("protection", "air-vessel");
inline constexpr Field vesselSize =
    number(Term{"vesselSize", Quantity::Volume, "V_size"}, 1e-4, 1e5).when("protection", "air-vessel");
inline constexpr Field vesselReserve = number(Term{"vesselReserve", Quantity::Share, "k_reserve"}, 0, 0.8)
                                           .byDefault(0.2, ourChoice)
                                           .laxerBelow()
                                           .when("protection", "air-vessel");
inline constexpr Field polytropicExponent = number(Term{"polytropicExponent", Quantity::Number, "n_air"}, 1, 1.4)
                                                .byDefault(1.2, ourChoice)
                                                .when("protection", "air-vessel");
inline constexpr Field tankDiameter =
    number(Term{"tankDiameter", Quantity::Length}, 0.05, 100).required().when("protection", "surge-tank");
inline constexpr Field setPressure =
    number(Term{"setPressure", Quantity::Pressure}, 1e3, 100e6).required().when("protection", "relief-valve");
inline constexpr Field connectionBore =
    number(Term{"connectionBore", Quantity::Size}, 0.001, 10).when("protection", anyDevice);
inline constexpr Field inwardZeta =
    number(Term{"inwardZeta", Quantity::Number, "zeta_in"}, 0.1, 1e6).when("protection", anyDevice);
inline constexpr Field outwardZeta =
    number(Term{"outwardZeta", Quantity::Number, "zeta_out"}, 0.1, 1e6).when("protection", anyDevice);
inline constexpr Datum usualZeta{2.5, ourChoice};
inline constexpr Field protectionChainage = number(Term{"protectionChainage", Quantity::Length}, 0, 1e8)
                                                .when("protection", "air-vessel surge-tank relief-valve");

/// What is allowed of a line that relies on air valves, which draw air only under vacuum; Pa.
inline constexpr double ventedVacuum = 30e3;

inline constexpr Field inletBore = number(Term{"inletBore", Quantity::Size}, 0.001, 2).required();
inline constexpr Field outletBore = number(Term{"outletBore", Quantity::Size}, 0, 2).byDefault(0);
inline constexpr std::array airValveColumns{chainage.required(), inletBore, outletBore};
inline constexpr Field airValves = list(Term{"airValves"}, airValveColumns, 200);
inline constexpr Field dischargeCoefficient =
    number(Term{"dischargeCoefficient", Quantity::Number, "mu_air"}, 0.1, 1).byDefault(0.6, ourChoice);

/// In the order of `Goal`.
inline constexpr auto goalIds = std::to_array<std::string_view>({"nothing", "event-time", "air-volume"});
inline constexpr Field find = choice(Term{"find"}, goalIds).byDefault("nothing");
inline constexpr Field probeChainage = number(Term{"probeChainage", Quantity::Length}, 0, 1e8);
inline constexpr Field unsteadyFriction = flag(Term{"unsteadyFriction"});
/// With less, the peak after a collapse moves more with the grid. With more, the gas cushions it.
inline constexpr Field gasFraction =
    number(Term{"gasFraction", Quantity::Number, "alpha_gas"}, 0, 1e-3).byDefault(2e-5, ourChoice).laxerAbove();
inline constexpr Field duration = number(Term{"duration", Quantity::Time, "t_run"}, 0.001, 1e6);
inline constexpr Field reaches = number(Term{"reaches", Quantity::Count, "N"}, 1, 1e5);

inline constexpr Term steadyHead{"deviceSteadyHead", Quantity::Head, "H_steady"};
inline constexpr Term joukowskyHead{"joukowskyHead", Quantity::Head, "h_direct"};
inline constexpr Term deviceMaxHead{"deviceMaxHead", Quantity::Head, "H_max"};
inline constexpr Term deviceMinHead{"deviceMinHead", Quantity::Head, "H_min"};
inline constexpr Term maxPressureChainage{"maxPressureChainage", Quantity::Length};
inline constexpr Term minPressureChainage{"minPressureChainage", Quantity::Length};
inline constexpr Term safeEventTime{"safeEventTime", Quantity::Time};
inline constexpr Term leastAirVolume{"leastAirVolume", Quantity::Volume};
inline constexpr Term leastVesselVolume{"leastVesselVolume", Quantity::Volume};
inline constexpr Term maxAirVolume{"maxAirVolume", Quantity::Volume, "V_max"};
inline constexpr Term minAirVolume{"minAirVolume", Quantity::Volume};
inline constexpr Term vesselVolume{"vesselVolume", Quantity::Volume, "V"};
inline constexpr Term precharge{"precharge", Quantity::Pressure, "p_charge"};
inline constexpr Term airPocket{"airPocket", Quantity::Volume};
inline constexpr Term airSlam{"airSlam", Quantity::Pressure};
inline constexpr Term airLeft{"airLeft", Quantity::Volume};
inline constexpr Term deceleration{"deceleration", Quantity::Acceleration, "a"};
inline constexpr Term checkValveSlam{"checkValveSlam", Quantity::Pressure, "p_slam"};
inline constexpr Term maxTankLevel{"maxTankLevel", Quantity::Head};
inline constexpr Term minTankLevel{"minTankLevel", Quantity::Head};
inline constexpr Term passedVolume{"passedVolume", Quantity::Volume};
inline constexpr Term timeStep{"timeStep", Quantity::Time, "t_step"};
inline constexpr Term stepCount{"stepCount", Quantity::Count, "M"};
inline constexpr Term nodeSteps{"nodeSteps", Quantity::Count, "W"};
inline constexpr Term waveSpeedShift{"waveSpeedShift", Quantity::Share, "delta"};
inline constexpr Term volumeError{"volumeError", Quantity::Share};

inline constexpr Term initialHead{"initialHead", Quantity::Head};
inline constexpr Term maxHead{"maxHead", Quantity::Head};
inline constexpr Term minHead{"minHead", Quantity::Head};
inline constexpr Term allowedHead{"allowedHead", Quantity::Head};
inline constexpr Term deviceHead{"deviceHead", Quantity::Head};
inline constexpr Term probeHead{"probeHead", Quantity::Head};
inline constexpr Term frameTime{"frameTime", Quantity::Time};
inline constexpr Term frameHead{"frameHead", Quantity::Head};

/// The source of a figure that a run gives.
inline constexpr Source simulated{"simulation"};

inline constexpr CheckSpec reseatCheck{Term{"relief-reseats", Quantity::Pressure}, mechanics};
inline constexpr CheckSpec vesselCheck{Term{"vessel-holds", Quantity::Volume}, ourChoice};

}  // namespace napor::simulation
