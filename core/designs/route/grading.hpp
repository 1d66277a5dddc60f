#pragma once

#include <span>
#include <vector>

/// The pipe's own profile: straight grades between a highest and a lowest level, that nowhere lie flat.
namespace napor::route {

/// Where the axis may lie at one chainage.
struct Band {
  double chainage = 0;
  double highest = 0;
  double lowest = 0;
  /// The grade may break here for nothing. Elsewhere a little digging is spent to keep it straight.
  bool corner = false;
  /// No crest or sag may lie here.
  bool straight = false;

  [[nodiscard]] bool pinned() const { return lowest >= highest; }
};

struct Grading {
  double slope = 0;
  /// The area of profile, m², that may be dug to save one crest or sag.
  double summitWorth = 0;
  /// The pipe should rise to its end, as to an outfall.
  bool endsHigh = false;
};

/// The level at each of the bands. The crests and sags are the cheapest among those tried. Where the bands leave no
/// room for the slope, the levels keep to the bands.
std::vector<double> grade(std::span<const Band> bands, const Grading& rules);

}  // namespace napor::route
