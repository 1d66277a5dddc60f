// The entry points of one WebAssembly module.

#include <emscripten/bind.h>

#include <utility>

#include "base/parse.hpp"
#include "held.hpp"
#include "public_form.hpp"
#include "sheet/sheet.hpp"

namespace {

using emscripten::typed_memory_view;
using emscripten::val;
using namespace napor;

// Both are reused from call to call. JavaScript copies a view at once, since growing memory would empty it.
wire::TapeWriter answer;
wire::TapeWriter question;

wire::TapeWriter& freshAnswer() {
  answer.clear();
  return answer;
}

val numbersOf(const wire::TapeWriter& tape) { return val(typed_memory_view(tape.numbers.size(), tape.numbers.data())); }

val textsOf(const wire::TapeWriter& tape) {
  return val(typed_memory_view(tape.texts.size(), reinterpret_cast<const unsigned char*>(tape.texts.data())));
}

val questionNumbers(unsigned count) {
  question.numbers.resize(count);
  return numbersOf(question);
}

val questionTexts(unsigned bytes) {
  question.texts.resize(bytes);
  return textsOf(question);
}

val answerNumbers() { return numbersOf(answer); }
val answerTexts() { return textsOf(answer); }

/// `onProgress` is a function or undefined.
void calculateAt(unsigned index, const val& onProgress) {
  static const val* listener = nullptr;
  // A listener may itself calculate.
  const val* outer = std::exchange(listener, &onProgress);
  const Progress tell = [](double share) { return (*listener)(share).as<bool>(); };
  const Value inputs = wire::readTape(question.numbers, question.texts);
  const Result result = calculate(*heldCalculators()[index], inputs, onProgress.isUndefined() ? nullptr : tell);
  listener = outer;
  wire::writeResult(freshAnswer(), result);
}

void describe() { wire::writeCalculators(freshAnswer(), heldCalculators()); }
void quantities() { wire::writeQuantities(freshAnswer()); }
void catalog() { wire::writeCatalog(freshAnswer()); }

/// Reads the question's one text as the quantity at this place among `quantities`.
void parse(unsigned quantity) {
  const Parsed parsed =
      parseQuantity(wire::readTape(question.numbers, question.texts).text, static_cast<Quantity>(quantity));
  freshAnswer().put({}, parsed.fault == ParseFault::None ? Scalar(parsed.value) : Scalar(false));
}

}  // namespace

EMSCRIPTEN_BINDINGS(napor) {
  emscripten::function("questionNumbers", &questionNumbers);
  emscripten::function("questionTexts", &questionTexts);
  emscripten::function("answerNumbers", &answerNumbers);
  emscripten::function("answerTexts", &answerTexts);
  emscripten::function("calculate", &calculateAt);
  emscripten::function("describe", &describe);
  emscripten::function("quantities", &quantities);
  emscripten::function("catalog", &catalog);
  emscripten::function("parse", &parse);
}
