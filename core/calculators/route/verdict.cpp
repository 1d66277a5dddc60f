#include "calculators/route/verdict.hpp"

#include <algorithm>

namespace napor::verdict {
namespace {

using route::Rule;

const CheckSpec& specOf(Rule rule) { return checks[static_cast<std::size_t>(rule)]; }

/// Whether it is the pump trip, rather than the closing valve, that decides a check of the surge.
bool byTrip(const route::Design& design, Rule rule, const route::Finding& finding) {
  if (!design.trip || !design.closure) return design.trip.has_value();
  const transient::LegExtremes& trip = design.trip->legs[finding.leg];
  const transient::LegExtremes& closure = design.closure->legs[finding.leg];
  return rule == Rule::Surge ? trip.peak.highest >= closure.peak.highest : trip.trough.lowest <= closure.trough.lowest;
}

void suggest(Sheet& sheet, const route::Brief& brief, const route::Design& design, Rule rule) {
  const route::Finding& finding = design.trial.findings[rule];
  const double lacking = finding.demand - finding.capacity;
  const Entry place{"chainage", finding.chainage};
  switch (rule) {
    case Rule::Head:
      return sheet.remedy("raise-start", {{"head", lacking}});
    case Rule::GradeLine:
      return sheet.remedy("lift-grade-line",
                          {{"head", lacking}, {"pressure", brief.density * gravity * lacking}, place});
    case Rule::Velocity:
      return sheet.remedy("allow-velocity", {{"velocity", finding.demand}});
    case Rule::Pressure:
    case Rule::FittingPressure:
      return sheet.remedy("class-needed", {{"pressure", finding.demand}, place});
    case Rule::Cover:
    case Rule::Frost:
      return sheet.remedy("lay-deeper", {{"depth", lacking}, place});
    case Rule::Bearing:
      return sheet.remedy("restrain-joints");
    case Rule::BlockDepth:
      return sheet.remedy("lay-deeper", {{"depth", 2 * lacking}, place});
    case Rule::Surge:
    case Rule::Vacuum:
      sheet.remedy(byTrip(design, rule, finding) ? "soften-trip" : "soften-closure");
      if (rule == Rule::Vacuum) sheet.remedy("admit-air", {place});
      return;
    default:
      return sheet.remedy("change-laying");
  }
}

void noteSkipped(Sheet& sheet, const route::Brief& brief, const route::Design& design) {
  const route::Trial& trial = design.trial;
  for (std::size_t leg = 0; leg < trial.plan.size(); ++leg) {
    const route::Offer& offer = *trial.plan[leg];
    const route::Ground& around = brief.stations[leg].around;
    if (leg > 0 && &offer == trial.plan[leg - 1] && around.native == brief.stations[leg - 1].around.native) continue;
    if (!offer.ring) sheet.cannotCheck(specOf(Rule::Strength));
    if (offer.ring && around.native == nullptr) sheet.skip(specOf(Rule::Strength), buried::nativeSoil);
    if (offer.mop == 0) sheet.skip(rating::pressureCheck, rating::pressureClass);
  }
  if (!brief.frostDepth) sheet.skip(trench::frostCheck, trench::frostDepth);
  for (const route::Thrust& thrust : design.thrusts) {
    const route::Ground& around = brief.stations[thrust.point].around;
    if (!around.bearing) sheet.skip(thrust::bearingCheck, thrust::soil);
    if (around.bearingSoil != nullptr) sheet.assume("bearing-from-table");
  }
  if (!design.closure || (brief.pumped && !design.trip)) sheet.cannotCheck(surge::surgeCheck);
}

void checkDrains(Sheet& sheet, const route::Brief& brief, std::span<const route::Outlet> drains) {
  if (drains.empty()) {
    sheet.warn("no-fall-to-drain");
    return;
  }
  const auto quicker = [](const route::Outlet& a, const route::Outlet& b) { return a.time < b.time; };
  const route::Outlet& slowest = *std::max_element(drains.begin(), drains.end(), quicker);
  const double allowed = sheet.number(draining::allowedTime);
  const Report::Aside here(sheet, Report::Keeps::Verdict, Place{brief.stations[slowest.point].chainage});
  sheet.atMost(checks.back(), slowest.time, allowed);
  sheet.remedy("divide-for-draining");
}

}  // namespace

void give(Sheet& sheet, const route::Brief& brief, const route::Design& design, const route::Offer* passing) {
  for (std::size_t i = 0; i < route::ruleCount; ++i) {
    const auto rule = static_cast<Rule>(i);
    const route::Finding& finding = design.trial.findings[rule];
    if (!finding.made) continue;
    CheckSpec spec = checks[i];
    if (rule == Rule::Velocity && !sheet.has(line::maxVelocity)) spec.source = ourChoice;
    const bool floor = rule == Rule::GradeLine || rule == Rule::Cover || rule == Rule::Frost;
    const Report::Aside here(sheet, Report::Keeps::Verdict, Place{finding.chainage});
    const bool passed = floor ? sheet.atLeast(spec, finding.capacity, finding.demand)
                              : sheet.atMost(spec, finding.demand, finding.capacity);
    if (passed) continue;
    if (passing != nullptr) sheet.remedy("route-pipe-passes", {{"pipe", offers::nameOf(sheet, passing->pipe)}});
    suggest(sheet, brief, design, rule);
  }
  checkDrains(sheet, brief, design.outlets.drains);
  noteSkipped(sheet, brief, design);
}

}  // namespace napor::verdict
