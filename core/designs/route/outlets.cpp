#include "designs/route/outlets.hpp"

#include <algorithm>
#include <cmath>

#include "designs/route/terms.hpp"

namespace napor::route {
namespace {

double widestBore(const Alignment& alignment, std::size_t from, std::size_t to) {
  double bore = 0;
  for (std::size_t leg = from; leg < to; ++leg) bore = std::max(bore, alignment.legs[leg].candidate->pipe.bore);
  return bore;
}

Drain drainAt(const Basis& basis, const Alignment& alignment, std::span<const Summit> summits, std::size_t index) {
  const std::size_t point = summits[index].point;
  const std::size_t before = summits[index > 0 ? index - 1 : index].point;
  const std::size_t after = summits[std::min(index + 1, summits.size() - 1)].point;
  Drain drain{point,
              {.bore = widestBore(alignment, before, after),
               .outletLength = basis.outlets.length,
               .outletZeta = basis.outlets.zeta,
               .allowedTime = basis.outlets.allowedTime,
               .airVelocity = basis.outlets.airVelocity}};
  const Node& low = alignment.nodes[point];
  std::size_t count = 0;
  for (const std::size_t crest : {before, after}) {
    const Node& high = alignment.nodes[crest];
    if (crest != point) drain.input.legs[count++] = {std::abs(high.distance - low.distance), high.axis - low.axis};
  }
  return drain;
}

std::vector<Drain> designDrains(const Basis& basis, const Alignment& alignment, std::span<const Summit> summits,
                                Report& report) {
  std::vector<Drain> drains;
  for (std::size_t i = 0; i < summits.size(); ++i) {
    if (!summits[i].crest) drains.push_back(drainAt(basis, alignment, summits, i));
  }
  const auto waterOf = [](const Drain& drain) {
    return circleArea(drain.input.bore) * (drain.input.legs[0].length + drain.input.legs[1].length);
  };
  const auto largest = std::max_element(drains.begin(), drains.end(),
                                        [&](const Drain& a, const Drain& b) { return waterOf(a) < waterOf(b); });
  for (Drain& drain : drains) {
    const AtPlace here(report, basis.placeOf(drain.point), Term{"drainPlace", Quantity::Chainage, "x"},
                       &drain == &*largest);
    drain.emptying = draining::drainByStandardOutlet(drain.input, report);
  }
  return drains;
}

std::vector<Vent> ventsOf(const Basis& basis, const Alignment& alignment, std::span<const Summit> summits,
                          std::span<const Drain> drains, std::span<const std::size_t> surgeVents) {
  // Of the drain at each summit, with a blank before the first and after the last.
  std::vector<double> velocities(summits.size() + 2);
  for (std::size_t i = 0, drain = 0; i < summits.size(); ++i) {
    if (!summits[i].crest) velocities[i + 1] = drains[drain++].emptying.velocity;
  }
  std::vector<Vent> vents;
  for (std::size_t point = 0, i = 0; point < alignment.nodes.size(); ++point) {
    venting::Input valve{.airVelocity = basis.outlets.airVelocity};
    const bool atSummit = i < summits.size() && summits[i].point == point;
    if (atSummit) ++i;
    if (atSummit && summits[i - 1].crest) {
      valve.drainingVelocity = std::max(velocities[i - 1], velocities[i + 1]);
      valve.bore =
          widestBore(alignment, summits[i > 1 ? i - 2 : 0].point, summits[std::min(i, summits.size() - 1)].point);
    }
    if (!surgeVents.empty() && surgeVents.front() == point) {
      surgeVents = surgeVents.subspan(1);
      valve.bore = std::max(valve.bore, alignment.nodes[point].widest->pipe.bore);
      valve.drainingVelocity = std::max(valve.drainingVelocity, basis.stations.front().flow / circleArea(valve.bore));
    }
    if (valve.bore > 0) vents.push_back({point, valve});
  }
  return vents;
}

}  // namespace

std::vector<Summit> summitsOf(const Alignment& alignment) {
  std::vector<Summit> summits;
  std::size_t highest = 0;
  std::size_t lowest = 0;
  const auto level = [&](std::size_t i) { return alignment.nodes[i].axis; };
  for (std::size_t i = 1; i < alignment.nodes.size(); ++i) {
    const double bore = std::max(alignment.nodes[i].widest->pipe.bore, 0.01);
    if (level(i) > level(highest)) highest = i;
    if (level(i) < level(lowest)) lowest = i;
    if ((summits.empty() || !summits.back().crest) && level(highest) - level(i) > bore) {
      summits.push_back({highest, true});
      lowest = i;
    } else if ((summits.empty() || summits.back().crest) && level(i) - level(lowest) > bore) {
      summits.push_back({lowest, false});
      highest = i;
    }
  }
  if (!summits.empty()) summits.push_back({summits.back().crest ? lowest : highest, !summits.back().crest});
  return summits;
}

Outlets designOutlets(const Basis& basis, const Alignment& alignment, std::span<const std::size_t> surgeVents,
                      Report& report) {
  const std::vector<Summit> summits = summitsOf(alignment);
  Outlets outlets{designDrains(basis, alignment, summits, report), {}};
  if (outlets.drains.empty()) {
    report.warn("no-fall-to-drain");
    report.cannotCheck(draining::timeCheck);
  } else {
    report.assume("legs-drain-evenly");
  }
  std::vector<Vent>& vents = outlets.vents = ventsOf(basis, alignment, summits, outlets.drains, surgeVents);
  const auto airOf = [](const Vent& vent) { return circleArea(vent.input.bore) * vent.input.drainingVelocity; };
  const auto largest =
      std::max_element(vents.begin(), vents.end(), [&](const Vent& a, const Vent& b) { return airOf(a) < airOf(b); });
  for (Vent& vent : vents) {
    const AtPlace here(report, basis.placeOf(vent.point), Term{"ventPlace", Quantity::Chainage, "x"},
                       &vent == &*largest);
    vent.opening = venting::size(vent.input, report);
  }
  return outlets;
}

}  // namespace napor::route
