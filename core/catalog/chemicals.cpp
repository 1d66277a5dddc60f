#include "catalog/chemicals.hpp"

#include <algorithm>

#include "base/constants.hpp"

namespace napor::chemicals {
namespace {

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

bool covers(const Row& row, double share) {
  if (row.form == Form::Solution) return withinLimit(share, row.percent / 100);
  // The table puts no figure to "dilute".
  if (row.form == Form::Dilute) return false;
  return share < 1 || row.form >= Form::Pure;
}

/// What is known to be unsuitable outranks what is not known.
int badness(Grade grade) { return grade == Grade::Unsuitable ? 9 : static_cast<int>(grade); }

}  // namespace

bool Row::inOrder() const {
  for (std::size_t i = 0; i < temperatures.size(); ++i) {
    if (at(i) < Grade::Unknown && gradeOf(*this, temperatures[i]) != at(i)) return false;
  }
  return true;
}

std::span<const Row> rowsOf(std::string_view medium) {
  const auto own = [&](const Row& row) { return row.medium == medium; };
  const auto* first = std::find_if(rows.begin(), rows.end(), own);
  return {first, static_cast<std::size_t>(std::find_if_not(first, rows.end(), own) - first)};
}

Verdict judge(std::span<const Row> candidates, std::optional<double> share, double temperature) {
  Verdict verdict;
  for (const Row& row : candidates) {
    const Grade grade = gradeOf(row, temperature);
    if (share && !covers(row, *share)) continue;
    if (verdict.row == nullptr || (!share && badness(grade) > badness(verdict.grade))) verdict = {grade, &row};
  }
  if (verdict.row == nullptr) return verdict;
  const std::span<const Row> judged = share ? std::span(verdict.row, 1) : candidates;
  for (const double tested : temperatures) {
    const auto resists = [&](const Row& row) { return gradeOf(row, tested) == Grade::Resistant; };
    if (std::all_of(judged.begin(), judged.end(), resists)) verdict.resistantUpTo = tested;
  }
  for (const Row* weaker = candidates.data(); weaker != verdict.row; ++weaker) {
    const Grade grade = gradeOf(*weaker, temperature);
    verdict.weakerIsWorse = verdict.weakerIsWorse || (grade < Grade::Unknown && grade > verdict.grade);
  }
  return verdict;
}

}  // namespace napor::chemicals
