#include "designs/protection/trials.hpp"

#include <algorithm>
#include <cmath>

#include "base/search.hpp"

namespace napor::adviser {
namespace {

using simulation::Input, simulation::Run;

constexpr double coarseReaches = 40;
/// Of node-steps, for the search of one option.
constexpr double allowance = 2e8;

}  // namespace

double roundedUp(double value) {
  const double grain = twoDigitGrain(value);
  const double count = std::ceil(value / grain - 1e-9);
  return grain < 1 ? count / std::round(1 / grain) : count * grain;
}

std::optional<Reason> faultOf(const Input& line, const Run& run) {
  Report checks;
  simulation::checkSteady(line, checks);
  if (!checks.passes()) return Reason::SteadyTooHigh;
  if (line.line.protection.kind == transient::Protection::Kind::SurgeTank) {
    const simulation::Installed tank = simulation::installedOn(run, 0);
    if (simulation::tankLevelOf(tank, tank.effect.leastTaken) < tank.elevation) return Reason::TankRunsDry;
  }
  if (simulation::checkSurge(line, run, checks))
    return run.outcome.settled ? std::nullopt : std::optional(Reason::DoesNotSettle);
  if (!checks.fails(surge::vacuumCheck)) return Reason::PeakRemains;
  return checks.fails(surge::surgeCheck) ? Reason::BothRemain : Reason::VacuumRemains;
}

void Trials::begin(double share) {
  share_ = share;
  spent_ = 0;
}

std::optional<Run> Trials::run(const Input& line, bool whole, const transient::Grid* grid) {
  stopped_ = stopped_ || !progress_(share_);
  return stopped_ ? std::nullopt : simulation::trialOf(line, whole, spent_, grid);
}

std::optional<Run> Trials::tryOut(Input line) {
  line.leastReaches = coarseReaches;
  return spent_ < allowance ? run(line, false) : std::nullopt;
}

bool Trials::passesRoughly(const Input& line) {
  const std::optional<Run> made = tryOut(line);
  return made && !faultOf(line, *made);
}

Option Trials::judge(Kind kind, Input line, bool finerMustSettle) {
  Option option{kind, Reason::TooLong, std::move(line)};
  const auto passesOn = [&](const transient::Grid* grid) {
    std::optional<Run> made = run(option.line, false, grid);
    // A run that has ended at its first failure does not show the worst.
    if (made && faultOf(option.line, *made).value_or(Reason::DoesNotSettle) != Reason::DoesNotSettle)
      made = run(option.line, true, grid);
    option.reason = made ? faultOf(option.line, *made) : Reason::TooLong;
    if (!finerMustSettle && option.run && option.reason == Reason::DoesNotSettle) option.reason.reset();
    if (!option.reason && option.run && !simulation::passesClearly(option.line, *option.run, *made))
      option.reason = Reason::OnEdge;
    if (option.reason || !option.run) option.run = std::move(made);
    return !option.reason;
  };
  if (!passesOn(nullptr)) return option;
  for (const transient::Grid& grid :
       simulation::finerGrids(option.line, *option.run, option.line.line.usualDuration())) {
    if (!passesOn(&grid)) return option;
  }
  simulation::swellVessel(*option.run, option.line.vessel);
  Report unseen;
  if (simulation::vesselVolumeOf(*option.run, unseen) > option.line.vessel.size.value_or(HUGE_VAL))
    option.reason = Reason::VesselEmpties;
  return option;
}

Option Trials::sizeBetween(Kind kind, const Make& make, double least, double most) {
  constexpr double margin = 1.1;
  constexpr int mostRaises = 4;
  const auto safe = [&](double amount) { return passesRoughly(make(amount)); };
  std::optional<double> amount = leastSafe(safe, least, most, 2, twoDigitGrain);
  for (int raises = 0; amount && *amount < most && raises < mostRaises; ++raises) {
    amount = std::min(roundedUp(*amount * margin), most);
    if (Option option = judge(kind, make(*amount)); !option.reason) return option;
  }
  return judge(kind, make(most));
}

Option Trials::sizeAmong(Kind kind, const Make& make, std::span<const double> sizes) {
  for (const double size : sizes.first(sizes.size() - 1)) {
    if (!passesRoughly(make(size))) continue;
    if (Option option = judge(kind, make(size)); !option.reason) return option;
  }
  return judge(kind, make(sizes.back()));
}

}  // namespace napor::adviser
