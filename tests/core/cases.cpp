// Runs tests/cases through the native core. tests/support/cases.js does so through wasm, and must judge them alike.

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>
#include <set>
#include <string>

#include "calculators/napor.hpp"
#include "testing.hpp"

using namespace napor;
using Json = nlohmann::json;

namespace {

Value valueOf(const Json& json) {  // NOLINT(misc-no-recursion): as deep as the case
  if (json.is_boolean()) return json.get<bool>();
  if (json.is_number()) return json.get<double>();
  if (json.is_string()) return std::string_view(json.get_ref<const std::string&>());
  if (json.is_null()) return {};
  Value whole = json.is_array() ? Value::list({}) : Value::record({});
  for (const auto& member : json.items()) {
    Value& item = whole.items.emplace_back(valueOf(member.value()));
    if (json.is_object()) item.id = member.key();
  }
  return whole;
}

Json jsonOf(const Record& record) {
  Json members = Json::object();
  for (const auto& [id, value] : record) {
    if (value.kind == Scalar::Kind::Number) members[std::string(id)] = value.number;
    if (value.kind == Scalar::Kind::Boolean) members[std::string(id)] = value.number != 0;
    if (value.kind == Scalar::Kind::Word) members[std::string(id)] = value.word;
  }
  return members;
}

Json jsonOf(const Message& message) {
  Json members = jsonOf(message.details);
  members["code"] = message.code;
  return members;
}

Json jsonOf(const Error& error) {
  Json members = jsonOf(error.message);
  members["field"] = error.field;
  return members;
}

Json jsonOf(const Note& note) {
  Json members = jsonOf(note.message);
  members["kind"] = std::array{"warning", "assumption", "advice"}[static_cast<std::size_t>(note.kind)];
  return members;
}

Json jsonOf(const Condition& condition) { return jsonOf(condition.message); }

template <class Item>
Json listOf(const std::vector<Item>& items) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(jsonOf(item));
  return list;
}

/// Null if the check was not made.
Json checkOf(const Result& result, std::string_view id) {
  const Check* check = findById(result.checks, id);
  if (check == nullptr) return {};
  constexpr std::array standings{"printed", "transcribed-twice", "transcribed-once", "unconfirmed", "ours"};
  return {{"passed", check->passed},
          {"value", check->value},
          {"limit", check->limit},
          {"bound", check->lowerBound ? "min" : "max"},
          {"utilisation", check->utilisation},
          {"quantity", infoOf(check->quantity).id},
          {"chainage", check->chainage ? Json(*check->chainage) : Json()},
          {"reference", check->source.reference},
          {"standing", standings[static_cast<std::size_t>(check->source.standing)]},
          {"remedies", listOf(check->remedies)}};
}

Json memberOf(const Json& record, const std::string& key) { return record.contains(key) ? record[key] : Json(); }

/// One case, with the result of its inputs.
class Trial {
 public:
  explicit Trial(const Json& spec)
      : spec_(spec), result_(calculate(spec.at("calculator").get<std::string>(), valueOf(spec.at("inputs")))) {}

  void judge() const {
    const std::set<std::string> settings{"name", "origin", "calculator", "inputs", "tolerance", "within"};
    INFO("errors: " << listOf(result_.errors));
    CHECK(result_.ok() != spec_.contains("refused"));
    for (const auto& expectation : spec_.items()) {
      if (settings.contains(expectation.key())) continue;
      // A lone word iterates as itself, but a refusal is one entry even when it is a record.
      const Json entries = expectation.key() == "refused" ? Json::array({expectation.value()}) : expectation.value();
      for (const auto& entry : entries.items()) {
        const auto [holds, actual] = find(expectation.key(), entry.key(), entry.value());
        INFO(expectation.key() << " " << entry.key() << ": expected " << entry.value() << ", got " << actual);
        CHECK(holds);
      }
    }
  }

 private:
  struct Finding {
    bool holds;
    Json actual;
  };

  [[nodiscard]] Finding find(const std::string& key, const std::string& name, const Json& expected) const {
    if (key == "values") return equal(figure(name), expected);
    if (key == "between") return between(figure(name), expected);
    if (key == "rows") return rows(name, expected);
    if (key == "checks") return equal(memberOf(checkOf(result_, name), "passed"), expected);
    if (key == "limits") return {hasMembers(checkOf(result_, name), expected), checkOf(result_, name)};
    if (key == "remedies") return remedies(memberOf(checkOf(result_, name), "remedies"), expected);
    if (key == "steps") return steps(name, expected);
    if (key == "verdict") return equal(verdict(), expected);
    if (key == "verdictNot") return {verdict() != expected, verdict()};
    if (key == "refused") return among(listOf(result_.errors), expected, "field");
    if (key == "notes") return among(listOf(result_.notes), expected);
    if (key == "notesNot") return opposite(among(listOf(result_.notes), expected));
    if (key == "warnings") return among(warnings(), expected);
    if (key == "conditions") return among(listOf(result_.conditions), expected);
    if (key == "conditionsNot") return opposite(among(listOf(result_.conditions), expected));
    return {false, "an unknown key"};
  }

