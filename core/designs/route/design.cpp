#include "designs/route/design.hpp"

#include <algorithm>
#include <cmath>

namespace napor::route {
namespace {

void protect(const Brief& brief, Design& design) {
  Trial& trial = design.trial;
  design.surgeLine = surgeLineOf(brief, trial.laid);
  for (const transient::Event kind : eventsOf(brief)) {
    const SurgeEvent event(brief, trial.laid, design.surgeLine, kind);
    std::optional<SurgeRun> run = event.run(event.mostProtection());
    if (Findings atMost; run && event.check(*run, atMost, trial.weak)) run = event.run(event.leastProtection());
    if (!run) continue;
    event.check(*run, trial.findings, trial.weak);
    const double weight = brief.density * gravity;
    for (std::size_t i = 0; i < trial.laid.points.size(); ++i) {
      const LaidPoint& point = trial.laid.points[i];
      const auto pressure = [&](const std::vector<double>& heads) {
        return weight * std::max(headAt(*run, heads, point.distance) - point.axis, brief.surge.vapourHead);
      };
      design.highest[i] = std::max(design.highest[i], pressure(run->outcome.highestHead));
      design.lowest[i] = std::min(design.lowest[i], pressure(run->outcome.lowestHead));
    }
    (kind == transient::Event::PumpTrip ? design.trip : design.closure) = std::move(run);
  }
}

trench::Earthworks dig(const Laid& laid, double sideSlope) {
  trench::Earthworks sum;
  Report quiet;
  for (std::size_t i = 0; i < laid.legs.size(); ++i) {
    const Pipe& pipe = laid.legs[i].offer->pipe;
    const auto coverAt = [&](const LaidPoint& point) {
      return point.cover + (point.widest->pipe.outerDiameter - pipe.outerDiameter) / 2;
    };
    sum += trench::dig(trench::usualShape(pipe, sideSlope), laid.legs[i].length, coverAt(laid.points[i]),
                       coverAt(laid.points[i + 1]), quiet);
  }
  return sum;
}

}  // namespace

double headAt(const SurgeRun& run, const std::vector<double>& heads, double distance) {
  const std::vector<double>& at = run.outcome.chainage;
  const auto next = static_cast<std::size_t>(std::lower_bound(at.begin() + 1, at.end() - 1, distance) - at.begin());
  return interpolate(std::array{Point{at[next - 1], heads[next - 1]}, Point{at[next], heads[next]}}, distance);
}

Design complete(Examiner& examiner, Plan plan, const OutletBrief& outlets, double sideSlope) {
  const Brief& brief = examiner.brief();
  Design design{examiner.examineSteady(std::move(plan), true)};
  const Laid& laid = design.trial.laid;
  for (const LaidPoint& point : laid.points) {
    design.highest.push_back(std::max(point.workingPressure, point.staticPressure));
    design.lowest.push_back(point.workingPressure);
  }
  if (canSimulate(design.trial.findings)) protect(brief, design);
  design.testSections = testSections(brief, laid);
  design.testPressures = testPressures(brief, laid, design.testSections);
  design.turns = turnsOf(brief, laid);
  design.outlets = outletsOf(laid, outlets, design.surgeLine.vents);
  design.thrusts = thrustsOf(brief, laid, design.testPressures, design.turns, design.outlets.drains);
  design.earthworks = dig(laid, sideSlope);
  return design;
}

}  // namespace napor::route
