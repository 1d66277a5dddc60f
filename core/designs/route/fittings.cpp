#include "designs/route/fittings.hpp"

#include <cmath>

#include "catalog/pvc_fittings.hpp"
#include "catalog/site_rules.hpp"

namespace napor::route {
namespace {

/// Degrees. Less is no turn at all.
constexpr double straight = 0.01;

double angleBetween(double inclineIn, double inclineOut, double turn) {
  const double in = radians(inclineIn);
  const double out = radians(inclineOut);
  const double half =
      square(std::sin((in - out) / 2)) + std::cos(in) * std::cos(out) * square(std::sin(radians(turn) / 2));
  return 2 * std::asin(std::sqrt(std::min(half, 1.0))) * 180 / pi;
}

std::vector<double> bendsFor(const Pipe& pipe) {
  std::vector<double> angles;
  for (const PvcFitting& fitting : pvcFittings()) {
    const bool fits = pipe.material == &pvcU && sameSize(fitting.outerDiameterMm / 1000, pipe.outerDiameter);
    if (fits && fitting.kind == "bend") angles.push_back(fitting.angle);
  }
  return angles;
}

/// The fewest bends that leave no more than `slack`, else those that leave the least. `angles` rise.
std::vector<double> makeUp(double angle, std::span<const double> angles, double slack) {
  std::vector<double> leading;
  // Beyond two of the widest, the widest are taken first.
  for (; angle > 2 * angles.back() + slack; angle -= angles.back()) leading.push_back(angles.back());
  std::vector<double> best;
  double miss = angle;
  const auto consider = [&](std::initializer_list<double> bends, double sum) {
    if (std::abs(angle - sum) >= miss - 1e-9) return;
    miss = std::abs(angle - sum);
    best = bends;
  };
  if (miss > slack) {
    for (const double first : angles) consider({first}, first);
  }
  if (miss > slack) {
    for (const double first : angles) {
      for (const double second : angles) {
        if (second <= first) consider({first, second}, first + second);
      }
    }
  }
  leading.insert(leading.end(), best.begin(), best.end());
  return leading;
}

class Blocks {
 public:
  Blocks(const Brief& brief, const Laid& laid, std::span<const double> pressures)
      : brief_(brief), laid_(laid), pressures_(pressures) {}

  void addEnd(std::size_t point) {
    Thrust& thrust = add(point, "end");
    bearOnWall(thrust, endThrust(thrust.testPressure, thrust.outerDiameter));
  }

  void addTee(std::size_t point, std::optional<double> branch) {
    Thrust& thrust = add(point, "tee");
    thrust.otherDiameter = std::min(branch.value_or(thrust.outerDiameter), thrust.outerDiameter);
    bearOnWall(thrust, endThrust(thrust.testPressure, thrust.otherDiameter));
  }

  void addReducer(std::size_t point, double small) {
    Thrust& thrust = add(point, "reducer");
    thrust.otherDiameter = small;
    thrust.force = reducerThrust(thrust.testPressure, thrust.outerDiameter, small);
    if (const std::optional<BlockSite> site = siteOf(thrust)) thrust.block = collarBlock(*site, thrust.force);
  }

  /// A bend is held in plan and in profile by a block each, unless a joint could take that part of its angle.
  void addBend(std::size_t point) {
    const double turn = std::abs(brief_.stations[point].turn);
    const double in = laid_.legs[point - 1].incline;
    const double out = laid_.legs[point].incline;
    if (turn > site::greatestJointAngle || turn >= std::abs(in - out)) {
      Thrust& thrust = add(point, "bend");
      thrust.angle = turn;
      bearOnWall(thrust, bendThrust(thrust.testPressure, thrust.outerDiameter, turn));
    }
    if (std::abs(in - out) <= std::min(site::greatestJointAngle, turn)) return;
    Thrust& thrust = add(point, "vertical-bend");
    thrust.inclineIn = in;
    thrust.inclineOut = out;
    const VerticalThrust force = verticalBendThrust(thrust.testPressure, thrust.outerDiameter, in, out);
    thrust.force = std::hypot(force.uplift, force.level);
    const std::optional<BlockSite> site = siteOf(thrust);
    const double unitWeight = brief_.blocks.concreteUnitWeight - (thrust.submerged ? waterUnitWeight : 0);
    if (site) thrust.block = force.uplift > 0 ? anchorBlock(*site, force, unitWeight) : padBlock(*site, force);
  }

  std::vector<Thrust> all() && { return std::move(thrusts_); }

