#include "designs/route/zoning.hpp"

#include <algorithm>
#include <cmath>

#include "designs/route/states.hpp"

namespace napor::route {
namespace {

/// Ours: breaks stand at multiples of this, m; and each leaves this gradient for the friction of the pipe beyond it.
constexpr double grain = 10;
constexpr double spareGradient = 0.002;

struct Site {
  double chainage = 0;
  double ground = 0;
  /// The head that a break here would give, and whether that feeds all beyond it.
  double head = 0;
  bool feeds = false;
  const PressureBreak* given = nullptr;
};

std::vector<Site> sitesOf(const Basis& basis, Supply kind) {
  const double weight = basis.unitWeight();
  const auto crossed = [&](double chainage) {
    return std::any_of(basis.crossings.begin(), basis.crossings.end(), [&](const Crossing& each) {
      return chainage > each.from - grain && chainage < each.to + grain;
    });
  };
  const Station& last = basis.stations.back();
  const double ownHead = kind == Supply::Tank ? 0 : leastReducedPressure / weight;
  double needed = std::max(last.ground + basis.heads.endPressure.value_or(0) / weight,
                           basis.heads.maxEndHead.value_or(last.ground));
  std::vector<Site> sites{{last.chainage, last.ground}};
  auto given = basis.zones.given.rbegin();
  for (std::size_t leg = basis.legCount(); leg-- > 0;) {
    const Station& from = basis.stations[leg];
    const Station& to = basis.stations[leg + 1];
    if (to.drawOff > 0) needed = std::max(needed, drawOffHeadOf(basis, to));
    for (double at = to.chainage; at > from.chainage;) {
      const double next = std::max(grain * std::ceil(at / grain - 1.1), from.chainage);
      const double ground = basis.groundAt(next < from.chainage + 1 ? from.chainage : next);
      needed += spareGradient * (at - next);
      at = next < from.chainage + 1 ? from.chainage : next;
      const bool inside = at >= basis.stations.front().chainage + grain && at <= last.chainage - grain;
      Site& site = sites.emplace_back(Site{at, ground, ground + ownHead});
      site.feeds = inside && site.head >= needed && !crossed(at);
      needed = std::max(needed, ground);
      if (given == basis.zones.given.rend() || given->chainage != at) continue;
      site.given = &*given++;
      site.head =
          ground +
          (site.given->kind == Supply::Tank ? 0 : site.given->outletPressure.value_or(leastReducedPressure) / weight);
      needed = site.head;
    }
  }
  std::reverse(sites.begin(), sites.end());
  return sites;
}

/// Each break stands as far down as keeps the zone above it within `limit`. Where none can, the zone exceeds it.
std::vector<PressureBreak> breaksWithin(std::span<const Site> sites, double source, double limit, Supply kind) {
  constexpr double leastFall = 10;  // m
  std::vector<PressureBreak> breaks;
  const Site* latest = nullptr;
  for (const Site& site : sites) {
    if (source - site.ground > limit && latest != nullptr) {
      breaks.push_back({latest->chainage, kind});
      source = latest->head;
      latest = nullptr;
    }
    if (site.given != nullptr) {
      breaks.push_back(*site.given);
      source = site.head;
      latest = nullptr;
    } else if (site.feeds && site.head + leastFall < source) {
      latest = &site;
    }
  }
  return breaks;
}

}  // namespace

std::vector<PressureBreak> placeBreaks(const Basis& basis, std::size_t count) {
  if (!basis.zones.added) return basis.zones.given;
  const Supply kind = *basis.zones.added;
  const HeadBasis& heads = basis.heads;
  std::vector<Site> sites = sitesOf(basis, kind);
  const auto lower = [](const Site& a, const Site& b) { return a.ground < b.ground; };
  const auto crest = std::max_element(sites.begin(), sites.end(), lower);
  const double start = sites.front().ground + heads.startPressure.value_or(0) / basis.unitWeight();
  const double source = std::max(heads.startHead.value_or(start) + heads.reservoirRise, crest->ground);
  // A pump that has to lift over a crest delivers to a tank there, in place of a valve that holds its head up.
  const PressureBreak atCrest{crest->chainage, kind};
  if (heads.pumped && kind == Supply::Tank && crest->feeds && crest->given == nullptr) crest->given = &atCrest;

  const auto fixed = static_cast<std::size_t>(
      std::count_if(sites.begin(), sites.end(), [](const Site& site) { return site.given != nullptr; }));
  double tooLow = 0;
  double enough = source - std::min_element(sites.begin(), sites.end(), lower)->ground + 1e4;
  while (count > 0 && enough - tooLow > 0.1) {
    const double middle = (tooLow + enough) / 2;
    (breaksWithin(sites, source, middle, kind).size() <= fixed + count ? enough : tooLow) = middle;
  }
  return breaksWithin(sites, source, enough, kind);
}

}  // namespace napor::route
