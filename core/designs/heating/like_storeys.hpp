#pragma once

#include "designs/heating/building.hpp"

namespace napor::heating {

/// A building of like storeys and like risers, shared evenly among its wings.
struct LikeStoreys {
  std::size_t storeys = 0;
  std::size_t risers = 0;
  std::size_t wings = 1;
  double feedLength = 0;
  double riserSpacing = 0;
  double firstElevation = 0;
  double storeyHeight = 0;
  const Pipe* mainPipe = nullptr;
  /// Every radiator is this one, but for its place.
  Radiator radiator;
};

/// Fills in the three lists of a building whose mains have their elevations, and names nothing. Returns each radiator's
/// storey, from 0.
std::vector<std::size_t> fillIn(Building& building, const LikeStoreys& plan);

}  // namespace napor::heating
