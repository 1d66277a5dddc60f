#include "sheet/validation.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/parse.hpp"
#include "base/text.hpp"
#include "catalog/pipes.hpp"

namespace napor {
namespace {

using Kind = Value::Kind;

constexpr std::size_t longestWord = 200;

/// Smaller magnitudes mean nothing here, and their squares would underflow.
constexpr double negligible = 1e-30;

bool blank(const Value& value) {
  if (value.kind == Kind::Absent) return true;
  return value.kind == Kind::Text && value.text.size() <= longestWord && without(foldText(value.text), " ").empty();
}

const Value* givenMember(const Value& record, std::string_view id) {
  const Value* member = findById(record.items, id);
  return member == nullptr || blank(*member) ? nullptr : member;
}

class Validator {
 public:
  explicit Validator(Result& result) : result_(result) {}

  void readInputs(std::span<const Field> fields, const Value& given) {
    refuseUnknown(fields, given);
    for (const Field& field : fields) {
      const Value* value = givenMember(given, field.id);
      if (value == nullptr) continue;
      if (field.type == Type::List) {
        readList(field, *value);
      } else if (const Scalar scalar = readScalar(field, *value); scalar.present()) {
        result_.inputs.push_back({field.id, scalar});
      }
    }
    for (const Field& field : fields) {
      if (applies(field, fields, result_.inputs)) requirePresence(field, fields, given);
    }
  }

 private:
  Scalar refuse(std::string_view id, std::string_view code, Record details = {}) {
    if (result_.errors.size() >= mostErrors) return {};
    if (list_ != nullptr) {
      details.push_back({"row", row_});
      if (!id.empty()) details.push_back({"column", id});
      id = list_->id;
    }
    result_.errors.push_back({id, {code, std::move(details)}});
    return {};
  }

  std::string_view joined(std::span<const std::string_view> words) {
    std::string text;
    for (const std::string_view word : words) appendWord(text, word);
    return result_.keep(text);
  }

  void refuseUnknown(std::span<const Field> fields, const Value& record) {
    for (const Value& member : record.items) {
      if (result_.errors.size() >= mostErrors || findById(fields, member.id) != nullptr) continue;
      std::vector<std::string_view> known;
      for (const Field& field : fields) known.push_back(field.id);
      refuse(result_.keep(member.id), "unknown-field", {{"allowed", joined(known)}});
    }
  }

  void requirePresence(const Field& field, std::span<const Field> fields, const Value& record) {
    const bool given = givenMember(record, field.id) != nullptr;
    if (field.mandatory && !given) refuse(field.id, "required");
    if (field.alternative.empty()) return;

    std::vector<std::string_view> group;
    std::string_view firstGiven;
    for (const Field& other : fields) {
      if (other.alternative != field.alternative) continue;
      group.push_back(other.id);
      if (firstGiven.empty() && givenMember(record, other.id) != nullptr) firstGiven = other.id;
    }
    if (firstGiven.empty() && group.front() == field.id) refuse(field.id, "one-required", {{"fields", joined(group)}});
    if (given && firstGiven != field.id) refuse(field.id, "conflict", {{"other", firstGiven}});
  }

  Scalar readNumber(const Field& field, const Value& value) {
    const QuantityInfo& quantity = infoOf(field.quantity);
    const Record range{{"min", field.min}, {"max", field.max}, {"quantity", quantity.id}};
    Parsed parsed{value.number, ParseFault::NotANumber};
    if (value.kind == Kind::Number && std::isfinite(value.number)) parsed.fault = ParseFault::None;
    if (value.kind == Kind::Text && value.text.size() <= longestWord)
      parsed = parseQuantity(value.text, field.quantity);

    if (parsed.fault == ParseFault::AmbiguousComma) return refuse(field.id, "ambiguous-comma");
    if (parsed.fault == ParseFault::WrongUnit && !quantity.offered.empty()) {
      return refuse(field.id, "wrong-unit", {{"allowed", quantity.offered}});
    }
    if (parsed.fault != ParseFault::None) return refuse(field.id, "not-a-number", range);
    if (!withinLimit(parsed.value, field.max) || !withinLimit(-parsed.value, -field.min)) {
      return refuse(field.id, "out-of-range", range);
    }
    if (field.quantity == Quantity::Count && parsed.value != std::floor(parsed.value)) {
      return refuse(field.id, "not-whole");
    }
    return std::abs(parsed.value) < negligible ? 0 : std::clamp(parsed.value, field.min, field.max);
  }

