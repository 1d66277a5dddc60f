#include "designs/route/blocks.hpp"

#include <cmath>

#include "designs/route/terms.hpp"
#include "methods/restraint/anchorage.hpp"
#include "methods/restraint/fields.hpp"

namespace napor::route {
namespace {

using thrust::Kind;

/// A wall against the side of the trench may hold a slight vertical bend too: by its weight, or on its base.
bool holdsUpright(const thrust::Input& wall, double uplift) {
  Report unseen;
  const std::optional<thrust::Block> block = thrust::restrain(wall, unseen).block;
  if (!block || !wall.bearing) return true;
  const double unitWeight = wall.concreteUnitWeight - (wall.submerged ? waterUnitWeight : 0);
  const double held = block->built.volume * (uplift > 0 ? unitWeight : wall.bearing->pressure / block->built.height);
  return wall.safetyFactor * std::abs(uplift) <= held;
}

/// A force along the trench needs a collar, which takes one across it as well.
bool needsCollar(Kind kind) { return kind == Kind::Reducer || kind == Kind::ClosedValve || kind == Kind::Anchor; }

/// For each shape of block, the fitting with the greatest thrust.
std::vector<const HeldFitting*> workedAmong(std::span<const HeldFitting> fittings) {
  std::vector<const HeldFitting*> worked;
  const auto shapeOf = [](const HeldFitting& held) { return held.restraint.block.value_or(thrust::Block{}).shape; };
  for (const HeldFitting& held : fittings) {
    const auto same = [&](const HeldFitting* other) { return shapeOf(*other) == shapeOf(held); };
    const auto known = std::find_if(worked.begin(), worked.end(), same);
    if (known == worked.end()) {
      worked.push_back(&held);
    } else if (held.restraint.force.whole > (*known)->restraint.force.whole) {
      *known = &held;
    }
  }
  return worked;
}

/// Of so much of a leg, N; 0 where friction holds it.
double slidingOf(const Basis& basis, const Alignment& zone, std::size_t index, double length, Report& report) {
  constexpr Datum usualFrictionAngle{20, ourChoice};
  const Leg& leg = zone.legs[index];
  if (!leg.candidate->socketed) return 0;
  const std::optional<double> given = zone.nodes[index].around.frictionAngle;
  const double angle = report.lookup(restraint::frictionAngle, given ? Datum{*given, typedIn} : usualFrictionAngle);
  const double ratio = report.lookup(restraint::frictionRatio, basis.blocks.frictionRatio);
  return restraint::slidingForce(basis.filledWeightOf(*leg.candidate), leg.incline, length, angle, ratio, report);
}

}  // namespace

HeldFitting blockFor(const Basis& basis, const Alignment& zone, const Thrusts& at, Report& report) {
  const Node& node = zone.nodes[at.point];
  const double pressure = std::max(at.testPressure, at.surgePressure.value_or(0));
  Report unseen;
  const auto forceOf = [&](const thrust::Fitting& fitting) { return thrust::forceOn(fitting, pressure, 0, unseen); };
  double level = 0;
  std::vector<thrust::Fitting> fittings;
  if (!basis.blocks.restrained) fittings = at.fittings;
  if (at.weldedEnd != nullptr) {
    const AtPlace here(report, node.place(), Term{"anchorPlace", Quantity::Chainage, "x"}, true);
    level = restraint::weldedEndForce(*at.weldedEnd, pressure, report.lookup(restraint::cooling, basis.blocks.cooling),
                                      report);
    fittings.push_back({Kind::Anchor, node.widest->pipe.outerDiameter});
  }
  const thrust::Fitting* upright = nullptr;
  const thrust::Fitting* lead = nullptr;
  const auto rankOf = [&](const thrust::Fitting& fitting) {
    return std::pair(needsCollar(fitting.kind), forceOf(fitting).level);
  };
  for (const thrust::Fitting& fitting : fittings) {
    level += forceOf(fitting).level;
    if (fitting.kind == Kind::VerticalBend) {
      upright = &fitting;
    } else if (lead == nullptr || rankOf(fitting) > rankOf(*lead)) {
      lead = &fitting;
    }
  }
  const auto ledBy = [&](const thrust::Fitting& fitting) {
    thrust::Input in = blockAt(basis, node, fitting);
    in.testPressure = at.testPressure;
    in.surgePressure = at.surgePressure;
    in.addedThrust = fittings.size() > 1 || fitting.kind == Kind::Anchor ? level - forceOf(fitting).level : 0;
    return HeldFitting{at.point, in, {}, static_cast<int>(fittings.size())};
  };
  if (upright == nullptr) return ledBy(lead != nullptr ? *lead : fittings.front());
  const double uplift = forceOf(*upright).uplift;
  if (lead == nullptr || !holdsUpright(ledBy(*lead).input, uplift)) return ledBy(*upright);
  const Report::Aside here(report, Report::Keeps::Verdict, node.place());
  if (uplift > 0) report.condition("strap-to-anchor", {{"force", basis.blocks.safetyFactor * uplift}});
  return ledBy(*lead);
}

std::vector<HeldFitting> slopeAnchorsOf(const Basis& basis, const Alignment& zone,
                                        std::span<const double> testPressures, Report& report) {
  std::vector<HeldFitting> anchors;
  Report unseen;
  const auto perMetre = [&](std::size_t leg) { return slidingOf(basis, zone, leg, 1, unseen); };
  for (std::size_t first = 0, last = 0; first < zone.legs.size(); first = std::max(last, first + 1)) {
    std::size_t steepest = first;
    // The softest and then the shallowest place needs the largest block.
    std::size_t weakest = first;
    const auto supportAt = [&](std::size_t i) {
      return std::pair(zone.nodes[i].around.bearing.value_or(thrust::Bearing{}).pressure, zone.nodes[i].cover);
    };
    for (last = first; last < zone.legs.size() && perMetre(last) > 0; ++last) {
      if (perMetre(last) > perMetre(steepest)) steepest = last;
      if (supportAt(last) < supportAt(weakest)) weakest = last;
    }
    if (last == first) continue;
    const double length = zone.nodes[last].distance - zone.nodes[first].distance;
    const AtPlace here(report, zone.nodes[first].place(), Term{"anchorPlace", Quantity::Chainage, "x"},
                       anchors.empty());
    const double count = std::ceil(length / report.lookup(anchorSpacing, basis.blocks.anchorSpacing) - 1e-9);
    thrust::Input in =
        blockAt(basis, zone.nodes[weakest], {Kind::Anchor, zone.legs[steepest].candidate->pipe.outerDiameter});
    in.testPressure = std::max({testPressures[first], testPressures[last], thrust::leastUsualPressure});
    in.addedThrust = std::max(slidingOf(basis, zone, steepest, length / count, report), thrust::leastUsualThrust);
    report.condition("anchors-on-slope", {{"slope", std::abs(zone.legs[steepest].slope)}});
    anchors.push_back({first, in, {}, 1, last, static_cast<int>(count)});
  }
  return anchors;
}

void restrainAll(const Alignment& zone, std::span<HeldFitting> fittings, Report& report) {
  std::vector<const HeldFitting*> worked;
  if (report.keeps(Report::Keeps::Working)) {
    Report unseen;
    for (HeldFitting& held : fittings) held.restraint = thrust::restrain(held.input, unseen);
    worked = workedAmong(fittings);
  }
  for (HeldFitting& held : fittings) {
    const bool shown = std::find(worked.begin(), worked.end(), &held) != worked.end();
    const AtPlace here(report, zone.nodes[held.point].place(), Term{"blockPlace", Quantity::Chainage, "x"}, shown);
    held.restraint = thrust::restrain(held.input, report);
  }
}

}  // namespace napor::route
