#pragma once

#include <optional>

#include "methods/pump/fields.hpp"
#include "methods/simulation/simulation.hpp"
#include "methods/surge/fields.hpp"
#include "methods/wave/fields.hpp"

namespace napor::simulation {

inline constexpr std::array sectionColumns{
    common::length.required(),
    endElevation,
    section::pipe,
    section::material.more(),
    section::outerDiameter.more(),
    section::wall.more(),
    section::bore.more(),
    rating::pressureClass.more(),
    wave::waveSpeed.more(),
    line::roughness.more(),
    number(line::frictionFactor, 0, 1e3).more(),
    drawOff.more(),
};
inline constexpr Field sections = list(sectionList, sectionColumns, 5000).required();

inline constexpr std::array eventFields{
    event,
    common::flow,
    reservoirHead.required(),
    flowLaw,
    eventTime,
    firstStageShare,
    firstStageClosure,
    valve::kind.when("flowLaw", "two-stage"),
    valve::curve.when("flowLaw", "custom two-stage"),
    pump::curve.when("flowLaw", "pump-curve"),
    pumpInertia,
    pumpSpeed,
    pump::efficiency.when("flowLaw", "pump-curve").more(),
    reverseVelocity.more(),
    suctionHead.more(),
    outletHead.more(),
    endLoss.more(),
};

inline constexpr std::array protectionFields{
    protection,
    airVolume,
    tankDiameter,
    setPressure,
    connectionBore,
    vesselSize.more(),
    vesselReserve.more(),
    protectionChainage.more(),
    inwardZeta.more(),
    outwardZeta.more(),
    polytropicExponent.more(),
    airValves.more(),
    dischargeCoefficient.more(),
};

inline constexpr std::array runFields{
    surge::surgeFrequency.more(),
    surge::surgeAllowance.more(),
    surge::allowedVacuum.more(),
    duration.more(),
    reaches.more(),
    unsteadyFriction.more(),
    gasFraction.more(),
    line::frictionLaw.more(),
    line::hazenWilliamsC.more(),
    line::kinematicViscosity.more(),
    common::coldWaterTemperature.within(0, 95).more(),
    wave::restraint.more(),
    wave::surroundingSoil.more(),
    common::axisDepth.more(),
    wave::bulkModulus.more(),
    wave::density.more(),
};

/// Whether `find` names this field, which is not given.
bool leftToFind(Sheet& sheet, const Field& field);

/// Its gas is as the field has it, which is read only if the column parts.
transient::Liquid readLiquid(Sheet& sheet, double density);

/// Shows the gas of a run in which the column has parted.
inline void useGas(Sheet& sheet) { sheet.number(gasFraction); }

/// Any but an air valve, at a place with this steady pressure head. `mainBore` is a bypass's unless another is given.
transient::Protection readDevice(Sheet& sheet, transient::Protection::Kind kind, double pressureHead, double mainBore,
                                 const transient::Liquid& liquid);

/// Litres typed as cubic metres would make any pipes pass. They hold this much `water`, m³.
void expectFittingVessel(Sheet& sheet, double water);

/// The air valve of the row in hand.
transient::Protection readAirValve(Sheet& sheet);

VesselBasis readVessel(Sheet& sheet);

/// A section with no pipe or size of its own goes on in the pipe before it. Empty if refused.
std::vector<Section> readSections(Sheet& sheet);

/// Completes a line that has its profile and its liquid. Returns false if refused.
bool readEvent(Sheet& sheet, std::span<const Section> all, transient::Pipeline& line);

/// Adds the devices to a line whose steady state is known. Returns false if refused.
bool readProtection(Sheet& sheet, transient::Pipeline& line);

/// The head on the suction side of the pump.
double readSuction(Sheet& sheet, const transient::Pipeline& line);

/// Refuses a chainage beyond the line.
double readChainage(Sheet& sheet, const Field& field, const transient::Pipeline& line);

/// All of them. Empty if refused.
std::optional<Input> read(Sheet& sheet);

}  // namespace napor::simulation
