#include <array>

#include "public_form.hpp"

namespace napor::wire {
namespace {

void putMessage(TapeWriter& tape, const Message& message) {
  tape.put("code", message.code);
  tape.putAll(message.details);
}

void putRecord(TapeWriter& tape, std::string_view key, const Record& record) {
  tape.open(Tag::Record, key);
  tape.putAll(record);
  tape.close();
}

void putTables(TapeWriter& tape, const std::vector<Table>& tables) {
  for (const Table& table : tables) {
    tape.open(Tag::List, table.id);
    for (const Record& row : table.rows) putRecord(tape, {}, row);
    tape.close();
  }
}

template <class Item, class Write>
void putList(TapeWriter& tape, std::string_view key, const std::vector<Item>& items, const Write& write) {
  tape.open(Tag::List, key);
  for (const Item& item : items) {
    tape.open(Tag::Record);
    write(tape, item);
    tape.close();
  }
  tape.close();
}

void putError(TapeWriter& tape, const Error& error) {
  tape.put("field", error.field);
  putMessage(tape, error.message);
}

void putCheck(TapeWriter& tape, const Check& check) {
  tape.put("id", check.id);
  tape.put("passed", check.passed);
  tape.put("value", check.value);
  tape.put("limit", check.limit);
  tape.put("bound", check.lowerBound ? "min" : "max");
  tape.put("utilisation", check.utilisation);
  tape.put("quantity", infoOf(check.quantity).id);
  if (check.chainage) tape.put("chainage", *check.chainage);
  writeSource(tape, check.source);
  putList(tape, "remedies", check.remedies, putMessage);
}

void putNote(TapeWriter& tape, const Note& note) {
  static constexpr std::array kinds{"warning", "assumption", "advice"};
  putMessage(tape, note.message);
  tape.put("kind", kinds[static_cast<std::size_t>(note.kind)]);
}

void putCondition(TapeWriter& tape, const Condition& condition) { putMessage(tape, condition.message); }

void putPart(TapeWriter& tape, const Part& part) {
  tape.put("calculator", part.calculator);
  if (!part.kind.empty()) tape.put("kind", part.kind);
  if (part.chainage) tape.put("chainage", *part.chainage);
  if (part.endChainage) tape.put("endChainage", *part.endChainage);
  tape.open(Tag::Record, "inputs");
  tape.putAll(part.inputs);
  putTables(tape, part.inputLists);
  tape.close();
}

void putStep(TapeWriter& tape, const Step& step) {
  tape.put("id", step.id);
  tape.put("symbol", step.symbol);
  if (!step.expression.empty()) tape.put("expression", step.expression);
  putRecord(tape, "operands", step.operands);
  tape.put("value", step.value);
  tape.put("quantity", infoOf(step.quantity).id);
  writeSource(tape, step.source);
}

void putAnswer(TapeWriter& tape, const Result& result) {
  tape.open(Tag::Record, "inputs");
  for (const Entry& input : result.inputs) {
    // Only a text field holds so much, and those are taken as they come.
    constexpr std::size_t longText = 1000;
    if (input.value.word.size() > longText) {
      tape.putAsGiven(input.id);
    } else {
      tape.put(input.id, input.value);
    }
  }
  putTables(tape, result.inputLists);
  tape.close();
  putRecord(tape, "values", result.values);
  putList(tape, "checks", result.checks, putCheck);
  putList(tape, "notes", result.notes, putNote);
  putList(tape, "conditions", result.conditions, putCondition);
  putList(tape, "steps", result.steps, putStep);
  tape.open(Tag::Record, "tables");
  putTables(tape, result.tables);
  tape.close();
  tape.open(Tag::Record, "series");
  for (const Series& series : result.series) tape.putSeries(series.id, series.points);
  tape.close();
  putList(tape, "parts", result.parts, putPart);
}

}  // namespace

void writeSource(TapeWriter& tape, const Source& source) {
  static constexpr std::array standings{"printed", "transcribed-twice", "transcribed-once", "unconfirmed", "ours"};
  tape.put("reference", source.reference);
  tape.put("standing", standings[static_cast<std::size_t>(source.standing)]);
}

void writeResult(TapeWriter& tape, const Result& result) {
  tape.open(Tag::Record);
  tape.put("ok", result.ok());
  if (result.ok()) {
    putAnswer(tape, result);
  } else {
    putList(tape, "errors", result.errors, putError);
  }
  tape.close();
}

}  // namespace napor::wire
