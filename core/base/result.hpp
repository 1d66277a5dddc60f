#pragma once

#include <forward_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/quantity.hpp"
#include "base/source.hpp"
#include "base/table.hpp"

namespace napor {

/// A number, a word or a boolean. A word is a literal, a catalogue's name or text that its `Result` keeps.
struct Scalar {
  enum class Kind { Absent, Boolean, Number, Word };

  Kind kind = Kind::Absent;
  double number = 0;
  std::string_view word;

  constexpr Scalar() = default;
  constexpr Scalar(bool flag) : kind(Kind::Boolean), number(flag ? 1 : 0) {}
  constexpr Scalar(double x) : kind(Kind::Number), number(x) {}
  constexpr Scalar(int x) : kind(Kind::Number), number(x) {}
  constexpr Scalar(std::string_view text) : kind(Kind::Word), word(text) {}
  constexpr Scalar(const char* text) : kind(Kind::Word), word(text) {}

  [[nodiscard]] constexpr bool present() const { return kind != Kind::Absent; }
  constexpr bool operator==(const Scalar&) const = default;
};

struct Entry {
  std::string_view id;
  Scalar value;

  constexpr bool operator==(const Entry&) const = default;
};

using Record = std::vector<Entry>;

/// The value of that name, absent if the record has none.
inline Scalar valueIn(const Record& record, std::string_view id) {
  const Entry* entry = findById(record, id);
  return entry != nullptr ? entry->value : Scalar{};
}

struct Table {
  std::string_view id;
  std::vector<Record> rows;
};

struct Series {
  std::string_view id;
  std::vector<double> points;
};

/// A code and the figures that its sentence needs. The sentences live outside the core, one set for each language.
struct Message {
  std::string_view code;
  Record details;
};

struct Error {
  std::string_view field;
  Message message;
};

struct Note {
  enum class Kind { Warning, Assumption, Advice };

  Kind kind = Kind::Warning;
  Message message;
};

struct Check {
  std::string_view id;
  Quantity quantity = Quantity::Number;
  Source source;
  bool passed = false;
  /// The limit is a floor, not a ceiling.
  bool lowerBound = false;
  double value = 0;
  double limit = 0;
  double utilisation = 0;
  /// What would pass, where the check fails.
  std::vector<Message> remedies;
  /// Where along a route it is decided.
  std::optional<double> chainage{};
};

struct Step {
  std::string_view id;
  std::string_view symbol;
  Quantity quantity = Quantity::Number;
  /// Empty for a table look-up or an assumption.
  std::string_view expression;
  Record operands;
  double value = 0;
  Source source;
};

/// Either errors, or everything else. It can be moved but not copied, because its words may point into it.
class Result {
 public:
  std::vector<Error> errors;
  Record inputs;
  std::vector<Table> inputLists;
  Record values;
  std::vector<Check> checks;
  std::vector<Note> notes;
  std::vector<Step> steps;
  std::vector<Table> tables;
  std::vector<Series> series;

  Result();
  Result(const Result&) = delete;
  Result(Result&& other) noexcept;
  Result& operator=(const Result&) = delete;
  Result& operator=(Result&&) = delete;
  ~Result();

  [[nodiscard]] bool ok() const { return errors.empty(); }

  /// A copy of `text` that lives as long as this result.
  std::string_view keep(std::string_view text) { return kept_.emplace_front(text); }

  /// Drops a part-made answer, so that none of it can be taken for a whole one.
  void keepErrorsOnly();

  [[nodiscard]] bool allFinite() const;

 private:
  std::forward_list<std::string> kept_;
};

}  // namespace napor
