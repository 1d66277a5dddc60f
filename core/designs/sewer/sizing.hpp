#pragma once

#include <optional>
#include <span>
#include <vector>

#include "methods/conduit/slope_span.hpp"

namespace napor::sewer {

inline constexpr Term found = Term{"found"}.as(Type::Boolean);

/// Those of `pipes` that the norm allows in the place, in order of bore.
std::vector<conduit::Sewer> allowedSewers(std::span<const Pipe> pipes, const conduit::Options& options);

struct SizingInput {
  /// In order of bore; not empty.
  std::span<const conduit::Sewer> range;
  double flow = 0;
  /// Where it is absent, each pipe is tried at its own least slope.
  std::optional<double> slope{};
  double steepestSlope = 0;
};

struct Candidate {
  const conduit::Sewer* sewer = nullptr;
  conduit::SlopeSpan span;
  conduit::Running state;
  bool passed = false;
  double utilisation = 0;
};

struct Sizing {
  /// One for each pipe of the range.
  std::vector<Candidate> candidates;
  std::size_t chosen = 0;
  /// The pipe to suggest where the chosen one fails: itself if another slope suits it, else the first that one does.
  std::size_t alternative = 0;
};

/// The narrowest pipe that passes at the slope. With none given the ground may be level, so it is the narrowest that
/// need lie no steeper to carry the flow than to cleanse itself. Where nothing passes, the nearest miss.
Sizing choosePipe(const SizingInput& in);

/// The chosen pipe's working, checks and conditions. `alternativeName` has to outlive the report.
void judgeChoice(const SizingInput& in, const Sizing& sizing, std::string_view alternativeName, Report& report);

}  // namespace napor::sewer
