#pragma once

#include "designs/route/laid.hpp"
#include "methods/draining/draining.hpp"

namespace napor::route {

/// The points, by turns high and low, between which the pipe rises or falls by more than its own bore. The first and
/// the last stand for the two ends.
struct Summit {
  std::size_t point = 0;
  bool crest = false;
};

std::vector<Summit> summitsOf(const Laid& laid);

struct OutletBrief {
  double length = 0;
  double zeta = 0;
  double allowedTime = 0;
  double airVelocity = 0;
};

struct Outlet {
  std::size_t point = 0;
  draining::Input drain{};
  double time = 0;
  double velocity = 0;
};

struct Vent {
  std::size_t point = 0;
  /// The faster of the drainings on its two sides or, on high ground, that of the pump's whole flow.
  double velocity = 0;
  double bore = 0;
  double opening = 0;
  /// The least standard size with that opening.
  double size = 0;
};

struct Outlets {
  std::vector<Outlet> drains;
  std::vector<Vent> vents;
};

/// A drain of the least standard size that is quick enough at each sag, and an air valve at each crest and at
/// `surgeVents`.
Outlets outletsOf(const Laid& laid, const OutletBrief& brief, std::span<const std::size_t> surgeVents);

}  // namespace napor::route
