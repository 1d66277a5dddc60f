#include "designs/protection/adviser.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "designs/protection/air_valves.hpp"
#include "designs/protection/devices.hpp"
#include "designs/protection/sizes.hpp"
#include "designs/protection/walls.hpp"

namespace napor::adviser {
namespace {

using simulation::Input;
using transient::Event;
using Device = transient::Protection::Kind;

/// The first, unless the second passes where it does not, or passes with less.
Option lesserOf(Option first, Option second, double (*amountOf)(const Option&)) {
  const bool better = !second.reason && (first.reason || amountOf(second) < amountOf(first));
  return better ? std::move(second) : std::move(first);
}

class Adviser {
 public:
  Adviser(Input line, double airCoefficient, const simulation::Progress& progress)
      : base_(std::move(line)), airCoefficient_(airCoefficient), trials_(progress) {
    // A protection changes how long a run must be, and how fine.
    base_.duration = base_.reaches = std::nullopt;
    base_.goal = simulation::Goal::Nothing;
    for (const transient::Stretch& stretch : base_.line.stretches) water_ += stretch.length * circleArea(stretch.bore);
  }

  std::vector<Option> advise() {
    Report steady;
    simulation::checkSteady(base_, steady);
    std::vector<Option> options;
    for (std::size_t i = 0; i < kindIds.size() && !trials_.stopped(); ++i) {
      const auto kind = static_cast<Kind>(i);
      if (!suits(kind, options)) continue;
      trials_.begin(static_cast<double>(i) / kindIds.size());
      const bool inVain = kind != Kind::Wall && steady.fails(rating::pressureCheck);
      options.push_back(inVain ? Option{kind, Reason::SteadyTooHigh} : size(kind));
    }
    return options;
  }

 private:
  [[nodiscard]] bool suits(Kind kind, const std::vector<Option>& before) const {
    const Event event = base_.line.event;
    if (event == Event::None) return kind == Kind::Wall;
    if (kind == Kind::Slower) return event != Event::PumpTrip;
    if (kind == Kind::TwoStages) return event == Event::ValveClosure;
    if (kind == Kind::Bypass || kind == Kind::Flywheel) return event == Event::PumpTrip;
    // The two together are for a high point that no vessel keeps full.
    return kind != Kind::VesselAndValves || std::any_of(before.begin(), before.end(), [](const Option& option) {
             return option.kind == Kind::Vessel &&
                    (option.reason == Reason::VacuumRemains || option.reason == Reason::BothRemain);
           });
  }

  Option size(Kind kind) {
    switch (kind) {
      case Kind::Slower:
        return slower(kind, withRealValve());
      case Kind::TwoStages:
        return twoStages();
      case Kind::Vessel:
        return vessel(kind, base_);
      case Kind::Tank:
        return tank();
      case Kind::AirValves:
        return airValves();
      case Kind::VesselAndValves:
        return vesselAndValves();
      case Kind::Relief:
        return relief();
      case Kind::Bypass:
        return bypass();
      case Kind::Flywheel:
        return flywheel();
      default:
        return withThickerWalls(trials_, base_);
    }
  }

  /// No valve changes the flow evenly, so a time that is found for such a flow would not be safe.
  [[nodiscard]] Input withRealValve() const {
    Input line = base_;
    if (!line.line.pumped() && !line.line.valve) line.line.valve = transient::ValveMotion{ValveCurve(gateCurve)};
    return line;
  }

  Option slower(Kind kind, const Input& line) {
    constexpr double longest = 900;  // s
    const auto make = [&](double time) {
      Input made = line;
      made.line.eventTime = time;
      return made;
    };
    const double least = std::max(0.5, line.line.travelTime() / 4);
    return trials_.sizeBetween(kind, make, std::min(least, longest / 2), longest);
  }

  Option twoStages() {
    // A share of the time, and the closure at its end.
    const auto staged = [&](Point first) {
      Input line = withRealValve();
      line.line.valve->stroke = {{0, 0}, first, {1, 1}};
      return slower(Kind::TwoStages, line);
    };
    Option usual = staged({0.2, 0.8});
    return lesserOf(std::move(usual), staged({0.1, 0.9}), [](const Option& made) { return made.line.line.eventTime; });
  }

  [[nodiscard]] double mainBore() const { return connectionsOf(base_).front(); }

  /// On the connection that needs less air.
  Option vessel(Kind kind, const Input& line) {
    constexpr double mostAirShare = 0.2;
    constexpr double mostAir = 100;  // m³
    const double most = std::clamp(std::floor(10 * mostAirShare * water_) / 10, 1.0, mostAir);
    const auto on = [&](double bore) {
      const auto make = [&](double air) { return withVessel(line, bore, air); };
      return trials_.sizeBetween(kind, make, std::max(0.005, most / 2048), most);
    };
    Option wide = on(mainBore());
    return lesserOf(std::move(wide), on(connectionsOf(base_).back()),
                    [](const Option& made) { return made.line.line.protection.airVolume; });
  }

