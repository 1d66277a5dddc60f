#pragma once

#include "calculators/surge/recorded.hpp"
#include "methods/simulation/fields.hpp"

/// What `surge-simulation` and `surge-protection` share: a line as it is given, and its run.
namespace napor::simulation {

inline constexpr auto lineFields = join(std::array{startElevation, sections}, eventFields, protectionFields,
                                        std::array{find, probeChainage}, runFields);

inline constexpr auto lineOutputs =
    terms(surge::maxPressure, surge::minPressure, maxPressureChainage, minPressureChainage, deviceMaxHead,
          deviceMinHead, steadyHead, surge::separates, safeEventTime.up().maybe(), leastAirVolume.up().maybe(),
          leastVesselVolume.up().maybe(), vesselVolume.up().maybe(), vesselSize.maybe(), precharge.maybe(),
          maxAirVolume.maybe(), minAirVolume.maybe(), maxTankLevel.up().maybe(), minTankLevel.maybe(),
          passedVolume.maybe(), airPocket.maybe(), airSlam.maybe(), deceleration.maybe(), checkValveSlam.maybe(),
          common::flow, common::length, line::frictionLoss, joukowskyHead, wave::phaseTime, duration, reaches, timeStep,
          nodeSteps, waveSpeedShift, volumeError);

inline constexpr std::array lineChecks{surge::surgeCheck, surge::vacuumCheck, rating::pressureCheck,
                                       pump::reachCheck,  reseatCheck,        vesselCheck};

inline constexpr auto legColumns =
    terms(chainage, surge::maxPressure, surge::minPressure, surge::allowedPressure.maybe(), section::bore,
          wave::waveSpeed, line::frictionFactor);
inline constexpr auto ventColumns = terms(chainage, airPocket, airSlam, airLeft);
inline constexpr std::array lineTables{TableSpec{sectionList, legColumns}, TableSpec{Term{"airValves"}, ventColumns}};

/// A row of `sections` for an example.
constexpr auto sectionRow(double length, double endLevel, Scalar pipe = {}) {
  return std::array<Scalar, sectionColumns.size()>{length, endLevel, pipe};
}

/// Reads, runs and shows the line. Returns it as it was run, or nothing if it is refused or stopped.
std::optional<Input> solveLine(Sheet& sheet, const Progress& progress);

}  // namespace napor::simulation
