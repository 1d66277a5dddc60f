#include "designs/route/protector.hpp"

#include <cmath>
#include <utility>

#include "base/search.hpp"
#include "catalog/site_rules.hpp"
#include "designs/protection/air_valves.hpp"
#include "designs/protection/devices.hpp"
#include "designs/route/branches.hpp"
#include "designs/route/venting.hpp"

namespace napor::route {
namespace {

using adviser::Reason;
using adviser::roundedUp;

/// An event slower than this many phases is simulated at that pace, which is on the safe side.
double slowestOn(const transient::Pipeline& line) {
  constexpr double mostPhases = 200;
  return roundedUp(2 * mostPhases * line.travelTime());
}

/// Protection is cheaper than what a higher peak asks of every block and valve. So, where it can, it keeps the peak to
/// the class that the steady pressure needs of them, or else to the pressure of the test. Ours.
double aimFor(const Alignment& zone, Protector::Aim aim) {
  constexpr double leastWorthwhile = 0.6e6;
  const double steady = zone.highestPressure();
  const double tested = std::max(leastWorthwhile, site::preliminaryTestFactor * steady);
  return aim == Protector::Aim::Test ? tested : std::min(tested, usualClassFor(steady));
}

/// Within a tenth or so. The margin that is added dwarfs a finer search.
double searchGrain(double amount) {
  const double digit = twoDigitGrain(amount);
  return amount < 20 * digit ? digit : (amount < 50 * digit ? 2 : 5) * digit;
}

bool leavesVacuum(Reason reason) { return reason == Reason::VacuumRemains || reason == Reason::BothRemain; }

}  // namespace

Protector::Protector(const Basis& basis, const Main& main, const simulation::Progress& progress,
                     std::vector<std::vector<Vent>> vents)
    : basis_(basis),
      main_(main),
      trials_(progress),
      cases_(loadCasesOf(basis, main)),
      guard_{.vents = std::move(vents)},
      air_{true, &Guard::airVolume},
      time_{false, &Guard::closingTime} {
  const SurgeBasis& given = basis.surge;
  const Alignment& first = main.zones.front();
  guard_.vents.resize(main.zones.size());
  for (const std::size_t point : surgeVentsOf(basis, first))
    armVent(basis, first, first.nodes[point].distance, guard_.vents.front());
  for (const LoadCase& each : cases_) {
    Report steady;
    simulation::checkSteady(each.bare, steady);
    overloaded_ = overloaded_ || !steady.passes();
  }
  for (LoadCase& each : cases_) {
    for (simulation::Section& section : each.bare.sections) {
      if (overloaded_) section.limits = {};
    }
    const transient::Pipeline& line = each.bare.line;
    if (!each.isTrip()) {
      time_.least = std::max(time_.least, line.travelTime());
      time_.most = std::max(time_.most, std::min(given.longestClosing, slowestOn(line)));
      continue;
    }
    // The grid does not resolve a vessel that the flow would empty within a few steps.
    air_.least = std::max(air_.least, line.travelTime() * line.flow / 12);
    air_.most = given.largestAirShare > 0 ? roundedUp(given.largestAirShare * first.volume) : 0;
    const std::array<double, 2> usual = adviser::connectionsOf(each.bare);
    connections_ = given.connection ? std::vector{*given.connection} : std::vector(usual.begin(), usual.end());
    // Solids would choke the narrow one.
    if (basis.sewage && connections_.back() < basis.sewage->minBore) connections_.resize(1);
    guard_.connection = connections_.front();
  }
  for (const auto& [dial, typed] : {std::pair(&air_, given.airVolume), {&time_, given.closingTime}}) {
    dial->given = typed.has_value();
    dial->most = guard_.*dial->amount = typed.value_or(dial->most);
    dial->least = std::min(std::max(dial->least, dial->most / 512), dial->most / 2);
  }
}

simulation::Input Protector::guarded(const LoadCase& loadCase) const {
  const SurgeBasis& given = basis_.surge;
  simulation::Input in = loadCase.bare;
  for (simulation::Section& section : in.sections) {
    if (aim_ != Aim::Pipe)
      section.limits.byClass = std::min(section.limits.highest(), aimFor(main_.zones[loadCase.zone], aim_));
  }
  in.line.eventTime = std::min(loadCase.isTrip() ? given.stopTime : guard_.closingTime, slowestOn(in.line));
  for (const Vent& vent : guard_.vents[loadCase.zone]) {
    if (!vent.outletBore || !(loadCase.isTrip() || ventsInClosure_)) continue;
    in.line.airValves.push_back({vent.distance, given.ventCoefficient * circleArea(vent.size()),
                                 given.ventCoefficient * circleArea(*vent.outletBore)});
  }
  if (!loadCase.isTrip() || guard_.airVolume == 0) return in;
  in = adviser::withVessel(std::move(in), guard_.connection, guard_.airVolume);
  in.line.protection.polytropicExponent = given.polytropicExponent;
  return in;
}

bool Protector::holdsRoughly(std::size_t index) {
  const simulation::Input in = guarded(cases_[index]);
  trials_.begin(0);
  std::optional<simulation::Run> run = trials_.tryOut(in);
  const std::optional<Reason> reason = run ? adviser::faultOf(in, *run) : Reason::TooLong;
  if (reason) {
    failure_ = {index, std::move(run), *reason};
  } else {
    cases_[index].run = std::move(run);
  }
  return !reason;
}

bool Protector::holdsRoughly(const Dial& dial) {
  // The case that failed last is the likeliest to fail again.
  for (std::size_t tried = 0, first = failure_.index; tried < cases_.size(); ++tried) {
    const std::size_t index = (first + tried) % cases_.size();
    if (cases_[index].isTrip() == dial.trip && !holdsRoughly(index)) return false;
  }
  return true;
}

/// The adviser puts valves where the vacuum is still too deep, in one load case after another.
bool Protector::holdsWithMoreValves() {
  if (!withinLimit(simulation::ventedVacuum, basis_.surge.allowedVacuum)) return false;
  std::vector<Vent>& vents = guard_.vents.front();
  const std::vector<Vent> before = vents;
  const Failure first = failure_;
  for (int round = 0; round < 2 && leavesVacuum(failure_.reason); ++round) {
    const simulation::Input placed =
        adviser::withAirValves(trials_, guarded(cases_[failure_.index]), basis_.surge.ventCoefficient);
    for (const transient::AirValve& valve : placed.line.airValves)
      armVent(basis_, main_.zones.front(), valve.chainage, vents);
    if (holdsRoughly(air_)) return true;
  }
  vents = before;
  failure_ = first;
  return false;
}

bool Protector::tripHoldsAtMost() {
  if (holdsRoughly(air_)) return true;
  const Failure first = failure_;
  const auto holdsWith = [&](double Guard::*amount, double value) {
    const double usual = std::exchange(guard_.*amount, value);
    if (holdsRoughly(air_)) return true;
    guard_.*amount = usual;
    failure_ = first;
    return false;
  };
  const bool swings = first.reason == Reason::PeakRemains || air_.given;
  if (swings && air_.most > 0 && connections_.size() > 1 && holdsWith(&Guard::connection, connections_.back()))
    return true;
  // Only with no vessel does a pump's slow stop count.
  if (basis_.surge.stopTime > 0 && !air_.given && holdsWith(&Guard::airVolume, 0)) return true;
  return leavesVacuum(first.reason) && holdsWithMoreValves();
}

void Protector::checkRoughly(Report& report, std::vector<char>& weak) {
  if ((holdsRoughly(time_) && tripHoldsAtMost()) || !failure_.run) return;
  const LoadCase& failed = cases_[failure_.index];
  checkRun(basis_, main_.zones[failed.zone], failed, *failure_.run, report, weak);
}

/// With the highest aim that the most of it can meet.
void Protector::shrink(const Dial& dial, bool thrifty) {
  double& amount = guard_.*dial.amount;
  const double most = amount;
  if (dial.given || most == 0) return;
  // No vessel is put in for an aim alone.
  amount = 0;
  if (dial.trip && !overloaded_ && holdsRoughly(dial)) return;
  amount = most;
  for (const Aim aim : {Aim::Class, Aim::Test, Aim::Pipe}) {
    aim_ = aim;
    if (aim == Aim::Pipe || holdsRoughly(dial)) break;
  }
  leastOf(dial);
  if (dial.trip && thrifty) tryNarrowConnection();
  aim_ = Aim::Pipe;
}

/// The least round amount that holds, with the margin; or else the most.
double Protector::leastOf(const Dial& dial) {
  double& amount = guard_.*dial.amount = 0;
  if (holdsRoughly(dial)) return 0;
  double least = dial.least;
  do {
    const std::size_t hardest = failure_.index;
    const auto safe = [&](double tried) {
      amount = tried;
      return holdsRoughly(hardest);
    };
    amount = least = leastSafe(safe, least, dial.most, 2, searchGrain).value_or(dial.most);
  } while (least < dial.most && !holdsRoughly(dial));
  return amount = std::min(roundedUp(least * (1 + basis_.surge.margin)), dial.most);
}

/// It is taken if it saves a size of vessel or so.
void Protector::tryNarrowConnection() {
  constexpr double worthwhile = 0.75;
  const Vessel wide{guard_.airVolume, guard_.connection};
  if (wide.air == 0 || wide.connection == connections_.back()) return;
  fit({worthwhile * wide.air / (1 + basis_.surge.margin), connections_.back()});
  if (holdsRoughly(air_) && leastOf(air_) < wide.air) {
    beforeNarrowing_ = wide;
  } else {
    fit(wide);
  }
}

void Protector::fit(const Vessel& vessel) {
  guard_.airVolume = vessel.air;
  guard_.connection = vessel.connection;
}

bool Protector::judge(const Dial& dial, bool toTheEnd) {
  bool holds = true;
  for (LoadCase& each : cases_) {
    if (each.isTrip() != dial.trip || (!holds && !toTheEnd)) continue;
    // A hill drains for longer than a fine grid can follow, and the usual one sees that out.
    adviser::Option option = trials_.judge(adviser::Kind::Vessel, guarded(each), false);
    each.run = std::move(option.run);
    if (!option.reason) continue;
    holds = false;
    if (each.run) each.run->onEdge = option.reason == Reason::OnEdge;
    if (each.run && toTheEnd) simulation::swellVessel(*each.run);
  }
  return holds;
}

/// What holds on a coarse grid may need more on a fine one.
bool Protector::confirm(const Dial& dial) {
  constexpr std::array raises{1.3, 1.5, 2.0, 3.0};
  // More air does not make up for a connection that is too narrow.
  if (dial.trip && beforeNarrowing_) {
    if (judge(dial, false)) return true;
    fit(*std::exchange(beforeNarrowing_, std::nullopt));
  }
  double& amount = guard_.*dial.amount;
  for (std::size_t i = 0; !judge(dial, amount >= dial.most); ++i) {
    if (amount >= dial.most) return false;
    amount = i < raises.size() ? std::min(roundedUp(raises[i] * std::max(amount, dial.least)), dial.most) : dial.most;
  }
  return true;
}

/// A valve that is billed for other reasons opens too if a vacuum reaches it. Returns whether there was any such.
bool Protector::armOpenedVents() {
  constexpr double noticed = 1e-3;  // m
  bool any = false;
  for (const LoadCase& each : cases_) {
    const Alignment& zone = main_.zones[each.zone];
    for (std::size_t i = 0; each.run && i < guard_.vents[each.zone].size(); ++i) {
      const Vent& vent = guard_.vents[each.zone][i];
      const double lowest = headAt(*each.run, each.run->outcome.lowestHead, vent.distance);
      const bool simulated = vent.outletBore && (each.isTrip() || ventsInClosure_);
      if (simulated || lowest > zone.at(vent.distance, &Node::axis) - noticed) continue;
      armVent(basis_, zone, vent.distance, guard_.vents[each.zone]);
      ventsInClosure_ = ventsInClosure_ || !each.isTrip();
      any = true;
    }
  }
  return any;
}

/// As a share of each inlet's bore, in whole millimetres. Returns whether there is any such valve.
bool Protector::setOutlets(double share) {
  bool any = false;
  for (std::vector<Vent>& vents : guard_.vents) {
    for (Vent& vent : vents) {
      if (vent.outletBore) vent.outletBore = std::round(1000 * share * vent.size()) / 1000;
      any = any || vent.outletBore;
    }
  }
  return any;
}

/// The air takes up to hours to leave, which no fine grid could follow. So the troughs are confirmed with the air kept
/// in, and the slam of its last on a coarse grid and the usual one.
bool Protector::holdsAsItVents() {
  for (std::size_t i = 0; i < cases_.size(); ++i) {
    const simulation::Input in = guarded(cases_[i]);
    if (in.line.airValves.empty()) continue;
    const double yield = cases_[i].run ? cases_[i].run->isothermalYield : 0;
    if (!holdsRoughly(i)) return false;
    double spent = 0;
    std::optional<simulation::Run> run = simulation::trialOf(in, false, spent);
    if (!run || !simulation::holds(in, *run) || !simulation::passesClearly(in, *run, *cases_[i].run)) return false;
    // A vessel is at its fullest swing long before any air has left.
    run->isothermalYield = yield;
    cases_[i].run = std::move(run);
  }
  return !armOpenedVents();
}

/// The widest outlets whose slam the line stands. Otherwise the valves keep their air in, as they were sized.
void Protector::openOutlets() {
  if (!setOutlets(0)) return;
  const Protection shut{guard_, cases_};
  for (const double share : adviser::outletShares) {
    if (share == 0 || (setOutlets(share) && holdsAsItVents())) return;
    guard_ = shut.guard;
    cases_ = shut.cases;
  }
}

Protection Protector::size(bool thrifty) && {
  if (holdsRoughly(time_)) shrink(time_, thrifty);
  if (tripHoldsAtMost()) {
    shrink(air_, thrifty);
    if (basis_.surge.allowedVacuum > 0 && holdsRoughly(air_) && holdsRoughly(time_)) armOpenedVents();
  }
  bool holds = false;
  do {
    const bool closes = confirm(time_);
    holds = confirm(air_) && closes;
  } while (holds && armOpenedVents());
  if (holds && thrifty && !overloaded_) openOutlets();
  return {std::move(guard_), std::move(cases_)};
}

}  // namespace napor::route
