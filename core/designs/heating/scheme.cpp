#include "designs/heating/scheme.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/constants.hpp"

namespace napor::heating {
namespace {

using Kind = Section::Kind;

constexpr std::string_view feedFittings = "elbow gate-valve";
constexpr std::string_view throughFittings = "tee-through";
constexpr std::string_view riserEndFittings = "tee-branch elbow oblique-valve";
constexpr std::string_view connectionFittings = "tee-branch tee-branch bent-offset bent-offset";
constexpr std::string_view flowThroughFittings = "bent-bend bent-bend bent-offset bent-offset";
constexpr std::string_view bypassFittings = "tee-through tee-through";

/// What a pair of pipes serves: a riser on mains, or a radiator on a riser.
struct Rung {
  std::size_t owner = 0;
  double heatLoad = 0;
  double length = 0;
  const Pipe* supplyPipe = nullptr;
  const Pipe* returnPipe = nullptr;
  std::optional<double> zeta{};
  std::size_t supply = none;
  std::size_t drain = none;
};

/// A supply pipe along the rungs, and a return that runs against it or, if `forward`, with it.
struct Ladder {
  Kind kind = Kind::Main;
  bool forward = false;
  std::size_t supplyInner = none;
  std::size_t returnInner = none;
  /// Of the return's last section.
  double exitLength = 0;
  std::string_view endFittings = throughFittings;
};

class Builder {
 public:
  explicit Builder(const Building& building);
  Scheme build() &&;

 private:
  std::size_t add(const Section& section);
  std::size_t addLadder(const Ladder& ladder, std::vector<Rung>& rungs);
  void addMains(std::size_t branch, std::size_t supplyFeed, std::size_t returnFeed);
  std::size_t addRadiator(std::size_t index, std::size_t inner, double heatLoad, const coolant::Liquid& liquid);
  [[nodiscard]] std::vector<Rung> rungsOf(std::size_t riser) const;
  void addTwoPipeRiser(std::size_t riser);
  void addOnePipeRiser(std::size_t riser);

