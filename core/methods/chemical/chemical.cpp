#include "methods/chemical/chemical.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "methods/common/fields.hpp"
#include "methods/rating/rating.hpp"

namespace napor::chemical {
namespace {

using chemicals::Form;
using chemicals::Grade;
using chemicals::Row;
using chemicals::temperatures;

bool unmeasured(const Row& row) { return row.form == Form::Saturated || row.form == Form::AnySolution; }

/// The first grade listed at or above the temperature, and never better than one below it.
Grade gradeOf(const Row& row, double temperature) {
  Grade worstBelow = Grade::Resistant;
  for (std::size_t i = 0; i < temperatures.size(); ++i) {
    const Grade grade = row.at(i);
    if (withinLimit(temperature, temperatures[i]) && grade != Grade::Unlisted) {
      return worstBelow == Grade::Unsuitable ? worstBelow : std::max(grade, worstBelow);
    }
    if (grade < Grade::Unknown) worstBelow = std::max(worstBelow, grade);
  }
  return worstBelow == Grade::Unsuitable ? worstBelow : Grade::Unknown;
}

/// The worst that is known of these rows at the temperature or below it: heat mends nothing.
Grade worstKnown(std::span<const Row> rows, double temperature) {
  Grade worst = Grade::Resistant;
  for (const Row& row : rows) {
    for (const double tested : temperatures) {
      const Grade grade = gradeOf(row, std::min(tested, temperature));
      if (grade < Grade::Unknown) worst = std::max(worst, grade);
    }
  }
  return worst;
}

/// No grade is better than one at a lower temperature.
bool inOrder(const Row& row) {
  for (std::size_t i = 0; i < temperatures.size(); ++i) {
    if (row.at(i) < Grade::Unknown && gradeOf(row, temperatures[i]) != row.at(i)) return false;
  }
  return true;
}

/// A solution "saturated" or "of any strength" is still a solution, and holds no more than dissolves.
double strongestSolution(const Input& in, Report& report) {
  constexpr Datum whereUnknown{0.3, ourChoice};
  if (in.solubility) return report.lookup(solubility, {*in.solubility, typedIn});
  const chemicals::Solubility* listed = findById(chemicals::solubilities, in.rows.front().medium);
  if (listed != nullptr) return report.lookup(solubility, {listed->percent / 100, chemicals::solubilitySource});
  report.condition("in-solution");
  return report.lookup(solubility, whereUnknown);
}

const Row* coveringRow(const Input& in, double share, Report& report) {
  for (const Row& row : in.rows) {
    // The table puts no figure to "dilute", which therefore covers no share.
    if (row.form >= Form::Pure) return &row;
    if (row.form == Form::Solution && withinLimit(share, row.percent / 100)) return &row;
    if (unmeasured(row) && withinLimit(share, strongestSolution(in, report))) return &row;
  }
  report.warn("stronger-than-tested");
  return nullptr;
}

const Row* worstRow(const Input& in, Report& report) {
  if (in.rows.size() > 1) report.assume("worst-concentration");
  const Row& strongest = in.rows.back();
  if (strongest.form == Form::Solution) report.condition("no-stronger-than", {{"share", strongest.percent / 100}});
  if (strongest.form == Form::Dilute) report.condition("dilute-only");
  if (unmeasured(strongest)) report.condition("in-solution");
  // What is known to be unsuitable outranks what is not known.
  const auto badness = [&](const Row& row) {
    const Grade grade = gradeOf(row, in.temperature);
    return grade == Grade::Unsuitable ? Grade::Unlisted : grade;
  };
  return &*std::max_element(in.rows.begin(), in.rows.end(),
                            [&](const Row& a, const Row& b) { return badness(a) < badness(b); });
}

std::optional<double> resistantUpTo(std::span<const Row> rows) {
  std::optional<double> limit;
  for (const double tested : temperatures) {
    const auto resists = [&](const Row& row) { return gradeOf(row, tested) == Grade::Resistant; };
    if (std::all_of(rows.begin(), rows.end(), resists)) limit = tested;
  }
  return limit;
}

void check(std::span<const Row> judged, Grade grade, double temperature, Report& report) {
  const std::optional<double> limit = resistantUpTo(judged);
  if (limit) {
    report.lookup(hottest, {*limit, chemicals::source});
    report.step(margin, "t_max-t", *limit - temperature, chemicals::source);
  }
  const Grade known = worstKnown(judged, temperature);
  if (grade == Grade::Unknown) report.cannotCheck(heatCheck);
  if (grade == Grade::Unknown && known == Grade::Resistant) return;
  if (limit && report.atMost(heatCheck, temperature, *limit)) return;
  // Where this one passes, a cooler medium would do.
  report.atMost(gradeCheck, limit ? 1 : static_cast<int>(known) + 1, 1);
  report.remedy(limit ? heatCheck : gradeCheck, grade == Grade::Limited ? "only-with-margin" : "other-material");
}

/// The table's first note says that a weaker solution does no worse, and some of its own rows deny it.
bool weakerIsWorse(const Input& in, const Row& row, Grade grade) {
  return std::any_of(in.rows.data(), &row, [&](const Row& weaker) {
    const Grade other = gradeOf(weaker, in.temperature);
    return other < Grade::Unknown && other > grade;
  });
}

}  // namespace

bool shareCounts(std::span<const Row> rows) { return rows.front().form < Form::Pure; }

bool solubilityCounts(std::span<const Row> rows, double share) {
  return unmeasured(rows.back()) && (rows.size() == 1 || !withinLimit(share, rows[rows.size() - 2].percent / 100));
}

const Row* assess(const Input& in, Report& report) {
  report.set(common::temperature, in.temperature);
  const Row* row = in.share ? coveringRow(in, *in.share, report) : worstRow(in, report);
  const Grade grade = row != nullptr ? gradeOf(*row, in.temperature) : Grade::Unknown;
  report.set(resistance, chemicals::idOf(grade));
  if (row == nullptr) {
    report.cannotCheck(heatCheck);
  } else {
    check(in.share ? std::span(row, 1) : in.rows, grade, in.temperature, report);
    if (!inOrder(*row)) report.warn("grades-out-of-order");
    if (weakerIsWorse(in, *row, grade)) {
      report.warn("weaker-is-worse");
      report.condition("weaker-is-worse");
    }
  }
  if (const double rated = rating::hottestRated(pvcU); in.temperature > rated) {
    report.warn("too-hot-for-pressure", {{"max", rated}});
    report.condition("too-hot-for-pressure", {{"max", rated}});
  }
  report.advise("next-temperature-up");
  if (grade == Grade::Resistant) report.condition("seals-resist");
  return row;
}

}  // namespace napor::chemical
