#include "designs/sewer/line.hpp"

#include <algorithm>
#include <cmath>

namespace napor {
namespace {

/// One way to lay the line as far as some manhole.
struct Laying {
  Reach reach;
  /// Limits and pins missed, which count before any depth.
  double faults = 0;
  /// Σ depth × length, m².
  double dug = 0;
  /// Among the layings one manhole upstream.
  std::size_t parent = 0;

  [[nodiscard]] double bore() const { return reach.sewer->conduit.bore; }
  [[nodiscard]] double crown() const { return reach.endInvert + bore(); }
  [[nodiscard]] bool cheaper(const Laying& other) const {
    return faults != other.faults ? faults < other.faults : dug < other.dug;
  }
};

struct Option {
  const Sewer* sewer = nullptr;
  SlopeSpan span;
  double faults = 0;
};

/// Keeps the work per manhole bounded. Real lines leave only a few layings that no other beats.
constexpr std::size_t mostLayings = 48;

Option optionOf(const Sewer& sewer, double flow, const LineRules& rules) {
  Option option{&sewer, slopeSpan(rules.atFlow(sewer, flow), flow, rules.steepestSlope)};
  if (!option.span.empty()) return option;
  option.faults = 1 + std::log(option.span.least / std::max(option.span.greatest, 1e-4));
  option.span.least = option.span.greatest = std::min(option.span.least, rules.steepestSlope);
  return option;
}

/// The pipes worth trying below a manhole, where some laying arrives in a pipe as wide as `widest`.
std::vector<Option> optionsAt(const Manhole& manhole, std::span<const Sewer> range, const LineRules& rules,
                              double narrowest, double widest) {
  if (manhole.sewer != nullptr) return {optionOf(*manhole.sewer, manhole.flow, rules)};

  std::vector<Option> options;
  for (const Sewer& sewer : range) {
    if (sewer.conduit.bore < narrowest && &sewer != &range.back()) continue;
    options.push_back(optionOf(sewer, manhole.flow, rules));
    // No wider pipe could lie flatter. It could follow steep ground a little better, but a drop is the cure for that.
    if (options.back().span.scourGoverns && sewer.conduit.bore >= widest) break;
  }
  return options;
}

/// As high and as flat as the cover allows. Where the ground falls faster than the pipe may, the pipe starts lower.
Laying lay(const Manhole& from, const Manhole& to, const Option& option, const Laying* before, const LineRules& rules) {
  const Sewer& sewer = *option.sewer;
  const double length = to.chainage - from.chainage;
  const double depth = rules.leastDepth(sewer);
  const double joining = before != nullptr ? joiningInvert(before->reach, sewer) : HUGE_VAL;
  const double highestEnd = to.ground - depth;

  double start = from.invert.value_or(std::min(joining, from.ground - depth));
  const double slope = std::clamp(roundSlopeUp((start - highestEnd) / length), option.span.least, option.span.greatest);
  if (!from.invert) start = std::min(start, highestEnd + slope * length);
  const double end = start - slope * length;

  Laying laying{{&sewer, slope, start, end}, option.faults, length * (from.ground - start + to.ground - end) / 2};
  for (const double miss : {start - joining, start - (from.ground - depth), end - highestEnd}) {
    if (miss > 1e-9) laying.faults += miss;
  }
  if (before != nullptr) {
    laying.faults += before->faults + (sewer.conduit.bore < before->bore() ? 0.5 : 0);
    laying.dug += before->dug;
  }
  return laying;
}

/// Drops each laying that a cheaper one beats by arriving no lower in a pipe no wider. The cheapest comes first.
std::vector<Laying> unbeaten(std::vector<Laying> layings) {
  std::sort(layings.begin(), layings.end(), [](const Laying& a, const Laying& b) { return a.cheaper(b); });
  std::vector<Laying> kept;
  for (const Laying& laying : layings) {
    const auto beats = [&](const Laying& other) {
      return other.bore() <= laying.bore() && other.crown() >= laying.crown();
    };
    if (std::any_of(kept.begin(), kept.end(), beats)) continue;
    // When full, the last place goes to the highest, which may yet be the only one to meet a pin.
    if (kept.size() < mostLayings) {
      kept.push_back(laying);
    } else if (laying.crown() > kept.back().crown()) {
      kept.back() = laying;
    }
  }
  return kept;
}

/// A pipe that would arrive above a pinned level is steepened to meet it, if it may be, to spare a drop.
void meetPins(std::span<const Manhole> manholes, const LineRules& rules, std::vector<Reach>& reaches) {
  for (std::size_t i = 0; i < reaches.size(); ++i) {
    const std::optional<double> pinned = manholes[i + 1].invert;
    if (!pinned) continue;
    Reach& reach = reaches[i];
    const double arriving = i + 1 < reaches.size() ? joiningInvert(reach, *reaches[i + 1].sewer) : reach.endInvert;
    const double slope = reach.slope + (arriving - *pinned) / (manholes[i + 1].chainage - manholes[i].chainage);
    if (arriving <= *pinned || slope > optionOf(*reach.sewer, manholes[i].flow, rules).span.greatest) continue;
    reach.slope = slope;
    reach.endInvert -= arriving - *pinned;
  }
}

}  // namespace

double LineRules::coverOver(const Sewer& sewer) const { return leastCover.value_or(leastCoverOf(sewer.nominal)); }

double LineRules::leastDepth(const Sewer& sewer) const {
  return std::max(coverOver(sewer) + heightOf(*sewer.pipe), frostDepth - frostAllowance(sewer.nominal));
}

Sewer LineRules::atFlow(Sewer sewer, double flow) const {
  if (flow < leastCheckedFlow) sewer.limits.minVelocity = 0;
  return sewer;
}

double joiningInvert(const Reach& reach, const Sewer& next) {
  return reach.endInvert - std::max(0.0, next.conduit.bore - reach.sewer->conduit.bore);
}

std::vector<Reach> designLine(std::span<const Manhole> manholes, std::span<const Sewer> range, const LineRules& rules) {
  std::vector<std::vector<Laying>> stages;
  for (std::size_t i = 0; i + 1 < manholes.size(); ++i) {
    const std::span<const Laying> upstream = i > 0 ? stages.back() : std::span<const Laying>();
    double narrowest = i > 0 ? HUGE_VAL : 0;
    double widest = 0;
    for (const Laying& laying : upstream) {
      narrowest = std::min(narrowest, laying.bore());
      widest = std::max(widest, laying.bore());
    }
    std::vector<Laying> layings;
    for (const Option& option : optionsAt(manholes[i], range, rules, narrowest, widest)) {
      if (i == 0) layings.push_back(lay(manholes[i], manholes[i + 1], option, nullptr, rules));
      const bool onlyChoice = manholes[i].sewer != nullptr || option.sewer == &range.back();
      for (std::size_t parent = 0; parent < upstream.size(); ++parent) {
        if (option.sewer->conduit.bore < upstream[parent].bore() && !onlyChoice) continue;
        layings.emplace_back(lay(manholes[i], manholes[i + 1], option, &upstream[parent], rules)).parent = parent;
      }
    }
    if (const std::optional<double> outfall = manholes.back().invert; outfall && i + 2 == manholes.size()) {
      for (Laying& laying : layings) laying.faults += std::max(0.0, *outfall - laying.reach.endInvert);
    }
    stages.push_back(unbeaten(std::move(layings)));
  }

  std::vector<Reach> reaches(stages.size());
  std::size_t chosen = 0;
  for (std::size_t i = stages.size(); i-- > 0;) {
    reaches[i] = stages[i][chosen].reach;
    chosen = stages[i][chosen].parent;
  }
  meetPins(manholes, rules, reaches);
  return reaches;
}

}  // namespace napor
