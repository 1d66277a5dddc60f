#include "base/result.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"

namespace napor {
namespace {

bool isSound(double x) { return std::isfinite(x); }
template <class Item>
bool isSound(const std::vector<Item>& items);
bool isSound(const Entry& entry) { return isSound(entry.value.number); }
bool isSound(const Message& message) { return isSound(message.details); }
bool isSound(const Note& note) { return isSound(note.message); }
bool isSound(const Condition& condition) { return isSound(condition.message); }
bool isSound(const Step& step) { return isSound(step.value) && isSound(step.operands); }
bool isSound(const Table& table) { return isSound(table.rows); }
bool isSound(const Part& part) { return isSound(part.inputs) && isSound(part.inputLists); }
bool isSound(const Series& series) { return isSound(series.points); }
bool isSound(const Check& check) { return isSound(check.value) && isSound(check.limit) && isSound(check.remedies); }

template <class Item>
bool isSound(const std::vector<Item>& items) {
  return std::all_of(items.begin(), items.end(), [](const Item& item) { return isSound(item); });
}

}  // namespace

void put(Record& record, std::string_view id, const Scalar& value) {
  if (Entry* entry = findById(record, id)) {
    entry->value = value;
  } else {
    record.push_back({id, value});
  }
}

Result::Result() = default;
Result::Result(Result&& other) noexcept = default;
Result::~Result() = default;

void Result::keepErrorsOnly() {
  inputs.clear();
  inputLists.clear();
  values.clear();
  checks.clear();
  notes.clear();
  conditions.clear();
  steps.clear();
  tables.clear();
  series.clear();
  parts.clear();
}

bool Result::allFinite() const {
  return isSound(values) && isSound(checks) && isSound(notes) && isSound(conditions) && isSound(steps) &&
         isSound(tables) && isSound(series) && isSound(parts);
}

Verdict verdictOf(const Result& result) {
  const auto failed = [](const Check& check) { return !check.passed; };
  const auto leavesOpen = [](const Note& note) {
    return listsWord("check-not-made check-not-possible implausible-input", note.message.code);
  };
  if (std::any_of(result.checks.begin(), result.checks.end(), failed)) return Verdict::Failed;
  if (std::any_of(result.notes.begin(), result.notes.end(), leavesOpen)) return Verdict::Incomplete;
  return result.checks.empty() ? Verdict::Unchecked : Verdict::Passed;
}

}  // namespace napor
