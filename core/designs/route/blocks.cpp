#include "designs/route/blocks.hpp"

#include <array>
#include <cmath>

#include "catalog/site_rules.hpp"
#include "designs/route/terms.hpp"

namespace napor::route {
namespace {

using thrust::Kind;

/// Gathers the fittings of one node after another.
class Schedule {
 public:
  Schedule(const Basis& basis, const Alignment& alignment) : basis_(basis), alignment_(alignment) {}

  thrust::Fitting& add(std::size_t point, Kind kind) {
    // An anchor hangs below its pipe, so any water in reach is taken to drown it.
    constexpr double anchorReach = 2;
    const Node& node = alignment_.nodes[point];
    const Ground& around = basis_.stations[point].around;
    const double diameter = node.widest->pipe.outerDiameter;
    const double depth = node.cover + diameter / 2;
    const thrust::Input input{.fitting = {kind, diameter},
                              .testPressure = site::preliminaryTestFactor * node.steadyPressure(),
                              .bearing = around.bearing,
                              .safetyFactor = basis_.blocks.safetyFactor,
                              .wallGap = basis_.blocks.wallGap,
                              .concreteUnitWeight = basis_.blocks.concreteUnitWeight,
                              .submerged = around.groundwaterDepth && *around.groundwaterDepth < depth + anchorReach,
                              .axisDepth = depth};
    return fittings.emplace_back(HeldFitting{point, input}).input.fitting;
  }

  void addTee(std::size_t point, std::optional<double> branch) {
    thrust::Fitting& tee = add(point, Kind::Tee);
    tee.otherDiameter = std::min(branch.value_or(tee.outerDiameter), tee.outerDiameter);
  }

  /// A bend is held in plan and in profile by a block each, unless a joint could take that part of its angle.
  void addBend(std::size_t point) {
    const double turn = std::abs(basis_.stations[point].turn);
    const double in = alignment_.legs[point - 1].incline;
    const double out = alignment_.legs[point].incline;
    if (turn > site::greatestJointAngle || turn >= std::abs(in - out)) add(point, Kind::Bend).angle = turn;
    if (std::abs(in - out) <= std::min(site::greatestJointAngle, turn)) return;
    thrust::Fitting& bend = add(point, Kind::VerticalBend);
    bend.inclineIn = in;
    bend.inclineOut = out;
  }

  std::vector<HeldFitting> fittings;

 private:
  const Basis& basis_;
  const Alignment& alignment_;
};

/// Takes the item of that point from the head of a list in the order of points.
template <class Item>
const Item* takeAt(std::span<const Item>& items, std::size_t point) {
  if (items.empty() || items.front().point != point) return nullptr;
  const Item* item = items.data();
  items = items.subspan(1);
  return item;
}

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

}  // namespace

std::vector<HeldFitting> heldFittingsOf(const Basis& basis, const Alignment& alignment, std::span<const Turn> turns,
                                        std::span<const DrainBranch> drains) {
  Schedule schedule(basis, alignment);
  for (std::size_t i = 0; i < alignment.nodes.size(); ++i) {
    const Turn* turn = takeAt(turns, i);
    const DrainBranch* drain = takeAt(drains, i);
    if (!alignment.nodes[i].widest->socketed) continue;
    if (i == 0 || i == alignment.legs.size()) schedule.add(i, Kind::End);
    if (const std::optional<double> small = alignment.reducedTo(i))
      schedule.add(i, Kind::Reducer).otherDiameter = *small;
    if (turn != nullptr && !turn->bends.empty()) schedule.addBend(i);
    if (basis.stations[i].branches()) schedule.addTee(i, basis.stations[i].branchDiameter);
    if (drain != nullptr) schedule.addTee(i, drain->bore);
  }
  return std::move(schedule.fittings);
}

void restrainAll(const Basis& basis, std::span<HeldFitting> fittings, Report& report) {
  std::vector<const HeldFitting*> worked;
  if (report.keeps(Report::Keeps::Working)) {
    Report unseen;
    for (HeldFitting& held : fittings) held.restraint = thrust::restrain(held.input, unseen);
    worked = workedAmong(fittings);
  }
  for (HeldFitting& held : fittings) {
    const bool shown = std::find(worked.begin(), worked.end(), &held) != worked.end();
    const AtPlace here(report, basis.placeOf(held.point), Term{"blockPlace", Quantity::Chainage, "x"}, shown);
    held.restraint = thrust::restrain(held.input, report);
  }
  if (!fittings.empty()) report.assume("blocks-as-calculator");
}

}  // namespace napor::route
