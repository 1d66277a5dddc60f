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
  if (trial.findings.failures() != than.findings.failures())
    return trial.findings.failures() < than.findings.failures();
  const auto severity = [](const Trial& of) { return of.findings[of.findings.worst()].severity; };
  return severity(trial) < severity(than) - sameSeverity;
}

/// The first leg of each segment, and then the number of legs. Draw-offs come first, the greatest before the rest.
std::vector<std::size_t> segmentsOf(const Brief& brief, const Laid& laid, double shortest) {
  std::vector<std::size_t> starts{0, brief.legCount()};
  const auto cut = [&](std::size_t point) {
    const auto next = std::lower_bound(starts.begin() + 1, starts.end() - 1, point);
    const auto gap = [&](std::size_t from, std::size_t to) {
      return laid.points[to].distance - laid.points[from].distance;
    };
    const double room = std::min(gap(*(next - 1), point), gap(point, *next));
    if (starts.size() <= mostSegments && room > 0 && room >= shortest) starts.insert(next, point);
  };
  std::vector<char> tried(brief.stations.size());
  for (std::size_t round = 0; round < mostSegments / 2; ++round) {
    std::size_t greatest = 0;
    for (std::size_t i = 1; i < brief.legCount(); ++i) {
      if (tried[i] == 0 && brief.stations[i].drawOff > (greatest > 0 ? brief.stations[greatest].drawOff : 0))
        greatest = i;
    }
    tried[greatest] = 1;
    cut(greatest);
  }
  const std::size_t parts = mostSegments + 2 - starts.size();
  for (std::size_t i = 1; i < parts; ++i) {
    const double distance = laid.length() * static_cast<double>(i) / static_cast<double>(parts);
    const std::size_t leg = laid.legAt(distance);
    cut(distance - laid.points[leg].distance < laid.legs[leg].length / 2 ? leg : leg + 1);
  }
  for (std::size_t i = 1; brief.legCount() <= mostSegments && i < brief.legCount(); ++i) cut(i);
  return starts;
}

/// For each segment, the pipes of its size by mass, and which of them it has.
struct Layout {
  std::vector<std::vector<const Offer*>> sizes;
  std::vector<std::size_t> walls;
};

class Lightener {
 public:
  Lightener(Examiner& examiner, std::vector<std::size_t> starts) : examiner_(examiner), starts_(std::move(starts)) {}

  [[nodiscard]] std::size_t count() const { return starts_.size() - 1; }

  /// Thickens the walls that fail until all pass. Empty if something else fails, or the mass reaches `heaviest`.
  std::optional<Trial> settle(Layout& layout, bool withSurge, double heaviest) {
    while (true) {
      Plan plan;
      for (std::size_t s = 0; s < count(); ++s) plan.resize(starts_[s + 1], layout.sizes[s][layout.walls[s]]);
      Trial trial = examiner_.examineSteady(std::move(plan), false);
      if (withinLimit(heaviest, trial.laid.mass)) return std::nullopt;
      if (withSurge) examiner_.examineSurge(trial, false);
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
  Examiner& examiner_;
  std::vector<std::size_t> starts_;
};

}  // namespace

std::vector<const Offer*> sizeBeside(std::span<const Offer* const> offers, const Offer& offer, int steps) {
  double diameter = offer.pipe.outerDiameter;
  for (int step = 0; step < std::abs(steps); ++step) {
    const double from = diameter;
    for (const Offer* other : offers) {
      const double beyond = (other->pipe.outerDiameter - from) * steps;
      if (other->pipe.material != offer.pipe.material || beyond <= 0 || sameSize(other->pipe.outerDiameter, from))
        continue;
      if (diameter == from || beyond < (diameter - from) * steps) diameter = other->pipe.outerDiameter;
    }
    if (diameter == from) return {};
  }
  std::vector<const Offer*> found;
  for (const Offer* other : offers) {
    if (other->pipe.material == offer.pipe.material && sameSize(other->pipe.outerDiameter, diameter))
      found.push_back(other);
  }
  return found;
}

Trial lightestSingle(Examiner& examiner, std::span<const Offer* const> offers) {
  const Brief& brief = examiner.brief();
  const auto planOf = [&](const Offer* offer) { return Plan(brief.legCount(), offer); };
  // Of those that pass all but the surge, the lightest and the one that the surge tries least.
  std::optional<Trial> nearest;
  for (const Offer* offer : offers) {
    Trial trial = examiner.examineSteady(planOf(offer), false);
    if (!trial.passes()) continue;
    examiner.examineSurge(trial, false);
    if (trial.passes()) return trial;
    if (!nearest || nearer(trial, *nearest)) nearest.emplace(std::move(trial));
  }
  if (nearest) return examiner.examine(nearest->plan, true);
  Trial best = examiner.examineSteady(planOf(offers.front()), true);
  for (const Offer* offer : offers.subspan(1)) {
    // The later checks can only add failures.
    if (examiner.examineSteady(planOf(offer), false).findings.failures() > best.findings.failures()) continue;
    if (Trial trial = examiner.examineSteady(planOf(offer), true); nearer(trial, best)) best = std::move(trial);
  }
  examiner.examineSurge(best, true);
  return best;
}

Trial lightenByStretches(Examiner& examiner, std::span<const Offer* const> offers, Trial single,
                         double shortestStretch) {
  Lightener lightener(examiner, segmentsOf(examiner.brief(), single.laid, shortestStretch));
  const std::size_t count = lightener.count();
  const Offer& start = *single.plan.front();
  Trial best = std::move(single);
  // A wider pipe with thin walls may be lighter than a narrow one that needs thick ones.
  Layout current{std::vector(count, sizeBeside(offers, start, 0)), std::vector<std::size_t>(count)};
  for (const int steps : {0, 1, -1}) {
    Layout layout{std::vector(count, sizeBeside(offers, start, steps)), std::vector<std::size_t>(count)};
    if (layout.sizes.front().empty()) continue;
    if (std::optional<Trial> trial = lightener.settle(layout, true, best.laid.mass)) {
      best = std::move(*trial);
      current = std::move(layout);
    }
  }

  // The tail goes down a size, from the earliest segment at which that passes.
  std::size_t tail = 0;
  for (int step = 0; step < mostSizeSteps; ++step) {
    const std::vector<const Offer*> smaller = sizeBeside(offers, *current.sizes.back().front(), -1);
    bool lightened = false;
    for (std::size_t from = tail + 1; from < count && !smaller.empty() && !lightened; ++from) {
      Layout layout{current.sizes, std::vector<std::size_t>(count)};
      std::fill(layout.sizes.begin() + static_cast<std::ptrdiff_t>(from), layout.sizes.end(), smaller);
      if (!lightener.settle(layout, false, best.laid.mass)) continue;
      if (std::optional<Trial> trial = lightener.settle(layout, true, best.laid.mass)) {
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
