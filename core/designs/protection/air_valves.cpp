#include "designs/protection/air_valves.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "designs/protection/sizes.hpp"

namespace napor::adviser {
namespace {

using simulation::Input;

/// The highest point of the profile near this place, or else the whole metre nearest it.
double placeNear(const transient::Pipeline& line, double chainage, double reach) {
  Point best{std::min(std::round(chainage), line.length()), 0};
  best.y = interpolate(line.profile, best.x);
  for (std::size_t i = 1; i + 1 < line.profile.size(); ++i) {
    const Point& point = line.profile[i];
    if (std::abs(point.x - chainage) < reach && point.y > best.y) best = point;
  }
  return best.x;
}

}  // namespace

Input withAirValves(Trials& trials, Input line, double coefficient) {
  constexpr double airVelocity = 45;  // m/s
  constexpr double narrowest = 0.05;
  constexpr double mostAdded = 12;
  // A valve is put where the vacuum is this share of what is allowed, so that another grid finds no more.
  constexpr double usedShare = 0.85;
  const double vacuum = std::max(
      line.vacuum,
      surge::vacuumShortOf(simulation::ventedVacuum, -line.line.liquid.weight() * line.line.liquid.vapourHead));
  const double inlet = boreFrom(std::max(narrowest, std::sqrt(4 * line.line.flow / (pi * airVelocity))));
  std::vector<transient::AirValve>& valves = line.line.airValves;
  line.vacuum = usedShare * vacuum;
  // The peaks are left for later, and must not end a run before its vacuum.
  Input unrated = line;
  for (simulation::Section& each : unrated.sections) each.limits = {};
  for (int added = 0; added < mostAdded && static_cast<double>(valves.size()) < simulation::airValves.max; ++added) {
    unrated.line.airValves = valves;
    const std::optional<simulation::Run> run = trials.tryOut(unrated);
    if (!run) break;
    const auto lower = [](const auto& a, const auto& b) { return a.trough.lowest < b.trough.lowest; };
    const transient::PointPressures& trough = std::min_element(run->legs.begin(), run->legs.end(), lower)->trough;
    if (trough.lowest >= -line.vacuum) break;
    const double reach = line.line.length() / run->grid.totalReaches;
    const auto taken = [&](double place) {
      return std::any_of(valves.begin(), valves.end(),
                         [&](const auto& valve) { return std::abs(valve.chainage - place) < reach / 2; });
    };
    double place = placeNear(line.line, trough.chainage, 2 * reach);
    if (taken(place)) place = placeNear(line.line, trough.chainage, 0);
    if (taken(place) || line.line.initialHeadAt(place) < interpolate(line.line.profile, place)) break;
    const auto beyond = [&](const auto& valve) { return valve.chainage > place; };
    const auto first = valves.end() - added;
    valves.insert(std::find_if(first, valves.end(), beyond), {place, coefficient * circleArea(inlet)});
  }
  line.vacuum = vacuum;
  return line;
}

Option withOutlets(Trials& trials, Kind kind, const Input& line, std::size_t first) {
  const auto make = [&](double share) {
    Input made = line;
    for (std::size_t i = first; i < made.line.airValves.size(); ++i)
      made.line.airValves[i].outletArea = square(share) * made.line.airValves[i].inletArea;
    return made;
  };
  return trials.sizeAmong(kind, make, outletShares);
}

}  // namespace napor::adviser
