#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "base/constants.hpp"
#include "designs/route/candidate.hpp"
#include "designs/route/crossings.hpp"
#include "methods/buried/buried.hpp"
#include "methods/pump/pump.hpp"
#include "methods/restraint/restraint.hpp"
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
  const ElasticSoil* elastic = nullptr;
  /// Degrees and Pa.
  std::optional<double> frictionAngle{};
  double cohesion = 0;
  const Traffic* traffic = traffics.data();
  /// Below the surface.
  std::optional<double> groundwaterDepth{};
};

struct Station {
  double chainage = 0;
  double ground = 0;
  /// In plan, degrees, to either side.
  double turn = 0;
  /// Of the axis or the underside. It pins the pipe, as a cover of the point's own does.
  std::optional<double> level{};
  bool atUnderside = false;
  std::optional<double> cover{};
  double drawOff = 0;
  /// Above the ground.
  double drawOffPressure = 0;
  std::optional<double> branchDiameter{};
  Ground around{};
  /// In the leg that starts here.
  double flow = 0;
  /// Of the turn, where the survey says. It shapes the plan and no check.
  std::string_view side{};
  /// Before the site is graded to `ground`.
  std::optional<double> naturalGround{};
  /// The surveyor's.
  std::string_view name{};

  [[nodiscard]] bool branches() const { return drawOff > 0 || branchDiameter; }
  [[nodiscard]] bool pinned() const { return level || cover; }
};

/// What a zone of pressure starts from. The last two part one zone from the next.
enum class Supply { Pump, Reservoir, Tank, ReducingValve };

struct PressureBreak {
  double chainage = 0;
  Supply kind = Supply::Tank;
  /// Of a reducing valve. Unless it is given, it is what the zone below needs.
  std::optional<double> outletPressure{};
};

struct HeadBasis {
  bool pumped = false;
  /// At most one of the three. With none, the start has what the line needs. Each is the lowest that it may be.
  std::optional<double> startHead{};
  std::optional<double> startPressure{};
  std::optional<pump::Curve> pump{};
  std::optional<double> suctionHead{};
  /// The highest level of the suction; and how far a reservoir's rises above its lowest.
  std::optional<double> maxSuctionHead{};
  double reservoirRise = 0;
  /// Of the duty head, at no flow, for a pump with no curve.
  double shutoffRatio = 0;

  std::optional<double> endPressure{};
  /// The levels of a tank at the end.
  std::optional<double> maxEndHead{};
  std::optional<double> minEndHead{};
  /// A valve at the far end can shut the line in.
  bool shuts = true;
  /// Something keeps the flow to the design's, whatever the head.
  bool flowLimited = false;
  /// The least pressure of a running line, Pa.
  double margin = 0;
};

struct ZoneBasis {
  std::vector<PressureBreak> given{};
  /// What the design may add, and the pressure to which it keeps a zone at rest.
  std::optional<Supply> added{};
  std::optional<double> maxPressure{};
};

struct ProfileBasis {
  /// Otherwise the pipe follows the ground.
  bool graded = true;
  /// The least. Without it, the pipe may lie just below the frost.
  std::optional<double> cover{};
  std::optional<double> maxCover{};
  double slope = 0;
  /// The digging that is worth one air valve or drain, m³.
  double outletWorth = 0;
  double valveSpacing = 0;
};

struct SewageBasis {
  double minVelocity = 0;
  std::optional<double> meanFlow{};
  double maxRetention = 0;
  /// Of the main and of its drains, which solids must pass.
  double minBore = 0;
};

/// Prices are in any one currency: for a kilogram of pipe, a kWh and a cubic metre of digging.
struct Economy {
  double pumpEfficiency = 1;
  double hoursADay = 0;
  std::optional<double> pipePrice{};
  std::optional<double> energyPrice{};
  double diggingPrice = 0;
  /// s
  double serviceLife = 0;
  double discountRate = 0;
  /// The design seeks the least lifetime cost, and not the least mass.
  bool decides = false;
};

struct SurgeBasis {
  double stopTime = 0;
  std::optional<valve::Valve> valve{};
  /// Either is found, up to its limit, unless it is given. An air volume of 0 is no vessel.
  std::optional<double> closingTime{};
  double longestClosing = 0;
  std::optional<double> airVolume{};
  /// The bore that joins the vessel to the main.
  std::optional<double> connection{};
  /// Of the water in the line.
  double largestAirShare = 0;
  /// Added to the least air and the least time that pass, as a share.
  double margin = 0;
  double polytropicExponent = 0;
  double allowedVacuum = 0;
  double vapourHead = 0;
  /// The pump's trip is simulated with air valves on the high ground.
  bool vented = false;
  double ventCoefficient = 0;
};

struct BlockBasis {
  double safetyFactor = 0;
  double wallGap = 0;
  double concreteUnitWeight = 0;
  /// Over how many joints a turn may be spread.
  int curveJoints = 0;
  /// With it, restrained joints take the place of blocks.
  std::optional<restraint::Laying> restrained{};
  /// The most between two anchors on a slope, m.
  Datum anchorSpacing{};
  Datum frictionRatio{};
  /// Of welded polyethylene after it is laid, K; and whether what it meets at its ends has sockets.
  Datum cooling{};
  bool socketedEnds = false;
};

struct OutletBasis {
  double length = 0;
  double zeta = 0;
  double allowedTime = 0;
  double airVelocity = 0;
  double fillingVelocity = 0;
  double ventSpacing = 0;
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

  std::optional<SewageBasis> sewage;
  HeadBasis heads;
  ZoneBasis zones;
  ProfileBasis profile;
  /// By rising chainage.
  std::vector<Crossing> crossings;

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
  Economy economy;

  [[nodiscard]] std::size_t legCount() const { return stations.size() - 1; }
  /// N/m³, of the liquid.
  [[nodiscard]] double unitWeight() const { return pipes.density * gravity; }
  /// The leg of the survey in which a chainage falls.
  [[nodiscard]] std::size_t legAt(double chainage) const {
    const auto before = [](double at, const Station& station) { return at < station.chainage; };
    return static_cast<std::size_t>(std::upper_bound(stations.begin() + 1, stations.end() - 1, chainage, before) -
                                    stations.begin()) -
           1;
  }
  /// Of the pipe at a point, before any pipe is chosen.
  [[nodiscard]] double roughLevelOf(const Station& station) const {
    const double usualCover = profile.cover.value_or(frostDepth.value_or(0));
    return station.level.value_or(station.ground - station.cover.value_or(usualCover));
  }
  /// N/m, of a pipe with its liquid.
  [[nodiscard]] double filledWeightOf(const Candidate& candidate) const {
    return gravity * candidate.massPerMetre + unitWeight() * circleArea(candidate.pipe.bore);
  }
  /// Null unless that is strictly within a crossing.
  [[nodiscard]] const Crossing* crossingAt(double chainage) const {
    const auto holds = [&](const Crossing& each) { return chainage > each.from && chainage < each.to; };
    const auto found = std::find_if(crossings.begin(), crossings.end(), holds);
    return found != crossings.end() ? &*found : nullptr;
  }
  [[nodiscard]] double groundAt(double chainage) const {
    const Station* from = &stations[legAt(chainage)];
    return interpolate(std::array{Point{from[0].chainage, from[0].ground}, Point{from[1].chainage, from[1].ground}},
                       chainage);
  }
};

}  // namespace napor::route
