#pragma once

#include "designs/network_surge/run.hpp"

/// The heads that last, which a pipe must hold with no allowance for a surge. Each list is by junction.
namespace napor::network_surge {

/// The greatest of three: before the events, with no demand, and after the events.
std::vector<double> lastingHeadsOf(const Input& in, const Run& run);

/// What the running pumps give at no flow.
std::vector<double> shutInHeadsOf(const Input& in, const Run& run);

/// The greater at the two ends of a pipe, Pa.
double pressureOn(const transient::Segment& segment, const std::vector<double>& heads, const transient::Liquid& liquid);

}  // namespace napor::network_surge
