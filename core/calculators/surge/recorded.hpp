#pragma once

#include <span>

#include "methods/simulation/simulation.hpp"

/// What `surge-simulation` gives to draw: envelopes, histories and frames of the wave.
namespace napor::recorded {

inline constexpr Term elevation{"elevation", Quantity::Length};
inline constexpr Term initialHead{"initialHead", Quantity::Head};
inline constexpr Term maxHead{"maxHead", Quantity::Head};
inline constexpr Term minHead{"minHead", Quantity::Head};
inline constexpr Term allowedHead{"allowedHead", Quantity::Head};
inline constexpr Term deviceHead{"deviceHead", Quantity::Head};
inline constexpr Term deviceFlow{"deviceFlow", Quantity::Flow};
inline constexpr Term probeHead{"probeHead", Quantity::Head};
inline constexpr Term frameChainage{"frameChainage", Quantity::Length};
inline constexpr Term frameTime{"frameTime", Quantity::Time};
inline constexpr Term frameHead{"frameHead", Quantity::Head};

inline constexpr auto series =
    terms(simulation::chainage, elevation, initialHead, maxHead, minHead, allowedHead, common::time, deviceHead,
          deviceFlow, probeHead, frameChainage, frameTime, frameHead);

void show(Sheet& sheet, const transient::Pipeline& line, std::span<const simulation::Section> sections,
          transient::Outcome outcome);

}  // namespace napor::recorded
