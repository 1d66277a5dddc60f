#include "designs/route/bill.hpp"

#include <algorithm>
#include <cmath>

#include "catalog/site_rules.hpp"

namespace napor::route {
namespace {

class Fittings {
 public:
  explicit Fittings(const Design& design) : design_(design) {}

  void add(std::size_t point, std::string_view kind, double outlet, double angle) {
    const Candidate& candidate = *design_.alignment.nodes[point].widest;
    const PvcFitting wanted{kind, std::round(1e4 * candidate.pipe.outerDiameter) / 10, std::round(1000 * outlet),
                            std::round(angle)};
    const bool holds = candidate.pipe.material == &pvcU &&
                       withinLimit(pressureAt(point), pvcFittingClass.value * candidate.limits.rating.derating);
    const PvcFitting* listed = nullptr;
    for (const PvcFitting& fitting : pvcFittings()) {
      const bool same = fitting.kind == kind && fitting.outerDiameterMm == wanted.outerDiameterMm &&
                        fitting.outlet == wanted.outlet && fitting.angle == wanted.angle;
      if (holds && same) listed = &fitting;
    }
    count({kind, wanted.size(), listed}, point);
  }

  void addValve(std::size_t point, std::string_view kind, double bore) {
    add(point, "tee-metal-flange", bore, 0);
    count({kind, "DN" + sizeText(std::round(1000 * bore))}, point);
  }

  [[nodiscard]] std::vector<BilledFitting> byKind() const {
    std::vector<BilledFitting> sorted;
    for (const std::string_view kind : {"bend", "tee", "tee-metal-flange", "reducer", "air-valve", "drain-valve"}) {
      for (const BilledFitting& fitting : counted_) {
        if (fitting.kind == kind) sorted.push_back(fitting);
      }
    }
    return sorted;
  }

 private:
  [[nodiscard]] double pressureAt(std::size_t point) const {
    const Node& node = design_.alignment.nodes[point];
    return std::max(node.steadyPressure(), design_.surge.highest[point] / node.widest->limits.allowance);
  }

  void count(BilledFitting fitting, std::size_t point) {
    const auto same = [&](const BilledFitting& other) {
      return other.kind == fitting.kind && other.size == fitting.size && other.listed == fitting.listed;
    };
    const auto known = std::find_if(counted_.begin(), counted_.end(), same);
    BilledFitting& line = known != counted_.end() ? *known : counted_.emplace_back(std::move(fitting));
    ++line.count;
    line.pressure = std::max(line.pressure, pressureAt(point));
  }

  const Design& design_;
  std::vector<BilledFitting> counted_;
};

std::vector<BilledPipe> pipesOf(const Alignment& alignment) {
  std::vector<BilledPipe> pipes;
  for (const Leg& leg : alignment.legs) {
    const auto same = [&](const BilledPipe& billed) { return billed.candidate == leg.candidate; };
    const auto known = std::find_if(pipes.begin(), pipes.end(), same);
    (known != pipes.end() ? *known : pipes.emplace_back(BilledPipe{leg.candidate})).length += leg.length;
  }
  for (BilledPipe& billed : pipes) {
    const Pipe& pipe = billed.candidate->pipe;
    if (isStandard(pipe) && site::socketOf(pipe) != nullptr)
      billed.count = std::ceil(billed.length / site::pipeLength - 1e-9);
    billed.length = std::ceil(billed.length - 1e-6);
  }
  return pipes;
}

}  // namespace

Bill billOf(const Basis& basis, const Design& design) {
  const Alignment& alignment = design.alignment;
  Fittings fittings(design);
  for (const Turn& turn : design.turns) {
    for (const double bend : turn.bends) fittings.add(turn.point, "bend", 0, bend);
  }
  for (std::size_t i = 0; i < alignment.nodes.size(); ++i) {
    const Station& station = basis.stations[i];
    const double wide = alignment.nodes[i].widest->pipe.outerDiameter;
    if (station.branches()) fittings.add(i, "tee", std::min(station.branchDiameter.value_or(wide), wide), 0);
    if (const std::optional<double> narrow = alignment.reducedTo(i)) fittings.add(i, "reducer", *narrow, 0);
  }
  for (const Vent& vent : design.outlets.vents)
    fittings.addValve(vent.point, "air-valve", venting::standardSize(vent.opening));
  for (const Drain& drain : design.outlets.drains)
    fittings.addValve(drain.point, "drain-valve", drain.input.outletBore);

  Bill bill{pipesOf(alignment), fittings.byKind()};
  for (const HeldFitting& held : design.held) bill.concrete += held.restraint.block.value_or(thrust::Block{}).volume;
  return bill;
}

}  // namespace napor::route
