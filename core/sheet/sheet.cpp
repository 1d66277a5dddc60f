#include "sheet/sheet.hpp"

#include <algorithm>
#include <utility>

#include "base/constants.hpp"
#include "base/text.hpp"
#include "sheet/validation.hpp"

namespace napor {
namespace {

void put(Record& record, std::string_view id, Scalar value) {
  if (Entry* entry = findById(record, id)) {
    entry->value = value;
  } else {
    record.push_back({id, value});
  }
}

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

Value valueOf(std::string_view id, const Scalar& scalar) {
  Value value;
  if (scalar.kind == Scalar::Kind::Word) value = Value(scalar.word);
  if (scalar.kind == Scalar::Kind::Boolean) value = Value(scalar.number != 0);
  if (scalar.kind == Scalar::Kind::Number) value = Value(scalar.number);
  value.id = id;
  return value;
}

}  // namespace

Sheet::Sheet(const Calculator& calculator, Result& result, Progress progress)
    : calculator_(calculator), result_(result), progress_(progress) {}

bool Sheet::inRow(const Term& field) const {
  if (list_ == nullptr) return false;
  const std::span<const Field> columns = list_->columns();
  return findById(columns, field.id) != nullptr;
}

Scalar Sheet::given(const Term& field) const { return valueIn(inRow(field) ? *row_ : result_.inputs, field.id); }

void Sheet::enterRow(const Field& list, std::size_t index, bool worked) {
  row_ = &rows(list)[index];
  list_ = &list;
  rowIndex_ = index;
  rowWorked_ = worked;
}

bool Sheet::progress(double share) {
  if (!refused() && progress_ != nullptr && !progress_(share)) refuse(Term{"inputs"}, "cancelled");
  return !refused();
}

bool Sheet::has(const Term& field) const {
  return given(field).present() || findById(result_.inputLists, field.id) != nullptr;
}

bool Sheet::markRead(std::string_view id) {
  const bool first = std::find(read_.begin(), read_.end(), id) == read_.end();
  if (first) read_.push_back(id);
  return first;
}

Scalar Sheet::read(const Term& field) {
  const bool first = markRead(field.id);
  Scalar value = given(field);
  const Field* declared = findById(calculator_.fields, field.id);
  if (!value.present() && declared != nullptr) {
    value = declared->fallback;
    const bool sourced = value.kind == Scalar::Kind::Number && !declared->fallbackSource.reference.empty();
    if (first && sourced) {
      // A field's default belongs to the whole calculation, whichever row reads it first.
      const Field* list = std::exchange(list_, nullptr);
      lookup(field, {value.number, declared->fallbackSource});
      list_ = list;
    }
  }
  if (value.present()) set(field, value);
  return value;
}

double Sheet::number(const Term& field) { return read(field).number; }

double Sheet::numberOr(const Term& field, const Datum& fallback) {
  if (has(field)) return number(field);
  if (!markRead(field.id) && list_ == nullptr) return fallback.value;
  echo(field, fallback.value);
  return lookup(field, fallback);
}

std::optional<double> Sheet::numberIfGiven(const Term& field) {
  return has(field) ? std::optional(number(field)) : std::nullopt;
}

std::string_view Sheet::word(const Term& field) { return read(field).word; }

std::string_view Sheet::wordOr(const Term& field, std::string_view fallback) {
  if (has(field)) return word(field);
  echo(field, fallback);
  set(field, fallback);
  return fallback;
}

bool Sheet::flag(const Term& field) { return read(field).number != 0; }

std::span<const Record> Sheet::rows(const Term& field) {
  markRead(field.id);
  const Table* table = findById(result_.inputLists, field.id);
  return table != nullptr ? std::span<const Record>(table->rows) : std::span<const Record>();
}

void Sheet::set(const Term& term, Scalar value) {
  if (!term.symbol.empty()) put(symbols_, term.symbol, value);
  if (list_ == nullptr && findById(calculator_.outputs, term.id) != nullptr) put(result_.values, term.id, value);
}

double Sheet::step(const Term& term, std::string_view expression, double value, Source source) {
  // Defined first, since an iterated quantity stands on both sides of its equation.
  set(term, value);
  if (list_ != nullptr && !rowWorked_) return value;
  result_.steps.push_back(
      {term.id, term.symbol, term.quantity, expression, operandsOf(expression, symbols_), value, source});
  return value;
}

double Sheet::lookup(const Term& term, const Datum& datum) {
  if (datum.source.assumed()) {
    assume("assumed-value", {{"name", term.id}, {"value", datum.value}, {"quantity", infoOf(term.quantity).id}});
  }
  return step(term, {}, datum.value, datum.source);
}

void Sheet::echo(const Term& field, Scalar value) {
  // One row's default need not be another's.
  if (list_ == nullptr) put(echoed_, field.id, value);
}

bool Sheet::addCheck(const CheckSpec& spec, double value, double limit, bool lowerBound) {
  const double demand = lowerBound ? limit : value;
  const double capacity = lowerBound ? value : limit;
  const bool passed = withinLimit(demand, capacity);
  double utilisation = utilisationOf(demand, capacity);
  // A ratio says nothing where both are below zero, and rounding may leave a pass just above 1.
  if (!passed && demand <= 0) utilisation = utilisationOf(1, 0);
  if (passed) utilisation = std::min(utilisation, 1.0);
  result_.checks.push_back(
      {spec.term.id, spec.term.quantity, spec.source, passed, lowerBound, value, limit, utilisation, {}});
  return passed;
}

bool Sheet::atMost(const CheckSpec& spec, double value, double limit) { return addCheck(spec, value, limit, false); }
bool Sheet::atLeast(const CheckSpec& spec, double value, double limit) { return addCheck(spec, value, limit, true); }

void Sheet::remedy(std::string_view code, Details details) {
  if (!result_.checks.empty() && !result_.checks.back().passed) {
    result_.checks.back().remedies.push_back({code, details});
  }
}

void Sheet::skip(const CheckSpec& spec, const Term& needs) {
  warn("check-not-made", {{"check", spec.term.id}, {"needs", needs.id}});
}

void Sheet::note(Note::Kind kind, std::string_view code, Details details) {
  const auto same = [&](const Note& known) {
    const Record& own = known.message.details;
    return known.message.code == code && std::equal(own.begin(), own.end(), details.begin(), details.end());
  };
  if (std::none_of(result_.notes.begin(), result_.notes.end(), same)) result_.notes.push_back({kind, {code, details}});
}

void Sheet::warn(std::string_view code, Details details) { note(Note::Kind::Warning, code, details); }
void Sheet::assume(std::string_view code, Details details) { note(Note::Kind::Assumption, code, details); }
void Sheet::advise(std::string_view code, Details details) { note(Note::Kind::Advice, code, details); }

void Sheet::row(const TableSpec& table, std::initializer_list<Scalar> cells) {
  Table* target = findById(result_.tables, table.term.id);
  if (target == nullptr) target = &result_.tables.emplace_back(Table{table.term.id, {}});
  std::size_t count = 0;
  for (const Scalar& cell : cells) count += cell.present() ? 1 : 0;
  Entry* entry = target->rows.emplace_back(count).data();
  const Term* column = table.columns.data();
  for (const Scalar& cell : cells) {
    if (cell.present()) *entry++ = {column->id, cell};
    ++column;
  }
}

void Sheet::series(const Term& term, std::vector<double> points) {
  result_.series.push_back({term.id, std::move(points)});
}

void Sheet::curve(const Term& x, const Term& y, std::span<const Point> points) {
  std::vector<double> xs;
  std::vector<double> ys;
  for (const Point& point : points) {
    xs.push_back(point.x);
    ys.push_back(point.y);
  }
  series(x, std::move(xs));
  series(y, std::move(ys));
}

std::nullopt_t Sheet::refuse(const Term& field, std::string_view code, Details details) {
  Error error{field.id, {code, details}};
  if (list_ != nullptr && (inRow(field) || findById(calculator_.fields, field.id) == nullptr)) {
    error.field = list_->id;
    error.message.details.push_back({"row", static_cast<double>(rowIndex_ + 1)});
    error.message.details.push_back({"column", field.id});
  }
  if (result_.errors.size() < mostErrors) result_.errors.push_back(std::move(error));
  return std::nullopt;
}

void Sheet::finish() {
  Record used;
  for (const Field& field : calculator_.fields) {
    Scalar value = valueIn(result_.inputs, field.id);
    const bool unread = markRead(field.id);
    if (unread && has(field) && !(value.present() && value == field.fallback)) {
      advise("input-unused", {{"name", field.id}});
    }
    if (!value.present()) value = valueIn(echoed_, field.id);
    if (!value.present() && applies(field, calculator_.fields, result_.inputs)) value = field.fallback;
    if (value.present()) used.push_back({field.id, value});
  }
  result_.inputs = std::move(used);

  Record ordered;
  for (const Term& output : calculator_.outputs) {
    if (const Entry* value = findById(result_.values, output.id)) ordered.push_back(*value);
  }
  result_.values = std::move(ordered);

  if (!refused() && !result_.allFinite()) refuse(Term{"inputs"}, "not-computable");
}

Result calculate(const Calculator& calculator, const Value& inputs, Progress progress) {
  Result result;
  validateInputs(calculator.fields, inputs, result);
  if (result.ok()) {
    Sheet sheet(calculator, result, progress);
    calculator.solve(sheet);
    sheet.finish();
  }
  if (!result.ok()) result.keepErrorsOnly();
  return result;
}

Value exampleOf(const Calculator& calculator) {
  Value example = Value::record({});
  for (const Entry& entry : calculator.example) example.items.push_back(valueOf(entry.id, entry.value));
  for (const auto& [id, cells] : calculator.exampleLists) {
    const std::span<const Field> columns = findById(calculator.fields, id)->columns();
    Value& rows = example.items.emplace_back(Value::list({}));
    rows.id = id;
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (i % columns.size() == 0) rows.items.push_back(Value::record({}));
      if (cells[i].present()) rows.items.back().items.push_back(valueOf(columns[i % columns.size()].id, cells[i]));
    }
  }
  return example;
}

}  // namespace napor
