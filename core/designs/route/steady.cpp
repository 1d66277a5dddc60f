#include "designs/route/steady.hpp"

#include <cmath>

#include "designs/route/terms.hpp"
#include "methods/trench/depth.hpp"

namespace napor::route {
namespace {

constexpr Report::Keeps checksOnly = Report::Keeps::Checks;
/// m. The point that sets a pump has its head but for rounding.
constexpr double rounding = 1e-7;

void checkLeg(const Basis& basis, const Alignment& zone, std::size_t leg, Report& report, std::vector<char>& weak) {
  const Candidate& candidate = *zone.legs[leg].candidate;
  const std::size_t row = zone.nodes[leg].row;
  if (zone.changesAt(leg)) {
    const Report::Aside here(report, checksOnly, zone.nodes[leg].place());
    const double velocity = zone.legs[leg].flow.velocity;
    report.atMost(line::velocityCheck.by(basis.maxVelocity.source), velocity, basis.maxVelocity.value);
    if (basis.sewage) report.atLeast(scouringCheck, velocity, basis.sewage->minVelocity);
    if (basis.sewage) report.atLeast(boreCheck, candidate.pipe.bore, basis.sewage->minBore);
    const rating::Input& wanted = basis.pipes.limits.rating;
    if (wanted.sizing && !rating::checkLeastClass(candidate.pipe, candidate.limits.rating, wanted, report))
      weak[row] = 1;
  }
  const Node& end = zone.nodes[zone.harderEndOf(leg)];
  const Report::Aside here(report, checksOnly, Place{end.chainage, row});
  if (!rating::check(candidate.pipe, candidate.limits.rating, end.steadyPressure, report)) weak[row] = 1;
}

void checkNode(const Basis& basis, const Node& node, Report& report) {
  const Report::Aside here(report, checksOnly, node.place());
  const double clearance = node.head() - node.axis;
  report.atLeast(gradeLineCheck, std::abs(clearance - node.margin) < rounding ? node.margin : clearance, node.margin);
  if (node.drawOff() > 0) {
    report.atLeast(drawOffCheck, basis.unitWeight() * (node.head() - node.ground + rounding),
                   node.station->drawOffPressure);
  }
  trench::checkCover(node.widest->pipe, node.cover, report);
  trench::checkFrost(node.widest->pipe, trench::Carries::Water, node.cover + 1e-9, basis.frostDepth, report);
  if (basis.fittingClass) report.atMost(fittingCheck, node.steadyPressure, *basis.fittingClass);
  if (basis.zones.maxPressure) report.atMost(zoneCheck, node.steadyPressure, *basis.zones.maxPressure);
}

}  // namespace

void checkSteady(const Basis& basis, const Alignment& zone, Report& report, std::vector<char>& weak) {
  if (zone.ends.available) {
    const Report::Aside atEnd(report, checksOnly, zone.nodes.back().place());
    report.atMost(headCheck, zone.nodes.front().head() - zone.nodes.back().head(),
                  *zone.ends.available - zone.ends.highestEnd);
  }
  for (std::size_t leg = 0; leg < zone.legs.size(); ++leg) checkLeg(basis, zone, leg, report, weak);
  for (const Node& node : zone.nodes) checkNode(basis, node, report);
}

}  // namespace napor::route
