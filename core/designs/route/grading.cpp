#include "designs/route/grading.hpp"

#include <algorithm>
#include <cmath>

namespace napor::route {
namespace {

constexpr double exact = 1e-9;  // m
/// Dearer than any digging, m².
constexpr double costOfBreach = 1e9;
constexpr std::size_t none = static_cast<std::size_t>(-1);

/// The highest that the pipe can lie as it falls away from a crest, point by point in either direction.
class Descent {
 public:
  Descent(std::span<const Band> bands, double slope, std::size_t crest)
      : bands_(bands), slope_(slope), at_(crest), level_(bands[crest].highest) {}

  double moveTo(std::size_t next) {
    const Band& band = bands_[next];
    const double run = std::abs(band.chainage - bands_[at_].chainage);
    const double dugBefore = bands_[at_].highest - level_;
    level_ = std::min(band.highest, level_ - slope_ * run);
    if (level_ < band.lowest - exact) cost_ += costOfBreach;
    level_ = std::max(level_, band.lowest);
    cost_ += run * (dugBefore + band.highest - level_) / 2;
    at_ = next;
    return level_;
  }
  [[nodiscard]] double cost() const { return cost_; }

 private:
  std::span<const Band> bands_;
  double slope_;
  std::size_t at_;
  double level_;
  double cost_ = 0;
};

/// Where a crest or a sag is worth trying: at the ends, and where the ground turns or lies flat. Of a dense survey
/// only the highest and the lowest of every few metres are.
std::vector<char> likelySummits(std::span<const Band> bands, double slope) {
  constexpr double bucket = 20;  // m
  const auto slopeTo = [&](std::size_t i) {
    return (bands[i].highest - bands[i - 1].highest) / (bands[i].chainage - bands[i - 1].chainage);
  };
  std::vector<char> likely(bands.size());
  likely.front() = likely.back() = 1;
  std::size_t first = none;
  std::size_t top = 0;
  std::size_t bottom = 0;
  for (std::size_t i = 1; i + 1 < bands.size(); ++i) {
    if (bands[i].straight || std::min(slopeTo(i), slopeTo(i + 1)) > slope ||
        std::max(slopeTo(i), slopeTo(i + 1)) < -slope)
      continue;
    if (first == none || bands[i].chainage - bands[first].chainage >= bucket || bands[i].corner) {
      likely[top] = likely[bottom] = 1;
      first = top = bottom = i;
    }
    if (bands[i].highest > bands[top].highest) top = i;
    if (bands[i].highest < bands[bottom].highest) bottom = i;
  }
  likely[top] = likely[bottom] = 1;
  return likely;
}

struct Summits {
  /// From the first band to the last, crests and sags by turns.
  std::vector<std::size_t> points;
  bool firstIsCrest = false;
};

/// The cheapest way to a crest or a sag, and the one of the other kind that comes before it.
struct Path {
  double cost = HUGE_VAL;
  std::size_t from = none;
};

Summits walkBack(std::span<const Path> toCrest, std::span<const Path> toSag, bool atCrest) {
  Summits found{{toCrest.size() - 1}};
  for (std::size_t at = toCrest.size() - 1; at > 0; atCrest = !atCrest)
    found.points.push_back(at = (atCrest ? toCrest : toSag)[at].from);
  std::reverse(found.points.begin(), found.points.end());
  found.firstIsCrest = atCrest;
  return found;
}

/// A run between a crest and a sag costs the same whatever the other runs are, so this is a shortest path.
Summits cheapestSummits(std::span<const Band> bands, const Grading& rules) {
  const std::size_t count = bands.size();
  const std::vector<char> likely = likelySummits(bands, rules.slope);
  std::vector<Path> toCrest(count);
  std::vector<Path> toSag(count);
  toCrest.front().cost = toSag.front().cost = 0;
  const auto offer = [&](Path& path, double cost, std::size_t from) {
    if (cost + rules.summitWorth < path.cost - exact) path = {cost + rules.summitWorth, from};
  };
  for (std::size_t crest = 0; crest < count; ++crest) {
    if (likely[crest] == 0) continue;
    Descent back(bands, rules.slope, crest);
    for (std::size_t sag = crest; sag-- > 0;) {
      back.moveTo(sag);
      if (likely[sag] == 0) continue;
      offer(toCrest[crest], toSag[sag].cost + back.cost(), sag);
      if (back.cost() >= costOfBreach) break;
    }
    Descent on(bands, rules.slope, crest);
    for (std::size_t sag = crest + 1; sag < count; ++sag) {
      on.moveTo(sag);
      if (likely[sag] == 0) continue;
      offer(toSag[sag], toCrest[crest].cost + on.cost(), crest);
      if (on.cost() >= costOfBreach) break;
    }
  }
  constexpr double summitsForOutfall = 4;
  const double bonus = rules.endsHigh ? summitsForOutfall * rules.summitWorth : 0;
  return walkBack(toCrest, toSag, toCrest.back().cost < toSag.back().cost + bonus);
}

/// From a crest down to a sag and up to the next crest. At an end of the line one side has no length.
class Valley {
 public:
  Valley(std::span<const Band> bands, std::span<double> levels, std::size_t sag, double slope)
      : bands_(bands), levels_(levels), sag_(sag), slope_(slope) {}