  Scalar readChoice(const Field& field, const Value& value) {
    if (value.kind == Kind::Text && value.text.size() <= longestWord) {
      const auto exact = std::find(field.choices.begin(), field.choices.end(), value.text);
      if (exact != field.choices.end()) return *exact;
      const std::string typed = without(foldText(value.text), " -_");
      for (const std::string_view id : field.choices) {
        if (without(foldText(id), "-") == typed) return id;
      }
    }
    return refuse(field.id, "unknown-choice", {{"allowed", joined(field.choices)}});
  }

  Scalar readBoolean(const Field& field, const Value& value) {
    if (value.kind == Kind::Boolean) return value.number != 0;
    if (value.kind == Kind::Text && value.text.size() <= longestWord) {
      const std::string typed = without(foldText(value.text), " ");
      if (listsWord("true yes да истина 1", typed)) return true;
      if (listsWord("false no нет ложь 0", typed)) return false;
    }
    return refuse(field.id, "not-a-boolean");
  }

  Scalar readPipeName(const Field& field, const Value& value) {
    const Pipe* pipe = value.kind == Kind::Text && value.text.size() <= longestWord ? findPipe(value.text) : nullptr;
    if (pipe != nullptr && pipe->gravity && !field.gravityPipes) return refuse(field.id, "gravity-pipe-here");
    return pipe != nullptr ? Scalar(std::string_view(pipe->name)) : refuse(field.id, "unknown-pipe");
  }

  Scalar readText(const Field& field, const Value& value) {
    // A spreadsheet turns the name '12' into a number.
    const bool numeral = value.kind == Kind::Number && value.number >= 0 && value.number < 1e7 &&
                         std::abs(value.number * 100 - std::round(value.number * 100)) < 1e-6;
    if (numeral) return result_.keep(sizeText(value.number));
    if (value.kind != Kind::Text) return refuse(field.id, "not-text");
    if (static_cast<double>(value.text.size()) > field.max) return refuse(field.id, "too-long", {{"max", field.max}});
    return result_.keep(value.text);
  }

  Scalar readScalar(const Field& field, const Value& value) {
    switch (field.type) {
      case Type::Choice:
        return readChoice(field, value);
      case Type::Boolean:
        return readBoolean(field, value);
      case Type::Pipe:
        return readPipeName(field, value);
      case Type::Text:
        return readText(field, value);
      default:
        return readNumber(field, value);
    }
  }

  Record readRow(std::span<const Field> columns, const Value& row) {
    Record cells;
    if (row.kind != Kind::Record) {
      refuse({}, "not-a-record");
      return cells;
    }
    refuseUnknown(columns, row);
    for (const Field& column : columns) {
      const Value* value = givenMember(row, column.id);
      const Scalar cell = value != nullptr ? readScalar(column, *value) : column.fallback;
      if (cell.present()) cells.push_back({column.id, cell});
      requirePresence(column, columns, row);
    }
    return cells;
  }

  void readList(const Field& field, const Value& value) {
    if (value.kind != Kind::List) {
      refuse(field.id, "not-a-list");
    } else if (static_cast<double>(value.items.size()) > field.max) {
      refuse(field.id, "too-many-rows", {{"max", field.max}});
    } else if (value.items.empty() && field.mandatory) {
      refuse(field.id, "required");
    } else if (!value.items.empty()) {
      Table table{field.id, {}};
      list_ = &field;
      row_ = 0;
      for (const Value& row : value.items) {
        ++row_;
        table.rows.push_back(readRow(field.columns(), row));
      }
      list_ = nullptr;
      result_.inputLists.push_back(std::move(table));
    }
  }

  Result& result_;
  /// The list being read, and its row counted from 1.
  const Field* list_ = nullptr;
  int row_ = 0;
};

}  // namespace

void validateInputs(std::span<const Field> fields, const Value& given, Result& result) {
  if (given.kind == Kind::Record) {
    Validator(result).readInputs(fields, given);
  } else {
    result.errors.push_back({"inputs", {"not-a-record", {}}});
  }
}

bool applies(const Field& field, std::span<const Field> fields, const Record& inputs) {
  if (field.whenField.empty()) return true;
  Scalar chosen = valueIn(inputs, field.whenField);
  if (const Field* chooser = findById(fields, field.whenField); !chosen.present() && chooser != nullptr) {
    chosen = chooser->fallback;
  }
  return chosen.present() ? listsWord(field.whenChoices, chosen.word) : !field.mandatory;
}

}  // namespace napor