  [[nodiscard]] bool same(const Json& actual, const Json& expected) const {
    if (!expected.is_number()) return actual == expected;
    const double figure = expected.get<double>();
    const double allowed = figure == 0 ? 1e-9 : spec_.value("tolerance", 1e-6) * std::abs(figure);
    return actual.is_number() && std::abs(actual.get<double>() - figure) <= allowed;
  }

  [[nodiscard]] Finding equal(const Json& actual, const Json& expected) const {
    return {same(actual, expected), actual};
  }

  static Finding opposite(const Finding& finding) { return {!finding.holds, finding.actual}; }

  static Finding between(const Json& actual, const Json& span) {
    return {actual.is_number() && actual >= span.at(0) && actual <= span.at(1), actual};
  }

  [[nodiscard]] bool hasMembers(const Json& actual, const Json& expected) const {
    bool holds = actual.is_object();
    for (const auto& member : expected.items()) holds = holds && same(memberOf(actual, member.key()), member.value());
    return holds;
  }

  [[nodiscard]] Finding among(const Json& messages, const Json& expected, const char* wordIs = "code") const {
    const Json members = expected.is_string() ? Json{{wordIs, expected}} : expected;
    const auto matches = [&](const Json& message) { return hasMembers(message, members); };
    return {std::any_of(messages.begin(), messages.end(), matches), messages};
  }

  [[nodiscard]] Finding remedies(const Json& given, const Json& expected) const {
    const auto isGiven = [&](const Json& remedy) { return among(given, remedy).holds; };
    return {given.is_array() && std::all_of(expected.begin(), expected.end(), isGiven), given};
  }

  [[nodiscard]] Finding steps(std::string_view id, const Json& expected) const {
    Json values = Json::array();
    for (const Step& step : result_.steps) {
      if (step.id == id) values.push_back(step.value);
    }
    if (expected.is_null()) return {values.empty(), values};
    const auto alike = [&](const Json& value, const Json& figure) { return same(value, figure); };
    if (expected.is_array()) {
      return {std::equal(values.begin(), values.end(), expected.begin(), expected.end(), alike), values};
    }
    return {std::any_of(values.begin(), values.end(), [&](const Json& value) { return same(value, expected); }),
            values};
  }

  [[nodiscard]] bool cellAgrees(const Json& actual, const Json& expected) const {
    if (!expected.is_number() || !spec_.contains("within")) return same(actual, expected);
    return actual.is_number() && std::abs(actual.get<double>() - expected.get<double>()) <= spec_.value("within", 0.0);
  }

  [[nodiscard]] Finding rows(std::string_view tableId, const Json& expected) const {
    const std::span<const Record> all = rowsOf(tableId);
    for (const auto& wanted : expected.items()) {
      const auto named = [&](const Record& row) { return valueIn(row, "id").word == wanted.key(); };
      const auto row = std::find_if(all.begin(), all.end(), named);
      if (row == all.end()) return {false, "no row " + wanted.key()};
      for (const auto& cell : wanted.value().items()) {
        if (!cellAgrees(memberOf(jsonOf(*row), cell.key()), cell.value())) return {false, jsonOf(*row)};
      }
    }
    return {true, {}};
  }

  [[nodiscard]] std::span<const Record> rowsOf(std::string_view tableId) const {
    const Table* table = findById(result_.tables, tableId);
    return table != nullptr ? table->rows : std::span<const Record>();
  }

  /// A value, or a cell named TABLE.ROW.COLUMN from row 1.
  [[nodiscard]] Json figure(const std::string& name) const {
    const std::size_t dot = name.find('.');
    if (dot == std::string::npos) return memberOf(jsonOf(result_.values), name);
    const std::span<const Record> all = rowsOf(name.substr(0, dot));
    const std::size_t row = std::stoul(name.substr(dot + 1)) - 1;
    return row < all.size() ? memberOf(jsonOf(all[row]), name.substr(name.rfind('.') + 1)) : Json();
  }

  [[nodiscard]] Json verdict() const {
    return std::array{"passed", "failed", "incomplete", "unchecked"}[static_cast<std::size_t>(verdictOf(result_))];
  }

  [[nodiscard]] Json warnings() const {
    std::vector<Note> notes = result_.notes;
    std::erase_if(notes, [](const Note& note) { return note.kind != Note::Kind::Warning; });
    return listOf(notes);
  }

  const Json& spec_;
  Result result_;
};

int runCases(bool ofDesigners) {
  const std::set<std::string> designers{"route", "network", "sewer-line", "heating-system"};
  const std::set<std::filesystem::path> files(std::filesystem::directory_iterator("tests/cases"), {});
  int count = 0;
  for (const std::filesystem::path& file : files) {
    for (const Json& spec : Json::parse(std::ifstream(file))) {
      if (designers.contains(spec.value("calculator", "")) != ofDesigners) continue;
      INFO(file.filename().string() << ": " << spec.value("name", ""));
      Trial(spec).judge();
      ++count;
    }
  }
  return count;
}

}  // namespace

// The quick ones come first, for a run that stops at its first failure.
TEST_CASE("the cases of the single calculators", "[cases]") { CHECK(runCases(false) > 0); }
TEST_CASE("the cases of the designers", "[cases]") { CHECK(runCases(true) > 0); }
