#include "methods/pressure_test/pressure_test.hpp"

#include <algorithm>
#include <cmath>

#include "methods/section/section.hpp"

namespace napor::pressure_test {
namespace {

using site::testSource;

void checkLength(const Input& in, Report& report) {
  const double longest = in.longSectionJustified ? site::longestJustifiedSection : site::longestTestSection;
  const double count = std::max(1.0, std::ceil(in.length / longest - 1e-9));
  report.set(sectionCount, count);
  report.atMost(lengthCheck, in.length, longest);
  report.remedy("test-in-sections", {{"count", count}, {"length", in.length / count}});
}

/// What keeps the crew safe.
void setConditions(const Input& in, double thrust, Report& report) {
  constexpr Datum safeToApproach{0.3e6, "Chemkor 7"};
  report.advise("before-the-test");
  report.advise("top-up");
  report.condition("before-the-test", {{"force", thrust}});
  report.step(inspectionPressure, "min(p,300000)", std::min(in.pressure, safeToApproach.value), safeToApproach.source);
  if (!withinLimit(in.pressure, safeToApproach.value)) {
    report.condition("lower-before-inspecting", {{"pressure", safeToApproach.value}});
  }
  if (in.pipe->material == &pvcU) return;
  report.warn("test-is-for-pvc");
  report.condition("test-is-for-pvc");
}

std::optional<double> rateAllowed(const Input& in, Report& report) {
  const std::optional<double> printed = site::leakagePerKilometre(*in.pipe);
  const std::optional<double> given = in.leakagePerKilometre;
  if (given && (!printed || withinLimit(*given, *printed)))
    return report.lookup(leakagePerKilometre, {*given, typedIn});
  if (!printed) return std::nullopt;
  if (given) report.warn("leakage-not-raised", {{"given", *given}, {"own", *printed}});
  return report.lookup(leakagePerKilometre, {*printed, leakageCheck.source});
}

void checkMeasurements(const Measurements& measured, double time, std::optional<double> allowed, Report& report) {
  if (measured.sound) {
    report.atMost(inspectionCheck, *measured.sound ? 0 : 1, 0);
    report.remedy("mend-and-repeat");
  } else {
    report.skip(inspectionCheck, inspection);
  }
  if (!allowed) report.skip(leakageCheck, leakagePerKilometre);
  if (!measured.addedVolume) {
    if (allowed) report.skip(leakageCheck, addedVolume);
    return;
  }
  report.set(addedVolume, *measured.addedVolume);
  const double leaked = report.step(leakage, "V_added/t_test", *measured.addedVolume / time, testSource);
  if (!allowed) return;
  report.atMost(leakageCheck, leaked, *allowed);
  report.remedy("find-the-leak");
}

/// Returns the leakage allowed.
std::optional<double> checkTightness(const Input& in, Report& report) {
  std::optional<double> allowed;
  std::optional<double> volume;
  if (const std::optional<double> rate = rateAllowed(in, report)) {
    allowed = report.step(allowedLeakage, "q_km*min(L,500)/1000", site::allowedLeakage(*rate, in.length), testSource);
    volume = report.step(allowedVolume, "q_allowed*t_test", *allowed * in.measuringTime, testSource);
  }
  if (in.measured) {
    checkMeasurements(*in.measured, in.measuringTime, allowed, report);
  } else if (volume) {
    report.condition("test-is-tight", {{"volume", *volume}, {"time", in.measuringTime}});
  } else {
    report.condition("test-is-tight-by-norm");
  }
  if ((in.measured && in.measured->addedVolume) || !withinLimit(finalHold, in.measuringTime)) {
    report.atLeast(timeCheck, in.measuringTime, finalHold);
    report.remedy("hold-longer");
  }
  return allowed;
}

}  // namespace

Outcome assess(const Input& in, Report& report) {
  const Pipe& pipe = *in.pipe;
  report.set(section::outerDiameter, pipe.outerDiameter);
  report.set(section::bore, pipe.bore);
  report.set(common::length, in.length);
  report.set(common::pressure, in.pressure);
  report.set(measuringTime, in.measuringTime);

  Outcome out;
  out.preliminaryPressure =
      report.step(preliminaryPressure, "1.5*p", site::preliminaryTestFactor * in.pressure, testSource);
  out.finalPressure = report.step(finalPressure, "1.3*p", site::finalTestFactor * in.pressure, testSource);
  out.fillVolume = report.step(fillVolume, "pi*d^2/4*L", circleArea(pipe.bore) * in.length, geometry);
  out.capThrust = report.step(capThrust, "p_first*pi*D^2/4", out.preliminaryPressure * circleArea(pipe.outerDiameter),
                              "Chemkor (4.25)");
  checkLength(in, report);
  rating::check(pipe, in.rating, in.pressure, report);
  setConditions(in, out.capThrust, report);
  out.allowedLeakage = checkTightness(in, report);
  return out;
}

std::array<Stage, 8> stagesOf(const Input& in) {
  const auto stage = [&](std::string_view id, double time, double factor) {
    const double lowest = factor * in.pressure;
    return Stage{id, time, lowest, factor > 0 ? lowest - waterUnitWeight * in.gaugeHeight : 0};
  };
  return {stage("soak", 2 * hour, 0),
          stage("preliminary", 30 * minute, site::preliminaryTestFactor),
          stage("inspect", 30 * minute, 1),
          stage("after-backfill", 48 * hour, 0),
          stage("refill", 2 * hour, 0),
          stage("settle", 2 * hour, 1),
          stage("raise", 10 * minute, site::finalTestFactor),
          stage("final", finalHold, site::finalTestFactor)};
}

double highestGauge(double pressure) { return pressure / waterUnitWeight; }

}  // namespace napor::pressure_test
