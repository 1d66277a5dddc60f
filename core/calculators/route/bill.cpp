#include "calculators/route/bill.hpp"

#include <algorithm>
#include <cmath>

#include "catalog/pvc_fittings.hpp"
#include "catalog/site_rules.hpp"

namespace napor::bill {
namespace {

using route::Design;

struct Part {
  std::string_view kind;
  std::string size;
  /// Null for one that the catalogue lacks, or whose PVC-U would not hold the pressure.
  const PvcFitting* listed = nullptr;
  int count = 0;
  double pressure = 0;
};

class Parts {
 public:
  Parts(Sheet& sheet, const route::Brief& brief, const Design& design)
      : sheet_(sheet), brief_(brief), design_(design) {}

  void addFitting(std::size_t point, std::string_view kind, double outlet, double angle) {
    const route::Offer& offer = *design_.trial.laid.points[point].widest;
    const PvcFitting wanted{kind, std::round(1e4 * offer.pipe.outerDiameter) / 10, std::round(1000 * outlet),
                            std::round(angle)};
    const PvcFitting* listed = nullptr;
    for (const PvcFitting& fitting : pvcFittings()) {
      const bool same = fitting.kind == kind && fitting.outerDiameterMm == wanted.outerDiameterMm &&
                        fitting.outlet == wanted.outlet && fitting.angle == wanted.angle;
      if (same && offer.pipe.material == &pvcU) listed = &fitting;
    }
    const double limit = pvcFittingClass.value * offer.derating;
    const bool overloaded = offer.pipe.material == &pvcU && !withinLimit(pressureAt(point), limit);
    if (overloaded && !warned_)
      sheet_.warn("fittings-overloaded", {{"limit", limit}, {"chainage", brief_.stations[point].chainage}});
    warned_ = warned_ || overloaded;
    add({kind, wanted.size(), overloaded ? nullptr : listed}, point);
  }

  void addValve(std::size_t point, std::string_view kind, double bore) {
    addFitting(point, "tee-metal-flange", bore, 0);
    add({kind, "DN" + sizeText(std::round(1000 * bore))}, point);
  }

  void list() {
    for (const std::string_view kind : {"bend", "tee", "tee-metal-flange", "reducer", "air-valve", "drain-valve"}) {
      for (const Part& part : parts_) {
        if (part.kind != kind) continue;
        const bool listed = part.listed != nullptr;
        sheet_.row(table, {kind,
                           {},
                           sheet_.keep(part.size),
                           listed ? Scalar("Chemkor appendix 5") : Scalar(),
                           {},
                           "pieces",
                           part.count,
                           common::unlessZero(listed ? part.listed->mass : 0),
                           {},
                           listed ? Scalar() : Scalar(part.pressure)});
      }
    }
  }

 private:
  [[nodiscard]] double pressureAt(std::size_t point) const {
    const route::LaidPoint& at = design_.trial.laid.points[point];
    return std::max(at.steadyPressure(), design_.highest[point] / at.widest->surgeAllowance);
  }

  void add(Part part, std::size_t point) {
    const auto same = [&](const Part& other) {
      return other.kind == part.kind && other.size == part.size && other.listed == part.listed;
    };
    const auto known = std::find_if(parts_.begin(), parts_.end(), same);
    Part& counted = known != parts_.end() ? *known : parts_.emplace_back(std::move(part));
    ++counted.count;
    counted.pressure = std::max(counted.pressure, pressureAt(point));
  }

  Sheet& sheet_;
  const route::Brief& brief_;
  const Design& design_;
  std::vector<Part> parts_;
  bool warned_ = false;
};

void listPipes(Sheet& sheet, const route::Laid& laid) {
  std::vector<std::pair<const route::Offer*, double>> lengths;
  for (const route::LaidLeg& leg : laid.legs) {
    const auto known =
        std::find_if(lengths.begin(), lengths.end(), [&](const auto& entry) { return entry.first == leg.offer; });
    (known != lengths.end() ? *known : lengths.emplace_back(leg.offer, 0)).second += leg.length;
  }
  for (const auto& [offer, length] : lengths) {
    const Pipe& pipe = offer->pipe;
    const bool standard = pipe.inCatalogue() && pipe.sizeSource.reference != makersData.reference;
    const bool counted = standard && site::socketOf(pipe) != nullptr;
    sheet.row(table, {"pipe",
                      offers::nameOf(sheet, pipe),
                      {},
                      standard ? Scalar(pipe.sizeSource.reference) : Scalar(),
                      pipe.article.empty() ? Scalar() : Scalar(pipe.article),
                      "metres",
                      std::ceil(length - 1e-6),
                      offer->massPerMetre,
                      common::unlessZero(counted ? std::ceil(length / site::pipeLength - 1e-9) : 0)});
  }
}

}  // namespace

double vesselVolumeOf(const Design& design) {
  if (!design.trip || design.trip->line.protection.airVolume == 0) return 0;
  return design.trip->line.protection.airVolume - design.trip->outcome.leastTaken;
}

void list(Sheet& sheet, const route::Brief& brief, const Design& design) {
  const route::Laid& laid = design.trial.laid;
  listPipes(sheet, laid);
  Parts parts(sheet, brief, design);
  for (const route::Turn& turn : design.turns) {
    for (const double bend : turn.bends) parts.addFitting(turn.point, "bend", 0, bend);
  }
  for (std::size_t i = 0; i < laid.points.size(); ++i) {
    const route::Station& station = brief.stations[i];
    const double wide = laid.points[i].widest->pipe.outerDiameter;
    if (station.drawOff > 0 || station.branchDiameter)
      parts.addFitting(i, "tee", std::min(station.branchDiameter.value_or(wide), wide), 0);
    if (i == 0 || i == laid.legs.size()) continue;
    const double narrow = std::min(laid.legs[i - 1].offer->pipe.outerDiameter, laid.legs[i].offer->pipe.outerDiameter);
    if (!sameSize(narrow, wide)) parts.addFitting(i, "reducer", narrow, 0);
  }
  for (const route::Vent& vent : design.outlets.vents) parts.addValve(vent.point, "air-valve", vent.size);
  for (const route::Outlet& outlet : design.outlets.drains)
    parts.addValve(outlet.point, "drain-valve", outlet.drain.outletBore);
  parts.list();

  double concrete = 0;
  for (const route::Thrust& thrust : design.thrusts) concrete += thrust.block.value_or(Block{}).volume;
  if (concrete > 0) sheet.set(thrust::concreteVolume, concrete);
  const trench::Earthworks& works = design.earthworks;
  for (const auto& [item, volume] : {std::pair("air-vessel", vesselVolumeOf(design)),
                                     {"concrete", concrete},
                                     {"excavation", works.excavation},
                                     {"bedding", works.bedding},
                                     {"surround", works.surround},
                                     {"refill", works.refill}}) {
    if (volume > 0) sheet.row(table, {item, {}, {}, {}, {}, "cubic-metres", volume});
  }
}

}  // namespace napor::bill
