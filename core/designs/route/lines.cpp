#include "designs/route/lines.hpp"

#include <algorithm>
#include <cmath>

namespace napor::route {
namespace {

void trace(const simulation::Run& run, double distance, Lines::Envelope& own, Lines::Envelope& both) {
  own.highest.push_back(headAt(run, run.outcome.highestHead, distance));
  own.lowest.push_back(headAt(run, run.outcome.lowestHead, distance));
  both.highest.back() = std::max(both.highest.back(), own.highest.back());
  both.lowest.back() = std::min(both.lowest.back(), own.lowest.back());
}

}  // namespace

Lines linesOf(const Basis& basis, const Alignment& alignment, const Protection& surge) {
  constexpr double samples = 100;
  Lines lines;
  const auto add = [&](std::size_t leg, double share) {
    const Node& from = alignment.nodes[leg];
    const Node& to = alignment.nodes[leg + 1];
    lines.chainage.push_back(std::lerp(basis.stations[leg].chainage, basis.stations[leg + 1].chainage, share));
    lines.ground.push_back(std::lerp(basis.stations[leg].ground, basis.stations[leg + 1].ground, share));
    lines.axis.push_back(std::lerp(from.axis, to.axis, share));
    lines.head.push_back(std::lerp(from.head, to.head, share));
    if (!surge.simulated()) return;
    lines.both.highest.push_back(lines.head.back());
    lines.both.lowest.push_back(lines.head.back());
    const double distance = std::lerp(from.distance, to.distance, share);
    if (surge.trip) trace(*surge.trip, distance, lines.trip, lines.both);
    if (surge.closure) trace(*surge.closure, distance, lines.closure, lines.both);
  };
  for (std::size_t leg = 0; leg < alignment.legs.size(); ++leg) {
    const auto parts = static_cast<int>(std::ceil(samples * alignment.legs[leg].length / alignment.length()));
    for (int part = 0; part < parts; ++part) add(leg, static_cast<double>(part) / parts);
  }
  add(alignment.legs.size() - 1, 1);
  return lines;
}

}  // namespace napor::route
