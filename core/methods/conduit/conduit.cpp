#include "methods/conduit/conduit.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"

namespace napor::conduit {
namespace {

const GravityLaw& usualLaw(const Pipe& pipe, const Surface& wall) {
  if (wall.kind != Surface::Kind::Plastic) return *findById(gravityLaws, "pavlovsky");
  return *findById(gravityLaws, pipe.corrugated() ? "sp399" : "dobromyslov");
}

Datum usualRoughness(const GravityLaw& law, const Surface& wall) {
  if (wall.kind != Surface::Kind::Plastic) return {wall.roughness, ourChoice};
  if (law.form != GravityLaw::Form::Sp399) return {0.02e-3, "Dobromyslov table 1"};
  return {wall.id == "pvc" ? 0.008e-3 : 0.014e-3, {"SP 399", Standing::TranscribedOnce}};
}

double factorOf(Joints joints, const Pipe& pipe) {
  const double outer = pipe.hasWall() ? pipe.outerDiameter : pipe.bore;
  if (joints == Joints::None) return 1;
  return joints == Joints::Welded ? weldedJointFactor(outer) : socketJointFactor(outer);
}

/// The flow from which the pipe reaches its least velocity at its least slope.
double leastCleansingFlow(const Sewer& sewer) {
  const auto at = [&](double depthShare) { return runningAtFill(sewer.conduit, depthShare, sewer.limits.minSlope); };
  const auto excess = [&](double depthShare) { return at(depthShare).velocity - sewer.limits.minVelocity; };
  constexpr double fastestFill = 0.8;
  const double deepest = std::min(sewer.limits.maxFill, fastestFill);
  return at(findRoot(excess, fill.min, deepest, 1e-10).value_or(deepest)).flow;
}

/// The least size keeps the norm's least slope. Any other has to cleanse itself when it runs at its greatest fill.
void exemptSmallFlows(Sewer& sewer, std::optional<double> typed) {
  const SewerLimits& limits = sewer.limits;
  const bool least = sewer.sizeIsBound() && sewer.nominal == sewer.leastSize && limits.minSlope > 0;
  if (typed) sewer.leastChecked = {*typed, typedIn};
  if (!typed && least) sewer.leastChecked = {leastCleansingFlow(sewer), ourChoice};
  sewer.uncheckedSlope = limits.minSlope;
  if (least || sewer.leastChecked.value == 0) return;
  const double cleansing = limits.minVelocity * segmentOf(sewer.conduit.bore, limits.maxFill).area;
  sewer.uncheckedSlope = std::max(limits.minSlope, slopeFor(sewer.conduit, cleansing, limits.maxFill));
}

bool checkCleansing(const Sewer& sewer, const Running& state, Report& report) {
  const double least = sewer.limits.minVelocity;
  if (state.flow < sewer.leastChecked.value && !withinLimit(least, state.velocity)) {
    report.lookup(leastCheckedFlow, sewer.leastChecked);
    report.condition("velocity-not-checked", {{"velocity", least}});
    return true;
  }
  const Source source = sewer.limits.minScour > 0 ? buildingDrains : minVelocitySource(sewer.nominal);
  return report.atLeast(minVelocityCheck.by(source), state.velocity, least);
}

void relyOnDesigner(const Sewer& sewer, const Running& state, Report& report) {
  const SewerLimits& limits = sewer.limits;
  if (sewer.siting == Siting::Anywhere && sewer.nominal < sewer.leastSize)
    report.condition("least-size-waived", {{"size", sewer.leastSize}});
  const double usual = sewerLimits(Drainage::Foul, sewer.nominal, *sewer.conduit.surface, false).minSlope;
  if (limits.minSlope > 0 && withinLimit(limits.minSlope, state.slope) && !withinLimit(usual, state.slope))
    report.condition("flatter-slope-justified", {{"slope", usual}});
  constexpr double closetOutlet = 100;
  const bool inBuilding = limits.minScour > 0;
  if (inBuilding && sewer.nominal < closetOutlet) report.condition("no-narrower-than-fixture");
}

}  // namespace

SewerLimits Sewer::limitsAt(double rate) const {
  SewerLimits applied = limits;
  if (rate < leastChecked.value) {
    applied.minVelocity = 0;
    applied.minSlope = uncheckedSlope;
  }
  return applied;
}

Sewer sewerOf(const Pipe& pipe, const Options& options) {
  const Surface& own = surfaceOf(*pipe.material);
  const Surface& wall = options.surface != nullptr ? *options.surface : own;
  const GravityLaw& law = options.law != nullptr ? *options.law : usualLaw(pipe, wall);
  const Datum grain = options.roughness ? Datum{*options.roughness, typedIn} : usualRoughness(law, wall);
  const Datum manning = options.manningN ? Datum{*options.manningN, typedIn} : Datum{0.014, "Dobromyslov (10)"};
  const double size = nominalSize(pipe);
  Sewer sewer{&pipe,
              size,
              {&law, pipe.bore, grain.value, manning.value, &wall, options.viscosity, factorOf(options.joints, pipe)},
              sewerLimits(options.drainage, size, wall, options.flatterJustified),
              grain.source,
              manning.source,
              leastSewerSize(options.drainage, options.siting),
              options.siting};
  // Naming a metal surface does not let a plastic pipe run faster.
  if (pipe.inCatalogue())
    sewer.limits.maxVelocity = std::min(sewer.limits.maxVelocity, greatestSewerVelocity(options.drainage, own));
  exemptSmallFlows(sewer, options.leastCheckedFlow);
  return sewer;
}

Running runningAt(const Conduit& pipe, double rate, double laidSlope) {
  const std::optional<double> depth = fillFor(pipe, rate, laidSlope);
  return {rate, laidSlope, depth.value_or(1), rate / segmentOf(pipe.bore, depth.value_or(1)).area, !depth};
}

Running runningAtFill(const Conduit& pipe, double depthShare, double laidSlope) {
  const double rate = flowAt(pipe, laidSlope, depthShare);
  return {rate, laidSlope, depthShare, rate / segmentOf(pipe.bore, depthShare).area};
}

bool checkFlow(const Sewer& sewer, const Running& state, Report& report) {
  const SewerLimits limits = sewer.limitsAt(state.flow);
  bool passed = report.atMost(capacityCheck, state.flow, flowAt(sewer.conduit, state.slope, 1));
  if (limits.maxFill < 1) passed &= report.atMost(fillCheck, state.fill, limits.maxFill);
  passed &= checkCleansing(sewer, state, report);
  passed &= report.atMost(velocityCheck, state.velocity, limits.maxVelocity);
  if (limits.minSlope > 0) passed &= report.atLeast(minSlopeCheck, state.slope, limits.minSlope);
  if (limits.minFill > 0) passed &= report.atLeast(minFillCheck, state.fill, limits.minFill);
  if (limits.minScour > 0)
    passed &= report.atLeast(scourCheck, state.velocity * std::sqrt(state.fill), limits.minScour);
  if (report.keeps(Report::Keeps::Verdict)) relyOnDesigner(sewer, state, report);
  return passed;
}

bool checkSize(const Sewer& sewer, Report& report) {
  if (sewer.siting == Siting::Unstated && sewer.nominal < sewer.leastSize) report.skip(sizeCheck, place);
  if (!sewer.sizeIsBound() || report.atLeast(sizeCheck, sewer.nominal, sewer.leastSize)) return true;
  report.remedy("least-size", {{"size", sewer.leastSize}});
  return false;
}

}  // namespace napor::conduit
