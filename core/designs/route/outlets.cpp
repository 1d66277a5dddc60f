#include "designs/route/outlets.hpp"

#include <algorithm>
#include <cmath>

#include "designs/route/terms.hpp"

namespace napor::route {
namespace {

/// A length of pipe that falls from a crest to a sag, with what its air valves are sized for.
struct Run {
  double from = 0;
  double to = 0;
  venting::Input air{};
};

/// Ours: the pipe breaks clean at its sag, and the run pours out under its own fall.
double burstVelocityOf(const draining::Leg& leg, double bore) {
  const double friction = draining::usualFrictionFactor(bore).value * leg.length / bore;
  return std::min(std::sqrt(2 * gravity * leg.fall / (1 + friction)), venting::burstVelocity.usualMax);
}

class Designer {
 public:
  Designer(const Basis& basis, const Alignment& zone)
      : given_(basis.outlets), zone_(zone), leastDrain_(basis.sewage ? basis.sewage->minBore : 0) {}

  void addSection(std::size_t first, std::size_t last) {
    const std::vector<Summit> summits = summitsOf(zone_, first, last);
    made.level = made.level || summits.empty();
    const std::size_t firstRun = runs_.size();
    for (std::size_t i = 0; i < summits.size(); ++i) {
      const std::size_t before = summits[i > 0 ? i - 1 : i].point;
      if (!summits[i].crest) addDrain(before, summits[i].point, summits[std::min(i + 1, summits.size() - 1)].point);
    }
    for (std::size_t i = 0; i < summits.size(); ++i) {
      if (!summits[i].crest) continue;
      const Node& node = zone_.nodes[summits[i].point];
      Vent vent{node.distance, node.lineValve ? VentReason::LineValve : VentReason::Crest,
                runs_[firstRun + (i > 0 ? i - 1 : 0)].air};
      const venting::Input& next = runs_[std::min(firstRun + i, runs_.size() - 1)].air;
      vent.input.bore = std::max(vent.input.bore, next.bore);
      vent.input.drainingVelocity = std::max(vent.input.drainingVelocity, next.drainingVelocity);
      vent.input.burstVelocity = std::max(vent.input.burstVelocity, next.burstVelocity);
      made.vents.push_back(vent);
    }
  }

  void fillGaps() {
    const std::vector<Vent> atCrests = std::move(made.vents);
    made.vents.clear();
    double from = zone_.nodes.front().chainage;
    for (const Vent& vent : atCrests) {
      fillGap(from, zone_.chainageAt(vent.distance));
      made.vents.push_back(vent);
      from = zone_.chainageAt(vent.distance);
    }
    fillGap(from, zone_.nodes.back().chainage);
  }

  Outlets made;

 private:
  void addDrain(std::size_t before, std::size_t point, std::size_t after) {
    Drain drain{point,
                {.outletLength = given_.length,
                 .outletZeta = given_.zeta,
                 .allowedTime = given_.allowedTime,
                 .airVelocity = given_.airVelocity}};
    draining::Input& in = drain.input;
    for (std::size_t leg = before; leg < after; ++leg)
      in.bore = std::max(in.bore, zone_.legs[leg].candidate->pipe.bore);
    const Node& low = zone_.nodes[point];
    std::size_t count = 0;
    for (const std::size_t crest : {before, after}) {
      if (crest == point) continue;
      const Node& high = zone_.nodes[crest];
      const double length = std::max(std::abs(high.distance - low.distance), draining::length.min);
      in.legs[count] = {length, high.axis - low.axis};
      runs_.push_back({std::min(high.distance, low.distance),
                       std::max(high.distance, low.distance),
                       {.bore = in.bore,
                        .fillingVelocity = given_.fillingVelocity,
                        .airVelocity = given_.airVelocity,
                        .burstVelocity = burstVelocityOf(in.legs[count++], in.bore)}});
    }
    Report unseen;
    drain.emptying = draining::drainByStandardOutlet(in, unseen);
    if (const double least = venting::standardSize(leastDrain_); in.outletBore < least && least <= in.bore) {
      in.outletBore = least;
      drain.emptying = draining::drain(in, unseen);
    }
    for (Run& run : std::span(runs_).last(count)) run.air.drainingVelocity = drain.emptying.velocity;
    made.drains.push_back(drain);
  }

  /// No air gathers at a sag, and a crossing has no room for a valve.
  [[nodiscard]] bool suits(double chainage, double clearOfSags) const {
    const auto near = [&](const Drain& drain) {
      return std::abs(zone_.nodes[drain.point].chainage - chainage) < clearOfSags;
    };
    return !zone_.nodes[zone_.legAt(zone_.distanceAt(chainage))].inCrossing &&
           std::none_of(made.drains.begin(), made.drains.end(), near);
  }

  /// The whole metre nearest to the even place that suits, and leaves no more valves to follow.
  [[nodiscard]] double nextPlace(double from, double to) const {
    constexpr double stride = 10;  // m
    const double parts = std::ceil((to - from) / given_.ventSpacing - 1e-9);
    const double even = from + (to - from) / parts;
    const double earliest = to - (parts - 1) * given_.ventSpacing;
    const double latest = from + given_.ventSpacing;
    for (const double clearOfSags : {150.0, 100.0, 30.0, 0.0}) {
      for (int steps = 0; stride * steps < (even - from) / 2; ++steps) {
        for (const double at : {std::round(even) + stride * steps, std::round(even) - stride * steps}) {
          if (at >= earliest && at <= latest && suits(at, clearOfSags)) return at;
        }
      }
      // With no room to move, it takes one valve more.
      const double sooner = std::round(from + (to - from) / (parts + 1));
      if (clearOfSags < 100 && suits(sooner, clearOfSags)) return sooner;
    }
    return even;
  }

