#include "designs/protection/walls.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "methods/wave/wave.hpp"

namespace napor::adviser {
namespace {

using simulation::Input, simulation::Section;

/// Nominal pressures, Pa.
constexpr std::array classes{0.6e6, 1e6, 1.6e6, 2.5e6, 4e6, 6.3e6, 10e6};

/// Returns false where there is none.
bool strengthen(Section& section) {
  Report unseen;
  const double known = section.limits.rating.nominal;
  if (rating::rate(section.pipe, {section.rated.rating.temperature}, unseen).nominal == 0) {
    const auto* next = std::upper_bound(classes.begin(), classes.end(), known * (1 + 1e-9));
    if (next == classes.end()) return false;
    section.rated.rating.givenClass = *next;
  } else {
    const std::vector<const Pipe*> alike = pipesOfDiameter(*section.pipe.material, section.pipe.outerDiameter);
    const auto next = std::find_if(alike.begin(), alike.end(), [&](const Pipe* other) {
      return other->wall > section.pipe.wall && rating::rate(*other, section.rated.rating, unseen).nominal > known;
    });
    if (next == alike.end()) return false;
    section.pipe = **next;
    if (section.medium) section.waveSpeed = wave::speedOf(*section.medium, section.pipe, unseen);
  }
  section.limits = surge::limitsOf(section.pipe, section.rated, unseen);
  return true;
}

/// A narrower bore loses more, and so changes the steady state. Returns false where none is left.
bool relay(Input& in) {
  transient::Pipeline& line = in.line;
  if (line.pump) {
    const transient::PumpRotor before = *line.pump;
    const double power = simulation::waterPowerOf(line);
    if (!simulation::findDuty(before.curve, in.sections, line)) return false;
    line.pump->rundownTime = before.rundownTime * power / simulation::waterPowerOf(line);
  }
  simulation::layOut(in.sections, line.flow, line);
  const auto inSiphon = [&](const transient::AirValve& valve) {
    return line.initialHeadAt(valve.chainage) < interpolate(line.profile, valve.chainage);
  };
  return !simulation::aboveGradeLine(line, line.flow, in.vacuum) &&
         line.outletHead <= line.gradeLine(line.flow).back().y &&
         std::none_of(line.airValves.begin(), line.airValves.end(), inSiphon);
}

/// Strengthens every pipe that has a weak section, with all the sections that go on in it. Returns false if one cannot
/// be, or none is weak.
bool strengthenWeak(Input& in, const simulation::Run& run) {
  bool changed = false;
  for (std::size_t first = 0, end = 0; first < in.sections.size(); first = end) {
    bool weak = false;
    for (; end == first || (end < in.sections.size() && in.sections[end].continues); ++end) {
      const surge::Limits& limits = in.sections[end].limits;
      weak = weak || (limits.byClass > 0 && (!withinLimit(run.legs[end].peak.highest, limits.byClass) ||
                                             !withinLimit(simulation::steadyPressureOf(in, end), limits.rating.mop)));
    }
    for (std::size_t i = first; weak && i < end; ++i) {
      if (!strengthen(in.sections[i])) return false;
    }
    changed = changed || weak;
  }
  return changed && relay(in);
}

}  // namespace

Option withThickerWalls(Trials& trials, Input line) {
  while (true) {
    Option option = trials.judge(Kind::Wall, line);
    const bool weak = option.reason == Reason::PeakRemains || option.reason == Reason::BothRemain ||
                      option.reason == Reason::SteadyTooHigh;
    if (!weak) return option;
    if (strengthenWeak(line, *option.run)) continue;
    if (option.reason != Reason::BothRemain) option.reason = Reason::NoThickerPipe;
    return option;
  }
}

}  // namespace napor::adviser
