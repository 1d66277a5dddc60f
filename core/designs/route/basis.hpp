#pragma once

#include <optional>
#include <vector>

#include "base/constants.hpp"
#include "designs/route/candidate.hpp"
#include "methods/buried/buried.hpp"
#include "methods/pump/pump.hpp"
#include "methods/thrust/block.hpp"
#include "methods/trench/walls.hpp"
#include "methods/valve/valve.hpp"

/// A pressure main along its survey. Levels and heads are metres above the datum; pressures are at the axis.
namespace napor::route {

/// What lies round the pipe from one point to the next. A null soil is one that is not known.
struct Ground {
  const SoilGroup* native = nullptr;
  const SoilGroup* backfill = nullptr;
  std::optional<thrust::Bearing> bearing{};
  const Traffic* traffic = traffics.data();
  /// Below the surface.
  std::optional<double> groundwaterDepth{};
};

struct Station {
  double chainage = 0;
  double ground = 0;
  /// In plan, degrees, to either side.
  double turn = 0;
  /// Of the axis or the underside. With no level and no cover, the pipe lies just below the frost.
  std::optional<double> level{};
  bool atUnderside = false;
  std::optional<double> cover{};
  double drawOff = 0;
  std::optional<double> branchDiameter{};
  Ground around{};
  /// In the leg that starts here.
  double flow = 0;

  [[nodiscard]] bool branches() const { return drawOff > 0 || branchDiameter; }
};

struct SurgeBasis {
  double stopTime = 0;
  std::optional<valve::Valve> valve{};
  /// Either is found, up to its limit, unless it is given. An air volume of 0 is no vessel.
  std::optional<double> closingTime{};
  double longestClosing = 0;
  std::optional<double> airVolume{};
  /// Of the water in the line.
  double largestAirShare = 0;
  /// Added to the least air and the least time that pass, as a share.
  double margin = 0;
  double polytropicExponent = 0;
  double allowedVacuum = 0;
  double vapourHead = 0;
  /// The opening of each air valve on high ground, m, and 0 where there is none; and its discharge coefficient.
  double ventBore = 0;
  double ventCoefficient = 0;
};

struct BlockBasis {
  double safetyFactor = 0;
  double wallGap = 0;
  double concreteUnitWeight = 0;
  /// Over how many joints a turn may be spread.
  int curveJoints = 0;
};

struct OutletBasis {
  double length = 0;
  double zeta = 0;
  double allowedTime = 0;
  double airVelocity = 0;
};

/// The basis of design: all that is given.
struct Basis {
  /// At least two, by rising chainage.
  std::vector<Station> stations;
  /// At the start, before any draw-off there.
  double flow = 0;
  PipeBasis pipes;
  double localLossShare = 0;
  Datum maxVelocity;
  std::optional<double> frostDepth;

  /// A pump is throttled to what the end needs; a reservoir's surplus is left at the end.
  bool pumped = false;
  /// At most one of the three, and `endPressure` if there is none.
  std::optional<double> startHead;
  std::optional<double> startPressure;
  std::optional<pump::Curve> pump;
  std::optional<double> suctionHead;
  std::optional<double> endPressure;

  /// Its depth, soils, traffic, water and pressure are each leg's own.
  buried::Burial burial;
  SurgeBasis surge;
  BlockBasis blocks;
  OutletBasis outlets;
  /// Of fittings that are not PVC-U.
  std::optional<double> fittingClass;
  /// The longest that is tested at one time.
  double testLength = 0;
  double sideSlope = 0;
  const trench::Walls* walls = trench::wallKinds.data();

  [[nodiscard]] std::size_t legCount() const { return stations.size() - 1; }
  /// N/m³, of the liquid.
  [[nodiscard]] double unitWeight() const { return pipes.density * gravity; }
  [[nodiscard]] Place placeOf(std::size_t station, std::size_t index) const {
    return {stations[station].chainage, index};
  }
  [[nodiscard]] Place placeOf(std::size_t station) const { return placeOf(station, station); }
};

}  // namespace napor::route
