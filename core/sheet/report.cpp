#include "sheet/report.hpp"

#include <algorithm>
#include <utility>

#include "base/constants.hpp"
#include "base/text.hpp"

namespace napor {
namespace {

bool inName(char c) { return isDigit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

Record operandsOf(std::string_view expression, const Record& symbols) {
  Record operands;
  while (!expression.empty()) {
    std::size_t length = 0;
    while (length < expression.size() && inName(expression[length])) ++length;
    if (length > 0 && !isDigit(expression.front())) {
      const Entry* symbol = findById(symbols, {expression.data(), length});
      if (symbol != nullptr) put(operands, symbol->id, symbol->value);
    }
    expression.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return operands;
}

bool isFigure(const Entry& detail) { return detail.value.kind == Scalar::Kind::Number; }

template <class Entries>
bool sameButForFigures(const Record& known, const Entries& details) {
  return std::all_of(details.begin(), details.end(), [&](const Entry& detail) {
    return isFigure(detail) || valueIn(known, detail.id) == detail.value;
  });
}

/// Adds one more place to a message, which takes that place's figures if the first of them is the greater.
void addPlace(Message& known, const Details& details, const Place& place) {
  const double places = valueIn(known.details, "places").number + 1;
  const Entry* first = std::find_if(details.begin(), details.end(), isFigure);
  if (places == 1 || (first != details.end() && first->value.number > valueIn(known.details, first->id).number)) {
    known.details = details;
    if (findById(known.details, "chainage") == nullptr) known.details.push_back({"chainage", place.chainage});
  }
  put(known.details, "places", places);
}

bool worse(const Check& check, const Check& than) {
  return check.passed != than.passed ? than.passed : check.severity > than.severity;
}

}  // namespace

Report::Aside::Aside(Report& report, Keeps keeps, std::optional<Place> place)
    : report_(report),
      keeps_(std::exchange(report.keeps_, std::min(keeps, report.keeps_))),
      place_(std::exchange(report.place_, place ? place : report.place_)),
      outputsMuted_(std::exchange(report.outputsMuted_, true)) {}

Report::Aside::~Aside() {
  report_.keeps_ = keeps_;
  report_.place_ = place_;
  report_.outputsMuted_ = outputsMuted_;
}

void Report::define(const Term& term, const Scalar& value) {
  if (!term.symbol.empty()) put(symbols_, term.symbol, value);
  if (!outputsMuted_ && findById(outputs_, term.id) != nullptr) put(values_, term.id, value);
}

void Report::addStep(const Term& term, std::string_view expression, double value, const Source& source) {
  // Defined first, since an iterated quantity stands on both sides of its equation.
  define(term, value);
  if (stepsMuted_) return;
  steps_.push_back({term.id, term.symbol, term.quantity, expression, operandsOf(expression, symbols_), value, source});
}

void Report::addDatum(const Term& term, const Datum& datum) {
  if (datum.source.reference == typedIn.reference) {
    set(term, datum.value);
    return;
  }
  if (datum.source.assumed()) {
    // An assumption holds for the whole calculation, wherever it is first used.
    const std::optional<Place> place = std::exchange(place_, std::nullopt);
    assume("assumed-value", {{"name", term.id}, {"value", datum.value}, {"quantity", infoOf(term.quantity).id}});
    place_ = place;
  }
  step(term, {}, datum.value, datum.source);
}

/// Place after place makes its checks in the same order, so the search starts behind the last one.
std::size_t Report::indexOf(std::string_view checkId) {
  for (std::size_t tried = 0, i = lastCheck_; tried < checks_.size(); ++tried) {
    if (++i >= checks_.size()) i = 0;
    const std::string_view id = checks_[i].id;
    if (id.size() == checkId.size() && (id.data() == checkId.data() || id == checkId)) return i;
  }
  return checks_.size();
}

bool Report::addCheck(const CheckSpec& spec, double value, double limit, bool lowerBound) {
  const double demand = lowerBound ? limit : value;
  const double capacity = lowerBound ? value : limit;
  const bool passed = withinLimit(demand, capacity);
  double utilisation = utilisationOf(demand, capacity);
  // A ratio says nothing where both are below zero, and rounding may leave a pass just above 1.
  if (!passed && demand <= 0) utilisation = utilisationOf(1, 0);
  if (passed) utilisation = std::min(utilisation, 1.0);
  const double severity = spec.scale > 0 ? 1 + (demand - capacity) / spec.scale : utilisation;

  lastCheck_ = indexOf(spec.term.id);
  if (lastCheck_ == checks_.size()) {
    checks_.emplace_back();
  } else if (const Check& known = checks_[lastCheck_]; passed != known.passed ? passed : severity <= known.severity) {
    lastKept_ = false;
    return passed;
  }
  lastKept_ = true;
  Check& kept = checks_[lastCheck_];
  kept = {spec.term.id, spec.term.quantity, spec.source, passed, lowerBound, value, limit, utilisation, {}};
  kept.severity = severity;
  if (place_) {
    kept.chainage = place_->chainage;
    kept.placeIndex = place_->index;
  }
  return passed;
}

void Report::remedy(std::string_view code, const Details& details) {
  if (keeps(Keeps::Verdict) && lastKept_ && !checks_[lastCheck_].passed) {
    checks_[lastCheck_].remedies.push_back({code, details});
  }
}

void Report::remedy(const CheckSpec& spec, std::string_view code, const Details& details) {
  Check* made = findById(checks_, spec.term.id);
  if (keeps(Keeps::Verdict) && made != nullptr && !made->passed) made->remedies.push_back({code, details});
}

void Report::leadWith(const CheckSpec& spec, const Message& remedy) {
  Check* made = findById(checks_, spec.term.id);
  if (made != nullptr && !made->passed) made->remedies.insert(made->remedies.begin(), remedy);
}

std::optional<Message> Report::withdraw(const CheckSpec& spec, bool (*ofKind)(const Message&)) {
  Check* made = findById(checks_, spec.term.id);
  if (made == nullptr) return std::nullopt;
  const auto found = std::find_if(made->remedies.begin(), made->remedies.end(), ofKind);
  if (found == made->remedies.end()) return std::nullopt;
  Message remedy = std::move(*found);
  made->remedies.erase(found);
  return remedy;
}

void Report::adopt(const Report& other) {
  if (!keeps(Keeps::Verdict)) return;
  const auto take = [](auto& own, const auto& others) {
    for (const auto& item : others) {
      const auto same = [&](const auto& known) {
        return known.message.code == item.message.code &&
               sameButForFigures(known.message.details, item.message.details);
      };
      if (std::none_of(own.begin(), own.end(), same)) own.push_back(item);
    }
  };
  take(notes_, other.notes_);
  take(conditions_, other.conditions_);
}

void Report::skip(const CheckSpec& spec, const Term& needs) {
  warn("check-not-made", {{"check", spec.term.id}, {"needs", needs.id}});
}

void Report::cannotCheck(const CheckSpec& spec) { warn("check-not-possible", {{"check", spec.term.id}}); }

/// The item that was added, or null where the message stood already.
template <class Item>
Item* Report::addMessage(std::vector<Item>& items, std::string_view code, const Details& details) {
  for (Item& item : items) {
    Record& known = item.message.details;
    if (item.message.code != code) continue;
    if (std::equal(known.begin(), known.end(), details.begin(), details.end())) return nullptr;
    if (!place_ || findById(known, "places") == nullptr || !sameButForFigures(known, details)) continue;
    addPlace(item.message, details, *place_);
    return nullptr;
  }
  Item& added = items.emplace_back();
  added.message = {code, details};
  if (place_) addPlace(added.message, details, *place_);
  return &added;
}

void Report::note(Note::Kind kind, std::string_view code, const Details& details) {
  if (!keeps(Keeps::Verdict)) return;
  if (Note* added = addMessage(notes_, code, details)) added->kind = kind;
}

void Report::condition(std::string_view code, const Details& details) {
  if (keeps(Keeps::Verdict)) addMessage(conditions_, code, details);
}

bool Report::fails(const CheckSpec& spec) const {
  const Check* made = check(spec);
  return made != nullptr && !made->passed;
}

int Report::failures() const {
  return static_cast<int>(
      std::count_if(checks_.begin(), checks_.end(), [](const Check& made) { return !made.passed; }));
}

const Check* Report::governing() const {
  const Check* worst = nullptr;
  for (const Check& made : checks_) {
    if (worst == nullptr || worse(made, *worst)) worst = &made;
  }
  return worst;
}

void Report::moveInto(Result& result) {
  for (const Term& output : outputs_) {
    const Entry* value = findById(values_, output.id);
    if (value != nullptr) result.values.push_back(*value);
  }
  result.checks = std::move(checks_);
  result.notes = std::move(notes_);
  result.conditions = std::move(conditions_);
  result.steps = std::move(steps_);
}

}  // namespace napor
