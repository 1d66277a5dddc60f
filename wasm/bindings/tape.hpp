#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/result.hpp"
#include "base/value.hpp"

/// Trees cross the boundary flat: one array of numbers and one string. Building a result through `val` would take a
/// call into JavaScript for each of its several hundred members. `wasm/tape.ts` is the other end.
namespace napor::wire {

/// A number follows `Number`; a count and that many numbers follow `Series`. `Text` and `Key` take the next of the
/// texts, which NUL separates. Lists and records run to their `End`. In an answer, `SameKey` and a number
/// repeat the key with that place among the texts, which spares a long table most of them. `AsGiven`
/// stands for the question's own member of that key, which spares a whole file the way back.
enum class Tag { Absent, False, True, Number, Text, List, Record, Series, Key, End, Unsupported, SameKey, AsGiven };

class TapeWriter {
 public:
  std::vector<double> numbers;
  std::string texts;

  void clear();
  /// Opens a list or a record, as a member of the open record if `key` is not empty.
  void open(Tag tag, std::string_view key = {});
  void close();
  /// An absent value is left out.
  void put(std::string_view key, const Scalar& value);
  void putAll(const Record& members);
  void putAsGiven(std::string_view key) { start(Tag::AsGiven, key); }
  void putSeries(std::string_view key, std::span<const double> points);
  void putWords(std::string_view key, std::span<const std::string_view> words);
  void putValue(const Value& value);

 private:
  void start(Tag tag, std::string_view key);
  void addText(std::string_view text);

  struct WrittenKey {
    std::string_view key;
    std::size_t place = 0;
  };
  /// By address. A key must stay as it is until `clear`.
  std::array<WrittenKey, 251> keys_{};
  std::size_t textCount_ = 0;
};

Value readTape(std::span<const double> numbers, std::string_view texts);

}  // namespace napor::wire
