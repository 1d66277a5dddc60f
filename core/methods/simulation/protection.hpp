#pragma once

#include "methods/common/fields.hpp"
#include "solvers/transient/simulation.hpp"

/// The devices that soften a simulated surge.
namespace napor::protection {

/// In the order of `transient::Protection::Kind`.
inline constexpr auto kindIds =
    std::to_array<std::string_view>({"none", "air-vessel", "surge-tank", "relief-valve", "pump-bypass"});
inline constexpr std::string_view anyDevice = "air-vessel surge-tank relief-valve pump-bypass";

inline constexpr Field chainage = number(Term{"chainage", Quantity::Chainage}, 0, 1e8);
inline constexpr Field kind = choice(Term{"protection"}, kindIds).byDefault("none");
inline constexpr Field airVolume =
    number(Term{"airVolume", Quantity::Volume}, 1e-4, 1e4).required().when("protection", "air-vessel");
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
inline constexpr Field place = number(Term{"protectionChainage", Quantity::Length}, 0, 1e8)
                                   .when("protection", "air-vessel surge-tank relief-valve");

inline constexpr Field inletBore = number(Term{"inletBore", Quantity::Size}, 0.001, 2).required();
inline constexpr Field outletBore = number(Term{"outletBore", Quantity::Size}, 0, 2).byDefault(0);
inline constexpr std::array airValveColumns{chainage.required(), inletBore, outletBore};
inline constexpr Field airValves = list(Term{"airValves"}, airValveColumns, 200);
inline constexpr Field dischargeCoefficient =
    number(Term{"dischargeCoefficient", Quantity::Number, "mu_air"}, 0.1, 1).byDefault(0.6, ourChoice);

inline constexpr std::array fields{
    kind,
    airVolume,
    tankDiameter,
    setPressure,
    connectionBore,
    place.more(),
    inwardZeta.more(),
    outwardZeta.more(),
    polytropicExponent.more(),
    airValves.more(),
    dischargeCoefficient.more(),
};

inline constexpr Term maxAirVolume{"maxAirVolume", Quantity::Volume};
inline constexpr Term minAirVolume{"minAirVolume", Quantity::Volume};
inline constexpr Term maxTankLevel{"maxTankLevel", Quantity::Head};
inline constexpr Term minTankLevel{"minTankLevel", Quantity::Head};
inline constexpr Term passedVolume{"passedVolume", Quantity::Volume};
inline constexpr auto outputs =
    terms(maxAirVolume.maybe(), minAirVolume.maybe(), maxTankLevel.maybe(), minTankLevel.maybe(), passedVolume.maybe());

/// Adds the devices to a line whose steady state is known. Returns false if refused.
bool read(Sheet& sheet, transient::Pipeline& line);

/// How far the device was worked.
void show(Sheet& sheet, const transient::Pipeline& line, const transient::Outcome& outcome);

}  // namespace napor::protection
