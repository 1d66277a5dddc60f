#pragma once

#include <initializer_list>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "base/result.hpp"
#include "base/value.hpp"
#include "sheet/declaration.hpp"

namespace napor {

/// Told the share of a long calculation that is done. Returning false stops it, and it is refused as `cancelled`.
using Progress = bool (*)(double share);

using Details = std::initializer_list<Entry>;

/// The page on which a calculator works: it reads its checked inputs here and writes its working, checks and notes.
/// Every number read or written defines its term's symbol for later expressions, and becomes a value of the result if
/// the calculator declares an output of that id.
class Sheet {
 public:
  Sheet(const Calculator& calculator, Result& result, Progress progress);

  [[nodiscard]] bool has(const Term& field) const;

  /// A number that is required, has a declared default, or is known to be given.
  double number(const Term& field);
  /// A number whose default depends on other inputs.
  double numberOr(const Term& field, const Datum& fallback);
  std::optional<double> numberIfGiven(const Term& field);
  /// A choice, a text or a pipe's name; empty if it is neither given nor has a default.
  std::string_view word(const Term& field);
  std::string_view wordOr(const Term& field, std::string_view fallback);
  bool flag(const Term& field);
  std::span<const Record> rows(const Term& field);

  /// A given number, without counting it as used.
  [[nodiscard]] double peek(const Term& field) const { return given(field).number; }

  /// Until `leaveRow`, a list's columns are read like fields, and are refused by row and column. Nothing becomes an
  /// output meanwhile, and steps are kept only if `worked`.
  void enterRow(const Field& list, std::size_t index, bool worked);
  void leaveRow() { list_ = nullptr; }

  /// Returns false, having refused, once the caller has asked to stop.
  bool progress(double share);

  /// The row of a catalogue table that a choice names.
  template <class Rows>
  const auto& pick(const Term& field, const Rows& table) {
    const auto* row = findById(table, word(field));
    return row != nullptr ? *row : table.front();
  }

  /// Defines a symbol or an output with no line of working.
  void set(const Term& term, Scalar value);
  /// A line of working. The operands are the symbols that `expression` names, as they stand now.
  double step(const Term& term, std::string_view expression, double value, Source source);
  /// A figure from a table, or an assumption, which is noted as one too.
  double lookup(const Term& term, const Datum& datum);
  /// Records in the result's inputs what an omitted field was taken to be.
  void echo(const Term& field, Scalar value);

  /// Each returns whether the check passed.
  bool atMost(const CheckSpec& spec, double value, double limit);
  bool atLeast(const CheckSpec& spec, double value, double limit);
  /// Where along a route the check just made is decided.
  void place(double chainage) { result_.checks.back().chainage = chainage; }
  /// What would pass the check just made; ignored if that passed.
  void remedy(std::string_view code, Details details = {});
  [[nodiscard]] bool remedied() const { return !result_.checks.back().remedies.empty(); }
  /// Says that a check was not made for want of a field.
  void skip(const CheckSpec& spec, const Term& needs);
  /// Says that no input would let the check be made.
  void cannotCheck(const CheckSpec& spec) { warn("check-not-possible", {{"check", spec.term.id}}); }

  void warn(std::string_view code, Details details = {});
  void assume(std::string_view code, Details details = {});
  void advise(std::string_view code, Details details = {});

  /// Cells in the order of the table's columns.
  void row(const TableSpec& table, std::initializer_list<Scalar> cells);
  void series(const Term& term, std::vector<double> points);
  void curve(const Term& x, const Term& y, std::span<const Point> points);

  /// The input makes no sense. The calculator should return; whatever it has written is dropped.
  std::nullopt_t refuse(const Term& field, std::string_view code, Details details = {});
  [[nodiscard]] bool refused() const { return !result_.ok(); }

  std::string_view keep(std::string_view text) { return result_.keep(text); }

  /// Completes the result once the calculator has returned.
  void finish();

 private:
  [[nodiscard]] bool inRow(const Term& field) const;
  [[nodiscard]] Scalar given(const Term& field) const;
  Scalar read(const Term& field);
  bool markRead(std::string_view id);
  bool addCheck(const CheckSpec& spec, double value, double limit, bool lowerBound);
  void note(Note::Kind kind, std::string_view code, Details details);

  const Calculator& calculator_;
  Result& result_;
  Progress progress_;
  const Field* list_ = nullptr;
  const Record* row_ = nullptr;
  std::size_t rowIndex_ = 0;
  bool rowWorked_ = false;
  Record symbols_;
  Record echoed_;
  std::vector<std::string_view> read_;
};

/// Validates the inputs and runs the calculator. It never throws, and an `ok` result holds finite numbers only.
Result calculate(const Calculator& calculator, const Value& inputs, Progress progress = nullptr);

/// The declared example as an input for `calculate`.
Value exampleOf(const Calculator& calculator);

}  // namespace napor
