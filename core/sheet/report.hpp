#pragma once

#include <initializer_list>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "base/result.hpp"
#include "sheet/declaration.hpp"

namespace napor {

using Details = std::initializer_list<Entry>;

/// Where a method writes its working, checks, warnings and conditions.
///
/// A check may be made many times, for one state or one place after another: the report keeps the worst of each id.
/// Every number written defines its term's symbol for later expressions.
class Report {
 public:
  /// Each keeps what the one before it does. A search wants `Checks`; `Verdict` adds remedies, notes and conditions.
  enum class Keeps { Checks, Verdict, Working };

  /// While it lives, the report keeps no more than this, and no number becomes an output of the calculator.
  /// With a place, every check names it, and a note or a condition that many places give stands once, with the
  /// `chainage` at which its first figure is greatest and the number of its `places`.
  class Aside {
   public:
    Aside(Report& report, Keeps keeps, std::optional<Place> place = std::nullopt);
    Aside(const Aside&) = delete;
    Aside& operator=(const Aside&) = delete;
    ~Aside();

   private:
    Report& report_;
    Keeps keeps_;
    std::optional<Place> place_;
    bool outputsMuted_;
  };

  explicit Report(Keeps keeps = Keeps::Checks) : keeps_(keeps) {}

  /// Lets a method skip work that only its remedies or its working need.
  [[nodiscard]] bool keeps(Keeps wanted) const { return keeps_ >= wanted; }

  /// Defines a symbol or an output with no line of working.
  void set(const Term& term, const Scalar& value) {
    if (keeps(Keeps::Working)) define(term, value);
  }
  /// A line of working. The operands are the symbols that `expression` names, as they stand now.
  double step(const Term& term, std::string_view expression, double value, const Source& source) {
    if (keeps(Keeps::Working)) addStep(term, expression, value, source);
    return value;
  }
  /// A figure from a table, or an assumption, which is noted as one too. One that the user gave only defines its
  /// symbol.
  double lookup(const Term& term, const Datum& datum) {
    if (keeps(Keeps::Verdict)) addDatum(term, datum);
    return datum.value;
  }

  /// Each returns whether the check passed.
  bool atMost(const CheckSpec& spec, double value, double limit) { return addCheck(spec, value, limit, false); }
  bool atLeast(const CheckSpec& spec, double value, double limit) { return addCheck(spec, value, limit, true); }
  /// What would pass the check just made; ignored if that passed, or has been worse elsewhere.
  void remedy(std::string_view code, const Details& details = {});
  /// The same for a check that a method has made, from a caller that knows of other pipes or other depths.
  void remedy(const CheckSpec& spec, std::string_view code, const Details& details = {});
  /// The same, ahead of the others: one that has been tried.
  void leadWith(const CheckSpec& spec, const Message& remedy);
  /// Takes out the check's first remedy of that kind, and gives it.
  std::optional<Message> withdraw(const CheckSpec& spec, bool (*ofKind)(const Message&));
  /// Says that a check was not made for want of a field.
  void skip(const CheckSpec& spec, const Term& needs);
  /// Says that no input would let the check be made.
  void cannotCheck(const CheckSpec& spec);

  void warn(std::string_view code, const Details& details = {}) { note(Note::Kind::Warning, code, details); }
  void assume(std::string_view code, const Details& details = {}) { note(Note::Kind::Assumption, code, details); }
  void advise(std::string_view code, const Details& details = {}) { note(Note::Kind::Advice, code, details); }
  /// What a pass relies on, and the calculation cannot see to itself.
  void condition(std::string_view code, const Details& details = {});

  /// Takes the other's notes and conditions, but for those that stand here already with other figures.
  void adopt(const Report& other);

  [[nodiscard]] std::span<const Check> checks() const { return checks_; }
  /// Null if it has not been made.
  [[nodiscard]] const Check* check(const CheckSpec& spec) const { return findById(checks_, spec.term.id); }
  [[nodiscard]] bool fails(const CheckSpec& spec) const;
  /// How many of its checks fail.
  [[nodiscard]] int failures() const;
  [[nodiscard]] bool passes() const { return failures() == 0; }
  /// The check that is furthest over its limit, or else nearest to it; null if there are none.
  [[nodiscard]] const Check* governing() const;
  /// Readies a search's report for the next candidate.
  void clearChecks() {
    checks_.clear();
    lastKept_ = false;
  }

 protected:
  Report(Keeps keeps, std::span<const Term> outputs) : keeps_(keeps), outputs_(outputs) {}

  /// Hands over the values, checks, notes, conditions and steps.
  void moveInto(Result& result);

  bool stepsMuted_ = false;
  bool outputsMuted_ = false;

 private:
  static constexpr std::size_t none = static_cast<std::size_t>(-1);

  void define(const Term& term, const Scalar& value);
  void addStep(const Term& term, std::string_view expression, double value, const Source& source);
  void addDatum(const Term& term, const Datum& datum);
  bool addCheck(const CheckSpec& spec, double value, double limit, bool lowerBound);
  std::size_t indexOf(std::string_view checkId);
  void note(Note::Kind kind, std::string_view code, const Details& details);
  template <class Item>
  Item* addMessage(std::vector<Item>& items, std::string_view code, const Details& details);

  Keeps keeps_;
  std::optional<Place> place_;
  std::span<const Term> outputs_;
  Record symbols_;
  Record values_;
  std::vector<Check> checks_;
  std::vector<Note> notes_;
  std::vector<Condition> conditions_;
  std::vector<Step> steps_;
  /// The check last made, and whether that making is the one kept.
  std::size_t lastCheck_ = none;
  bool lastKept_ = false;
};

}  // namespace napor
