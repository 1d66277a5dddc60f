#include <cmath>
#include <random>
#include <set>
#include <string>

#include "base/parse.hpp"
#include "calculators/napor.hpp"
#include "catalog/pipes.hpp"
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

TEST_CASE("random inputs give a finite answer or name a field") {
  Dice dice;
  for (const Calculator* calculator : allCalculators()) {
    int answered = 0;
    for (int run = 0; run < 300; ++run) {
      Value inputs = exampleOf(*calculator);
      for (std::size_t changes = 1 + dice.below(4); changes > 0; --changes) {
        change(inputs, calculator->fields[dice.below(calculator->fields.size())], dice);
      }
      const Result result = calculate(*calculator, inputs);
      INFO(calculator->id << ", run " << run);
      for (const Error& error : result.errors) CHECK(error.message.code != "not-computable");
      answered += result.ok() ? 1 : 0;
    }
    INFO(calculator->id);
    CHECK(answered > 20);
  }
}

TEST_CASE("random bytes are read as a finite number or refused") {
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
