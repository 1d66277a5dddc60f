#include "designs/sewer/search.hpp"

#include <algorithm>
#include <cmath>

#include "methods/trench/depth.hpp"

namespace napor::sewer {
namespace {

using conduit::Sewer;

/// One way to lay the line as far as some manhole.
struct Candidate {
  Reach reach;
  /// Limits and pins missed, which count before any depth.
  double faults = 0;
  /// Σ depth × length, m².
  double dug = 0;
  /// Among the candidates one manhole upstream.
  std::size_t parent = 0;

  [[nodiscard]] double bore() const { return reach.sewer->conduit.bore; }
  [[nodiscard]] double crown() const { return reach.endInvert + bore(); }
  [[nodiscard]] bool cheaper(const Candidate& other) const {
    return faults != other.faults ? faults < other.faults : dug < other.dug;
  }
};

struct Option {
  const Sewer* sewer = nullptr;
  conduit::SlopeSpan span;
  /// From the ground to the invert.
  double leastDepth = 0;
  double faults = 0;
};

/// Keeps the work per manhole bounded. Real lines leave only a few candidates that no other beats.
constexpr std::size_t mostCandidates = 48;

Option optionOf(const Sewer& sewer, double flow, const LineRules& rules) {
  const Pipe& pipe = *sewer.pipe;
  const double cover = std::max(rules.leastCover.value_or(trench::leastCoverOver(pipe)),
                                trench::coverAgainstFrost(pipe, trench::Carries::Sewage, rules.frostDepth.value_or(0)));
  Option option{&sewer, slopeSpan(sewer, flow, rules.steepestSlope), cover + heightOf(pipe)};
  if (!option.span.empty()) return option;
  option.faults = 1 + std::log(option.span.least / std::max(option.span.greatest, 1e-4));
  option.span.least = option.span.greatest = std::min(option.span.least, rules.steepestSlope);
  return option;
}

/// The pipes worth trying below a manhole, where some candidate arrives in a pipe as wide as `widest`.
std::vector<Option> optionsAt(const Manhole& manhole, double flow, std::span<const Sewer> range, const LineRules& rules,
                              double narrowest, double widest) {
  if (manhole.sewer != nullptr) return {optionOf(*manhole.sewer, flow, rules)};

  std::vector<Option> options;
  for (const Sewer& sewer : range) {
    if (sewer.conduit.bore < narrowest && &sewer != &range.back()) continue;
    options.push_back(optionOf(sewer, flow, rules));
    // No wider pipe could lie flatter. It could follow steep ground a little better, but a drop is the cure for that.
    if (options.back().span.scourGoverns && sewer.conduit.bore >= widest) break;
  }
  return options;
}

/// As high and as flat as the cover allows. Where the ground falls faster than the pipe may, the pipe starts lower.
Candidate lay(const Manhole& from, const Manhole& to, const Option& option, const Candidate* before) {
  const Sewer& sewer = *option.sewer;
  const double length = to.chainage - from.chainage;
  const double depth = option.leastDepth;
  const double joining = before != nullptr ? joiningInvert(before->reach, sewer) : HUGE_VAL;
  const double highestEnd = to.ground - depth;

  double start = from.invert.value_or(std::min(joining, from.ground - depth));
  const double slope =
      std::clamp(conduit::roundSlopeUp((start - highestEnd) / length), option.span.least, option.span.greatest);
  if (!from.invert) start = std::min(start, highestEnd + slope * length);
  const double end = start - slope * length;

  Candidate candidate{{&sewer, slope, start, end}, option.faults, length * (from.ground - start + to.ground - end) / 2};
  for (const double miss : {start - joining, start - (from.ground - depth), end - highestEnd}) {
    if (miss > 1e-9) candidate.faults += miss;
  }
  if (before != nullptr) {
    candidate.faults += before->faults + (sewer.conduit.bore < before->bore() ? 0.5 : 0);
    candidate.dug += before->dug;
  }
  return candidate;
}

/// Drops each candidate that a cheaper one beats by arriving no lower in a pipe no wider. The cheapest comes first.
std::vector<Candidate> unbeaten(std::vector<Candidate> candidates) {
  std::sort(candidates.begin(), candidates.end(), [](const Candidate& a, const Candidate& b) { return a.cheaper(b); });
  std::vector<Candidate> kept;
  for (const Candidate& candidate : candidates) {
    const auto beats = [&](const Candidate& other) {
      return other.bore() <= candidate.bore() && other.crown() >= candidate.crown();
    };
    if (std::any_of(kept.begin(), kept.end(), beats)) continue;
    // When full, the last place goes to the highest, which may yet be the only one to meet a pin.
    if (kept.size() < mostCandidates) {
      kept.push_back(candidate);
    } else if (candidate.crown() > kept.back().crown()) {
      kept.back() = candidate;
    }
  }
  return kept;
}

/// A pipe that would arrive above a pinned level is steepened to meet it, if it may be, to spare a drop.
void meetPins(std::span<const Manhole> manholes, std::span<const double> flows, const LineRules& rules,
              std::vector<Reach>& reaches) {
  for (std::size_t i = 0; i < reaches.size(); ++i) {
    const std::optional<double> pinned = manholes[i + 1].invert;
    if (!pinned) continue;
    Reach& reach = reaches[i];
    const double arriving = i + 1 < reaches.size() ? joiningInvert(reach, *reaches[i + 1].sewer) : reach.endInvert;
    const double slope = reach.slope + (arriving - *pinned) / (manholes[i + 1].chainage - manholes[i].chainage);
    if (arriving <= *pinned || slope > optionOf(*reach.sewer, flows[i], rules).span.greatest) continue;
    reach.slope = slope;
    reach.endInvert -= arriving - *pinned;
  }
}

/// Each way to lay a reach after each of the ways that arrive. At the head of the line none does.
std::vector<Candidate> continuing(std::span<const Candidate> upstream, const Manhole& from, const Manhole& to,
                                  double rate, std::span<const Sewer> range, const LineRules& rules) {
  double narrowest = upstream.empty() ? 0 : HUGE_VAL;
  double widest = 0;
  for (const Candidate& candidate : upstream) {
    narrowest = std::min(narrowest, candidate.bore());
    widest = std::max(widest, candidate.bore());
  }
  std::vector<Candidate> candidates;
  for (const Option& option : optionsAt(from, rate, range, rules, narrowest, widest)) {
    if (upstream.empty()) candidates.push_back(lay(from, to, option, nullptr));
    const bool onlyChoice = from.sewer != nullptr || option.sewer == &range.back();
    for (std::size_t parent = 0; parent < upstream.size(); ++parent) {
      if (option.sewer->conduit.bore < upstream[parent].bore() && !onlyChoice) continue;
      candidates.emplace_back(lay(from, to, option, &upstream[parent])).parent = parent;
    }
  }
  return candidates;
}

}  // namespace

double joiningInvert(const Reach& reach, const Sewer& next) {
  return reach.endInvert - std::max(0.0, next.conduit.bore - reach.sewer->conduit.bore);
}

std::vector<Reach> shallowestLine(std::span<const Manhole> manholes, std::span<const double> flows,
                                  std::span<const Sewer> range, const LineRules& rules) {
  std::vector<std::vector<Candidate>> stages;
  for (std::size_t i = 0; i + 1 < manholes.size(); ++i) {
    const std::span<const Candidate> upstream = i > 0 ? stages.back() : std::span<const Candidate>();
    std::vector<Candidate> candidates = continuing(upstream, manholes[i], manholes[i + 1], flows[i], range, rules);
    if (const std::optional<double> outfall = manholes.back().invert; outfall && i + 2 == manholes.size()) {
      for (Candidate& candidate : candidates) candidate.faults += std::max(0.0, *outfall - candidate.reach.endInvert);
    }
    stages.push_back(unbeaten(std::move(candidates)));
  }

  std::vector<Reach> reaches(stages.size());
  std::size_t chosen = 0;
  for (std::size_t i = stages.size(); i-- > 0;) {
    reaches[i] = stages[i][chosen].reach;
    chosen = stages[i][chosen].parent;
  }
  meetPins(manholes, flows, rules, reaches);
  return reaches;
}

}  // namespace napor::sewer
