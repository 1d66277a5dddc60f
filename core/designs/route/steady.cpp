#include "designs/route/steady.hpp"

#include "designs/route/terms.hpp"
#include "methods/trench/depth.hpp"

namespace napor::route {
namespace {

constexpr Report::Keeps checksOnly = Report::Keeps::Checks;

void checkLeg(const Basis& basis, const Alignment& alignment, std::size_t leg, Report& report,
              std::vector<char>& weak) {
  const Candidate& candidate = *alignment.legs[leg].candidate;
  if (alignment.changesAt(leg)) {
    const Report::Aside here(report, checksOnly, basis.placeOf(leg));
    report.atMost(line::velocityCheck.by(basis.maxVelocity.source), alignment.legs[leg].flow.velocity,
                  basis.maxVelocity.value);
    const rating::Input& wanted = basis.pipes.limits.rating;
    if (wanted.sizing && !rating::checkLeastClass(candidate.pipe, candidate.limits.rating, wanted, report))
      weak[leg] = 1;
  }
  const std::size_t end = alignment.harderEndOf(leg);
  const Report::Aside here(report, checksOnly, basis.placeOf(end, leg));
  if (!rating::check(candidate.pipe, candidate.limits.rating, alignment.nodes[end].steadyPressure(), report))
    weak[leg] = 1;
}

void checkNode(const Basis& basis, const Node& node, const Place& place, Report& report) {
  const Report::Aside here(report, checksOnly, place);
  report.atLeast(gradeLineCheck, node.workingPressure / basis.unitWeight(), 0);
  trench::checkCover(node.widest->pipe, node.cover, report);
  trench::checkFrost(node.widest->pipe, trench::Carries::Water, node.cover, basis.frostDepth, report);
}

}  // namespace

void checkSteady(const Basis& basis, const Alignment& alignment, Report& report, std::vector<char>& weak) {
  if (alignment.availableHead) {
    const double endHead = alignment.nodes.back().axis + basis.endPressure.value_or(0) / basis.unitWeight();
    const Report::Aside atEnd(report, checksOnly, basis.placeOf(basis.legCount()));
    report.atMost(headCheck, alignment.headLoss, *alignment.availableHead - endHead);
  }
  for (std::size_t leg = 0; leg < alignment.legs.size(); ++leg) checkLeg(basis, alignment, leg, report, weak);
  for (std::size_t i = 0; i < alignment.nodes.size(); ++i)
    checkNode(basis, alignment.nodes[i], basis.placeOf(i), report);
}

void checkFittings(const Basis& basis, const Alignment& alignment, std::span<const char> fitted, Report& report) {
  for (std::size_t i = 0; basis.fittingClass && i < fitted.size(); ++i) {
    if (fitted[i] == 0) continue;
    const Report::Aside here(report, checksOnly, basis.placeOf(i));
    report.atMost(fittingCheck, alignment.nodes[i].steadyPressure(), *basis.fittingClass);
  }
}

}  // namespace napor::route
