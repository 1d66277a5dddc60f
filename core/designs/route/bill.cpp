#include "designs/route/bill.hpp"

#include <algorithm>
#include <cmath>

#include "catalog/site_rules.hpp"
#include "designs/route/branches.hpp"
#include "designs/route/ledger.hpp"
#include "designs/route/standards.hpp"

namespace napor::route {
namespace {

/// Bills what stands in one zone.
class ZoneBill {
 public:
  ZoneBill(const Basis& basis, const Design& design, std::size_t z, Ledger& ledger)
      : basis_(basis),
        design_(design),
        index_(z),
        zone_(design.main.zones[z]),
        works_(design.works[z]),
        ledger_(ledger) {}

  void addAll() {
    for (const Leg& leg : zone_.legs) ledger_.addPipe(*leg.candidate, leg.length);
    for (const Turn& turn : works_.turns) {
      for (const double bend : turn.bends) ledger_.addFitting(spotOf(turn.point), {"bend", 0, 0, bend});
    }
    for (std::size_t i = 0; i < zone_.nodes.size(); ++i) addNode(i);
    for (const Vent& vent : works_.outlets.vents) addVent(vent);
    for (const Drain& drain : works_.outlets.drains) {
      const Spot spot = spotOf(drain.point);
      addBranch(spot, flangedBranchOf(spot.candidate->pipe, drain.input.outletBore), "drain-valve");
    }
    addEnds();
    for (const ControlValve& valve : design_.valves) {
      if (valve.zone == index_) addControl(valve);
    }
    addChambers();
    addRestraints();
    addTests();
  }

 private:
  [[nodiscard]] Spot spotOf(std::size_t point) const {
    const Node& node = zone_.nodes[point];
    return {node.widest, node.steadyPressure, works_.surge.peakAt(point),
            std::max(works_.tests.pressures[point], site::preliminaryTestFactor * node.steadyPressure)};
  }

  /// Between two nodes, the harder of them.
  [[nodiscard]] Spot spotAt(double distance) const {
    const std::size_t leg = zone_.legAt(distance);
    for (const std::size_t point : {leg, leg + 1}) {
      if (std::abs(zone_.nodes[point].distance - distance) < 1e-6) return spotOf(point);
    }
    const Spot from = spotOf(leg);
    const Spot to = spotOf(leg + 1);
    return {zone_.legs[leg].candidate, std::max(from.steady, to.steady), std::max(from.peak, to.peak),
            std::max(from.test, to.test)};
  }

  static double nominalAt(const Spot& spot) { return nominalBoreOf(spot.candidate->pipe.outerDiameter); }

  void addBranch(const Spot& spot, Branch branch, std::string_view valve) {
    // One that is made to order has just the outlet that is wanted.
    if (branch.fitting.kind.ends_with("flange") && spot.needsIron())
      branch = {{"tee-metal-flange", 0, std::round(1000 * branch.valve)}, false, branch.valve, branch.valve};
    ledger_.addFitting(spot, branch.fitting);
    if (branch.fitting.kind.ends_with("flange") && branch.outlet > branch.valve + 1e-6)
      ledger_.addFlanged(spot, "flange-reducer", nominalText(branch.outlet) + "×" + nominalText(branch.valve),
                         branch.outlet);
    ledger_.addValve(spot, valve, branch.valve, standards::isolatingValves);
  }

  /// Unlike walls of one size cannot be butt-welded.
  [[nodiscard]] bool needsCoupling(std::size_t point) const {
    const Candidate& before = *zone_.legs[point - 1].candidate;
    const Candidate& after = *zone_.legs[point].candidate;
    return &before != &after && before.pipe.material == after.pipe.material && after.pipe.material->polymer &&
           !after.socketed && !zone_.reducedTo(point) && !zone_.nodes[point].lineValve;
  }

  void addNode(std::size_t point) {
    const Node& node = zone_.nodes[point];
    const Spot spot = spotOf(point);
    if (node.branches()) addBranch(spot, drawOffBranchOf(basis_, node), "branch-valve");
    if (const std::optional<double> narrow = zone_.reducedTo(point))
      ledger_.addFitting(spot, {"reducer", 0, printedSizeOf(*narrow)});
    if (node.lineValve) ledger_.addValve(spot, "line-valve", nominalAt(spot), standards::isolatingValves);
    if (point == 0 || point == zone_.legs.size()) return;
    if (needsCoupling(point)) ledger_.addFitting(spot, {"coupling"});
    Spot before = spot;
    Spot after = spot;
    if (zone_.legs[point - 1].candidate->pipe.material != zone_.legs[point].candidate->pipe.material) {
      before.candidate = zone_.legs[point - 1].candidate;
      after.candidate = zone_.legs[point].candidate;
    } else if (!node.lineValve) {
      return;
    }
    ledger_.addAdaptor(before, true);
    ledger_.addAdaptor(after, false);
  }

  void addVent(const Vent& vent) {
    const Spot spot = spotAt(vent.distance);
    addBranch(spot, flangedBranchOf(spot.candidate->pipe, vent.size()), "branch-valve");
    if (!vent.outletBore) return ledger_.addValve(spot, "air-valve", vent.size(), standards::airValves);
    if (*vent.outletBore == 0) return ledger_.addValve(spot, "air-inlet-valve", vent.size(), standards::airValves);
    ledger_.addValve(spot, "anti-slam-air-valve", vent.size(), standards::airValves,
                     "/" + sizeText(1000 * *vent.outletBore));
  }

