#include "sheet/sheet.hpp"

#include <algorithm>
#include <utility>

#include "base/constants.hpp"
#include "sheet/plausibility.hpp"
#include "sheet/validation.hpp"

namespace napor {
namespace {

Value valueOf(std::string_view id, const Scalar& scalar) {
  Value value;
  if (scalar.kind == Scalar::Kind::Word) value = Value(scalar.word);
  if (scalar.kind == Scalar::Kind::Boolean) value = Value(scalar.number != 0);
  if (scalar.kind == Scalar::Kind::Number) value = Value(scalar.number);
  value.id = id;
  return value;
}

Value valueOf(const Record& record) {
  Value value = Value::record({});
  for (const Entry& entry : record) {
    if (entry.value.present()) value.items.push_back(valueOf(entry.id, entry.value));
  }
  return value;
}

}  // namespace

Record recordOf(const std::initializer_list<Cell>& cells) {
  Record record(static_cast<std::size_t>(
      std::count_if(cells.begin(), cells.end(), [](const Cell& cell) { return cell.value.present(); })));
  Entry* entry = record.data();
  for (const Cell& cell : cells) {
    if (cell.value.present()) *entry++ = {cell.term.id, cell.value};
  }
  return record;
}

Sheet::Sheet(const Calculator& calculator, Result& result, Progress progress)
    : Report(Keeps::Working, calculator.outputs), calculator_(calculator), result_(result), progress_(progress) {
  for (const Table& list : result.inputLists) lists_.push_back({list.id, {list.rows.begin(), list.rows.end()}});
}

bool Sheet::inRow(const Term& field) const {
  if (list_ == nullptr) return false;
  const std::span<const Field> columns = list_->columns();
  return findById(columns, field.id) != nullptr;
}

Scalar Sheet::given(const Term& field) const {
  return inRow(field) ? row_->peek(field) : valueIn(result_.inputs, field.id);
}

void Sheet::enterRow(const Field& list, std::size_t index, bool worked) {
  row_ = &rows(list)[index];
  list_ = &list;
  rowIndex_ = index;
  stepsMuted_ = !worked;
  outputsMuted_ = true;
}

void Sheet::leaveRow() {
  list_ = nullptr;
  stepsMuted_ = outputsMuted_ = false;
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
  Scalar value = inRow(field) ? row_->cell(field) : Scalar();
  if (!value.present()) {
    // An empty cell does not use the field of the same name that was given beside the list.
    const bool shadowed = inRow(field) && valueIn(result_.inputs, field.id).present();
    const bool first = !shadowed && markRead(field.id);
    const Field* declared = findById(calculator_.fields, field.id);
    value = given(field);
    if (!value.present() && declared != nullptr) {
      value = declared->fallback;
      if (first && value.kind == Scalar::Kind::Number && !declared->fallbackSource.reference.empty()) {
        // A field's default belongs to the whole calculation, whichever row reads it first.
        const bool muted = std::exchange(stepsMuted_, false);
        lookup(field, {value.number, declared->fallbackSource});
        stepsMuted_ = muted;
      }
    }
  }
  if (value.present()) set(field, value);
  return value;
}

double Sheet::number(const Term& field) { return read(field).number; }

double Sheet::numberOr(const Term& field, const Datum& fallback) {
  if (has(field)) return number(field);
  if (list_ == nullptr && !markRead(field.id)) return fallback.value;
  echo(field, fallback.value);
  return lookup(field, fallback);
}

Datum Sheet::datumOr(const Term& field, const Datum& fallback) {
  if (has(field)) return {number(field), typedIn};
  echo(field, fallback.value);
  return fallback;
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

std::span<const Row> Sheet::rows(const Term& field) {
  markRead(field.id);
  const List* list = findById(lists_, field.id);
  return list != nullptr ? std::span<const Row>(list->rows) : std::span<const Row>();
}

void Sheet::expectWithin(const Term& field, double least, double most) {
  doubt(field, peek(field), {least, most}, inRow(field) ? list_ : nullptr, rowIndex_);
}

void Sheet::doubt(const Term& field, double value, Point usual, const Field* list, std::size_t rowIndex) {
  if (value == 0 || (withinLimit(value, usual.y) && withinLimit(-value, -usual.x))) return;
  if (std::find(doubted_.begin(), doubted_.end(), field.id) != doubted_.end()) return;
  doubted_.push_back(field.id);
  const std::optional<Reading> likely = likelyReading(value, field.quantity, usual.x, usual.y);
  warn("implausible-input", {{"name", field.id},
                             {"value", value},
                             {"quantity", infoOf(field.quantity).id},
                             {"reading", likely ? Scalar(likely->number) : Scalar()},
                             {"unit", likely ? Scalar(likely->unit) : Scalar()},
                             {"list", list != nullptr ? Scalar(list->id) : Scalar()},
                             {"row", list != nullptr ? Scalar(static_cast<double>(rowIndex + 1)) : Scalar()}});
}

void Sheet::unused(const Term& field) {
  if (has(field)) warn("input-unused", {{"name", field.id}});
}

void Sheet::echo(const Term& field, const Scalar& value) {
  // One row's default need not be another's.
  if (list_ == nullptr) put(echoed_, field.id, value);
}

Table& Sheet::tableOf(const TableSpec& table) {
  Table* known = findById(result_.tables, table.term.id);
  return known != nullptr ? *known : result_.tables.emplace_back(Table{table.term.id, {}});
}

void Sheet::addRow(const TableSpec& table, const std::initializer_list<Cell>& cells) {
  tableOf(table).rows.push_back(recordOf(cells));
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

Result Sheet::tryWith(const Details& changes) const {
  Record fields = result_.inputs;
  for (const Entry& change : changes) put(fields, change.id, change.value);
  Value inputs = valueOf(fields);
  for (const Table& list : result_.inputLists) {
    Value& rows = inputs.items.emplace_back(Value::list({}));
    rows.id = list.id;
    for (const Record& row : list.rows) rows.items.push_back(valueOf(row));
  }
  return calculate(calculator_, inputs);
}

std::nullopt_t Sheet::refuse(const Term& field, std::string_view code, const Details& details) {
  Error error{field.id, {code, details}};
  if (list_ != nullptr && (inRow(field) || findById(calculator_.fields, field.id) == nullptr)) {
    error.field = list_->id;
    error.message.details.push_back({"row", static_cast<double>(rowIndex_ + 1)});
    error.message.details.push_back({"column", field.id});
  }
  if (result_.errors.size() < mostErrors) result_.errors.push_back(std::move(error));
  return std::nullopt;
}

void Sheet::auditField(const Field& field) {
  const Scalar value = valueIn(result_.inputs, field.id);
  // A result's inputs hold every default, and may be given back.
  if (!has(field) || (value.present() && value == field.fallback)) return;
  if (markRead(field.id)) {
    unused(field);
  } else if (field.type == Type::List) {
    auditList(field);
  } else {
    if (field.hasUsualRange()) doubt(field, value.number, {field.usualMin, field.usualMax}, nullptr, 0);
    if (field.laxer == (value.number < field.fallback.number ? Laxer::Below : Laxer::Above)) {
      condition(
          "limit-relaxed",
          {{"name", field.id}, {"value", value}, {"usual", field.fallback}, {"quantity", infoOf(field.quantity).id}});
    }
  }
}

/// A column is named once, by its first row that is unused.
void Sheet::auditList(const Field& list) {
  const std::span<const Field> columns = list.columns();
  const std::span<const Row> given = rows(list);
  std::vector<char> named(columns.size());
  for (std::size_t r = 0; r < given.size(); ++r) {
    // Cells stand in the order of their columns.
    std::size_t c = 0;
    for (std::size_t i = 0; i < given[r].cells().size(); ++i) {
      const Entry& cell = given[r].cells()[i];
      while (columns[c].id.data() != cell.id.data()) ++c;
      const Field& column = columns[c];
      if (given[r].wasRead(i)) {
        if (column.hasUsualRange()) doubt(column, cell.value.number, {column.usualMin, column.usualMax}, &list, r);
      } else if (named[c] == 0 && cell.value != column.fallback) {
        named[c] = 1;
        warn("input-unused", {{"name", column.id}, {"list", list.id}, {"row", static_cast<double>(r + 1)}});
      }
    }
  }
}

void Sheet::finish() {
  leaveRow();
  Record used;
  for (const Field& field : calculator_.fields) {
    if (!refused()) auditField(field);
    Scalar value = valueIn(result_.inputs, field.id);
    if (!value.present()) value = valueIn(echoed_, field.id);
    if (!value.present() && applies(field, calculator_.fields, result_.inputs)) value = field.fallback;
    if (value.present()) used.push_back({field.id, value});
  }
  result_.inputs = std::move(used);
  moveInto(result_);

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
