#include <array>

#include "base/text.hpp"
#include "catalog/pipes.hpp"
#include "public_form.hpp"
#include "sheet/sheet.hpp"

namespace napor::wire {
namespace {

void putAudience(TapeWriter& tape, const Term& term) {
  if (term.audience != Audience::Everyone)
    tape.put("onlyFor", term.audience == Audience::Screen ? "screen" : "programs");
}

void putTerm(TapeWriter& tape, const Term& term) {
  static constexpr std::array types{"number", "choice", "boolean", "pipe", "text", "list"};
  tape.put("id", term.id);
  tape.put("type", types[static_cast<std::size_t>(term.type)]);
  if (term.type == Type::Number) {
    tape.put("quantity", infoOf(term.quantity).id);
    tape.put("unit", infoOf(term.quantity).base);
  }
  if (!term.symbol.empty()) tape.put("symbol", term.symbol);
  putAudience(tape, term);
}

void putTerms(TapeWriter& tape, std::string_view key, std::span<const Term> terms) {
  tape.open(Tag::List, key);
  for (const Term& term : terms) {
    tape.open(Tag::Record);
    putTerm(tape, term);
    tape.put("optional", term.sometimes);
    if (term.rounding != Rounding::Nearest) tape.put("rounding", term.rounding == Rounding::Up ? "up" : "down");
    tape.close();
  }
  tape.close();
}

void putFields(TapeWriter& tape, std::string_view key, std::span<const Field> fields) {  // NOLINT(misc-no-recursion)
  tape.open(Tag::List, key);
  for (const Field& field : fields) {
    tape.open(Tag::Record);
    putTerm(tape, field);
    tape.put("required", field.mandatory);
    tape.put("advanced", field.advanced);
    if (field.type == Type::Number) tape.putAll({{"min", field.min}, {"max", field.max}});
    if (field.type == Type::Text) tape.put("maxBytes", field.max);
    if (field.type == Type::Choice) tape.putWords("choices", field.choices);
    if (field.type == Type::Pipe) tape.put("gravityPipes", field.gravityPipes);
    if (field.type == Type::List) {
      tape.put("maxRows", field.max);
      putFields(tape, "columns", field.columns());
    }
    tape.put("default", field.fallback);
    if (!field.fallbackSource.reference.empty()) writeSource(tape, field.fallbackSource);
    if (!field.alternative.empty()) tape.put("oneOf", field.alternative);
    if (!field.whenField.empty()) {
      tape.open(Tag::Record, "when");
      tape.put("field", field.whenField);
      tape.putWords("is", wordsOf(field.whenChoices));
      tape.close();
    }
    tape.close();
  }
  tape.close();
}

void putCalculator(TapeWriter& tape, const Calculator& calculator) {
  tape.put("id", calculator.id);
  putFields(tape, "inputs", calculator.fields);
  putTerms(tape, "outputs", calculator.outputs);
  tape.open(Tag::List, "checks");
  for (const CheckSpec& check : calculator.checks) tape.put({}, check.term.id);
  tape.close();
  tape.open(Tag::List, "tables");
  for (const TableSpec& table : calculator.tables) {
    tape.open(Tag::Record);
    tape.put("id", table.term.id);
    putAudience(tape, table.term);
    putTerms(tape, "columns", table.columns);
    tape.close();
  }
  tape.close();
  putTerms(tape, "series", calculator.series);
  Value example = exampleOf(calculator);
  example.id = "example";
  tape.putValue(example);
}

void putPipe(TapeWriter& tape, const Pipe& pipe) {
  tape.open(Tag::Record);
  tape.putAll({{"name", std::string_view(pipe.name)},
               {"outerDiameter", pipe.outerDiameter},
               {"wall", pipe.wall},
               {"bore", pipe.bore}});
  if (!pipe.corrugated()) tape.put("massPerMetre", pipe.massPerMetre(pipe.material->density.value));
  if (pipe.dn > 0) tape.put("dn", pipe.dn);
  if (pipe.sdr > 0) tape.put("sdr", pipe.sdr);
  if (pipe.corrugated()) tape.put("ringStiffness", pipe.stiffnessClass);
  if (pipe.pressureClass > 0) tape.put("pressureClass", pipe.pressureClass);
  writeSource(tape, pipe.sizeSource);
  tape.close();
}

}  // namespace

void writeCalculators(TapeWriter& tape, std::span<const Calculator* const> calculators) {
  tape.open(Tag::List);
  for (const Calculator* calculator : calculators) {
    tape.open(Tag::Record);
    putCalculator(tape, *calculator);
    tape.close();
  }
  tape.close();
}

void writeQuantities(TapeWriter& tape) {
  tape.open(Tag::Record);
  for (const QuantityInfo& quantity : allQuantities()) {
    tape.open(Tag::Record, quantity.id);
    tape.putAll({{"base", quantity.base}, {"si", quantity.si}, {"norms", quantity.norms}, {"us", quantity.us}});
    tape.open(Tag::List, "units");
    for (const std::string_view id : wordsOf(quantity.offered)) {
      for (const Unit& unit : allUnits()) {
        if (unit.id != id || unit.dimension != quantity.dimension) continue;
        tape.open(Tag::Record);
        tape.putAll({{"id", unit.id}, {"factor", unit.times / unit.per}, {"zero", unit.zero}});
        tape.close();
      }
    }
    tape.close();
    tape.close();
  }
  tape.close();
}

void writeCatalog(TapeWriter& tape) {
  tape.open(Tag::List);
  for (const PipeRange& range : pipeRanges()) {
    tape.open(Tag::Record);
    tape.putAll({{"id", range.id}, {"material", range.material->id}, {"gravity", range.gravity}});
    tape.open(Tag::List, "pipes");
    for (const Pipe& pipe : range.pipes) putPipe(tape, pipe);
    tape.close();
    tape.close();
  }
  tape.close();
}

}  // namespace napor::wire
