#include "designs/route/design.hpp"

#include <algorithm>

namespace napor::route {
namespace {

/// Where a block would be too wide for its height or too shallow for its sand, the depth that it wants.
std::vector<Point> dipsOf(const Basis& basis, const Main& main) {
  constexpr double noticed = 0.1;  // m
  std::vector<Point> dips;
  Report unseen;
  for (const Alignment& zone : main.zones) {
    for (const Thrusts& at : thrustsOf(basis, zone, turnsOf(basis, zone), {})) {
      const thrust::Input block = blockFor(basis, zone, at, unseen).input;
      const thrust::Depths wanted = thrust::depthsWantedBy(block);
      if (std::max(wanted.shape - noticed, wanted.bearing) > block.axisDepth.value_or(0))
        dips.push_back({zone.nodes[at.point].chainage, std::max(wanted.shape, wanted.bearing) + noticed});
    }
  }
  return dips;
}

std::vector<Outlets> outletsOf(const Basis& basis, const Main& main) {
  std::vector<Outlets> all;
  all.reserve(main.zones.size());
  for (const Alignment& zone : main.zones) all.push_back(designOutlets(basis, zone));
  return all;
}

bool drainInTime(std::span<const Outlets> all) {
  return std::all_of(all.begin(), all.end(), [](const Outlets& outlets) { return outlets.drainInTime(); });
}

}  // namespace

Design workOut(Checker& checker, Plan plan, bool thrifty) {
  const Basis& basis = checker.basis();
  Layout layout = checker.layout();
  Trial laid = checker.checkSteady(std::move(plan), true);
  if (basis.profile.graded && !basis.blocks.restrained) layout.dips = dipsOf(basis, laid.main);
  if (!layout.dips.empty()) {
    Trial dipped = checker.checkSteady(laid.plan, layout);
    // A block never costs the pipe a check.
    if (dipped.report.failures() <= laid.report.failures()) {
      laid = std::move(dipped);
    } else {
      layout.dips.clear();
    }
  }
  std::vector<Outlets> outlets = outletsOf(basis, laid.main);
  // Shorter repair sections drain sooner.
  for (int halvings = 0; halvings < 2 && !drainInTime(outlets); ++halvings) {
    layout.valveSpacing /= 2;
    Trial parted = checker.checkSteady(laid.plan, layout);
    if (std::vector<Outlets> own = outletsOf(basis, parted.main); drainInTime(own)) {
      laid = std::move(parted);
      outlets = std::move(own);
    }
  }

  Design design{std::move(laid.plan), std::move(laid.main)};
  std::vector<std::vector<Vent>> vents;
  vents.reserve(outlets.size());
  for (const Outlets& each : outlets) vents.push_back(each.vents);
  design.surge = canSimulate(design.main)
                     ? Protector(basis, design.main, checker.progress(), std::move(vents)).size(thrifty)
                     : Protection{{.vents = std::move(vents)}};
  for (std::size_t z = 0; z < outlets.size(); ++z) {
    outlets[z].vents = design.surge.guard.vents[z];
    design.works.push_back({std::move(outlets[z]), envelopeOf(basis, design.main.zones[z], design.surge, z)});
  }
  return design;
}

}  // namespace napor::route
