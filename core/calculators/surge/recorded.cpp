#include "calculators/surge/recorded.hpp"

#include <algorithm>

namespace napor::recorded {
namespace {

/// A fine grid is thinned to some hundreds of nodes, each with the extremes of those that it stands for.
void showEnvelopes(Sheet& sheet, const transient::Pipeline& line, std::span<const simulation::Section> sections,
                   const transient::LineOutcome& outcome) {
  constexpr std::size_t mostIntervals = 300;
  const std::size_t last = outcome.chainage.size() - 1;
  const std::size_t intervals = std::min(last, mostIntervals);
  std::vector<double> at, ground, initial, highest, lowest, allowed;
  std::size_t leg = 0;
  std::size_t first = 0;
  for (std::size_t i = 0; i <= intervals; ++i) {
    const std::size_t node = i * last / intervals;
    at.push_back(outcome.chainage[node]);
    ground.push_back(outcome.elevation[node]);
    initial.push_back(outcome.initialHead[node]);
    highest.push_back(*std::max_element(&outcome.highestHead[first], &outcome.highestHead[node] + 1));
    lowest.push_back(*std::min_element(&outcome.lowestHead[first], &outcome.lowestHead[node] + 1));
    first = node + 1;
    while (leg + 1 < sections.size() && line.profile[leg + 1].x < at.back()) ++leg;
    allowed.push_back(ground.back() + sections[leg].limits.byClass / line.liquid.weight());
  }
  sheet.series(simulation::chainage, std::move(at));
  sheet.series(elevation, std::move(ground));
  sheet.series(initialHead, std::move(initial));
  sheet.series(maxHead, std::move(highest));
  sheet.series(minHead, std::move(lowest));
  const auto rated = [](const simulation::Section& each) { return each.limits.byClass > 0; };
  if (std::all_of(sections.begin(), sections.end(), rated)) sheet.series(allowedHead, std::move(allowed));
}

}  // namespace

void show(Sheet& sheet, const transient::Pipeline& line, std::span<const simulation::Section> sections,
          transient::LineOutcome outcome) {
  showEnvelopes(sheet, line, sections, outcome);
  const auto column = [&](const Term& term, double transient::Sample::*member) {
    sheet.series(term, transient::columnOf(outcome.history, member));
  };
  column(common::time, &transient::Sample::time);
  column(deviceHead, &transient::Sample::deviceHead);
  column(deviceFlow, &transient::Sample::deviceFlow);
  column(probeHead, &transient::Sample::probeHead);
  sheet.series(frameChainage, std::move(outcome.frameChainage));
  sheet.series(frameTime, std::move(outcome.frameTime));
  sheet.series(frameHead, std::move(outcome.frameHead));
}

}  // namespace napor::recorded