  void addEnds() {
    const Spot start = spotOf(0);
    const Spot end = spotOf(zone_.legs.size());
    ledger_.addAdaptor(start, false);
    ledger_.addAdaptor(end, true);
    ledger_.addValve(start, "isolating-valve", nominalAt(start), standards::isolatingValves);
    const bool last = index_ + 1 == design_.works.size();
    if (zone_.ends.shuts)
      ledger_.addValve(end, last ? "end-valve" : "isolating-valve", nominalAt(end), standards::isolatingValves);
    if (zone_.ends.supply == Supply::Tank)
      ledger_.add({"break-tank", nominalText(nominalAt(start)), standards::drawing}, 1);
    if (zone_.ends.supply == Supply::ReducingValve) {
      addBranch(start, flangedBranchOf(start.candidate->pipe, nominalAt(start)), "branch-valve");
      ledger_.addValve(start, "relief-valve", nominalAt(start), standards::controlValves);
    }
    if (zone_.ends.supply != Supply::Pump) return;
    ledger_.addValve(start, "check-valve", nominalAt(start), standards::checkValves);
    Report unseen;
    const double vessel = vesselOf(design_.surge, unseen).size;
    if (vessel == 0) return;
    const double connection = design_.surge.guard.connection;
    addBranch(start, flangedBranchOf(start.candidate->pipe, connection), "branch-valve");
    ledger_.addRated(start, {"air-vessel", nominalText(connection), standards::vessels}, vessel);
  }

  void addControl(const ControlValve& valve) {
    Spot spot = spotOf(valve.point);
    spot.steady = std::max(spot.steady, valve.inletPressure);
    std::string_view item = "control-valve";
    if (valve.duty == Duty::BreakTank) item = "float-valve";
    if (valve.duty == Duty::Reducing) item = "reducing-valve";
    const std::optional<double> kv = valve.kv(basis_.pipes.density);
    ledger_.addValve(spot, item, nominalAt(spot), standards::controlValves,
                     kv ? ", Kv " + sizeText(std::ceil(*kv)) : "");
  }

  /// One for each place with a valve on the line, a drain or an air valve. The two ends have their own works.
  void addChambers() {
    std::vector<double> places;
    for (const Node& node : zone_.nodes) {
      if (node.lineValve || node.branches()) places.push_back(node.distance);
    }
    for (const Vent& vent : works_.outlets.vents) places.push_back(vent.distance);
    const Drain* before = nullptr;
    for (const Drain& drain : works_.outlets.drains) {
      places.push_back(zone_.nodes[drain.point].distance);
      if (before == nullptr || before->point != drain.point)
        ledger_.add({"wet-well", nominalText(drain.input.outletBore), standards::drawing}, 1);
      before = &drain;
    }
    if (zone_.ends.supply == Supply::ReducingValve)
      ledger_.add({"chamber", nominalText(nominalAt(spotOf(0))), standards::drawing}, 1);
    std::sort(places.begin(), places.end());
    places.erase(std::unique(places.begin(), places.end()), places.end());
    for (const double place : places) {
      if (place > 0 && place < zone_.length())
        ledger_.add({"chamber", nominalText(nominalAt(spotAt(place))), standards::drawing}, 1);
    }
  }

  void addRestraints() {
    for (const Point& span : works_.joints.spans) {
      const Spot spot = spotAt((span.x + span.y) / 2);
      const Pipe& pipe = spot.candidate->pipe;
      // Each length has its fittings' own two joints besides those of its pipes.
      ledger_.addRated(spot, {"joint-restraint", outerText(pipe), standards::ofFittingsIn(ductileIron)},
                       std::ceil((span.y - span.x) / ledger_.given().lengthOf(pipe)) + 2);
    }
    for (const HeldFitting& held : works_.blocks) {
      if (held.restraint.block && thrust::isCrest(held.input.fitting))
        ledger_.add({"anchor-strap", outerText(zone_.nodes[held.point].widest->pipe), standards::drawing}, 1);
    }
  }

  /// The caps serve one section after another, and so does a pair of the largest blocks.
  void addTests() {
    for (const TestSection& section : works_.tests.sections) {
      const Spot spot{section.candidate, section.input.pressure, 0, section.outcome.preliminaryPressure};
      ledger_.addTestEnds(spot, section.blocks);
    }
  }

  const Basis& basis_;
  const Design& design_;
  std::size_t index_;
  const Alignment& zone_;
  const Works& works_;
  Ledger& ledger_;
};

}  // namespace

double BillBasis::lengthOf(const Pipe& pipe) const {
  // Ours, but for Chemkor's PVC-U: socketed pipe comes in 6 m, and pipe for welding in 12 m.
  constexpr double weldedLength = 12;
  return pipeLength.value_or(pipe.material == &pvcU || pipe.material == &ductileIron ? site::pipeLength : weldedLength);
}

std::vector<BillLine> billOf(const Basis& basis, const BillBasis& given, const Design& design) {
  Ledger ledger(given);
  for (std::size_t z = 0; z < design.works.size(); ++z) ZoneBill(basis, design, z, ledger).addAll();
  for (const Crossing& crossing : basis.crossings) {
    if (crossing.cased)
      ledger.addCasing(design.plan[basis.legAt(crossing.chainage)]->pipe, crossing.to - crossing.from);
  }
  return std::move(ledger).close();
}

}  // namespace napor::route
