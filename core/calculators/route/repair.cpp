#include "calculators/route/repair.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "calculators/route/changes.hpp"
#include "calculators/route/group.hpp"
#include "calculators/route/stock.hpp"

namespace napor::route {
namespace {

/// Each is a whole search.
constexpr int mostAttempts = 7;

void describe(const Plan& plan, const Main& main, Attempt& attempt) {
  const Ends& ends = main.zones.front().ends;
  attempt.shortfall = ends.needed - ends.available.value_or(ends.needed);
  attempt.material = plan.front()->pipe.material;
}

Part changed(Part job, const Change& change) {
  for (const Entry& entry : change.values) {
    std::erase_if(job.inputs, [&](const Entry& own) { return own.id == entry.id; });
    std::erase_if(job.inputLists, [&](const Table& own) { return own.id == entry.id; });
    if (entry.value.present()) job.inputs.push_back(entry);
  }
  return job;
}

/// Designs the job as the calculator would, but for the sizing of its protection and its tables. Empty if refused.
/// `found` gets the name of a pipe that is chosen.
std::optional<Attempt> attempt(Part job, const simulation::Progress& progress, std::string& found) {
  Result result;
  result.inputs = job.inputs;
  result.inputLists = job.inputLists;
  Sheet sheet(routeCalculator, result, nullptr);
  const Basis basis = readBasis(sheet, isChoosing(sheet));
  if (sheet.refused()) return std::nullopt;
  Stock stock(sheet, basis.pipes);
  const Wanted wanted = stock.readWanted(basis.stations);
  if (sheet.refused()) return std::nullopt;

  Checker checker(basis, progress);
  Found best = search(checker, wanted, false);
  Attempt made{.job = std::move(job), .unitWeight = basis.unitWeight()};
  if (best.design) {
    review(basis, *best.design, checker.loads(), made.checks);
  } else {
    made.checks = std::move(best.trial.report);
  }
  if (basis.heads.pump) pump::checkReach(*basis.heads.pump, basis.flow, made.checks);
  describe(best.trial.plan, best.trial.main, made);
  found = wanted.given.empty() && !wanted.shortestStretch ? nameOf(sheet, best.trial.plan.front()->pipe).word : "";
  return made;
}

Record differenceOf(Sheet& sheet, const Part& job, const std::string& found) {
  const Part before = sheet.givenTo({});
  Record difference;
  std::string without;
  for (const Entry& entry : job.inputs) {
    if (valueIn(before.inputs, entry.id) != entry.value) difference.push_back(entry);
  }
  for (const Entry& entry : before.inputs) {
    if (findById(job.inputs, entry.id) == nullptr) appendWord(without, entry.id);
  }
  for (const Table& list : before.inputLists) {
    if (findById(job.inputLists, list.id) == nullptr) appendWord(without, list.id);
  }
  if (!without.empty()) difference.push_back({"without", sheet.keep(without)});
  if (!found.empty()) difference.push_back({"found", sheet.keep(found)});
  return difference;
}

}  // namespace

std::optional<Record> findRepair(Sheet& sheet, const Design& design, const simulation::Progress& progress) {
  Attempt latest{.job = sheet.givenTo({}), .checks = static_cast<const Report&>(sheet)};
  latest.unitWeight = sheet.number(wave::density) * gravity;
  describe(design.plan, design.main, latest);
  std::vector<Record> tried;
  for (int attempts = 0; attempts < mostAttempts && !sheet.refused(); ++attempts) {
    const std::vector<Change> changes = changesFor(latest);
    const auto next = std::find_if(changes.begin(), changes.end(), [&](const Change& each) {
      return std::find(tried.begin(), tried.end(), each.values) == tried.end();
    });
    if (next == changes.end()) break;
    tried.push_back(next->values);
    std::string found;
    std::optional<Attempt> made = attempt(changed(latest.job, *next), progress, found);
    if (made && made->checks.passes()) return differenceOf(sheet, made->job, found);
    // A change stays if it mends its own check, or is a depth that the next pipe may need a little more of.
    if (made && (!made->checks.fails(*next->check) || next->values.front().id == common::cover.id)) {
      latest = std::move(*made);
      tried.clear();
    }
  }
  return std::nullopt;
}

}  // namespace napor::route
