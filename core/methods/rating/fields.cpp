#include "methods/rating/fields.hpp"

#include "base/constants.hpp"

namespace napor::rating {

Input readInput(Sheet& sheet) { return {sheet.number(common::temperature), sheet.numberIfGiven(pressureClass)}; }

bool temperatureSuits(Sheet& sheet, const Material& material) {
  if (withinLimit(sheet.number(common::temperature), hottestRated(material))) return true;
  sheet.refuse(common::temperature, "too-hot", {{"material", material.id}, {"max", hottestRated(material)}});
  return false;
}

std::optional<Rating> read(Sheet& sheet, const Pipe& pipe) {
  if (!temperatureSuits(sheet, *pipe.material)) return std::nullopt;
  return rate(pipe, readInput(sheet), sheet);
}

}  // namespace napor::rating