 private:
  Thrust& add(std::size_t point, std::string_view fitting) {
    const LaidPoint& at = laid_.points[point];
    Thrust& thrust = thrusts_.emplace_back(Thrust{point, fitting, at.widest->pipe.outerDiameter, pressures_[point]});
    thrust.axisDepth = at.cover + thrust.outerDiameter / 2;
    // An anchor hangs below its pipe, so any water in reach is taken to drown it.
    constexpr double anchorReach = 2;
    thrust.submerged = brief_.stations[point].around.groundwaterDepth.value_or(1e9) < thrust.axisDepth + anchorReach;
    return thrust;
  }

  [[nodiscard]] std::optional<BlockSite> siteOf(const Thrust& thrust) const {
    const double bearing = brief_.stations[thrust.point].around.bearing.value_or(0);
    if (bearing == 0) return std::nullopt;
    return BlockSite{thrust.outerDiameter, bearing, brief_.blocks.safetyFactor, brief_.blocks.wallGap};
  }

  void bearOnWall(Thrust& thrust, double force) const {
    thrust.force = force;
    if (const std::optional<BlockSite> site = siteOf(thrust)) thrust.block = wallBlock(*site, force);
  }

  const Brief& brief_;
  const Laid& laid_;
  std::span<const double> pressures_;
  std::vector<Thrust> thrusts_;
};

}  // namespace

std::vector<Turn> turnsOf(const Brief& brief, const Laid& laid) {
  const double slack = brief.blocks.curveJoints * site::greatestJointAngle;
  std::vector<Turn> turns;
  for (std::size_t i = 1; i < laid.legs.size(); ++i) {
    Turn turn{i, angleBetween(laid.legs[i - 1].incline, laid.legs[i].incline, brief.stations[i].turn)};
    const Offer& offer = *laid.points[i].widest;
    const bool gentle = withinLimit(turn.angle, slack);
    if (turn.angle < straight || (gentle && !offer.socketed)) continue;
    const std::vector<double> angles = gentle ? std::vector<double>() : bendsFor(offer.pipe);
    turn.fromCatalogue = offer.socketed && !angles.empty();
    if (!gentle) turn.bends = turn.fromCatalogue ? makeUp(turn.angle, angles, slack) : std::vector{turn.angle};
    double rest = turn.angle;
    for (const double bend : turn.bends) rest -= bend;
    if (std::abs(rest) >= straight) {
      turn.joints = static_cast<int>(std::ceil(std::abs(rest) / site::greatestJointAngle - 1e-9));
      turn.jointAngle = rest / turn.joints;
    }
    turns.push_back(std::move(turn));
  }
  return turns;
}

std::vector<Thrust> thrustsOf(const Brief& brief, const Laid& laid, std::span<const double> testPressures,
                              std::span<const Turn> turns, std::span<const Outlet> drains) {
  Blocks blocks(brief, laid, testPressures);
  for (std::size_t i = 0; i < laid.points.size(); ++i) {
    const bool bent = !turns.empty() && turns.front().point == i && !turns.front().bends.empty();
    const Outlet* drain = !drains.empty() && drains.front().point == i ? drains.data() : nullptr;
    if (!turns.empty() && turns.front().point == i) turns = turns.subspan(1);
    if (drain != nullptr) drains = drains.subspan(1);
    if (!laid.points[i].widest->socketed) continue;
    if (i == 0 || i == laid.legs.size()) {
      blocks.addEnd(i);
    } else {
      const double small = std::min(laid.legs[i - 1].offer->pipe.outerDiameter, laid.legs[i].offer->pipe.outerDiameter);
      if (!sameSize(small, laid.points[i].widest->pipe.outerDiameter)) blocks.addReducer(i, small);
    }
    if (bent) blocks.addBend(i);
    const Station& station = brief.stations[i];
    if (station.drawOff > 0 || station.branchDiameter) blocks.addTee(i, station.branchDiameter);
    if (drain != nullptr) blocks.addTee(i, drain->drain.outletBore);
  }
  return std::move(blocks).all();
}

void checkBlocks(const Brief& brief, std::span<const Thrust> thrusts, Findings& findings) {
  for (const Thrust& thrust : thrusts) {
    const Station& station = brief.stations[thrust.point];
    const std::size_t leg = std::min(thrust.point, brief.legCount() - 1);
    // A block is sized to what its soil bears, so only a soil that bears nothing can fail.
    if (station.around.bearing == 0.0 && thrust.force > 0) {
      findings.take(Rule::Bearing, brief.blocks.safetyFactor * thrust.force / square(thrust.outerDiameter), 0,
                    station.chainage, leg);
    }
    if (thrust.block && thrust.fitting != "vertical-bend") {
      findings.take(Rule::BlockDepth, thrust.block->height, tallestBlock(*thrust.block, thrust.axisDepth),
                    station.chainage, leg);
    }
  }
}

}  // namespace napor::route
