#include "designs/route/stretches.hpp"

#include <algorithm>
#include <cmath>

#include "designs/route/choice.hpp"
#include "designs/route/costs.hpp"

namespace napor::route {
namespace {

constexpr std::size_t mostSegments = 12;
constexpr int mostSizeSteps = 6;

/// The first leg of each segment, and then the number of legs. Draw-offs come first, the greatest before the rest.
std::vector<std::size_t> segmentsOf(const Basis& basis, double shortest) {
  std::vector<std::size_t> starts{0, basis.legCount()};
  const auto cut = [&](std::size_t point) {
    if (basis.crossingAt(basis.stations[point].chainage) != nullptr) return;
    const auto next = std::lower_bound(starts.begin() + 1, starts.end() - 1, point);
    const auto gap = [&](std::size_t from, std::size_t to) {
      return basis.stations[to].chainage - basis.stations[from].chainage;
    };
    const double room = std::min(gap(*(next - 1), point), gap(point, *next));
    if (starts.size() <= mostSegments && room > 0 && room >= shortest) starts.insert(next, point);
  };
  std::vector<char> tried(basis.stations.size());
  for (std::size_t round = 0; round < mostSegments / 2; ++round) {
    std::size_t greatest = 0;
    for (std::size_t i = 1; i < basis.legCount(); ++i) {
      if (tried[i] == 0 && basis.stations[i].drawOff > (greatest > 0 ? basis.stations[greatest].drawOff : 0))
        greatest = i;
    }
    tried[greatest] = 1;
    cut(greatest);
  }
  const std::size_t parts = mostSegments + 2 - starts.size();
  for (std::size_t i = 1; i < parts; ++i) {
    const double at = std::lerp(basis.stations.front().chainage, basis.stations.back().chainage,
                                static_cast<double>(i) / static_cast<double>(parts));
    const std::size_t leg = basis.legAt(at);
    cut(at - basis.stations[leg].chainage < basis.stations[leg + 1].chainage - at ? leg : leg + 1);
  }
  for (std::size_t i = 1; basis.legCount() <= mostSegments && i < basis.legCount(); ++i) cut(i);
  return starts;
}

/// For each segment, the pipes of its size by mass, and which of them it has.
struct Sizes {
  std::vector<std::vector<const Candidate*>> sizes;
  std::vector<std::size_t> walls;
};

class StretchSearch {
 public:
  StretchSearch(Checker& checker, std::vector<std::size_t> starts) : checker_(checker), starts_(std::move(starts)) {}

  [[nodiscard]] std::size_t count() const { return starts_.size() - 1; }

  /// Thickens the walls that fail until all pass. Empty if something else fails, or it is no better than `best`.
  std::optional<Trial> settle(Sizes& laid, bool withSurge, const Trial& best) {
    while (true) {
      Plan plan;
      for (std::size_t s = 0; s < count(); ++s) plan.resize(starts_[s + 1], laid.sizes[s][laid.walls[s]]);
      Trial trial = checker_.checkSteady(std::move(plan), false);
      if (withinLimit(burdenOf(checker_.basis(), best.main), burdenOf(checker_.basis(), trial.main)))
        return std::nullopt;
      if (withSurge) checker_.checkSurge(trial);
      if (trial.passes()) return trial;
      bool thickened = false;
      for (std::size_t s = 0; s < count(); ++s) {
        const auto first = trial.weak.begin() + static_cast<std::ptrdiff_t>(starts_[s]);
        const auto last = trial.weak.begin() + static_cast<std::ptrdiff_t>(starts_[s + 1]);
        if (std::find(first, last, 1) == last) continue;
        if (++laid.walls[s] == laid.sizes[s].size()) return std::nullopt;
        thickened = true;
      }
      if (!thickened) return std::nullopt;
    }
  }

 private:
  Checker& checker_;
  std::vector<std::size_t> starts_;
};

}  // namespace

Trial lightenByStretches(Checker& checker, std::span<const Candidate* const> candidates, Trial single,
                         double shortestStretch) {
  StretchSearch search(checker, segmentsOf(checker.basis(), shortestStretch));
  const std::size_t count = search.count();
  const Candidate& start = *single.plan.front();
  Trial best = std::move(single);
  // A wider pipe with thin walls may be lighter than a narrow one that needs thick ones.
  Sizes current{std::vector(count, sizeBeside(candidates, start, 0)), std::vector<std::size_t>(count)};
  for (const int steps : {0, 1, -1}) {
    Sizes laid{std::vector(count, sizeBeside(candidates, start, steps)), std::vector<std::size_t>(count)};
    if (laid.sizes.front().empty()) continue;
    if (std::optional<Trial> trial = search.settle(laid, true, best)) {
      best = std::move(*trial);
      current = std::move(laid);
    }
  }

  // The tail goes down a size, from the earliest segment at which that passes.
  std::size_t tail = 0;
  for (int step = 0; step < mostSizeSteps; ++step) {
    const std::vector<const Candidate*> smaller = sizeBeside(candidates, *current.sizes.back().front(), -1);
    bool lightened = false;
    for (std::size_t from = tail + 1; from < count && !smaller.empty() && !lightened; ++from) {
      Sizes laid{current.sizes, std::vector<std::size_t>(count)};
      std::fill(laid.sizes.begin() + static_cast<std::ptrdiff_t>(from), laid.sizes.end(), smaller);
      if (!search.settle(laid, false, best)) continue;
      if (std::optional<Trial> trial = search.settle(laid, true, best)) {
        best = std::move(*trial);
        current = std::move(laid);
        tail = from - 1;
        lightened = true;
      }
    }
    if (!lightened) break;
  }
  return best;
}

}  // namespace napor::route
