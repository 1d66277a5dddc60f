#include "designs/route/laying.hpp"

#include <cmath>
#include <utility>

#include "designs/route/outlets.hpp"
#include "designs/route/terms.hpp"

namespace napor::route {
namespace {

/// Levels are given to the centimetre, so a short leg may seem flatter than it is by that much, m.
constexpr double levelRounding = 0.0101;

struct Flat {
  const Node* from = nullptr;
  double slope = 0;
};

/// On the way from a crest to a sag, the length that falls furthest short of this slope, if any does.
std::optional<Flat> flatBetween(const Node* crest, const Node* sag, double slope) {
  const auto reduced = [&](const Node* node) {
    return node->axis + slope * std::abs(node->distance - crest->distance);
  };
  std::optional<Flat> flattest;
  double most = levelRounding;
  const Node* top = crest;
  for (const Node* node = crest; node != sag;) {
    node += sag > crest ? 1 : -1;
    if (reduced(node) <= reduced(top)) top = node;
    if (reduced(node) - reduced(top) <= most) continue;
    most = reduced(node) - reduced(top);
    flattest = {std::min(top, node),
                std::max(0.0, (top->axis - node->axis) / std::abs(node->distance - top->distance))};
  }
  return flattest;
}

/// A drain checks the mean slope of its two runs. This finds a flat length within one.
void checkRuns(const Alignment& zone, std::size_t first, std::size_t last, Report& report) {
  std::vector<Summit> summits = summitsOf(zone, first, last);
  if (summits.empty()) summits = {{first, true}, {last, false}};
  summits.front().point = first;
  summits.back().point = last;
  for (std::size_t i = 1; i < summits.size(); ++i) {
    const Node* crest = &zone.nodes[summits[summits[i].crest ? i : i - 1].point];
    const Node* sag = &zone.nodes[summits[summits[i].crest ? i - 1 : i].point];
    for (const double slope : {draining::leastSlope, draining::usualSlope}) {
      const std::optional<Flat> flat = flatBetween(crest, sag, slope);
      if (!flat) continue;
      const Report::Aside here(report, Report::Keeps::Verdict, flat->from->place());
      draining::checkSlope(flat->slope, report);
      break;
    }
  }
}

/// Ours: how far a pipe may stray from the straight within its casing, m.
constexpr double casingSlack = 0.02;

double bowOf(const Alignment& zone, const Crossing& crossing) {
  const auto endAt = [&](double chainage) { return Point{chainage, zone.at(zone.distanceAt(chainage), &Node::axis)}; };
  const std::array chord{endAt(crossing.from), endAt(crossing.to)};
  double bow = 0;
  for (const Node& node : zone.nodes) {
    if (node.chainage > crossing.from && node.chainage < crossing.to)
      bow = std::max(bow, std::abs(node.axis - interpolate(chord, node.chainage)));
  }
  return bow < 1e-6 ? 0 : bow;
}

void checkCrossing(const Alignment& zone, const Crossing& crossing, Report& report) {
  const std::optional<double> gap = clearanceOf(zone, crossing);
  if (!gap) return;
  const Report::Aside here(report, Report::Keeps::Verdict, Place{crossing.chainage});
  report.atLeast(
      clearanceCheck.by(crossing.clearance.source.reference == typedIn.reference ? clearanceCheck.source
                                                                                 : crossing.clearance.source),
      *gap, report.lookup(clearance, crossing.clearance));
  report.condition("crossing-agreed", {{"crossing", crossing.kind->id}});
  if (crossing.cased) {
    report.condition("casing-holds");
    report.atMost(casingCheck, bowOf(zone, crossing), casingSlack);
  }
  if (crossing.is("stream")) report.condition("bed-does-not-scour");
  if (crossing.is("utility") && !crossing.cased) report.condition("sewer-lies-below");
}

}  // namespace

std::optional<double> clearanceOf(const Alignment& zone, const Crossing& crossing) {
  std::optional<double> least;
  for (const Node& node : zone.nodes) {
    const bool within = node.atCrossing && node.chainage >= crossing.from && node.chainage <= crossing.to;
    if (crossing.is("utility") ? node.chainage != crossing.chainage : !within) continue;
    least = std::min(least.value_or(HUGE_VAL), crossing.gapTo(node.widest->pipe, node.axis));
  }
  return least;
}

void checkProfile(const Basis& basis, const Alignment& zone, Report& report) {
  for (std::size_t first = 0, last = 1; last < zone.nodes.size(); ++last) {
    if (zone.nodes[last].lineValve || last == zone.legs.size())
      checkRuns(zone, std::exchange(first, last), last, report);
  }
  for (const Node& node : zone.nodes) {
    if (!basis.profile.maxCover || node.atCrossing) continue;
    const Report::Aside here(report, Report::Keeps::Checks, node.place());
    report.atMost(maxCoverCheck, node.cover, *basis.profile.maxCover);
  }
  for (const Crossing& crossing : basis.crossings) checkCrossing(zone, crossing, report);
}

void checkTrench(const Basis& basis, const Main& main, Report& report) {
  double deepest = 0;
  Place deepestAt = main.start().place();
  for (const Alignment& zone : main.zones) {
    for (const Node& node : zone.nodes) {
      const double depth = trench::usualShape(node.widest->pipe, basis.sideSlope).depthUnder(node.cover);
      if (depth > deepest) deepestAt = node.place();
      deepest = std::max(deepest, depth);
    }
  }
  report.step(trench::excavation, {}, main.earthworks.excavation, "Chemkor 5.2");
  if (basis.sideSlope == 0) report.advise("walls-upright");
  if (!basis.frostDepth) report.skip(trench::mainFrostCheck, trench::frostDepth);
  const Report::Aside here(report, Report::Keeps::Verdict, deepestAt);
  trench::checkWall(*basis.walls, basis.sideSlope, deepest, report);
}

}  // namespace napor::route
