#include "base/text.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace napor {
namespace {

constexpr auto lookalikes = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"\u00a0", " "}, {"\u2007", " "}, {"\u2009", " "}, {"\u202f", " "}, {"\ufeff", ""}, {"\u200b", ""},
    {"−", "-"},      {"–", "-"},      {"—", "-"},      {"‑", "-"},      {"²", "2"},     {"³", "3"},
    {"×", "x"},      {"·", "*"},      {"⋅", "*"},      {"º", "°"},      {"˚", "°"},     {"℃", "°c"},
    {"µ", "u"},      {"μ", "u"},      {"Ё", "е"},      {"ё", "е"},      {"″", "\""},
});

/// А … Я are D0 90 … D0 AF in UTF-8. Their lower case runs from D0 B0 and wraps to D1 80 at р.
bool lowerCyrillic(std::string_view& text, std::string& folded) {
  if (text.size() < 2 || text[0] != '\xD0') return false;
  const auto second = static_cast<unsigned char>(text[1]);
  if (second < 0x90 || second > 0xAF) return false;
  const bool wraps = second >= 0xA0;
  folded += wraps ? '\xD1' : '\xD0';
  folded += static_cast<char>(wraps ? second - 0x20 : second + 0x20);
  text.remove_prefix(2);
  return true;
}

bool replaceLookalike(std::string_view& text, std::string& folded) {
  for (const auto& [typed, plain] : lookalikes) {
    if (consume(text, typed)) {
      folded += plain;
      return true;
    }
  }
  return false;
}

char foldAscii(char c) {
  if (c >= 'A' && c <= 'Z') return static_cast<char>(c - 'A' + 'a');
  return c == '\t' || c == '\n' || c == '\r' ? ' ' : c;
}

std::string_view takeWord(std::string_view& list) {
  const std::string_view word(list.data(), std::min(list.find(' '), list.size()));
  list.remove_prefix(std::min(word.size() + 1, list.size()));
  return word;
}

}  // namespace

std::string foldText(std::string_view utf8) {
  std::string folded;
  while (!utf8.empty()) {
    const bool ascii = static_cast<unsigned char>(utf8.front()) < 0x80;
    if (!ascii && (replaceLookalike(utf8, folded) || lowerCyrillic(utf8, folded))) continue;
    folded += foldAscii(utf8.front());
    utf8.remove_prefix(1);
  }
  return folded;
}

std::string without(std::string_view text, std::string_view characters) {
  std::string kept;
  for (const char c : text) {
    if (characters.find(c) == std::string_view::npos) kept += c;
  }
  return kept;
}

bool consume(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

void skipSpaces(std::string_view& text) { text.remove_prefix(std::min(text.find_first_not_of(' '), text.size())); }

std::vector<std::string_view> wordsOf(std::string_view list) {
  std::vector<std::string_view> words;
  while (!list.empty()) words.push_back(takeWord(list));
  return words;
}

void appendWord(std::string& list, std::string_view word) { list.append(list.empty() ? "" : " ").append(word); }

bool listsWord(std::string_view list, std::string_view word) {
  while (!list.empty()) {
    if (takeWord(list) == word) return true;
  }
  return false;
}

}  // namespace napor
