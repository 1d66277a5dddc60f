#include "designs/sewer/line.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/text.hpp"

namespace napor::sewer {
namespace {

struct Remedy {
  const CheckSpec& check;
  std::string_view code;
};

constexpr auto remedies = std::to_array<Remedy>({{conduit::capacityCheck, "reach-too-small"},
                                                 {conduit::fillCheck, "reach-too-small"},
                                                 {conduit::minVelocityCheck, "reach-too-slow"},
                                                 {conduit::velocityCheck, "reach-too-small"},
                                                 {conduit::minSlopeCheck, "reach-too-slow"},
                                                 {conduit::sizeCheck, "reach-too-small"},
                                                 {trench::coverCheck, "pin-too-high"},
                                                 {trench::frostCheck, "pin-too-high"},
                                                 {depthCheck, "lift-station"},
                                                 {spacingCheck, "add-manhole"},
                                                 {arrivalCheck, "pin-not-reached"}});

/// The design flow that leaves each manhole.
std::vector<double> flowsOf(const LineInput& in) {
  std::vector<double> flows;
  Report quiet;
  double sum = 0;
  double peak = 0;
  for (const Manhole& manhole : in.manholes) {
    sum += manhole.inflow;
    // The factor steps down at 5 l/s, but a peak never falls as more joins it.
    peak = std::max(peak, conduit::designFlow(sum, in.peaking, quiet));
    flows.push_back(peak);
  }
  return flows;
}

/// The fall at the end of a reach beyond joining crown to crown; below 0 where it arrives too low.
double dropAfter(const LineInput& in, std::span<const ReachResult> reaches, std::size_t i) {
  const Reach& reach = reaches[i];
  if (i + 1 < reaches.size()) return joiningInvert(reach, *reaches[i + 1].sewer) - reaches[i + 1].startInvert;
  return reach.endInvert - in.manholes.back().invert.value_or(reach.endInvert);
}

ReachResult resultOf(const LineInput& in, const Reach& reach, std::size_t i, double flow) {
  const Manhole& from = in.manholes[i];
  const Manhole& to = in.manholes[i + 1];
  const Pipe& pipe = *reach.sewer->pipe;
  const auto dugCover = [&](const Manhole& at, double invert) {
    return at.naturalGround.value_or(at.ground) - invert - heightOf(pipe);
  };
  const double length = to.chainage - from.chainage;
  const trench::Shape shape = trench::usualShape(pipe, in.sideSlope);
  Report quiet;
  return {reach, length, runningAt(reach.sewer->conduit, flow, reach.slope), shape.bedding,
          trench::dig(shape, length, dugCover(from, reach.startInvert), dugCover(to, reach.endInvert), quiet)};
}

bool checkReach(const LineInput& in, std::span<const ReachResult> reaches, std::size_t i, Report& report) {
  const ReachResult& reach = reaches[i];
  const Pipe& pipe = *reach.sewer->pipe;
  const Manhole& to = in.manholes[i + 1];
  const double startDepth = in.manholes[i].ground - reach.startInvert;
  const double endDepth = to.ground - reach.endInvert;
  const double cover = std::min(startDepth, endDepth) - heightOf(pipe);

  bool passed = checkFlow(*reach.sewer, reach.state, report);
  // A depth is told at the manhole that has it.
  const auto at = [&](bool end) { return Place{in.manholes[end ? i + 1 : i].chainage, i}; };
  {
    const Report::Aside shallower(report, Report::Keeps::Verdict, at(endDepth < startDepth));
    passed &= trench::checkCover(pipe, cover, report, in.rules.leastCover);
    if (in.rules.frostDepth)
      passed &= trench::checkFrost(pipe, trench::Carries::Sewage, cover, in.rules.frostDepth, report);
  }
  {
    const Report::Aside deeper(report, Report::Keeps::Verdict, at(endDepth > startDepth));
    passed &= report.atMost(depthCheck, std::max(startDepth, endDepth), in.depthLimit);
  }
  passed &= report.atMost(spacingCheck, reach.length, greatestManholeSpacing(reach.sewer->nominal));
  if (to.invert) {
    const Report::Aside outfall(report, Report::Keeps::Verdict, at(true));
    passed &= report.atMost(arrivalCheck, endDepth, std::max(endDepth + dropAfter(in, reaches, i), 1e-3));
  }
  passed &= checkSize(*reach.sewer, report);
  return passed;
}

void checkReaches(const LineInput& in, std::span<ReachResult> reaches, Report& report) {
  for (std::size_t i = 0; i < reaches.size(); ++i) {
    const Report::Aside here(report, Report::Keeps::Verdict, Place{in.manholes[i].chainage, i});
    if (checkReach(in, reaches, i, report)) continue;
    Report own;
    checkReach(in, reaches, i, own);
    for (const Check& check : own.checks()) {
      if (!check.passed) appendWord(reaches[i].failedChecks, check.id);
    }
  }
  if (!in.rules.frostDepth) report.skip(trench::frostCheck, trench::frostDepth);
  if (reaches.front().state.flow < reaches.front().sewer->leastChecked.value) report.warn("velocity-not-checked");
}

void suggest(const LineInput& in, std::span<const ReachResult> reaches, Report& report) {
  for (const Remedy& remedy : remedies) {
    if (!report.fails(remedy.check)) continue;
    const Check& worst = *report.check(remedy.check);
    const auto fails = [&](const ReachResult& reach) { return listsWord(reach.failedChecks, worst.id); };
    report.remedy(remedy.check, remedy.code,
                  {{"from", in.manholes[worst.placeIndex].name},
                   {"to", in.manholes[worst.placeIndex + 1].name},
                   {"excess", std::abs(worst.value - worst.limit)},
                   {"count", static_cast<double>(std::count_if(reaches.begin(), reaches.end(), fails))}});
  }
}

std::vector<ManholeLevels> levelsOf(const LineInput& in, std::span<const ReachResult> reaches, Report& report) {
  constexpr double leastDrop = 1e-6;
  std::vector<ManholeLevels> levels(in.manholes.size());
  double deepest = 0;
  double depthByLength = 0;
  int drops = 0;
  for (std::size_t i = 0; i < levels.size(); ++i) {
    const Manhole& manhole = in.manholes[i];
    ManholeLevels& at = levels[i];
    at.outlet = i < reaches.size() ? reaches[i].startInvert : manhole.invert.value_or(reaches.back().endInvert);
    at.depth = manhole.ground - at.outlet;
    deepest = std::max(deepest, at.depth);
    if (i == 0) continue;
    const ReachResult& arriving = reaches[i - 1];
    at.inlet = arriving.endInvert;
    deepest = std::max(deepest, manhole.ground - arriving.endInvert);
    depthByLength += arriving.length * (levels[i - 1].depth + manhole.ground - arriving.endInvert) / 2;
    if (const double drop = dropAfter(in, reaches, i - 1); drop > leastDrop) {
      at.drop = drop;
      ++drops;
    }
  }
  const double length = in.manholes.back().chainage - in.manholes.front().chainage;
  report.set(greatestDepth, deepest);
  report.set(meanDepth, depthByLength / length);
  report.set(outfallLevel, levels.back().outlet);
  report.set(common::length, length);
  report.set(dropCount, drops);
  return levels;
}

/// What the line takes for granted at its manholes and in the ground.
void relyOn(const LineInput& in, std::span<const ManholeLevels> levels, Report& report) {
  constexpr double greatestPlainDrop = 0.5;  // m, SP 32.13330
  const auto needsStructure = [](const ManholeLevels& at) {
    return !withinLimit(at.drop.value_or(0), greatestPlainDrop);
  };
  if (const auto count = std::count_if(levels.begin(), levels.end(), needsStructure); count > 0) {
    const auto lower = [](const ManholeLevels& a, const ManholeLevels& b) { return a.drop < b.drop; };
    const auto greatest = std::max_element(levels.begin(), levels.end(), lower);
    report.condition("drop-manholes",
                     {{"count", static_cast<double>(count)},
                      {"above", greatestPlainDrop},
                      {"drop", greatest->drop.value_or(0)},
                      {"name", in.manholes[static_cast<std::size_t>(greatest - levels.begin())].name}});
  }
  if (levels.back().drop && !withinLimit(levels.back().depth, in.depthLimit))
    report.condition("outfall-exists", {{"depth", levels.back().depth}, {"limit", in.depthLimit}});
  for (std::size_t i = 0; i < levels.size(); ++i) {
    const Manhole& manhole = in.manholes[i];
    const double natural = manhole.naturalGround.value_or(manhole.ground);
    if (natural == manhole.ground) continue;
    const Report::Aside here(report, Report::Keeps::Verdict, Place{manhole.chainage, i});
    report.condition(levels[i].inlet.value_or(levels[i].outlet) > natural ? "laid-in-fill" : "graded-first");
  }
  report.condition("strength-checked-apart");
}

std::vector<PipeTotal> totalsOf(std::span<const ReachResult> reaches, Report& report) {
  std::vector<PipeTotal> totals;
  trench::Earthworks all;
  for (const ReachResult& reach : reaches) {
    const auto same = [&](const PipeTotal& total) { return total.pipe->name == reach.sewer->pipe->name; };
    const auto known = std::find_if(totals.begin(), totals.end(), same);
    PipeTotal& total = known != totals.end() ? *known : totals.emplace_back(PipeTotal{reach.sewer->pipe});
    total.length += reach.length;
    total.works += reach.works;
    all += reach.works;
  }
  report.set(trench::excavation, all.excavation);
  report.set(trench::bedding, all.bedding);
  report.set(trench::surround, all.surround);
  report.set(trench::refill, all.refill);
  return totals;
}

}  // namespace

Line designLine(const LineInput& in, Report& report) {
  const std::vector<double> flows = flowsOf(in);
  const std::vector<Reach> reaches = shallowestLine(in.manholes, flows, in.range, in.rules);
  Line line;
  line.reaches.reserve(reaches.size());
  for (std::size_t i = 0; i < reaches.size(); ++i) line.reaches.push_back(resultOf(in, reaches[i], i, flows[i]));
  checkReaches(in, line.reaches, report);
  suggest(in, line.reaches, report);
  line.levels = levelsOf(in, line.reaches, report);
  relyOn(in, line.levels, report);
  line.pipes = totalsOf(line.reaches, report);
  report.set(outfallFlow, flows.back());
  report.assume("ground-straight");
  return line;
}

void explainLine(const Line& line, Report& report) {
  report.advise("last-reach-worked");
  explain(*line.reaches.back().sewer, line.reaches.back().state, report);
}

}  // namespace napor::sewer
