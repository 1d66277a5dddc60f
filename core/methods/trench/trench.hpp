#pragma once

#include <optional>

#include "methods/trench/depth.hpp"
#include "methods/trench/earthworks.hpp"
#include "methods/trench/walls.hpp"

namespace napor::trench {

/// A level stretch of trench with one pipe in it.
struct Input {
  const Pipe* pipe = nullptr;
  Shape shape;
  double cover = 0;
  double length = 1;
  const Walls* walls = wallKinds.data();
  Carries carries = Carries::Water;
  std::optional<double> frostDepth{};
  std::optional<double> leastCover{};
};

/// Cover, frost and the walls.
void check(const Input& in, Report& report);

/// The volumes, a casing for the pipe, and the checks.
void design(const Input& in, Report& report);

}  // namespace napor::trench
