#include "designs/route/testing.hpp"

#include <cmath>
#include <utility>

#include "catalog/site_rules.hpp"
#include "designs/route/terms.hpp"
#include "designs/route/thrusts.hpp"

namespace napor::route {
namespace {

/// m. A section's end that is this near to a node is at it.
constexpr double rounding = 1e-6;

/// Its two ends and the nodes between them.
std::vector<double> distancesIn(const Alignment& zone, double from, double to) {
  std::vector<double> distances{from, to};
  for (std::size_t i = zone.legAt(from) + 1; i < zone.legs.size() && zone.nodes[i].distance < to; ++i)
    distances.push_back(zone.nodes[i].distance);
  return distances;
}

/// Of the section from `from`, on a pipe that ends at `to`. Sections are alike, but none ends within a crossing.
double endOfSection(const Basis& basis, const Alignment& zone, double from, double to) {
  const double count = std::ceil((to - from) / basis.testLength - 1e-9);
  if (count <= 1) return to;
  const double even = from + (to - from) / count;
  std::size_t first = zone.legAt(even);
  if (!zone.nodes[first].inCrossing) return even;
  std::size_t last = first + 1;
  while (first > 0 && zone.nodes[first - 1].inCrossing) --first;
  while (last < zone.legs.size() && zone.nodes[last].inCrossing) ++last;
  const double before = zone.nodes[first].distance;
  const double beyond = std::min(zone.nodes[last].distance, to);
  return withinLimit(beyond - from, basis.testLength) || before < from + rounding ? beyond : before;
}

TestSection sectionOf(const Basis& basis, const Alignment& zone, const Candidate& candidate, double from, double to) {
  TestSection section{from, to, &candidate, HUGE_VAL, -HUGE_VAL};
  const std::vector<double> distances = distancesIn(zone, from, to);
  for (const double distance : distances) {
    section.lowest = std::min(section.lowest, zone.at(distance, &Node::axis));
    section.highest = std::max(section.highest, zone.at(distance, &Node::axis));
  }
  // At the lowest point, what gives every point 1.5 times its own steady pressure, as far as the class allows.
  double steady = 0;
  double needed = 0;
  for (const double distance : distances) {
    const double own = zone.at(distance, &Node::steadyPressure);
    const double height = zone.at(distance, &Node::axis) - section.lowest;
    steady = std::max(steady, own);
    needed = std::max(needed, own + basis.unitWeight() * height / site::preliminaryTestFactor);
  }
  const double pressure = candidate.mop() > 0 ? std::min(needed, std::max(candidate.mop(), steady)) : needed;
  section.input = {&candidate.pipe, candidate.limits.rating, to - from, pressure};
  return section;
}

/// A welded pipe holds its own cap, and the two ends of the route have their lasting blocks.
void blockEnds(const Basis& basis, const Alignment& zone, TestSection& section, Report& report) {
  for (const double distance : {section.from, section.to}) {
    const bool lasting = (distance < rounding && !zone.nodes.front().breaks) || distance > zone.length() - rounding;
    if (!section.candidate->socketed || (lasting && !basis.blocks.restrained)) continue;
    Node end = zone.nodes[zone.legAt(distance)];
    end.widest = section.candidate;
    end.cover = zone.at(distance, &Node::cover);
    thrust::Input cap = blockAt(basis, end, {thrust::Kind::End, section.candidate->pipe.outerDiameter});
    cap.testPressure = std::max(section.outcome.preliminaryPressure, thrust::leastUsualPressure);
    const Report::Aside here(report, Report::Keeps::Checks, Place{zone.chainageAt(distance), end.row});
    if (const std::optional<thrust::Block> block = thrust::restrain(cap, report).block)
      section.blocks.push_back(block->built);
  }
}

/// The test's pressure is that of the section's lowest point, less the height above it.
void pressNodes(const Basis& basis, const Alignment& zone, const TestSection& section, std::vector<double>& pressures) {
  for (std::size_t i = zone.legAt(section.from);
       i < zone.nodes.size() && zone.nodes[i].distance <= section.to + rounding; ++i) {
    const Node& node = zone.nodes[i];
    if (node.distance < section.from - rounding) continue;
    pressures[i] =
        std::max(pressures[i], section.outcome.preliminaryPressure - basis.unitWeight() * (node.axis - section.lowest));
  }
}

}  // namespace

Tests planTests(const Basis& basis, const Alignment& zone, Report& report) {
  Tests tests{{}, std::vector<double>(zone.nodes.size())};
  // A thin wall is never tested at the pressure of a thicker one.
  for (std::size_t first = 0, last = 1; last < zone.nodes.size(); ++last) {
    const Candidate& candidate = *zone.legs[first].candidate;
    if (last < zone.legs.size() && zone.legs[last].candidate == &candidate) continue;
    const double end = zone.nodes[last].distance;
    for (double from = zone.nodes[first].distance; from < end;) {
      const double to = endOfSection(basis, zone, from, end);
      tests.sections.push_back(sectionOf(basis, zone, candidate, std::exchange(from, to), to));
    }
    first = last;
  }
  const auto milder = [](const TestSection& a, const TestSection& b) { return a.input.pressure < b.input.pressure; };
  const TestSection* hardest = &*std::max_element(tests.sections.begin(), tests.sections.end(), milder);
  for (TestSection& section : tests.sections) {
    const Place place{zone.chainageAt(section.from), zone.nodes[zone.legAt(section.from + rounding)].row};
    const AtPlace here(report, place, Term{"testPlace", Quantity::Chainage, "x"}, &section == hardest);
    section.outcome = pressure_test::assess(section.input, report);
    blockEnds(basis, zone, section, report);
    pressNodes(basis, zone, section, tests.pressures);
  }
  return tests;
}

}  // namespace napor::route
