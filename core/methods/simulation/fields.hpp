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
    suctionHead.more(),
    outletHead.more(),
};

inline constexpr std::array protectionFields{
    protection,
    airVolume,
    tankDiameter,
    setPressure,
    connectionBore,
    protectionChainage.more(),
    inwardZeta.more(),
    outwardZeta.more(),
    polytropicExponent.more(),
    airValves.more(),
    dischargeCoefficient.more(),
};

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
