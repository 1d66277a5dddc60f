#include "sheet/sheet.hpp"

#include <array>
#include <limits>
#include <string>

#include "testing.hpp"

using namespace napor;

namespace {

constexpr Field pressure = number({"pressure", Quantity::Pressure, "p"}, 0, 1e8).usually(1e3, 1e7);
constexpr Field margin = number({"margin", Quantity::Number, "k"}, 1, 10).byDefault(1.5, ourChoice);
constexpr Field length = number({"length", Quantity::Length, "L"}, 0, 1e7).usually(1, 1e4);
constexpr Field turn = number({"turn", Quantity::Angle}, 0, 180);
constexpr std::array columns{length, turn};
constexpr Field legs = list({"legs"}, columns, 10);
constexpr std::array fields{pressure, margin, length, legs};
constexpr auto outputs = terms(pressure, length);

using Members = std::initializer_list<std::pair<std::string_view, Value>>;

Result solved(void (*solve)(Sheet&), Members inputs) {
  return calculate(Calculator{.id = "toy", .fields = fields, .outputs = outputs, .example = {}, .solve = solve},
                   Value::record(inputs));
}

/// The names in the notes of that code, in their order.
std::string named(const Result& result, std::string_view code) {
  REQUIRE(result.ok());
  std::string names;
  for (const Note& note : result.notes) {
    if (note.message.code != code) continue;
    names.append(names.empty() ? "" : " ").append(valueIn(note.message.details, "name").word);
  }
  return names;
}

Scalar detail(const Result& result, std::string_view id) { return valueIn(result.notes.at(0).message.details, id); }

void readPressure(Sheet& sheet) { sheet.number(pressure); }

void readLengths(Sheet& sheet) {
  for (const Row& row : sheet.rows(legs)) row.number(length);
}

Value legsOf(std::initializer_list<Members> rows) {
  Value list = Value::list({});
  for (const Members& row : rows) list.items.push_back(Value::record(row));
  return list;
}

}  // namespace

TEST_CASE("a field that is given and never read is called unused") {
  CHECK(named(solved(readPressure, {{"pressure", 1e6}}), "input-unused").empty());
  CHECK(named(solved(readPressure, {{"pressure", 1e6}, {"margin", 2}, {"length", 5}}), "input-unused") ==
        "margin length");
  CHECK(named(solved(readPressure, {{"legs", legsOf({{{"length", 5}}})}}), "input-unused") == "legs");
}

TEST_CASE("a look at a field is no use of it, and a calculator may disown one that it read") {
  const auto look = [](Sheet& sheet) { CHECK((sheet.has(length) && sheet.peek(length) == 5)); };
  CHECK(named(solved(look, {{"length", 5}}), "input-unused") == "length");
  const auto disown = [](Sheet& sheet) {
    sheet.number(length);
    sheet.unused(length);
    sheet.unused(pressure);
  };
  CHECK(named(solved(disown, {{"length", 5}}), "input-unused") == "length");
}

TEST_CASE("a default that is given back is not called unused") {
  const Result result = solved(readPressure, {{"pressure", 1e6}, {"margin", 1.5}});
  CHECK(named(result, "input-unused").empty());
  CHECK(result.inputs == solved(readPressure, {{"pressure", 1e6}}).inputs);
}

TEST_CASE("an unread column is named once, by its first row") {
  const Result result =
      solved(readLengths, {{"legs", legsOf({{{"length", 5}}, {{"length", 6}, {"turn", 30}}, {{"turn", 45}}})}});
  CHECK(named(result, "input-unused") == "turn");
  CHECK(detail(result, "list") == Scalar("legs"));
  CHECK(detail(result, "row") == Scalar(2));
}

TEST_CASE("an empty cell does not use up the field of its name beside the list") {
  const auto inRow = [](Sheet& sheet) {
    sheet.enterRow(legs, 0, true);
    CHECK_FALSE(sheet.numberIfGiven(length).has_value());
    CHECK(sheet.number(turn) == 30);
  };
  CHECK(named(solved(inRow, {{"length", 5}, {"legs", legsOf({{{"turn", 30}}})}}), "input-unused") == "length");
}

TEST_CASE("a figure outside its usual range is doubted, with the unit that would fit") {
  const Result result = solved(readPressure, {{"pressure", 1}});
  CHECK(named(result, "implausible-input") == "pressure");
  CHECK(detail(result, "reading") == Scalar(1));
  CHECK(detail(result, "unit") == Scalar("MPa"));
  CHECK(verdictOf(result) == Verdict::Incomplete);
  CHECK(named(solved(readPressure, {{"pressure", 1.001e7}}), "implausible-input") == "pressure");
}

TEST_CASE("zero, the ends of the usual range and an unread figure are not doubted") {
  for (const double value : {0.0, 1e3, 1e7}) {
    CHECK(named(solved(readPressure, {{"pressure", value}}), "implausible-input").empty());
  }
  CHECK(named(solved(readPressure, {{"length", 1e6}}), "implausible-input").empty());
}

TEST_CASE("other inputs may narrow the usual range, and a field is doubted once") {
  const auto narrow = [](Sheet& sheet) {
    sheet.number(pressure);
    sheet.expectWithin(pressure, 1e5, 1e6);
  };
  CHECK(named(solved(narrow, {{"pressure", 5e5}}), "implausible-input").empty());
  CHECK(named(solved(narrow, {{"pressure", 5e6}}), "implausible-input") == "pressure");
  CHECK(named(solved(narrow, {{"pressure", 5}}), "implausible-input") == "pressure");
}

TEST_CASE("a doubted cell names its list and its row") {
  const Result result = solved(readLengths, {{"legs", legsOf({{{"length", 5}}, {{"length", 5e5}}})}});
  CHECK(named(result, "implausible-input") == "length");
  CHECK(detail(result, "list") == Scalar("legs"));
  CHECK(detail(result, "row") == Scalar(2));
}

TEST_CASE("a default of ours is noted as an assumption only where it is used") {
  const auto readMargin = [](Sheet& sheet) { sheet.number(margin); };
  CHECK(named(solved(readMargin, {}), "assumed-value") == "margin");
  CHECK(named(solved(readMargin, {{"margin", 2}}), "assumed-value").empty());
  CHECK(named(solved(readPressure, {}), "assumed-value").empty());
}

TEST_CASE("a refusal drops all that was written, and within a list names the row and the column") {
  const auto refuse = [](Sheet& sheet) {
    sheet.number(pressure);
    sheet.enterRow(legs, 1, true);
    sheet.refuse(turn, "too-sharp");
  };
  const Result result = solved(refuse, {{"pressure", 1}, {"legs", legsOf({{{"turn", 1}}, {{"turn", 170}}})}});
  REQUIRE(result.errors.size() == 1);
  CHECK(result.errors[0].field == "legs");
  CHECK(result.errors[0].message.details == Record{{"row", 2}, {"column", "turn"}});
  CHECK((result.values.empty() && result.notes.empty()));
}

TEST_CASE("a figure that is not finite refuses the whole result") {
  const auto overflow = [](Sheet& sheet) {
    sheet.condition("vessel", {{"volume", std::numeric_limits<double>::infinity()}});
  };
  CHECK(solved(overflow, {}).errors.at(0).message.code == "not-computable");
}