  /// Between two chainages.
  void fillGap(double from, double to) {
    while (!withinLimit(to - from, given_.ventSpacing)) {
      from = nextPlace(from, to);
      const double at = zone_.distanceAt(from);
      const auto run = std::find_if(runs_.begin(), runs_.end(), [&](const Run& each) { return each.to >= at; });
      const venting::Input filling{zone_.legs[zone_.legAt(at)].candidate->pipe.bore, 0, given_.fillingVelocity,
                                   given_.airVelocity};
      made.vents.push_back({at, VentReason::Spacing, run != runs_.end() && run->from <= at ? run->air : filling});
    }
  }

  const OutletBasis& given_;
  const Alignment& zone_;
  double leastDrain_;
  std::vector<Run> runs_;
};

template <class Item, class Size>
const Item* largestOf(const std::vector<Item>& items, const Size& size) {
  const auto largest =
      std::max_element(items.begin(), items.end(), [&](const Item& a, const Item& b) { return size(a) < size(b); });
  return largest != items.end() ? &*largest : nullptr;
}

}  // namespace

double Vent::opening() const {
  Report unseen;
  return venting::size(input, unseen);
}

double Vent::size() const {
  // Ours: the least size, unless the main is hardly wider.
  constexpr double usualLeast = 0.05;
  return venting::standardSize(std::max(opening(), input.bore > 1.5 * usualLeast ? usualLeast : 0));
}

bool Outlets::drainInTime() const {
  return std::all_of(drains.begin(), drains.end(),
                     [](const Drain& drain) { return withinLimit(drain.emptying.time, drain.input.allowedTime); });
}

std::vector<Summit> summitsOf(const Alignment& zone, std::size_t first, std::size_t last) {
  constexpr double noticed = 0.02;  // m
  std::vector<Summit> summits;
  std::size_t highest = first;
  std::size_t lowest = first;
  const auto level = [&](std::size_t i) { return zone.nodes[i].axis; };
  for (std::size_t i = first + 1; i <= last; ++i) {
    if (level(i) > level(highest)) highest = i;
    if (level(i) < level(lowest)) lowest = i;
    if ((summits.empty() || !summits.back().crest) && level(highest) - level(i) > noticed) {
      summits.push_back({highest, true});
      lowest = i;
    } else if ((summits.empty() || summits.back().crest) && level(i) - level(lowest) > noticed) {
      summits.push_back({lowest, false});
      highest = i;
    }
  }
  if (!summits.empty()) summits.push_back({summits.back().crest ? lowest : highest, !summits.back().crest});
  // The least slope makes less than that of a short section, such as one under a railway.
  if (summits.empty() && lowest != highest)
    summits = {{std::min(lowest, highest), highest < lowest}, {std::max(lowest, highest), highest > lowest}};
  return summits;
}

Outlets designOutlets(const Basis& basis, const Alignment& zone) {
  Designer designer(basis, zone);
  for (std::size_t first = 0, last = 1; last < zone.nodes.size(); ++last) {
    if (!zone.nodes[last].lineValve && last < zone.legs.size()) continue;
    designer.addSection(first, last);
    first = last;
  }
  designer.fillGaps();
  // An outfall lets its own air in and out.
  std::vector<Vent>& vents = designer.made.vents;
  if (!zone.ends.shuts && !vents.empty() && vents.back().distance == zone.length() &&
      pressureAt(basis, zone.nodes.back()) == 0)
    vents.pop_back();
  return std::move(designer.made);
}

void armVent(const Basis& basis, const Alignment& zone, double distance, std::vector<Vent>& vents) {
  constexpr double samePlace = 1;  // m
  const auto beyond = [&](const Vent& vent) { return vent.distance > distance - samePlace; };
  auto vent = std::find_if(vents.begin(), vents.end(), beyond);
  if (vent == vents.end() || vent->distance > distance + samePlace) {
    const venting::Input filling{0, 0, basis.outlets.fillingVelocity, basis.outlets.airVelocity};
    vent = vents.insert(vent, {distance, VentReason::Surge, filling});
  }
  // On a crest with a line valve there is one on each side.
  for (; vent != vents.end() && vent->distance <= distance + samePlace; ++vent) {
    venting::Input& in = vent->input;
    in.bore = std::max(in.bore, zone.legs[zone.legAt(distance)].candidate->pipe.bore);
    in.drainingVelocity = std::max(in.drainingVelocity, zone.legs.front().flow.flow / circleArea(in.bore));
    vent->outletBore = vent->outletBore.value_or(0);
  }
}

void reviewOutlets(const Alignment& zone, const Outlets& outlets, Report& report) {
  if (outlets.level) {
    report.warn("no-fall-to-drain");
    report.cannotCheck(draining::timeCheck);
  }
  if (!outlets.drains.empty()) report.assume("legs-drain-evenly");
  if (!outlets.drains.empty()) report.condition("drains-run-free");
  const Drain* fullest = largestOf(outlets.drains, [](const Drain& drain) {
    return circleArea(drain.input.bore) * (drain.input.legs[0].length + drain.input.legs[1].length);
  });
  for (const Drain& drain : outlets.drains) {
    const AtPlace here(report, zone.nodes[drain.point].place(), Term{"drainPlace", Quantity::Chainage, "x"},
                       &drain == fullest);
    draining::judgeKnown(drain.input, drain.emptying, report);
  }
  const Vent* largest = largestOf(outlets.vents, [](const Vent& vent) { return vent.opening(); });
  for (const Vent& vent : outlets.vents) {
    const AtPlace here(report, {zone.chainageAt(vent.distance)}, Term{"ventPlace", Quantity::Chainage, "x"},
                       &vent == largest);
    venting::size(vent.input, report);
  }
}

}  // namespace napor::route
