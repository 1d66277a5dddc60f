#pragma once

#include "designs/network/load_cases.hpp"

/// The dictating node, the head that the source needs for it, and the grade line between them.
namespace napor::network {

/// The one reservoir or tank, where raising it would raise every head alike.
std::optional<std::size_t> soleSource(const Network& network);

/// The head of the sole source at which a case's dictating node has just what it needs.
inline double neededHeadOf(const Node& source, const LoadCase& load) { return source.head + load.shortfall; }

/// The figures of the peak hour and, with a sole source, the head that the hardest case needs there.
void findHeads(const Network& network, const LoadCases& cases, Report& report);

/// From a source downstream.
struct GradeLine {
  std::vector<double> chainages;
  std::vector<double> heads;
  std::vector<double> elevations;
};

/// It is traced from `end` up the greatest inflow at each node. Empty where `end` has no supply.
GradeLine gradeLineTo(const Network& network, const Solution& solution, std::size_t end);

}  // namespace napor::network