  Option tank() {
    constexpr double widest = 15;  // m
    const transient::Pipeline& line = base_.line;
    const double level = interpolate(line.profile, line.deviceChainage());
    const double standing =
        std::max(line.gradeLine(line.flow)[line.pumped() ? 0 : line.stretches.size()].y, line.reservoirHead);
    if (standing - level > simulation::tallestTank) return {Kind::Tank, Reason::TankTooTall};
    const auto make = [&](double diameter) {
      Input made = withDevice(base_, Device::SurgeTank, mainBore());
      made.line.protection.tankArea = circleArea(diameter);
      return made;
    };
    // It is no narrower than its connection, and is widened until its level stays within reach.
    double least = mainBore();
    Option option = trials_.sizeBetween(Kind::Tank, make, least, widest);
    while (!option.reason && option.run->outcome.device.highest.y - level > simulation::tallestTank) {
      least = std::sqrt(4 * option.line.line.protection.tankArea / pi);
      if (2 * least > widest) return {Kind::Tank, Reason::TankTooTall};
      option = trials_.judge(Kind::Tank, make(2 * least));
    }
    return option;
  }

  Option airValves() {
    const Input line = withAirValves(trials_, base_, airCoefficient_);
    const std::size_t own = base_.line.airValves.size();
    if (line.line.airValves.size() > own) return withOutlets(trials_, Kind::AirValves, line, own);
    return {Kind::AirValves, Reason::NoVacuum};
  }

  /// The valves are placed for a modest vessel, and then for a large one, which is made as small as they allow.
  Option vesselAndValves() {
    constexpr std::array airShares{0.01, 0.05};
    const std::size_t own = base_.line.airValves.size();
    Option option{Kind::VesselAndValves, Reason::NoVacuum};
    for (const double share : airShares) {
      const Input placed = withAirValves(trials_, withVessel(base_, mainBore(), share * water_), airCoefficient_);
      if (placed.line.airValves.size() == own) continue;
      option = vessel(option.kind, placed);
      if (!option.reason) return withOutlets(trials_, option.kind, option.line, own);
    }
    return option;
  }

  Option relief() {
    constexpr double aboveSteady = 1.1;
    constexpr double grain = 1e4;  // Pa
    const transient::Pipeline& line = base_.line;
    const double at = line.deviceChainage();
    const double head = std::max(interpolate(line.gradeLine(line.flow), at), line.reservoirHead);
    const double steady = std::max(0.0, line.liquid.weight() * (head - interpolate(line.profile, at)));
    const auto make = [&](double bore) {
      Input made = withDevice(base_, Device::ReliefValve, bore);
      made.line.protection.setHead = grain * (std::floor(aboveSteady * steady / grain) + 1) / line.liquid.weight();
      return made;
    };
    return trials_.sizeAmong(Kind::Relief, make, boresUpTo(line.atDevice().bore));
  }

  Option bypass() {
    const transient::Pipeline& line = base_.line;
    if (line.suctionHead > line.initialHeadAt(0)) return {Kind::Bypass, Reason::NoVacuum};
    const auto make = [&](double bore) { return withDevice(base_, Device::PumpBypass, bore); };
    return trials_.sizeAmong(Kind::Bypass, make, boresUpTo(line.atDevice().bore));
  }

  Option flywheel() {
    // The motor has to bring it up to speed, in about as long.
    constexpr double longestRundown = 20;  // s
    if (!base_.line.pump) return {Kind::Flywheel, Reason::NeedsPumpCurve};
    const double perInertia = base_.line.pump->rundownPerInertia;
    const auto make = [&](double inertia) {
      Input made = base_;
      made.line.pump->rundownTime = perInertia * inertia;
      return made;
    };
    const double most = std::min(roundedUp(longestRundown / perInertia), simulation::pumpInertia.max);
    const double own = base_.line.pump->rundownTime / perInertia;
    return trials_.sizeBetween(Kind::Flywheel, make, std::max(own, most / 1024), std::max(own, most));
  }

  Input base_;
  double airCoefficient_;
  Trials trials_;
  /// In the line, m³.
  double water_ = 0;
};

}  // namespace

std::vector<Option> advise(const Input& line, double airCoefficient, const simulation::Progress& progress) {
  return Adviser(line, airCoefficient, progress).advise();
}

}  // namespace napor::adviser
