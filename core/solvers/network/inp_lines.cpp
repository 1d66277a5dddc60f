#include "solvers/network/inp_lines.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/text.hpp"

namespace napor::network::inp {
namespace {

/// In the order of `Section`, and then those that say nothing of the hydraulics.
constexpr auto headings = std::to_array<std::string_view>(
    {"[JUNCTION", "[RESERVOIR", "[TANK",  "[PIPE",     "[PUMP",     "[VALVE",  "[DEMAND",   "[EMITTER",
     "[STATUS",   "[PATTERN",   "[CURVE", "[CONTROL",  "[RULE",     "[OPTION", "[TIME",     "[COORDINATE",
     "[LEAKAGE",  "[TITLE",     "[TAG",   "[ENERGY",   "[QUALITY",  "[SOURCE", "[REACTION", "[MIXING",
     "[REPORT",   "[VERTICES",  "[LABEL", "[BACKDROP", "[ROUGHNESS"});

constexpr bool isBlank(char c) { return static_cast<unsigned char>(c) <= ' '; }

constexpr bool inHardSpace(std::string_view text, std::size_t at) {
  return text[at] == hardSpace[0] ? at + 1 < text.size() && text[at + 1] == hardSpace[1]
                                  : text[at] == hardSpace[1] && at > 0 && text[at - 1] == hardSpace[0];
}

std::string_view nextLine(std::string_view& text) {
  std::size_t end = 0;
  while (end < text.size() && text[end] != '\n' && text[end] != '\r') ++end;
  const std::string_view line(text.data(), end);
  text.remove_prefix(end);
  if (!text.empty()) text.remove_prefix(text.starts_with("\r\n") ? 2 : 1);
  return line;
}

}  // namespace

Sections::Sections(std::string_view text, HardSpace hardSpaces) : hardSpaces_(hardSpaces) {
  consume(text, "\xEF\xBB\xBF");
  std::size_t links = 0;
  for (std::size_t number = 1; !text.empty() && !fault; ++number) {
    std::string_view line = nextLine(text);
    while (!line.empty() && (isBlank(line.front()) || inHardSpace(line, 0)))
      line.remove_prefix(isBlank(line.front()) ? 1 : hardSpace.size());
    if (isKeyword(line, "[END")) break;
    if (line.starts_with('[')) {
      const auto found =
          std::find_if(headings.begin(), headings.end(), [&](std::string_view name) { return isKeyword(line, name); });
      if (found == headings.end()) fault = {"inp-unknown-word", line, number};
      blocks_.push_back(
          {std::min(static_cast<Section>(found - headings.begin()), Section::Ignored), {text.data(), 0}, number});
    } else if (!blocks_.empty()) {
      Block& block = blocks_.back();
      block.text = {block.text.data(), static_cast<std::size_t>(text.data() - block.text.data())};
      const bool ofLinks = block.section >= Section::Pipes && block.section <= Section::Valves;
      if (ofLinks && !line.empty() && line.front() != ';' && ++links > mostLinks) fault = {"too-many-links", {}, 0};
    }
  }
}

void Sections::takeLine(Block& block, Line& line) const {
  const std::string_view text = nextLine(block.text);
  const bool hardBlanks = hardSpaces_ == HardSpace::Blank;
  const auto blankAt = [&](std::size_t at) { return isBlank(text[at]) || (hardBlanks && inHardSpace(text, at)); };
  line.number = ++block.linesBefore;
  line.words.clear();
  for (std::size_t at = 0; at < text.size() && text[at] != ';';) {
    if (blankAt(at)) {
      ++at;
      continue;
    }
    const bool quoted = text[at] == '"';
    const std::size_t start = at += quoted ? 1 : 0;
    while (at < text.size() && (quoted ? text[at] != '"' : !blankAt(at) && text[at] != ';')) ++at;
    line.words.emplace_back(text.data() + start, at - start);
    at += quoted ? 1 : 0;
  }
}

bool isKeyword(std::string_view word, std::string_view keyword) {
  const auto same = [](char wanted, char c) { return wanted == (c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c); };
  return word.size() >= keyword.size() && std::equal(keyword.begin(), keyword.end(), word.begin(), same);
}

std::optional<double> numberIn(std::string_view word) {
  const auto take = [&](char c) {
    const bool there = word.starts_with(c);
    if (there) word.remove_prefix(1);
    return there;
  };
  const auto takeSign = [&] { return take('-') ? -1.0 : (take('+'), 1.0); };
  const auto takeDigits = [&](double& value) {
    int count = 0;
    for (; !word.empty() && isDigit(word.front()); word.remove_prefix(1), ++count)
      value = 10 * value + (word.front() - '0');
    return count;
  };
  const double sign = takeSign();
  double digits = 0;
  const int whole = takeDigits(digits);
  const bool mayBeThousands = word.starts_with(',') && digits > 0 && whole <= 3;
  const int places = take('.') || take(',') ? takeDigits(digits) : 0;
  double exponent = 0;
  if (take('e') || take('E')) {
    const double direction = takeSign();
    if (takeDigits(exponent) == 0) return std::nullopt;
    exponent *= direction;
  }
  if (whole + places == 0 || !word.empty() || (mayBeThousands && places == 3)) return std::nullopt;
  constexpr std::array powers{1., 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8};
  const auto index = static_cast<std::size_t>(places);
  const double value =
      exponent == 0 && index < powers.size() ? digits / powers[index] : digits * std::pow(10, exponent - places);
  if (!std::isfinite(value)) return std::nullopt;
  return sign * value;
}

bool inRange(std::string_view id, std::string_view first, std::string_view last) {
  const auto leading = [](std::string_view word) {
    return numberIn({word.data(), std::min(word.find_first_not_of("0123456789"), word.size())}).value_or(0);
  };
  if (leading(first) > 0 && leading(last) > 0) return leading(first) <= leading(id) && leading(id) <= leading(last);
  return first <= id && id <= last;
}

std::optional<double> timeIn(std::string_view word, std::string_view unit) {
  double hours = 0;
  for (double part = 1;; part /= 60) {
    const std::size_t colon = std::min(word.find(':'), word.size());
    const std::optional<double> value = numberIn({word.data(), colon});
    if (!value || *value < 0 || *value > 1e9) return std::nullopt;
    hours += part * *value;
    if (colon == word.size()) break;
    word.remove_prefix(colon + 1);
  }
  if (isKeyword(unit, "SEC")) return hours;
  if (isKeyword(unit, "MIN")) return std::round(60 * hours);
  if (isKeyword(unit, "DAY")) hours *= 24;
  if (isKeyword(unit, "AM") || isKeyword(unit, "PM")) hours = std::fmod(hours, 12) + (isKeyword(unit, "PM") ? 12 : 0);
  return std::round(hour * hours);
}

}  // namespace napor::network::inp
