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

/// Sets the value of that name, in its place if the record has one.
void put(Record& record, std::string_view id, const Scalar& value);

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

/// What a pass relies on.
struct Condition {
  Message message;
};

/// A place along a line, with the index by which its design knows it.
struct Place {
  double chainage = 0;
  std::size_t index = 0;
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
  std::size_t placeIndex = 0;
  /// Ranks it among others: the utilisation, or its like where a ratio says nothing. Above 1 it fails.
  double severity = 0;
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

/// A part of a calculation, as the inputs that open it in its own calculator.
struct Part {
  std::string_view calculator;
  Record inputs;
  std::vector<Table> inputLists{};
  /// The choice among its inputs that tells it from other parts of the same calculator and place.
  std::string_view kind{};
  /// The stretch of a route that it stands for; the two are equal for a point.
  std::optional<double> chainage{};
  std::optional<double> endChainage{};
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
  std::vector<Condition> conditions;
  std::vector<Step> steps;
  std::vector<Table> tables;
  std::vector<Series> series;
  std::vector<Part> parts;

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

/// `Incomplete`: nothing failed, but a check could not be made or an input is in doubt. `Unchecked`: there are no
/// checks.
enum class Verdict { Passed, Failed, Incomplete, Unchecked };

/// Of a result that is `ok`.
Verdict verdictOf(const Result& result);

}  // namespace napor
