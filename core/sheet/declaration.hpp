#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <string_view>

#include "base/quantity.hpp"
#include "base/result.hpp"
#include "base/source.hpp"

namespace napor {

enum class Type { Number, Choice, Boolean, Pipe, Text, List };

/// Where an output or a table is shown. What is for programs only carries a case to another calculator or program.
enum class Audience { Everyone, Screen, Programs };

/// How a result is rounded in print. A size that is just enough must still pass when it is typed back.
enum class Rounding : unsigned char { Nearest, Up, Down };

/// A named value: an output, a column, or a line of the working. An id means one thing in every calculator.
struct Term {
  std::string_view id;
  Quantity quantity = Quantity::Number;
  /// Its name in expressions. What follows an underscore is typeset as a subscript.
  std::string_view symbol{};
  Type type = Type::Number;
  /// As an output or a column, it is absent from some results.
  bool sometimes = false;
  Rounding rounding = Rounding::Nearest;
  Audience audience = Audience::Everyone;

  [[nodiscard]] constexpr Term as(Type other) const {
    return {id, quantity, symbol, other, sometimes, rounding, audience};
  }
  [[nodiscard]] constexpr Term maybe() const { return {id, quantity, symbol, type, true, rounding, audience}; }
  [[nodiscard]] constexpr Term up() const { return {id, quantity, symbol, type, sometimes, Rounding::Up, audience}; }
  [[nodiscard]] constexpr Term down() const {
    return {id, quantity, symbol, type, sometimes, Rounding::Down, audience};
  }
  [[nodiscard]] constexpr Term onlyFor(Audience who) const {
    return {id, quantity, symbol, type, sometimes, rounding, who};
  }
};

/// The side of its default on which a limit or a safety factor lets more pass.
enum class Laxer : unsigned char { Neither, Below, Above };

/// An input. Build one with `number`, `choice`, `flag`, `text` or `list`, then refine it.
struct Field : Term {
  double min = 0;
  /// For a list, its most rows; for a text, its most bytes.
  double max = 0;
  /// What is allowed beyond these is hardly meant. Both are 0 where the field has no such range.
  double usualMin = 0;
  double usualMax = 0;
  Scalar fallback{};
  Source fallbackSource{};
  std::span<const std::string_view> choices{};
  const Field* firstColumn = nullptr;
  std::size_t columnCount = 0;
  /// Exactly one of the fields that share this word is to be given.
  std::string_view alternative{};
  /// It applies only while the choice `whenField` is one of `whenChoices`, which spaces separate.
  std::string_view whenField{};
  std::string_view whenChoices{};
  bool mandatory = false;
  /// A form keeps it under "More".
  bool advanced = false;
  /// A pipe field takes gravity pipes as well as pressure pipes.
  bool gravityPipes = false;
  Laxer laxer = Laxer::Neither;

  [[nodiscard]] constexpr std::span<const Field> columns() const { return {firstColumn, columnCount}; }

  template <class Member>
  [[nodiscard]] constexpr Field with(Member Field::*member, Member value) const {
    Field changed = *this;
    changed.*member = value;
    return changed;
  }

  [[nodiscard]] constexpr Field required() const { return with(&Field::mandatory, true); }
  [[nodiscard]] constexpr Field more() const { return with(&Field::advanced, true); }
  [[nodiscard]] constexpr Field oneOf(std::string_view group) const { return with(&Field::alternative, group); }
  [[nodiscard]] constexpr Field among(std::span<const std::string_view> ids) const {
    return with(&Field::choices, ids);
  }
  [[nodiscard]] constexpr Field within(double least, double most) const {
    return with(&Field::min, least).with(&Field::max, most);
  }
  /// A number outside this range, other than zero, earns `implausible-input`. Keep it wide: it is for slips of unit.
  [[nodiscard]] constexpr Field usually(double least, double most) const {
    return with(&Field::usualMin, least).with(&Field::usualMax, most);
  }
  [[nodiscard]] constexpr bool hasUsualRange() const { return usualMin != usualMax; }
  /// A number on that side of the default earns the condition `limit-relaxed`.
  [[nodiscard]] constexpr Field laxerBelow() const { return with(&Field::laxer, Laxer::Below); }
  [[nodiscard]] constexpr Field laxerAbove() const { return with(&Field::laxer, Laxer::Above); }
  /// A default with a source becomes a line of the working.
  [[nodiscard]] constexpr Field byDefault(Scalar value, Source source = {}) const {
    return with(&Field::fallback, value).with(&Field::fallbackSource, source);
  }
  [[nodiscard]] constexpr Field when(std::string_view field, std::string_view isOneOf) const {
    return with(&Field::whenField, field).with(&Field::whenChoices, isOneOf);
  }
};

constexpr Field number(Term term, double min, double max) { return {term, min, max}; }
constexpr Field choice(Term term, std::span<const std::string_view> ids) {
  return Field{term.as(Type::Choice)}.among(ids);
}
constexpr Field flag(Term term) { return Field{term.as(Type::Boolean)}.byDefault(false); }
constexpr Field text(Term term, double mostBytes) { return {term.as(Type::Text), 0, mostBytes}; }
constexpr Field list(Term term, std::span<const Field> columns, double mostRows) {
  return Field{term.as(Type::List), 0, mostRows}
      .with(&Field::firstColumn, columns.data())
      .with(&Field::columnCount, columns.size());
}

struct CheckSpec {
  Term term;
  Source source;
  /// Where a ratio to the limit says nothing, as for a head against none: the excess that ranks as 100 % over.
  double scale = 0;

  /// The same check, against a limit of another origin.
  [[nodiscard]] constexpr CheckSpec by(Source origin) const { return {term, origin, scale}; }
};

struct TableSpec {
  Term term;
  std::span<const Term> columns;
};

class Sheet;

/// A calculator, declared once. Validation, forms, types, links and the reference page all derive from this.
struct Calculator {
  std::string_view id;
  std::span<const Field> fields;
  std::span<const Term> outputs;
  std::span<const CheckSpec> checks{};
  std::span<const TableSpec> tables{};
  std::span<const Term> series{};
  /// A whole valid input, in base units.
  std::span<const Entry> example;
  /// The example's rows for each list, cell after cell in the order of the list's columns.
  struct ExampleList {
    std::string_view id;
    std::span<const Scalar> cells;
  };
  std::span<const ExampleList> exampleLists{};
  void (*solve)(Sheet&) = nullptr;
};

template <class Item, std::size_t... sizes>
constexpr std::array<Item, (sizes + ...)> join(const std::array<Item, sizes>&... parts) {
  std::array<Item, (sizes + ...)> whole{};
  auto end = whole.begin();
  ((end = std::copy(parts.begin(), parts.end(), end)), ...);
  return whole;
}

template <class... Items>
constexpr std::array<Term, sizeof...(Items)> terms(const Items&... items) {
  return {static_cast<const Term&>(items)...};
}

}  // namespace napor
