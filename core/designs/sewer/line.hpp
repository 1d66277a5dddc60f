#pragma once

#include <optional>
#include <span>
#include <vector>

#include "methods/conduit/slope_span.hpp"

namespace napor {

struct Manhole {
  double chainage = 0;
  double ground = 0;
  /// Design flow in the pipe that leaves it.
  double flow = 0;
  /// Pinned by the user: that pipe, and its invert here. At the last manhole the invert is the outfall's.
  const Sewer* sewer = nullptr;
  std::optional<double> invert{};
};

struct LineRules {
  /// In place of each pipe's own least cover.
  std::optional<double> leastCover{};
  double frostDepth = 0;
  double steepestSlope = 0;
  /// Smaller flows are not held to the least velocity.
  double leastCheckedFlow = 0;

  [[nodiscard]] double coverOver(const Sewer& sewer) const;
  /// From the ground to the invert.
  [[nodiscard]] double leastDepth(const Sewer& sewer) const;
  [[nodiscard]] Sewer atFlow(Sewer sewer, double flow) const;
};

struct Reach {
  const Sewer* sewer = nullptr;
  double slope = 0;
  double startInvert = 0;
  double endInvert = 0;
};

/// From the invert to the top of the pipe's outside.
constexpr double heightOf(const Pipe& pipe) { return (pipe.outerDiameter + pipe.bore) / 2; }

/// The highest invert at which `next` can take over from `reach`: crown to crown, and never above its invert.
double joiningInvert(const Reach& reach, const Sewer& next);

/// The line of least mean depth whose pipes never narrow. `range` is in order of bore. Where no line meets every limit
/// and pin, the one that misses by least.
std::vector<Reach> designLine(std::span<const Manhole> manholes, std::span<const Sewer> range, const LineRules& rules);

}  // namespace napor
