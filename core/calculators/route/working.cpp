#include "calculators/route/working.hpp"

#include <algorithm>

namespace napor::working {
namespace {

using route::Brief;
using route::Design;
using route::Laid;
using route::Offer;
using route::Rule;

/// Shows a pipe unless it is the one whose symbols stand already. The first leg, which has no `place`, comes first.
class Shown {
 public:
  explicit Shown(Sheet& sheet) : sheet_(sheet) {}

  const Offer& at(const Laid& laid, const Brief& brief, std::size_t leg, std::string_view place) {
    const Offer& offer = *laid.legs[leg].offer;
    if (!place.empty()) sheet_.step(Term{place, Quantity::Chainage, "x"}, {}, brief.stations[leg].chainage, "given");
    if (place.empty() || laid.legs[leg].offer != laid.legs[lastLeg_].offer) section::show(sheet_, offer.pipe);
    lastLeg_ = leg;
    return offer;
  }

 private:
  Sheet& sheet_;
  std::size_t lastLeg_ = 0;
};

/// With the head that the line would hold standing still, for the user to set beside the pump's.
void warnOfShutoff(Sheet& sheet, const Brief& brief, const Laid& laid) {
  double held = HUGE_VAL;
  for (std::size_t i = 0; i < laid.legs.size(); ++i) {
    const double mop = laid.legs[i].offer->mop;
    if (mop == 0) return sheet.warn("no-shutoff-head");
    held = std::min(held, std::min(laid.points[i].axis, laid.points[i + 1].axis) + mop / (brief.density * gravity));
  }
  sheet.warn("shutoff-head-limit", {{"head", held - laid.suctionHead}});
}

void showHeads(Sheet& sheet, const Brief& brief, const Laid& laid, const Offer& first) {
  const LineFlow& flow = laid.legs.front().flow;
  const bool uniform = std::all_of(laid.legs.begin(), laid.legs.end(), [&](const route::LaidLeg& leg) {
    return leg.offer == &first && leg.flow.flow == flow.flow;
  });
  sheet.set(survey::flow, flow.flow);
  line::showFriction(sheet, *first.pipe.material, first.friction);
  line::showGradient(sheet, {.bore = first.pipe.bore, .friction = first.friction}, flow);
  sheet.step(common::length, {}, laid.length(), geometry);
  sheet.step(line::frictionLoss, uniform ? "i*L" : "", laid.frictionLoss, "Chemkor (4.1)");
  sheet.step(line::headLoss, "(1+k_local)*h_friction", laid.headLoss, "Chemkor (4.1)");
  if (brief.localLossShare == 0) sheet.advise("no-local-losses");

  const route::LaidPoint& start = laid.points.front();
  const route::LaidPoint& end = laid.points.back();
  sheet.step(Term{"startAxis", Quantity::Length, "z_start"}, {}, start.axis, geometry);
  sheet.step(Term{"endAxis", Quantity::Length, "z_end"}, {}, end.axis, geometry);
  const double weight = brief.density * gravity;
  if (laid.availableHead != start.head) {
    sheet.step(startHead, "z_end+p_end/(9.81*rho)+h", start.head, mechanics);
  } else {
    sheet.step(startHead, brief.startPressure ? "z_start+p_start/(9.81*rho)" : "", start.head,
               brief.startHead ? Source("given") : mechanics);
    sheet.step(endPressure, end.workingPressure != 0 ? "9.81*rho*(H_start-h-z_end)" : "", end.workingPressure,
               mechanics);
  }
  sheet.set(startPressure, weight * (start.head - start.axis));
  if (brief.pumped && laid.availableHead > start.head)
    sheet.assume("pump-throttled", {{"head", *laid.availableHead - start.head}});
  if (brief.pumped && !brief.pump) warnOfShutoff(sheet, brief, laid);
}

void showSurge(Sheet& sheet, const Brief& brief, const Design& design, const offers::Stock& stock, const Offer& offer) {
  const Material& material = *offer.pipe.material;
  wave::speedOf(stock.mediumOf(offer.pipe), offer.pipe, sheet);
  if (rating::show(sheet, offer.pipe).value_or(rating::Rating{}).mop > 0) {
    sheet.lookup(surge::surgeAllowance, stock.allowanceOf(material));
    sheet.step(surge::allowedPressure, "k_surge*MOP", offer.surgeAllowance * offer.mop, surge::surgeCheck.source);
  }

  double highest = -1e12;
  double lowest = 1e12;
  for (const std::optional<route::SurgeRun>* made : {&design.trip, &design.closure}) {
    if (!*made) continue;
    for (const transient::LegExtremes& leg : (**made).legs) {
      highest = std::max(highest, leg.peak.highest);
      lowest = std::min(lowest, leg.trough.lowest);
    }
    if (const std::optional<double> parted = (**made).outcome.separationChainage) {
      sheet.warn("column-separation", {{"chainage", design.trial.laid.chainageAt(brief, *parted)}});
    }
  }
  if (!design.trip && !design.closure) return;
  if (design.closure && !brief.surge.closingTime)
    sheet.step(closingTime, {}, design.closure->line.eventTime, "simulation");
  if (design.trip) sheet.step(airVolume, {}, design.trip->line.protection.airVolume, "simulation");
  if (const double vessel = bill::vesselVolumeOf(design); vessel > 0) {
    sheet.set(bill::vesselVolume, vessel);
    sheet.warn("vessel-needed", {{"air", design.trip->line.protection.airVolume}, {"volume", vessel}});
  }
  if (design.closure && !brief.surge.closingTime && design.closure->line.eventTime > 0) {
    sheet.warn("close-no-faster", {{"time", design.closure->line.eventTime}});
  }
  sheet.step(surge::maxPressure, {}, highest, "simulation");
  // A pipe that ends at the level of its reservoir is left with a trace of rounding.
  sheet.step(surge::minPressure, {}, std::abs(lowest) < 1e-3 ? 0 : lowest, "simulation");
  if (brief.stations.front().flow != brief.stations[brief.legCount() - 1].flow) sheet.assume("draw-offs-stop-too");
  if (const std::vector<std::size_t>& vents = design.surgeLine.vents; design.trip && !vents.empty())
    sheet.warn("air-enters-on-trip",
               {{"chainage", brief.stations[vents.front()].chainage}, {"count", static_cast<double>(vents.size())}});
  if (design.surgeLine.lumped) sheet.assume("legs-joined");
}

void showBuried(Sheet& sheet, const Offer& offer, const Ring& ring, const route::BuriedLeg& leg,
                const route::Ground& around) {
  const Material& material = *offer.pipe.material;
  const Burial& burial = leg.burial;
  sheet.lookup(section::elasticModulus, material.elasticModulus);
  sheet.lookup(buried::longTermModulus, material.longTermModulus);
  sheet.lookup(section::poisson, material.poisson);
  sheet.lookup(buried::tensileStrength, material.tensileStrength);
  sheet.step(section::massPerMetre, {}, offer.massPerMetre,
             offer.pipe.inCatalogue() ? offer.pipe.sizeSource : geometry);
  buried::showStiffness(sheet, offer.pipe, ring);
  sheet.step(common::cover, {}, leg.cover, geometry);
  sheet.step(common::axisDepth, "H_cover+D/2", burial.axisDepth, geometry);
  sheet.step(common::pressure, {}, burial.pressure, mechanics);
  sheet.lookup(buried::soilUnitWeight, {burial.soilUnitWeight, soilGroupSource});
  sheet.lookup(buried::backfillModulus, {burial.backfillModulus, soilGroupSource});
  buried::showTraffic(sheet, *around.traffic, leg.cover);
  if (burial.groundwaterHead) sheet.step(buried::groundwaterHead, {}, *burial.groundwaterHead, geometry);
  sheet.set(buried::vacuum, burial.vacuum);
  buried::show(sheet, ring, burial, analyseBuried(ring, burial));
}

void showTotals(Sheet& sheet, const Design& design, double sideSlope) {
  const Laid& laid = design.trial.laid;
  double working = -1e12;
  double standing = -1e12;
  for (const route::LaidPoint& point : laid.points) {
    working = std::max(working, point.workingPressure);
    standing = std::max(standing, point.staticPressure);
  }
  sheet.set(maxWorkingPressure, working);
  sheet.set(maxStaticPressure, standing);
  sheet.step(schedule::testPressure, {}, *std::max_element(design.testPressures.begin(), design.testPressures.end()),
             "Chemkor 5.6");
  sheet.set(common::velocity, design.trial.findings[Rule::Velocity].demand);
  sheet.step(trench::excavation, {}, design.earthworks.excavation, "Chemkor 5.2");
  if (sideSlope == 0) sheet.advise("walls-upright");
  if (!design.thrusts.empty()) sheet.assume("blocks-as-calculator");
  if (!design.outlets.drains.empty()) sheet.assume("legs-drain-evenly");
}

}  // namespace

void show(Sheet& sheet, route::Examiner& examiner, const Design& design, const offers::Stock& stock) {
  const Brief& brief = examiner.brief();
  const Laid& laid = design.trial.laid;
  const route::Findings& findings = design.trial.findings;
  Shown shown(sheet);
  const Offer& first = shown.at(laid, brief, 0, {});
  showHeads(sheet, brief, laid, first);
  const Rule hardest = findings[Rule::Surge].made ? Rule::Surge : Rule::Pressure;
  showSurge(sheet, brief, design, stock, shown.at(laid, brief, findings[hardest].leg, "surgeLeg"));

  Rule worst = Rule::Strength;
  for (const Rule rule : {Rule::EmptyStrength, Rule::Buckling, Rule::EmptyDeflection, Rule::Flotation}) {
    if (findings[rule].severity > findings[worst].severity) worst = rule;
  }
  const std::size_t leg = findings[worst].leg;
  if (const std::optional<route::BuriedLeg> buried = buriedLeg(brief, laid, leg, examiner.traffic())) {
    const Offer& offer = shown.at(laid, brief, leg, "buriedLeg");
    if (offer.ring) showBuried(sheet, offer, *offer.ring, *buried, brief.stations[leg].around);
  }
  showTotals(sheet, design, sheet.number(trench::sideSlope));

  const route::Plan& plan = design.trial.plan;
  const bool single = std::all_of(plan.begin(), plan.end(), [&](const Offer* offer) { return offer == &first; });
  sheet.set(section::pipe, single ? offers::nameOf(sheet, first.pipe) : Scalar());
  sheet.set(section::material, single ? Scalar(first.pipe.material->id) : Scalar());
  for (const Field& size : {section::outerDiameter, section::wall, section::bore}) {
    if (!single) sheet.set(size, {});
  }
}

}  // namespace napor::working
