#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "methods/conduit/slope_span.hpp"

namespace napor::sewer {

struct Manhole {
  std::string_view name;
  double chainage = 0;
  double ground = 0;
  /// Before the works, where that is another level.
  std::optional<double> naturalGround{};
  double inflow = 0;
  /// Pinned by the user: the pipe that leaves it, and its invert here. At the last manhole the invert is the outfall's.
  const conduit::Sewer* sewer = nullptr;
  std::optional<double> invert{};
};

struct LineRules {
  /// In place of each pipe's own least cover.
  std::optional<double> leastCover{};
  std::optional<double> frostDepth{};
  double steepestSlope = 0;
};

struct Reach {
  const conduit::Sewer* sewer = nullptr;
  double slope = 0;
  double startInvert = 0;
  double endInvert = 0;
};

/// From the invert to the top of the pipe's outside.
constexpr double heightOf(const Pipe& pipe) { return (pipe.outerDiameter + pipe.bore) / 2; }

/// The highest invert at which `next` can take over from `reach`: crown to crown, and never above its invert.
double joiningInvert(const Reach& reach, const conduit::Sewer& next);

/// The line of least mean depth whose pipes never narrow. `flows` leave each manhole, and `range` is in order of bore.
/// Where no line meets every limit and pin, the one that misses by least.
std::vector<Reach> shallowestLine(std::span<const Manhole> manholes, std::span<const double> flows,
                                  std::span<const conduit::Sewer> range, const LineRules& rules);

}  // namespace napor::sewer