  /// Lays it in straight grades that stray from its levels by about this much, and only downwards. Returns false,
  /// having changed nothing, where that would be too deep.
  bool straighten(double tolerance) {
    corners_ = {{0, 0}};
    for (std::size_t i = 1; i < bands_.size(); ++i) {
      if (i == sag_ || i + 1 == bands_.size() || bands_[i].corner || bands_[i].pinned()) reach(i, tolerance);
    }
    std::vector<double> laid(levels_.size());
    for (const Corner& corner : corners_) laid[corner.point] = levels_[corner.point] - corner.lowering;
    const auto keepSlope = [&](std::size_t upper, std::size_t lower) {
      const double run = std::abs(bands_[upper].chainage - bands_[lower].chainage);
      laid[lower] = std::min(laid[lower], laid[upper] - slope_ * run);
    };
    for (std::size_t c = 0; corners_[c].point < sag_; ++c) keepSlope(corners_[c].point, corners_[c + 1].point);
    for (std::size_t c = corners_.size() - 1; corners_[c].point > sag_; --c)
      keepSlope(corners_[c].point, corners_[c - 1].point);
    for (std::size_t c = 1; c < corners_.size(); ++c) {
      for (std::size_t i = corners_[c - 1].point + 1; i < corners_[c].point; ++i)
        laid[i] = chordAt(laid, corners_[c - 1].point, corners_[c].point, i);
    }
    for (std::size_t i = 0; i < laid.size(); ++i) {
      if (laid[i] < bands_[i].lowest - exact) return false;
    }
    std::copy(laid.begin(), laid.end(), levels_.begin());
    return true;
  }

 private:
  struct Corner {
    std::size_t point = 0;
    double lowering = 0;
  };

  [[nodiscard]] double chordAt(std::span<const double> levels, std::size_t from, std::size_t to, std::size_t at) const {
    const double share = (bands_[at].chainage - bands_[from].chainage) / (bands_[to].chainage - bands_[from].chainage);
    return levels[from] + share * (levels[to] - levels[from]);
  }

  /// A crest is shared with the next valley.
  [[nodiscard]] bool isFixed(std::size_t point) const {
    return bands_[point].pinned() || (point != sag_ && (point == 0 || point + 1 == bands_.size()));
  }

  /// Adds corners up to this point, parting each grade where it strays most.
  void reach(std::size_t last, double tolerance) {
    std::vector<std::size_t> pending{last};
    while (!pending.empty()) {
      const std::size_t from = corners_.back().point;
      const std::size_t to = pending.back();
      const double mayRise = isFixed(from) || isFixed(to) ? exact : tolerance;
      double rise = 0;
      double excess = 0;
      std::size_t worst = none;
      for (std::size_t i = from + 1; i < to; ++i) {
        const double above = chordAt(levels_, from, to, i) - levels_[i];
        rise = std::max(rise, above);
        if (const double beyond = std::max(above - mayRise, -above - tolerance); beyond > excess) {
          excess = beyond;
          worst = i;
        }
      }
      if (worst != none) {
        pending.push_back(worst);
        continue;
      }
      const double lowering = rise > exact ? rise : 0;
      corners_.back().lowering = std::max(corners_.back().lowering, lowering);
      corners_.push_back({to, lowering});
      pending.pop_back();
    }
  }

  std::span<const Band> bands_;
  std::span<double> levels_;
  std::size_t sag_;
  double slope_;
  std::vector<Corner> corners_;
};

}  // namespace

std::vector<double> grade(std::span<const Band> bands, const Grading& rules) {
  std::vector<double> levels;
  for (const Band& band : bands) levels.push_back(band.highest);
  if (std::all_of(bands.begin(), bands.end(), [](const Band& band) { return band.pinned(); })) return levels;

  const auto [points, firstIsCrest] = cheapestSummits(bands, rules);
  for (std::size_t s = firstIsCrest ? 1 : 0; s < points.size(); s += 2) {
    const std::size_t sag = points[s];
    const std::size_t first = points[s > 0 ? s - 1 : s];
    const std::size_t last = points[std::min(s + 1, points.size() - 1)];
    Descent down(bands, rules.slope, first);
    for (std::size_t i = first + 1; i <= sag; ++i) levels[i] = down.moveTo(i);
    Descent up(bands, rules.slope, last);
    for (std::size_t i = last; i-- > sag;) levels[i] = std::min(levels[i], up.moveTo(i));

    const std::size_t count = last - first + 1;
    Valley valley(bands.subspan(first, count), std::span(levels).subspan(first, count), sag - first, rules.slope);
    // Ours: the digging that a straight grade is worth, m.
    for (const double tolerance : {0.3, 0.15, 0.07, 0.03}) {
      if (valley.straighten(tolerance)) break;
    }
  }
  return levels;
}

}  // namespace napor::route
