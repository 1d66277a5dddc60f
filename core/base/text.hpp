#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace napor {

/// Text with the differences between keyboards removed: Latin and Cyrillic in lower case, every space as ' ', every
/// dash as '-', superscripts as digits, '×' as 'x'.
std::string foldText(std::string_view utf8);

std::string without(std::string_view text, std::string_view characters);

/// Removes `prefix` from the front of `text` if it is there.
bool consume(std::string_view& text, std::string_view prefix);

void skipSpaces(std::string_view& text);

/// The words of a list that single spaces separate.
std::vector<std::string_view> wordsOf(std::string_view list);

/// Adds a word to a list that single spaces separate.
void appendWord(std::string& list, std::string_view word);

bool listsWord(std::string_view list, std::string_view word);

constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }

}  // namespace napor
