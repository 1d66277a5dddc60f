#pragma once

#include <initializer_list>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "base/result.hpp"
#include "base/value.hpp"
#include "sheet/declaration.hpp"
#include "sheet/report.hpp"
#include "sheet/row.hpp"

namespace napor {

/// Told the share of a long calculation that is done. Returning false stops it, and it is refused as `cancelled`.
using Progress = bool (*)(double share);

/// A value under the name of its column or field. One that is absent is left out.
struct Cell {
  const Term& term;
  Scalar value;
};

Record recordOf(const std::initializer_list<Cell>& cells);

/// The page on which a calculator works: a full report, with the checked inputs and the result's tables.
///
/// Every number read defines its term's symbol, and becomes a value of the result if the calculator declares an output
/// of that id. A field or a cell that is given and never read earns `input-unused`, so read one only to use it. One
/// that is read and lies outside its field's usual range earns `implausible-input`.
class Sheet : public Report {
 public:
  Sheet(const Calculator& calculator, Result& result, Progress progress);

  /// Neither counts the field as used.
  [[nodiscard]] bool has(const Term& field) const;
  [[nodiscard]] double peek(const Term& field) const { return given(field).number; }

  /// A number that is required, has a declared default, or is known to be given.
  double number(const Term& field);
  /// A number whose default depends on other inputs. The default becomes a line of the working.
  double numberOr(const Term& field, const Datum& fallback);
  /// The same with its origin, for a method that shows it by `lookup`.
  Datum datumOr(const Term& field, const Datum& fallback);
  std::optional<double> numberIfGiven(const Term& field);
  /// A choice, a text or a pipe's name; empty if it is neither given nor has a default.
  std::string_view word(const Term& field);
  std::string_view wordOr(const Term& field, std::string_view fallback);
  bool flag(const Term& field);
  std::span<const Row> rows(const Term& field);

  /// The row of a catalogue table that a choice names.
  template <class Rows>
  const auto& pick(const Term& field, const Rows& table) {
    const auto* row = findById(table, word(field));
    return row != nullptr ? *row : table.front();
  }

  /// Until `leaveRow`, a list's columns are read like fields, and are refused by row and column. Nothing becomes an
  /// output meanwhile, and steps are kept only if `worked`.
  void enterRow(const Field& list, std::size_t index, bool worked);
  void leaveRow();

  /// Notes a given number as hardly meant if it lies outside a range that other inputs decide. Zero is always meant.
  void expectWithin(const Term& field, double least, double most);
  /// Notes a field that had to be read, and then played no part.
  void unused(const Term& field);
  /// Records in the result's inputs what an omitted field was taken to be.
  void echo(const Term& field, const Scalar& value);

  /// Returns false, having refused, once the caller has asked to stop.
  bool progress(double share);

  void addRow(const TableSpec& table, const std::initializer_list<Cell>& cells);
  void addRecord(const TableSpec& table, Record row) { tableOf(table).rows.push_back(std::move(row)); }
  void series(const Term& term, std::vector<double> points);
  void curve(const Term& x, const Term& y, std::span<const Point> points);
  /// A part of this calculation, with the inputs that open it in its own calculator.
  void addPart(Part part) { result_.parts.push_back(std::move(part)); }
  /// All that was given, as the inputs of a calculator with the same fields. None counts as used.
  [[nodiscard]] Part givenTo(std::string_view calculator) const {
    return {calculator, result_.inputs, result_.inputLists};
  }

  /// The whole calculation again with some fields changed, to try a remedy. An absent value empties its field.
  [[nodiscard]] Result tryWith(const Details& changes) const;

  /// The input makes no sense. The calculator should return; whatever it has written is dropped.
  std::nullopt_t refuse(const Term& field, std::string_view code, const Details& details = {});
  [[nodiscard]] bool refused() const { return !result_.ok(); }

  std::string_view keep(std::string_view text) { return result_.keep(text); }

  /// Completes the result once the calculator has returned.
  void finish();

 private:
  struct List {
    std::string_view id;
    std::vector<Row> rows;
  };

  [[nodiscard]] bool inRow(const Term& field) const;
  [[nodiscard]] Scalar given(const Term& field) const;
  Scalar read(const Term& field);
  bool markRead(std::string_view id);
  Table& tableOf(const TableSpec& table);
  void doubt(const Term& field, double value, Point usual, const Field* list, std::size_t rowIndex);
  void auditField(const Field& field);
  void auditList(const Field& list);

  const Calculator& calculator_;
  Result& result_;
  Progress progress_;
  std::vector<List> lists_;
  const Field* list_ = nullptr;
  const Row* row_ = nullptr;
  std::size_t rowIndex_ = 0;
  Record echoed_;
  std::vector<std::string_view> read_;
  /// A field or a column is doubted once.
  std::vector<std::string_view> doubted_;
};

/// Validates the inputs and runs the calculator. It never throws, and an `ok` result holds finite numbers only.
Result calculate(const Calculator& calculator, const Value& inputs, Progress progress = nullptr);

/// The declared example as an input for `calculate`.
Value exampleOf(const Calculator& calculator);

}  // namespace napor
