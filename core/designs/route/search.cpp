#include "designs/route/search.hpp"

#include "designs/route/choice.hpp"
#include "designs/route/stretches.hpp"
#include "designs/route/terms.hpp"
#include "designs/route/zoning.hpp"

namespace napor::route {
namespace {

/// Those that a pressure break may mend.
constexpr std::array pressureChecks{rating::pressureCheck, buried::strengthCheck, surge::surgeCheck, fittingCheck,
                                    zoneCheck};

/// On the fine grids. Another pipe would not mend a run that does not settle.
bool holds(const Basis& basis, const Design& design) {
  Report checks;
  checkSurge(basis, design.main, design.surge, checks);
  const auto sure = [](const LoadCase& each) { return !each.run || !each.run->onEdge; };
  return checks.passes() && std::all_of(design.surge.cases.begin(), design.surge.cases.end(), sure);
}

Found searchPipes(Checker& checker, const Wanted& wanted, bool thrifty) {
  if (!wanted.given.empty()) {
    Trial trial = checker.checkSteady(wanted.given, true);
    if (checker.basis().zones.added || !thrifty) checker.checkSurge(trial);
    return {std::move(trial)};
  }
  // What holds roughly nearly always holds. Where several in turn do not, more are unlikely to.
  constexpr int mostDoubts = 4;
  int doubts = 0;
  std::optional<Design> design;
  std::optional<Trial> lighter;
  const auto accept = [&](const Trial& trial) {
    if (wanted.shortestStretch && thrifty) {
      lighter =
          lightenByStretches(checker, wanted.range, checker.checkSteady(trial.plan, true), *wanted.shortestStretch);
      if (lighter->plan != trial.plan) {
        design = workOut(checker, lighter->plan, thrifty);
        if (holds(checker.basis(), *design)) return true;
      }
      lighter.reset();
    }
    design = workOut(checker, trial.plan, thrifty);
    return holds(checker.basis(), *design) || ++doubts == mostDoubts;
  };
  Trial best = bestSingle(checker, wanted.range, accept);
  if (lighter) return {std::move(*lighter), std::move(design)};
  if (design && design->plan != best.plan) design.reset();
  return {std::move(best), std::move(design)};
}

}  // namespace

Found search(Checker& checker, const Wanted& wanted, bool thrifty) {
  const Basis& basis = checker.basis();
  std::vector<PressureBreak> breaks = placeBreaks(basis, 0);
  checker.setBreaks(breaks);
  Found best = searchPipes(checker, wanted, thrifty);
  for (std::size_t count = 1; basis.zones.added && count <= mostAddedBreaks; ++count) {
    if (!failsAny(best.trial.report, pressureChecks)) break;
    std::vector<PressureBreak> more = placeBreaks(basis, count);
    if (more.size() <= checker.layout().breaks.size()) continue;
    checker.setBreaks(std::move(more));
    Found found = searchPipes(checker, wanted, thrifty);
    if (!nearer(found.trial, best.trial)) continue;
    best = std::move(found);
    breaks = checker.layout().breaks;
  }
  if (breaks.size() != checker.layout().breaks.size()) checker.setBreaks(std::move(breaks));
  if (!best.design && (thrifty || best.trial.passes())) best.design = workOut(checker, best.trial.plan, thrifty);
  return best;
}

}  // namespace napor::route
