#include "tape.hpp"

#include <algorithm>
#include <cstdint>

namespace napor::wire {
namespace {

struct TapeReader {
  std::span<const double> numbers;
  std::string_view texts;
  std::size_t position = 0;

  double number() { return position < numbers.size() ? numbers[position++] : static_cast<double>(Tag::End); }
  Tag tag() { return static_cast<Tag>(number()); }

  std::string_view text() {
    const std::string_view next(texts.data(), std::min(texts.find('\0'), texts.size()));
    texts.remove_prefix(std::min(next.size() + 1, texts.size()));
    return next;
  }

  // The writer on the other side stops at a depth of three.
  void read(Tag first, Value& value) {  // NOLINT(misc-no-recursion)
    if (first == Tag::Key) {
      value.id = text();
      first = tag();
    }
    if (first == Tag::False || first == Tag::True) {
      value.kind = Value::Kind::Boolean;
      value.number = first == Tag::True ? 1 : 0;
    } else if (first == Tag::Number) {
      value.kind = Value::Kind::Number;
      value.number = number();
    } else if (first == Tag::Text) {
      value.kind = Value::Kind::Text;
      value.text = text();
    } else if (first == Tag::List || first == Tag::Record) {
      value.kind = first == Tag::List ? Value::Kind::List : Value::Kind::Record;
      for (Tag next = tag(); next != Tag::End; next = tag()) read(next, value.items.emplace_back());
    } else if (first != Tag::Absent) {
      value.kind = Value::Kind::Unsupported;
    }
  }
};

/// Adding 0 turns −0 into 0.
double signless(double x) { return x + 0.0; }

}  // namespace

void TapeWriter::clear() {
  numbers.clear();
  texts.clear();
  keys_ = {};
  textCount_ = 0;
}

void TapeWriter::addText(std::string_view text) {
  (texts += text) += '\0';
  ++textCount_;
}

void TapeWriter::start(Tag tag, std::string_view key) {
  WrittenKey& written = keys_[reinterpret_cast<std::uintptr_t>(key.data()) % keys_.size()];
  if (!key.empty() && written.key.data() == key.data() && written.key.size() == key.size()) {
    numbers.push_back(static_cast<double>(Tag::SameKey));
    numbers.push_back(static_cast<double>(written.place));
  } else if (!key.empty()) {
    written = {key, textCount_};
    numbers.push_back(static_cast<double>(Tag::Key));
    addText(key);
  }
  numbers.push_back(static_cast<double>(tag));
}

void TapeWriter::open(Tag tag, std::string_view key) { start(tag, key); }
void TapeWriter::close() { start(Tag::End, {}); }

void TapeWriter::put(std::string_view key, const Scalar& value) {
  if (value.kind == Scalar::Kind::Boolean) {
    start(value.number != 0 ? Tag::True : Tag::False, key);
  } else if (value.kind == Scalar::Kind::Number) {
    start(Tag::Number, key);
    numbers.push_back(signless(value.number));
  } else if (value.kind == Scalar::Kind::Word) {
    start(Tag::Text, key);
    addText(value.word);
  }
}

void TapeWriter::putAll(const Record& members) {
  for (const Entry& member : members) put(member.id, member.value);
}

void TapeWriter::putSeries(std::string_view key, std::span<const double> points) {
  start(Tag::Series, key);
  numbers.push_back(static_cast<double>(points.size()));
  const std::size_t first = numbers.size();
  numbers.resize(first + points.size());
  std::transform(points.begin(), points.end(), &numbers[first - 1] + 1, signless);
}

void TapeWriter::putWords(std::string_view key, std::span<const std::string_view> words) {
  open(Tag::List, key);
  for (const std::string_view word : words) put({}, word);
  close();
}

void TapeWriter::putValue(const Value& value) {  // NOLINT(misc-no-recursion)
  if (value.kind == Value::Kind::Boolean) put(value.id, value.number != 0);
  if (value.kind == Value::Kind::Number) put(value.id, value.number);
  if (value.kind == Value::Kind::Text) put(value.id, std::string_view(value.text));
  if (value.kind != Value::Kind::List && value.kind != Value::Kind::Record) return;
  open(value.kind == Value::Kind::List ? Tag::List : Tag::Record, value.id);
  for (const Value& item : value.items) putValue(item);
  close();
  // Its keys die with it, and other keys may take their addresses.
  keys_ = {};
}

Value readTape(std::span<const double> numbers, std::string_view texts) {
  TapeReader reader{numbers, texts};
  Value value;
  reader.read(reader.tag(), value);
  return value;
}

}  // namespace napor::wire
