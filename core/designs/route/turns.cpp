#include "designs/route/turns.hpp"

#include <cmath>
#include <numeric>

#include "catalog/pvc_fittings.hpp"
#include "catalog/site_rules.hpp"

namespace napor::route {
namespace {

/// Degrees. Less is no turn at all.
constexpr double straight = 0.01;
/// The usual series of socketed iron bends: a right angle, halved three times.
constexpr std::array ironBends{11.25, 22.5, 45.0, 90.0};

double angleBetween(double inclineIn, double inclineOut, double turn) {
  const double in = radians(inclineIn);
  const double out = radians(inclineOut);
  const double half =
      square(std::sin((in - out) / 2)) + std::cos(in) * std::cos(out) * square(std::sin(radians(turn) / 2));
  return 2 * std::asin(std::sqrt(std::min(half, 1.0))) * 180 / pi;
}

std::vector<double> bendsFor(const Pipe& pipe) {
  if (pipe.material == &ductileIron) return {ironBends.begin(), ironBends.end()};
  std::vector<double> angles;
  for (const PvcFitting& fitting : pvcFittings()) {
    const bool fits = pipe.material == &pvcU && sameSize(fitting.outerDiameterMm / 1000, pipe.outerDiameter);
    if (fits && fitting.kind == "bend") angles.push_back(fitting.angle);
  }
  return angles;
}

/// The fewest bends that leave no more than `slack`, else those of up to three that leave the least. `angles` rise.
std::vector<double> makeUp(double angle, std::span<const double> angles, double slack) {
  std::vector<double> leading;
  // Beyond two of the widest, the widest are taken first.
  while (angle > 2 * angles.back() + slack) {
    leading.push_back(angles.back());
    angle -= angles.back();
  }
  std::vector<double> best;
  double miss = angle;
  std::vector<std::vector<double>> sets{{}};
  for (int count = 0; count < 3 && miss > slack; ++count) {
    std::vector<std::vector<double>> longer;
    for (const std::vector<double>& set : sets) {
      for (const double next : angles) {
        if (!set.empty() && next > set.back()) break;
        longer.emplace_back(set).push_back(next);
        const double left = std::abs(std::accumulate(set.begin(), set.end(), next - angle));
        if (left >= miss - 1e-9) continue;
        miss = left;
        best = longer.back();
      }
    }
    sets = std::move(longer);
  }
  leading.insert(leading.end(), best.begin(), best.end());
  return leading;
}

}  // namespace

std::vector<Turn> turnsOf(const Basis& basis, const Alignment& alignment) {
  const double slack = basis.blocks.curveJoints * site::greatestJointAngle;
  std::vector<Turn> turns;
  for (std::size_t i = 1; i < alignment.legs.size(); ++i) {
    Turn turn{i, angleBetween(alignment.legs[i - 1].incline, alignment.legs[i].incline, alignment.nodes[i].turn())};
    const Candidate& candidate = *alignment.nodes[i].widest;
    const bool gentle = withinLimit(turn.angle, slack);
    if (turn.angle < straight || (gentle && !candidate.socketed)) continue;
    const std::vector<double> angles = gentle ? std::vector<double>() : bendsFor(candidate.pipe);
    turn.fromCatalogue = candidate.socketed && !angles.empty();
    if (!gentle)
      turn.bends = turn.fromCatalogue ? makeUp(turn.angle, angles, slack) : std::vector{std::round(turn.angle)};
    double rest = turn.angle;
    for (const double bend : turn.bends) rest -= bend;
    if (std::abs(rest) >= straight && candidate.socketed) {
      turn.joints = static_cast<int>(std::ceil(std::abs(rest) / site::greatestJointAngle - 1e-9));
      turn.jointAngle = rest / turn.joints;
    }
    turns.push_back(std::move(turn));
  }
  return turns;
}

}  // namespace napor::route
