#include "sheet/plausibility.hpp"

#include <vector>

#include "base/text.hpp"

namespace napor {
namespace {

const Unit* unitOf(std::string_view id, Dimension dimension) {
  for (const Unit& unit : allUnits()) {
    if (unit.id == id && unit.dimension == dimension) return &unit;
  }
  return nullptr;
}

}  // namespace

std::optional<Reading> likelyReading(double value, Quantity quantity, double least, double most) {
  const QuantityInfo& info = infoOf(quantity);
  std::vector<std::string_view> meant = wordsOf(info.offered);
  meant.insert(meant.begin(), info.si);
  // A program gives a bare number in the base unit, and the page one in the unit that it shows.
  for (const std::string_view takenId : {info.base, info.si}) {
    const Unit* taken = unitOf(takenId, info.dimension);
    if (taken == nullptr) continue;
    const double number = value * taken->per / taken->times + taken->zero;
    for (const std::string_view id : meant) {
      const Unit* unit = unitOf(id, info.dimension);
      if (unit != nullptr && unit->toBase(number) >= least && unit->toBase(number) <= most) return Reading{number, id};
    }
  }
  return std::nullopt;
}

}  // namespace napor
