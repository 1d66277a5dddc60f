#include "methods/simulation/protections.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "methods/surge/surge.hpp"

namespace napor::simulation {
namespace {

using Kind = transient::Protection::Kind;
using common::ifKnown;

/// The next of the preferred numbers, ten to a decade, in which vessels are made. Ours: a maker's range may differ.
double standardSizeOf(double volume) {
  constexpr std::array preferred{100, 125, 160, 200, 250, 320, 400, 500, 630, 800};
  double decade = 1;
  while (!withinLimit(volume, preferred.back() * decade / 1e4)) decade *= 10;
  const auto holds = [&](int size) { return withinLimit(volume, size * decade / 1e4); };
  return *std::find_if(preferred.begin(), preferred.end(), holds) * decade / 1e4;
}

Entry boreOf(const Installed& at) { return {"bore", at.device.bore > 0 ? at.device.bore : at.mainBore}; }

void reviewVessel(const Installed& at, Report& report) {
  const double air = at.device.airVolume;
  const Vessel vessel = sizeVessel(at, report);
  report.set(minAirVolume, std::max(0.0, air - at.effect.mostTaken));
  if (at.vessel.size) {
    report.atMost(vesselCheck, vessel.volume, *at.vessel.size);
    report.remedy("vessel-of-size", {{"volume", standardSizeOf(vessel.volume)}});
  }
  if (!vessel.precharge && vessel.size >= vessel.volume) report.advise("no-bladder");
  report.advise("vessel-must-hold", {{"volume", vessel.volume}});
  report.condition("vessel-needed", {{"air", air},
                                     {"volume", vessel.volume},
                                     at.place,
                                     boreOf(at),
                                     {"size", common::onlyIf(vessel.size >= vessel.volume, vessel.size)},
                                     {"precharge", ifKnown(vessel.precharge)}});
}

void reviewTank(const Installed& at, Report& report) {
  const double highest = tankLevelOf(at, at.effect.mostTaken);
  const double lowest = tankLevelOf(at, at.effect.leastTaken);
  report.set(maxTankLevel, highest);
  report.set(minTankLevel, lowest);
  report.condition("tank-needed",
                   {{"diameter", std::sqrt(4 * at.device.tankArea / pi)}, {"level", highest}, at.place, boreOf(at)});
  if (highest - at.elevation > tallestTank) report.warn("tank-is-tall", {{"height", highest - at.elevation}});
  if (lowest < at.elevation) {
    report.warn("tank-runs-dry");
    surge::leaveOpen(report);
  }
}

}  // namespace

Vessel sizeVessel(const Installed& at, Report& report) {
  const double air = at.device.airVolume;
  report.set(airVolume, air);
  report.set(vesselReserve, at.vessel.reserve);
  Vessel vessel{report.step(maxAirVolume, {}, air - at.effect.leastTaken, simulated)};
  const double swollen =
      report.step(Term{"isothermalAirVolume", Quantity::Volume, "V_iso"}, {}, air + at.isothermalYield, simulated);
  vessel.volume = report.step(vesselVolume, "max(V_max,V_iso)/(1-k_reserve)",
                              std::max(vessel.mostAir, swollen) / (1 - at.vessel.reserve), ourChoice);
  vessel.size = report.lookup(
      vesselSize, at.vessel.size ? Datum{*at.vessel.size, typedIn} : Datum{standardSizeOf(vessel.volume), ourChoice});
  const double steady = at.liquid.weight() * (at.steadyHead - at.elevation);
  // A bladder is charged, and then squeezed by the line, slowly enough to keep its temperature.
  if (const double charge = (steady + atmosphere) * air / vessel.size - atmosphere; charge > 0 && air < vessel.size) {
    report.step(Term{"vesselPressure", Quantity::Pressure, "p_vessel"}, {}, steady, mechanics);
    vessel.precharge = report.step(precharge, "(p_vessel+101325)*V_air/V_size-101325", charge, mechanics);
  }
  return vessel;
}

void reviewProtection(const Installed& at, Report& report) {
  if (at.device.kind == Kind::AirVessel) return reviewVessel(at, report);
  if (at.device.kind == Kind::SurgeTank) return reviewTank(at, report);
  const double passed = at.effect.mostTaken - at.effect.leastTaken;
  report.set(passedVolume, passed);
  if (passed == 0) return;
  if (at.device.kind == Kind::ReliefValve) {
    report.condition("relief-needed",
                     {{"pressure", at.liquid.weight() * at.device.setHead}, {"volume", passed}, at.place, boreOf(at)});
  } else {
    report.condition("bypass-needed", {{"volume", passed}, boreOf(at), at.place});
  }
}

void checkReseating(const transient::Protection& valve, double steadyHead, const transient::Liquid& liquid,
                    Report& report) {
  if (valve.kind != Kind::ReliefValve) return;
  report.atMost(reseatCheck, liquid.weight() * steadyHead, liquid.weight() * valve.setHead);
  report.remedy("set-relief-higher", {{"pressure", liquid.weight() * steadyHead}});
}

void AirValves::add(const transient::Effect& effect, const transient::Liquid& liquid, const Entry& place) {
  ++count_;
  if (effect.leastTaken < 0 && opened_++ == 0) firstOpened_ = place;
  pocket_ = std::max(pocket_, -effect.leastTaken);
  slam_ = std::max(slam_, liquid.weight() * effect.slamHead);
  left_ -= effect.taken;
}

void AirValves::review(Report& report) const {
  if (count_ == 0) return;
  report.advise("air-valves-need-vacuum");
  report.set(airPocket, pocket_);
  report.set(airSlam, slam_);
  if (opened_ > 0) report.condition("air-valves-needed", {firstOpened_, {"count", opened_}});
  if (left_ > 0) report.condition("air-stays", {{"volume", left_}});
}

double slamHeadOf(double waveSpeed, double velocity, const transient::Liquid& liquid, Report& report) {
  report.set(common::density, liquid.density);
  report.set(Term{"waveSpeed", Quantity::Velocity, "c"}, waveSpeed);
  report.set(reverseVelocity, velocity);
  return report.step(checkValveSlam, "rho*c*v_reverse", liquid.density * waveSpeed * velocity, "TKP (8.33)") /
         liquid.weight();
}

void reviewCheckValve(std::optional<double> rate, double velocity, const Entry& place, Report& report) {
  if (rate) report.step(deceleration, {}, *rate, simulated);
  if (velocity == 0) return report.condition("quick-check-valve", {{"deceleration", ifKnown(rate)}, place});
  report.assume("slam-at-worst-moment");
  report.condition("check-valve-as-given", {{"velocity", velocity}, {"deceleration", ifKnown(rate)}, place});
}

}  // namespace napor::simulation
