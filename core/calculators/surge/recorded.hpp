#pragma once

#include <span>

#include "methods/simulation/simulation.hpp"

/// What `surge-simulation` gives to draw: envelopes, histories and frames of the wave.
namespace napor::recorded {

using simulation::allowedHead, simulation::deviceHead, simulation::frameHead, simulation::frameTime,
    simulation::initialHead, simulation::maxHead, simulation::minHead, simulation::probeHead;

inline constexpr Term elevation{"elevation", Quantity::Length};
inline constexpr Term deviceFlow{"deviceFlow", Quantity::Flow};
inline constexpr Term frameChainage{"frameChainage", Quantity::Length};

inline constexpr auto series =
    terms(simulation::chainage, elevation, initialHead, maxHead, minHead, allowedHead, common::time, deviceHead,
          deviceFlow, probeHead, frameChainage, frameTime, frameHead);

void show(Sheet& sheet, const transient::Pipeline& line, std::span<const simulation::Section> sections,
          transient::LineOutcome outcome);

}  // namespace napor::recorded
