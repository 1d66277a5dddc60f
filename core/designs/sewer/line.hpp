#pragma once

#include <string>

#include "designs/sewer/search.hpp"
#include "methods/conduit/peak_flow.hpp"
#include "methods/trench/trench.hpp"

namespace napor::sewer {

inline constexpr Term greatestDepth{"greatestDepth", Quantity::Length};
inline constexpr Term meanDepth{"meanDepth", Quantity::Length};
inline constexpr Term outfallLevel{"outfallLevel", Quantity::Level};
inline constexpr Term outfallFlow{"outfallFlow", Quantity::Flow};
inline constexpr Term dropCount{"dropCount", Quantity::Count};

inline constexpr CheckSpec depthCheck{Term{"depth", Quantity::Length}, ourChoice};
inline constexpr CheckSpec spacingCheck{Term{"spacing", Quantity::Length}, sewerNorm};
inline constexpr CheckSpec arrivalCheck{Term{"arrival", Quantity::Length}, "given"};

struct LineInput {
  /// Two or more, downstream.
  std::span<const Manhole> manholes;
  /// In order of bore.
  std::span<const conduit::Sewer> range;
  conduit::Peaking peaking = conduit::Peaking::None;
  LineRules rules;
  double depthLimit = 0;
  double sideSlope = 0;
};

struct ManholeLevels {
  /// The invert that arrives; the first manhole has none.
  std::optional<double> inlet{};
  double outlet = 0;
  double depth = 0;
  /// The fall beyond joining crown to crown, where there is one.
  std::optional<double> drop{};
};

struct ReachResult : Reach {
  double length = 0;
  conduit::Running state{};
  double bedding = 0;
  trench::Earthworks works{};
  /// The ids of the checks that it fails, which spaces separate.
  std::string failedChecks{};
};

struct PipeTotal {
  const Pipe* pipe = nullptr;
  double length = 0;
  trench::Earthworks works{};
};

struct Line {
  std::vector<ManholeLevels> levels;
  std::vector<ReachResult> reaches;
  std::vector<PipeTotal> pipes;
};

/// Lays the line and judges every reach. Each check stands once, at the reach that fares worst in it.
Line designLine(const LineInput& in, Report& report);

/// The working of the last reach, which stands for all.
void explainLine(const Line& line, Report& report);

}  // namespace napor::sewer
