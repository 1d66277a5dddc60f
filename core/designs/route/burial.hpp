#pragma once

#include <array>
#include <vector>

#include "designs/route/laid.hpp"

namespace napor::route {

/// The load of traffic is costly to find, and the same covers come up for pipe after pipe.
class TrafficCache {
 public:
  double pressureUnder(const Traffic& traffic, double cover);

 private:
  /// For each of `traffics`: pressure (y) by rising cover (x).
  std::array<std::vector<Point>, traffics.size()> known_;
};

struct BuriedLeg {
  /// At the end of the leg that is worked harder.
  std::size_t point = 0;
  double cover = 0;
  Burial burial{};
  double utilisation = 0;
};

/// Empty for a metal pipe, or where the soil is not known.
std::optional<BuriedLeg> buriedLeg(const Brief& brief, const Laid& laid, std::size_t leg, TrafficCache& traffic);

/// Both ends of every leg, with the vacuum that is allowed. It marks the legs that need a thicker wall.
void checkBuried(const Brief& brief, const Laid& laid, TrafficCache& traffic, Findings& findings,
                 std::vector<char>& weak);

}  // namespace napor::route
