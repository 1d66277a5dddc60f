#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace napor {

/// Input as a caller gives it, before any check: a tree of numbers, texts, lists and records.
struct Value {  // NOLINT(misc-no-recursion): copying a tree copies its branches
  enum class Kind { Absent, Boolean, Number, Text, List, Record, Unsupported };

  Kind kind = Kind::Absent;
  double number = 0;
  std::string text;
  /// Its name within a record.
  std::string id;
  std::vector<Value> items;

  Value() = default;
  Value(bool flag) : kind(Kind::Boolean), number(flag ? 1 : 0) {}
  Value(double x) : kind(Kind::Number), number(x) {}
  Value(int x) : kind(Kind::Number), number(x) {}
  Value(std::string_view words) : kind(Kind::Text), text(words) {}
  Value(const char* words) : kind(Kind::Text), text(words) {}

  static Value list(std::vector<Value> rows) {
    Value value;
    value.kind = Kind::List;
    value.items = std::move(rows);
    return value;
  }

  static Value record(std::initializer_list<std::pair<std::string_view, Value>> members) {
    Value value;
    value.kind = Kind::Record;
    for (const auto& [name, member] : members) value.items.emplace_back(member).id = name;
    return value;
  }
};

}  // namespace napor
