#pragma once

#include <optional>
#include <span>
#include <vector>

#include "catalog/vehicles.hpp"
#include "methods/buried/buried.hpp"
#include "solvers/friction/friction.hpp"
#include "solvers/pump/curve.hpp"
#include "solvers/transient/valve_curve.hpp"

/// A pressure main along its survey. Levels and heads are metres above the datum; pressures are at the axis.
namespace napor::route {

/// What lies round the pipe from one point to the next. A null soil is one that is not known.
struct Ground {
  const SoilGroup* native = nullptr;
  const SoilGroup* backfill = nullptr;
  const BearingSoil* bearingSoil = nullptr;
  std::optional<double> bearing{};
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
};

/// A pipe with all that the checks need to know of it.
struct Offer {
  Pipe pipe;
  Friction friction{};
  double massPerMetre = 0;
  double derating = 1;
  /// 0 where the class is not known.
  double mop = 0;
  double surgeAllowance = 1;
  double waveSpeed = 0;
  bool socketed = false;
  /// Of a plastic pipe.
  std::optional<Ring> ring{};
};

/// The pipe of each leg.
using Plan = std::vector<const Offer*>;

struct SurgeBrief {
  double stopTime = 0;
  std::optional<ValveCurve> valve{};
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
  /// The opening of each air valve on high ground, m², and 0 where there is none; and its discharge coefficient.
  double ventArea = 0;
  double ventCoefficient = 0;
};

struct BlockBrief {
  double safetyFactor = 0;
  double wallGap = 0;
  double concreteUnitWeight = 0;
  /// Over how many joints a turn may be spread.
  int curveJoints = 0;
};

struct Brief {
  /// At least two, by rising chainage.
  std::vector<Station> stations;
  double density = 0;
  double localLossShare = 0;
  double maxVelocity = 0;
  std::optional<double> frostDepth;

  /// A pump is throttled to what the end needs; a reservoir's surplus is left at the end.
  bool pumped = false;
  /// At most one of the three, and `endPressure` if there is none.
  std::optional<double> startHead;
  std::optional<double> startPressure;
  std::optional<PumpCurve> pump;
  std::optional<double> suctionHead;
  std::optional<double> endPressure;

  /// Its depth, soils, traffic, water and pressure are each leg's own.
  Burial burial;
  SurgeBrief surge;
  BlockBrief blocks;
  /// Of fittings that are not PVC-U.
  std::optional<double> fittingClass;

  [[nodiscard]] std::size_t legCount() const { return stations.size() - 1; }
};

}  // namespace napor::route
