#include "base/result.hpp"

#include <algorithm>
#include <cmath>

namespace napor {
namespace {

bool isSound(double x) { return std::isfinite(x); }
template <class Item>
bool isSound(const std::vector<Item>& items);
bool isSound(const Entry& entry) { return isSound(entry.value.number); }
bool isSound(const Message& message) { return isSound(message.details); }
bool isSound(const Note& note) { return isSound(note.message); }
bool isSound(const Step& step) { return isSound(step.value) && isSound(step.operands); }
bool isSound(const Table& table) { return isSound(table.rows); }
bool isSound(const Series& series) { return isSound(series.points); }
bool isSound(const Check& check) { return isSound(check.value) && isSound(check.limit) && isSound(check.remedies); }

template <class Item>
bool isSound(const std::vector<Item>& items) {
  return std::all_of(items.begin(), items.end(), [](const Item& item) { return isSound(item); });
}

}  // namespace

Result::Result() = default;
Result::Result(Result&& other) noexcept = default;
Result::~Result() = default;

void Result::keepErrorsOnly() {
  inputs.clear();
  inputLists.clear();
  values.clear();
  checks.clear();
  notes.clear();
  steps.clear();
  tables.clear();
  series.clear();
}

bool Result::allFinite() const {
  return isSound(values) && isSound(checks) && isSound(notes) && isSound(steps) && isSound(tables) && isSound(series);
}

}  // namespace napor
