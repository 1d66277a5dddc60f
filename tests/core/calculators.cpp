#include <cmath>
#include <random>
#include <set>
#include <string>

#include "base/parse.hpp"
#include "base/text.hpp"
#include "calculators/napor.hpp"
#include "catalog/pipes.hpp"
#include "exports.hpp"
#include "testing.hpp"

using namespace napor;

namespace {

/// The engine's raw output is the same on every standard library, which its distributions are not.
class Dice {
 public:
  std::size_t below(std::size_t count) { return engine_() % count; }
  double share() { return static_cast<double>(below(1'000'001)) / 1e6; }

 private:
  std::mt19937 engine_{20261220};
};

Value randomScalar(const Field& field, Dice& dice) {
  if (field.type == Type::Choice) return field.choices[dice.below(field.choices.size())];
  if (field.type == Type::Boolean) return dice.below(2) == 0;
  if (field.type == Type::Text) return std::string_view(std::to_string(dice.below(5)));
  if (field.type == Type::Pipe) {
    const PipeRange& range = pipeRanges()[dice.below(pipeRanges().size())];
    return std::string_view(range.pipes[dice.below(range.pipes.size())].name);
  }
  if (dice.below(3) == 0) return dice.below(2) == 0 ? field.min : field.max;
  const double x = field.min + (field.max - field.min) * std::pow(dice.share(), 6);
  return field.quantity == Quantity::Count ? std::floor(x) : x;
}

Value randomRows(const Field& field, Dice& dice) {
  Value rows = Value::list({});
  for (std::size_t count = dice.below(4); count > 0; --count) {
    Value& row = rows.items.emplace_back(Value::record({}));
    for (const Field& column : field.columns()) {
      if (column.mandatory || dice.below(2) == 0) row.items.emplace_back(randomScalar(column, dice)).id = column.id;
    }
  }
  return rows;
}

void change(Value& inputs, const Field& field, Dice& dice) {
  Value* given = findById(inputs.items, field.id);
  if (given != nullptr && field.type == Type::List && !given->items.empty() && dice.below(4) > 0) {
    const Field& column = field.columns()[dice.below(field.columnCount)];
    Value& row = given->items[dice.below(given->items.size())];
    std::erase_if(row.items, [&](const Value& cell) { return cell.id == column.id; });
    row.items.emplace_back(randomScalar(column, dice)).id = column.id;
    return;
  }
  const bool size = field.id == "outerDiameter" || field.id == "bore" || field.id == "sdr";
  std::erase_if(inputs.items, [&](const Value& item) { return item.id == field.id || (size && item.id == "pipe"); });
  inputs.items.emplace_back(field.type == Type::List ? randomRows(field, dice) : randomScalar(field, dice)).id =
      field.id;
}

}  // namespace

TEST_CASE("the core answers as a C++ library") {
  const Result result =
      calculate("pressure-pipe", Value::record({{"pipe", "pvc-u 225x13.4"}, {"flow", "20 l/s"}, {"length", 1000}}));
  REQUIRE(result.ok());
  CHECK_THAT(valueIn(result.values, "gradient").number, near(0.0020427, 0.003));
  CHECK(calculate("nothing", Value::record({})).errors.front().field == "calculator");
}

TEST_CASE("no calculator declares a field or an output twice") {
  for (const Calculator* calculator : allCalculators()) {
    std::set<std::string_view> fields;
    std::set<std::string_view> outputs;
    for (const Field& field : calculator->fields) CHECK(fields.insert(field.id).second);
    for (const Term& output : calculator->outputs) CHECK(outputs.insert(output.id).second);
  }
}

TEST_CASE("random inputs give a finite answer or name a field", "[random]") {
  // A simulation at the limits of its fields is cancelled after this many reports of its progress.
  static int patience = 0;
  for (const Calculator* calculator : allCalculators()) {
    Dice dice;
    int answered = 0;
    // A route is dozens of simulations, which the sanitizers slow.
    const int runs = calculator->id == "route" ? 45 : 300;
    for (int run = 0; run < runs; ++run) {
      Value inputs = exampleOf(*calculator);
      for (std::size_t changes = 1 + dice.below(4); changes > 0; --changes) {
        change(inputs, calculator->fields[dice.below(calculator->fields.size())], dice);
      }
      patience = 400;
      const Result result = calculate(*calculator, inputs, [](double) { return --patience > 0; });
      INFO(calculator->id << ", run " << run);
      for (const Error& error : result.errors) CHECK(error.message.code != "not-computable");
      answered += result.ok() ? 1 : 0;
    }
    INFO(calculator->id);
    CHECK(answered > runs / 15);
  }
}

TEST_CASE("random bytes are read as a finite number or refused", "[random]") {
  constexpr std::string_view alphabet = "0123456789012345 .,-+eEmx/°мПа³−\xFF\xD0";
  Dice dice;
  int finite = 0;
  constexpr int runs = 20'000;
  for (int run = 0; run < runs; ++run) {
    std::string text;
    for (std::size_t length = dice.below(12); length > 0; --length) text += alphabet[dice.below(alphabet.size())];
    finite += std::isfinite(parseQuantity(text, Quantity::Length).value) ? 1 : 0;
    if (const Pipe* pipe = findPipe("pvc-u " + text)) CHECK(pipe->material == &pvcU);
  }
  CHECK(finite == runs);
}

TEST_CASE("a damaged EPANET file is solved or refused", "[random]") {
  const std::vector<std::string_view> words = wordsOf(
      "[JUNCTIONS] \n A 0 5 day \n B 2 3 \n C 1 0 \n D 4 1 \n [RESERVOIRS] \n R 10 \n [TANKS] \n T 40 3 1 6 9 0 \n "
      "[PIPES] \n 1 A B 100 100 0.1 0 CV \n 2 B T 90 80 0.1 \n 3 C D 50 80 0.1 2 Open \n [PUMPS] \n P R A HEAD c \n "
      "[VALVES] \n V B C 80 PRV 20 0 \n W A D 80 FCV 1 \n [CURVES] \n c 0 60 \n c 10 45 \n c 20 9 \n [PATTERNS] \n "
      "day 1 2 \n [EMITTERS] \n D 0.1 \n [CONTROLS] \n LINK P 1.1 IF NODE B BELOW 50 \n LINK 2 OPEN AT TIME 0 \n "
      "[TIMES] \n PATTERN START 1:00 \n [OPTIONS] \n UNITS LPS \n HEADLOSS D-W \n EMITTER EXPONENT 0.5");
  const std::vector<std::string_view> strays =
      wordsOf("0 -1 1e12 1e-9 1e999 \" ; [ \xFF PSV PBV TCV GPV PCV POWER Closed H-W C-M");
  Dice dice;
  int answered = 0;
  for (int run = 0; run < 4000; ++run) {
    std::vector<std::string_view> damaged = words;
    for (std::size_t changes = 1 + dice.below(3); changes > 0; --changes) {
      damaged[dice.below(words.size())] =
          dice.below(2) == 0 ? words[dice.below(words.size())] : strays[dice.below(strays.size())];
    }
    std::string text;
    for (const std::string_view word : damaged) text.append(word).append(" ");
    const Result result = calculate("network", Value::record({{"inp", std::string_view(text)}, {"exportInp", true}}));
    INFO(text);
    for (const Error& error : result.errors) REQUIRE(error.field == "inp");
    if (!result.ok()) continue;
    REQUIRE(readsBack(valueIn(result.values, "exportedInp").word));
    ++answered;
  }
  CHECK(answered > 100);
}
