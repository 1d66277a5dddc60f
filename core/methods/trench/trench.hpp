#pragma once

#include "catalog/pipes.hpp"

namespace napor {

/// The layer of fine fill over the crown, m. ProKan 11 and Chemkor 5.2.
inline constexpr double protectiveLayer = 0.3;

/// How far the underside of a water main lies below the frost, m. Chemkor 5.2.
inline constexpr double mainBelowFrost = 0.5;

/// m, by the pipe's nominal size.
double leastCoverOver(const Pipe& pipe);

struct TrenchShape {
  double bottomWidth = 0;
  /// Run over rise of the walls.
  double sideSlope = 0;
  double bedding = 0;
  double outerDiameter = 0;

  [[nodiscard]] constexpr double areaUpTo(double height) const { return (bottomWidth + sideSlope * height) * height; }
};

Datum trenchWidth(const Pipe& pipe, double sideSlope);
Datum beddingDepth(const Pipe& pipe);

/// m³. The last three and the pipe itself add up to the first.
struct Earthworks {
  double excavation = 0;
  double bedding = 0;
  double surround = 0;
  double refill = 0;
};

/// The cover changes evenly from one end to the other.
Earthworks earthworksOf(const TrenchShape& shape, double length, double startCover, double endCover);

/// The narrowest steel pipe of the catalogue with at least this bore, or null.
const Pipe* casingFor(double bore);

}  // namespace napor