  const Building& building_;
  Scheme scheme_;
  coolant::Liquid hot_, cooled_;
  double heatPerKilogram_;
  std::vector<std::vector<std::size_t>> radiatorsOf_, risersOf_;
  std::vector<double> riserLoads_, branchLoads_;
};

Builder::Builder(const Building& building)
    : building_(building),
      hot_(building.coolant.at(building.supplyTemperature)),
      cooled_(building.coolant.at(building.returnTemperature)),
      radiatorsOf_(building.risers.size()),
      risersOf_(building.branches.size()),
      riserLoads_(building.risers.size()),
      branchLoads_(building.branches.size()) {
  scheme_.mean = building.coolant.at((hot_.temperature + cooled_.temperature) / 2);
  heatPerKilogram_ = scheme_.mean.heatCapacity * (hot_.temperature - cooled_.temperature);
  scheme_.radiators.resize(building.radiators.size());
  scheme_.risers.resize(building.risers.size());
  for (std::size_t i = 0; i < building.radiators.size(); ++i) {
    radiatorsOf_[building.radiators[i].riser].push_back(i);
    riserLoads_[building.radiators[i].riser] += building.radiators[i].heatLoad;
  }
  for (std::size_t i = 0; i < building.risers.size(); ++i) {
    risersOf_[building.risers[i].branch].push_back(i);
    branchLoads_[building.risers[i].branch] += riserLoads_[i];
  }
  for (std::size_t i = building.branches.size(); i-- > 0;) {
    if (building.branches[i].from != none) branchLoads_[building.branches[i].from] += branchLoads_[i];
  }
}

std::size_t Builder::add(const Section& section) {
  Section& added = scheme_.sections.emplace_back(section);
  added.massFlow = section.heatLoad / heatPerKilogram_;
  return scheme_.sections.size() - 1;
}

/// Returns the return's last section.
std::size_t Builder::addLadder(const Ladder& ladder, std::vector<Rung>& rungs) {
  const std::size_t count = rungs.size();
  const auto rungFromExit = [&](std::size_t k) { return ladder.forward ? count - 1 - k : k; };
  std::vector<double> supplied(count + 1);
  std::vector<double> drained(count + 1);
  for (std::size_t k = count; k-- > 0;) {
    supplied[k] = supplied[k + 1] + rungs[k].heatLoad;
    drained[k] = drained[k + 1] + rungs[rungFromExit(k)].heatLoad;
  }
  for (std::size_t k = 0; k < count; ++k) {
    Rung& rung = rungs[k];
    rung.supply = add({ladder.kind, false, rung.owner, k == 0 ? ladder.supplyInner : rungs[k - 1].supply, rung.length,
                       supplied[k], hot_, rung.supplyPipe, rung.zeta, k == 0 ? ladder.endFittings : throughFittings});
  }
  for (std::size_t k = 0; k < count; ++k) {
    Rung& rung = rungs[rungFromExit(k)];
    const Rung& nearer = rungs[rungFromExit(k == 0 ? 0 : k - 1)];
    const double between = ladder.forward ? nearer.length : rung.length;
    // Against the supply, the return carries the same flow.
    const Pipe* pipe = rung.returnPipe != nullptr || ladder.forward ? rung.returnPipe : rung.supplyPipe;
    rung.drain = add({ladder.kind, true, rung.owner, k == 0 ? ladder.returnInner : nearer.drain,
                      k == 0 ? ladder.exitLength : between, drained[k], cooled_, pipe, rung.zeta,
                      k == 0 ? ladder.endFittings : throughFittings});
  }
  return rungs[rungFromExit(0)].drain;
}

void Builder::addMains(std::size_t branch, std::size_t supplyFeed, std::size_t returnFeed) {
  std::vector<Rung> rungs;
  double length = 0;
  for (const std::size_t i : risersOf_[branch]) {
    const Riser& riser = building_.risers[i];
    rungs.push_back({i, riserLoads_[i], riser.length, riser.mainPipe, riser.returnPipe, riser.zeta});
    length += riser.length;
  }
  if (rungs.empty()) return;
  const bool forward = building_.reverseReturn;
  const double exitLength = forward ? building_.branches[branch].loopLength.value_or(length) : rungs.front().length;
  addLadder({Kind::Main, forward, supplyFeed, returnFeed, exitLength}, rungs);
  for (const Rung& rung : rungs) scheme_.risers[rung.owner] = {rung.supply, rung.drain};
}

std::size_t Builder::addRadiator(std::size_t index, std::size_t inner, double heatLoad, const coolant::Liquid& liquid) {
  const Radiator& radiator = building_.radiators[index];
  const bool teed = !building_.onePipe || building_.bypassLength > 0;
  return add({Kind::Radiator, false, index, inner, radiator.connectionLength, heatLoad, liquid, radiator.connectionPipe,
              radiator.zeta, teed ? connectionFittings : flowThroughFittings});
}

std::vector<Rung> Builder::rungsOf(std::size_t riser) const {
  std::vector<Rung> rungs;
  double elevation = building_.supplyElevation;
  for (const std::size_t i : radiatorsOf_[riser]) {
    const Radiator& radiator = building_.radiators[i];
    rungs.push_back({i, radiator.heatLoad, radiator.length.value_or(std::abs(radiator.elevation - elevation)),
                     radiator.riserPipe, radiator.returnPipe});
    elevation = radiator.elevation;
  }
  return rungs;
}

void Builder::addTwoPipeRiser(std::size_t riser) {
  std::vector<Rung> rungs = rungsOf(riser);
  const auto toReturnMain = [&](const Rung& rung) {
    return std::abs(building_.radiators[rung.owner].elevation - building_.returnElevation);
  };
  // With both mains at one level the two pipes run side by side; else the return leaves from the nearer end.
  const bool apart = building_.supplyElevation != building_.returnElevation;
  const bool forward = apart && toReturnMain(rungs.back()) < toReturnMain(rungs.front());
  const double exitLength = apart ? toReturnMain(forward ? rungs.back() : rungs.front()) : rungs.front().length;
  RiserPlace& place = scheme_.risers[riser];
  place.outlet = addLadder({Kind::Riser, forward, place.main, place.returnMain, exitLength, riserEndFittings}, rungs);
  for (const Rung& rung : rungs) {
    const std::size_t section = addRadiator(rung.owner, rung.supply, rung.heatLoad, scheme_.mean);
    const double natural = gravity * building_.radiators[rung.owner].elevation * (cooled_.density - hot_.density);
    scheme_.radiators[rung.owner] = {section, scheme_.rings.size(), rung.supply, rung.drain, hot_.temperature};
    scheme_.rings.push_back({riser, section, rung.drain, building_.naturalShare * natural});
  }
}

void Builder::addOnePipeRiser(std::size_t riser) {
  RiserPlace& place = scheme_.risers[riser];
  const std::vector<Rung> rungs = rungsOf(riser);
  const double load = riserLoads_[riser];
  std::size_t last = place.main;
  coolant::Liquid entering = hot_;
  double natural = 0;
  double top = std::max(building_.supplyElevation, building_.returnElevation);
  double foot = std::min(building_.supplyElevation, building_.returnElevation);
  for (const Rung& rung : rungs) {
    const Radiator& radiator = building_.radiators[rung.owner];
    const std::size_t feed = add({Kind::Riser, false, rung.owner, last, rung.length, load, entering, rung.supplyPipe,
                                  std::nullopt, last == place.main ? riserEndFittings : std::string_view()});
    const double fall = (hot_.temperature - cooled_.temperature) * rung.heatLoad / load;
    const coolant::Liquid mixed = building_.coolant.at(entering.temperature - fall);
    const coolant::Liquid between = building_.coolant.at(entering.temperature - fall / 2);
    last = addRadiator(rung.owner, feed, load, between);
    if (building_.bypassLength > 0) {
      add({Kind::Bypass, false, rung.owner, feed, building_.bypassLength, load, between, radiator.bypassPipe,
           std::nullopt, bypassFittings});
    }
    scheme_.radiators[rung.owner] = {last, scheme_.rings.size(), feed, none, entering.temperature};
    natural += gravity * radiator.elevation * (mixed.density - entering.density);
    top = std::max(top, radiator.elevation);
    foot = std::min(foot, radiator.elevation);
    entering = mixed;
  }
  const Rung& end = rungs.back();
  double back = std::abs(building_.radiators[end.owner].elevation - building_.returnElevation);
  // A level run along the radiators has to be retraced.
  double elevation = building_.supplyElevation;
  for (const Rung& rung : rungs) {
    back += std::max(0.0, rung.length - std::abs(building_.radiators[rung.owner].elevation - elevation));
    elevation = building_.radiators[rung.owner].elevation;
  }
  place.outlet = add({Kind::Riser, true, end.owner, last, back, load, cooled_,
                      end.returnPipe != nullptr ? end.returnPipe : end.supplyPipe, std::nullopt, riserEndFittings});
  place.height = top - foot;
  scheme_.rings.push_back({riser, place.outlet, place.returnMain, building_.naturalShare * natural});
}

Scheme Builder::build() && {
  const double load = std::accumulate(riserLoads_.begin(), riserLoads_.end(), 0.0);
  const std::size_t source = add({.heatLoad = load, .liquid = hot_, .fixedDrop = building_.sourceDrop});
  for (std::size_t i = 0; i < building_.branches.size(); ++i) {
    const Branch& branch = building_.branches[i];
    const bool first = branch.from == none;
    const std::string_view fittings = branch.length > 0 ? feedFittings : std::string_view();
    const std::size_t supply = add({Kind::Feed, false, i, first ? source : scheme_.feeds[branch.from], branch.length,
                                    branchLoads_[i], hot_, branch.pipe, branch.zeta, fittings});
    const std::size_t drain = add({Kind::Feed, true, i, first ? none : scheme_.feeds[branch.from] + 1,
                                   branch.returnLength, branchLoads_[i], cooled_, branch.pipe, branch.zeta, fittings});
    scheme_.feeds.push_back(supply);
    addMains(i, supply, drain);
  }
  for (std::size_t i = 0; i < building_.risers.size(); ++i) building_.onePipe ? addOnePipeRiser(i) : addTwoPipeRiser(i);
  return std::move(scheme_);
}

}  // namespace

void Section::carry(double otherFlow) {
  const double ratio = otherFlow * std::abs(otherFlow) / square(massFlow);
  fixedDrop *= ratio;
  throttleDrop *= ratio;
  massFlow = otherFlow;
  if (pipe == nullptr) return;
  flow = pipework::flowIn(pipe->bore, roughness, liquid, std::abs(otherFlow));
  flow.dropPerMetre = std::copysign(flow.dropPerMetre, otherFlow);
  flow.dynamicPressure = std::copysign(flow.dynamicPressure, otherFlow);
}

std::vector<std::size_t> Scheme::pathOf(const Ring& ring) const {
  std::vector<std::size_t> path;
  for (std::size_t i = ring.supplyEnd; i != none; i = sections[i].inner) path.push_back(i);
  std::reverse(path.begin(), path.end());
  for (std::size_t i = ring.returnEnd; i != none; i = sections[i].inner) path.push_back(i);
  return path;
}

Scheme layOut(const Building& building) { return Builder(building).build(); }

}  // namespace napor::heating
