#include "base/parse.hpp"

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>

#include "base/text.hpp"

namespace napor {
namespace {

constexpr auto npos = std::string_view::npos;
constexpr std::size_t longestNumber = 100;
constexpr Parsed notANumber{0, ParseFault::NotANumber};

/// Digits, points and commas, with the spaces that stand between two digits.
std::string_view takeNumeral(std::string_view& text, bool spaced) {
  std::size_t end = 0;
  for (; end < text.size(); ++end) {
    const char c = text[end];
    const bool innerSpace =
        spaced && c == ' ' && end > 0 && isDigit(text[end - 1]) && end + 1 < text.size() && isDigit(text[end + 1]);
    if (!isDigit(c) && c != '.' && c != ',' && !innerSpace) break;
  }
  const std::string_view numeral(text.data(), end);
  text.remove_prefix(end);
  return numeral;
}

/// Where the fraction starts: at the last point or comma, unless that sign repeats and so marks thousands.
std::size_t decimalMark(std::string_view numeral) {
  const std::size_t last = numeral.find_last_of(".,");
  return last != npos && numeral.find(numeral[last]) == last ? last : numeral.size();
}

/// Plain digits, or one to three of them followed by groups of three behind one kind of separator.
bool wellGrouped(std::string_view whole) {
  const std::size_t first = whole.find_first_of(" .,");
  if (first == npos) return true;
  if (first == 0 || first > 3 || whole[0] == '0' || (whole.size() - first) % 4 != 0) return false;
  for (std::size_t i = first; i < whole.size(); ++i) {
    if ((i - first) % 4 == 0 ? whole[i] != whole[first] : !isDigit(whole[i])) return false;
  }
  return true;
}

bool commaCouldMarkThousands(std::string_view numeral) {
  const std::size_t comma = numeral.find(',');
  return comma != npos && comma == decimalMark(numeral) && wellGrouped(numeral);
}

std::optional<int> takeExponent(std::string_view& text) {
  std::string_view rest = text;
  if (!consume(rest, "e") && !consume(rest, "е")) return 0;
  const bool negative = consume(rest, "-");
  if (!negative) consume(rest, "+");
  if (rest.empty() || !isDigit(rest.front())) return std::nullopt;
  int exponent = 0;
  for (; !rest.empty() && isDigit(rest.front()); rest.remove_prefix(1)) {
    exponent = std::min(exponent * 10 + (rest.front() - '0'), 9999);
  }
  text = rest;
  return negative ? -exponent : exponent;
}

/// Correctly rounded up to 15 digits and 10^±22, which covers what people type; `strtod` would follow the C locale.
Parsed valueOf(std::string_view numeral, int exponent) {
  const std::size_t mark = decimalMark(numeral);
  if (numeral.size() > longestNumber || !wellGrouped({numeral.data(), mark})) return notANumber;
  double digits = 0;
  bool any = false;
  for (std::size_t i = 0; i < numeral.size(); ++i) {
    if (!isDigit(numeral[i])) {
      if (i > mark) return notANumber;
      continue;
    }
    digits = digits * 10 + (numeral[i] - '0');
    any = true;
    if (i > mark) --exponent;
  }
  if (!any) return notANumber;
  if (digits == 0) return {0};
  const double value = exponent < 0 ? digits / std::pow(10.0, -exponent) : digits * std::pow(10.0, exponent);
  return std::isfinite(value) ? Parsed{value} : notANumber;
}

bool hasCyrillic(std::string_view text) { return text.find_first_of("\xD0\xD1") != npos; }

/// 'ПК4+25,5' is 4 pickets of 100 m and 25.5 m, as is '4+25.5'; 'km 1+250' counts kilometres, and '4+25 ft' feet.
/// Empty for text of any other form.
std::optional<Parsed> parseStation(std::string_view rest) {
  const bool picket = consume(rest, "пк") || consume(rest, "pk");
  const bool kilometre = !picket && (consume(rest, "км") || consume(rest, "km"));
  skipSpaces(rest);
  const Parsed whole = takeDecimal(rest);
  skipSpaces(rest);
  const bool plus = whole.fault == ParseFault::None && consume(rest, "+");
  if (!plus && !picket) return std::nullopt;
  skipSpaces(rest);
  const Parsed part = plus ? takeDecimal(rest) : Parsed{0};
  const double span = kilometre ? 1000 : 100;
  if (whole.fault != ParseFault::None || part.fault != ParseFault::None) return notANumber;
  if (whole.value != std::floor(whole.value) || part.value >= span) return notANumber;
  skipSpaces(rest);
  const Unit* unit = findUnit(rest.empty() ? "m" : rest, Quantity::Chainage);
  const bool feet = unit != nullptr && unit->id == "ft" && !picket && !kilometre;
  if (!feet && (unit == nullptr || unit->id != "m")) return Parsed{0, ParseFault::WrongUnit};
  return Parsed{unit->toBase(whole.value * span + part.value)};
}

}  // namespace

Parsed takeDecimal(std::string_view& text) { return valueOf(takeNumeral(text, false), 0); }

Parsed parseQuantity(std::string_view text, Quantity quantity) {
  const std::string folded = foldText(text);
  std::string_view rest = folded;
  skipSpaces(rest);
  if (quantity == Quantity::Chainage) {
    if (const std::optional<Parsed> station = parseStation(rest)) return *station;
  }
  const bool negative = consume(rest, "-");
  if (!negative) consume(rest, "+");
  skipSpaces(rest);

  const std::string_view numeral = takeNumeral(rest, true);
  const std::optional<int> exponent = takeExponent(rest);
  if (!exponent) return notANumber;
  const Parsed magnitude = valueOf(numeral, *exponent);
  if (magnitude.fault != ParseFault::None) return magnitude;
  double value = negative ? -magnitude.value : magnitude.value;

  skipSpaces(rest);
  if (!rest.empty()) {
    const Unit* unit = findUnit(rest, quantity);
    if (unit == nullptr) return {0, ParseFault::WrongUnit};
    value = unit->toBase(value);
  }
  if (*exponent == 0 && commaCouldMarkThousands(numeral) && !hasCyrillic(rest)) return {0, ParseFault::AmbiguousComma};
  return std::isfinite(value) ? Parsed{value} : notANumber;
}

}  // namespace napor
