#include "methods/throttle/fields.hpp"

#include "methods/section/section.hpp"

namespace napor::throttle {
namespace {

bool twoAreGiven(Sheet& sheet, const Field& size, std::string_view names) {
  const bool drop = sheet.has(coolant::pressureDrop);
  if (static_cast<int>(coolant::flowGiven(sheet)) + static_cast<int>(drop) + static_cast<int>(sheet.has(size)) == 2)
    return true;
  sheet.refuse(drop ? size : coolant::pressureDrop, "give-two", {{"fields", names}});
  return false;
}

std::optional<coolant::Input> readLiquid(Sheet& sheet) {
  // °C, at which the source works its examples.
  constexpr double usualTemperature = 70;
  std::optional<coolant::Input> liquid = coolant::read(sheet, usualTemperature);
  if (liquid && sheet.has(coolant::temperature) && !liquid->load) {
    sheet.unused(coolant::supplyTemperature);
    sheet.unused(coolant::returnTemperature);
    liquid->supply = liquid->back = std::nullopt;
  }
  return liquid;
}

}  // namespace

Scale readScale(Sheet& sheet, std::string_view id) {
  if (const Thermostat* listed = findById(thermostats, id)) return scaleOf(*listed, sheet.flag(halfSteps), sheet);
  if (id != "custom") return {};
  Scale scale{{}, "given"};
  for (const Row& row : sheet.rows(markList)) {
    if (!scale.marks.empty() && row.number(kv) <= scale.marks.back().kv) {
      sheet.refuse(markList, "must-rise", {{"row", static_cast<double>(scale.marks.size() + 1)}, {"column", kv.id}});
      return {};
    }
    scale.marks.push_back({row.word(presetting), row.number(kv)});
  }
  return scale;
}

std::optional<ValveInput> readValve(Sheet& sheet) {
  if (!twoAreGiven(sheet, kv, "flow pressureDrop kv")) return std::nullopt;
  ValveInput in{std::nullopt,     sheet.number(coolant::flow),      sheet.number(coolant::pressureDrop),
                sheet.number(kv), sheet.numberIfGiven(circuitDrop), sheet.numberIfGiven(minAuthority)};
  if (sheet.has(coolant::massFlow) || sheet.has(coolant::heatLoad) || sheet.has(coolant::temperature) ||
      sheet.word(coolant::fluid) != "water") {
    in.liquid = readLiquid(sheet);
    if (!in.liquid) return std::nullopt;
  }
  in.scale = readScale(sheet, sheet.word(thermostat));
  if (sheet.refused()) return std::nullopt;
  if (!in.scale.marks.empty()) {
    in.flowTolerance = sheet.number(flowTolerance);
    in.quietDrop = sheet.number(quietValveDrop);
  }
  return in;
}

std::optional<OrificeInput> readOrifice(Sheet& sheet) {
  if (!twoAreGiven(sheet, orificeBore, "massFlow pressureDrop orificeBore")) return std::nullopt;
  OrificeInput in{std::nullopt,
                  sheet.number(coolant::massFlow),
                  sheet.number(coolant::pressureDrop),
                  sheet.number(orificeBore),
                  sheet.number(minOrifice),
                  sheet.numberIfGiven(section::bore)};
  if (sheet.has(coolant::flow) || sheet.has(coolant::heatLoad) || sheet.word(coolant::fluid) != "water") {
    in.liquid = readLiquid(sheet);
    if (!in.liquid) return std::nullopt;
  }
  return in;
}

}  // namespace napor::throttle
