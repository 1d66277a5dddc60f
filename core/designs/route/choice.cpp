#include "designs/route/choice.hpp"

#include <algorithm>
#include <cmath>

namespace napor::route {
namespace {

constexpr std::size_t mostSegments = 12;
constexpr int mostSizeSteps = 6;

/// Two that fail alike to within this are as near as each other, and the lighter is taken.
constexpr double sameSeverity = 0.05;

bool nearer(const Trial& trial, const Trial& than) {
  if (trial.report.failures() != than.report.failures()) return trial.report.failures() < than.report.failures();
  const auto severity = [](const Trial& of) { return of.report.governing()->severity; };
  return severity(trial) < severity(than) - sameSeverity;
}

/// The first leg of each segment, and then the number of legs. Draw-offs come first, the greatest before the rest.
std::vector<std::size_t> segmentsOf(const Basis& basis, const Alignment& alignment, double shortest) {
  std::vector<std::size_t> starts{0, basis.legCount()};
  const auto cut = [&](std::size_t point) {
    const auto next = std::lower_bound(starts.begin() + 1, starts.end() - 1, point);
    const auto gap = [&](std::size_t from, std::size_t to) {
      return alignment.nodes[to].distance - alignment.nodes[from].distance;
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
    const double distance = alignment.length() * static_cast<double>(i) / static_cast<double>(parts);
    const std::size_t leg = alignment.legAt(distance);
    cut(distance - alignment.nodes[leg].distance < alignment.legs[leg].length / 2 ? leg : leg + 1);
  }
  for (std::size_t i = 1; basis.legCount() <= mostSegments && i < basis.legCount(); ++i) cut(i);
  return starts;
}

/// For each segment, the pipes of its size by mass, and which of them it has.
struct Layout {
  std::vector<std::vector<const Candidate*>> sizes;
  std::vector<std::size_t> walls;
};

class StretchSearch {
 public:
  StretchSearch(Checker& checker, std::vector<std::size_t> starts) : checker_(checker), starts_(std::move(starts)) {}

  [[nodiscard]] std::size_t count() const { return starts_.size() - 1; }

  /// Thickens the walls that fail until all pass. Empty if something else fails, or the mass reaches `heaviest`.
  std::optional<Trial> settle(Layout& layout, bool withSurge, double heaviest) {
    while (true) {
      Plan plan;
      for (std::size_t s = 0; s < count(); ++s) plan.resize(starts_[s + 1], layout.sizes[s][layout.walls[s]]);
      Trial trial = checker_.checkSteady(std::move(plan), false);
      if (withinLimit(heaviest, trial.alignment.mass)) return std::nullopt;
      if (withSurge) checker_.checkSurge(trial, false);
      if (trial.passes()) return trial;
      bool thickened = false;
      for (std::size_t s = 0; s < count(); ++s) {
        const auto first = trial.weak.begin() + static_cast<std::ptrdiff_t>(starts_[s]);
        const auto last = trial.weak.begin() + static_cast<std::ptrdiff_t>(starts_[s + 1]);
        if (std::find(first, last, 1) == last) continue;
        if (++layout.walls[s] == layout.sizes[s].size()) return std::nullopt;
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

std::vector<const Candidate*> sizeBeside(std::span<const Candidate* const> candidates, const Candidate& candidate,
                                         int steps) {
  double diameter = candidate.pipe.outerDiameter;
  for (int step = 0; step < std::abs(steps); ++step) {
    const double from = diameter;
    for (const Candidate* other : candidates) {
      const double beyond = (other->pipe.outerDiameter - from) * steps;
      if (other->pipe.material != candidate.pipe.material || beyond <= 0 || sameSize(other->pipe.outerDiameter, from))
        continue;
      if (diameter == from || beyond < (diameter - from) * steps) diameter = other->pipe.outerDiameter;
    }
    if (diameter == from) return {};
  }
  std::vector<const Candidate*> found;
  for (const Candidate* other : candidates) {
    if (other->pipe.material == candidate.pipe.material && sameSize(other->pipe.outerDiameter, diameter))
      found.push_back(other);
  }
  return found;
}

Trial lightestSingle(Checker& checker, std::span<const Candidate* const> candidates) {
  const Basis& basis = checker.basis();
  const auto planOf = [&](const Candidate* candidate) { return Plan(basis.legCount(), candidate); };
  // Of those that pass all but the surge, the lightest and the one that the surge tries least.
  std::optional<Trial> nearest;
  for (const Candidate* candidate : candidates) {
    Trial trial = checker.checkSteady(planOf(candidate), false);
    if (!trial.passes()) continue;
    checker.checkSurge(trial, false);
    if (trial.passes()) return trial;
    if (!nearest || nearer(trial, *nearest)) nearest.emplace(std::move(trial));
  }
  if (nearest) return checker.check(nearest->plan, true);
  Trial best = checker.checkSteady(planOf(candidates.front()), true);
  for (const Candidate* candidate : candidates.subspan(1)) {
    // The later checks can only add failures.
    if (checker.checkSteady(planOf(candidate), false).report.failures() > best.report.failures()) continue;
    if (Trial trial = checker.checkSteady(planOf(candidate), true); nearer(trial, best)) best = std::move(trial);
  }
  checker.checkSurge(best, true);
  return best;
}

Trial lightenByStretches(Checker& checker, std::span<const Candidate* const> candidates, Trial single,
                         double shortestStretch) {
  StretchSearch search(checker, segmentsOf(checker.basis(), single.alignment, shortestStretch));
  const std::size_t count = search.count();
  const Candidate& start = *single.plan.front();
  Trial best = std::move(single);
  // A wider pipe with thin walls may be lighter than a narrow one that needs thick ones.
  Layout current{std::vector(count, sizeBeside(candidates, start, 0)), std::vector<std::size_t>(count)};
  for (const int steps : {0, 1, -1}) {
    Layout layout{std::vector(count, sizeBeside(candidates, start, steps)), std::vector<std::size_t>(count)};
    if (layout.sizes.front().empty()) continue;
    if (std::optional<Trial> trial = search.settle(layout, true, best.alignment.mass)) {
      best = std::move(*trial);
      current = std::move(layout);
    }
  }

  // The tail goes down a size, from the earliest segment at which that passes.
  std::size_t tail = 0;
  for (int step = 0; step < mostSizeSteps; ++step) {
    const std::vector<const Candidate*> smaller = sizeBeside(candidates, *current.sizes.back().front(), -1);
    bool lightened = false;
    for (std::size_t from = tail + 1; from < count && !smaller.empty() && !lightened; ++from) {
      Layout layout{current.sizes, std::vector<std::size_t>(count)};
      std::fill(layout.sizes.begin() + static_cast<std::ptrdiff_t>(from), layout.sizes.end(), smaller);
      if (!search.settle(layout, false, best.alignment.mass)) continue;
      if (std::optional<Trial> trial = search.settle(layout, true, best.alignment.mass)) {
        best = std::move(*trial);
        current = std::move(layout);
        tail = from - 1;
        lightened = true;
      }
    }
    if (!lightened) break;
  }
  return best;
}

}  // namespace napor::route
