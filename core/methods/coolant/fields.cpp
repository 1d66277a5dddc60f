#include "methods/coolant/fields.hpp"

#include <algorithm>

#include "base/constants.hpp"

namespace napor::coolant {
namespace {

bool isLiquidAt(Sheet& sheet, const Coolant& coolant, const Field& field) {
  if (!sheet.has(field)) return true;
  const double value = sheet.peek(field);
  const double freezing = coolant.freezesAt().value;
  if (coolant.glycol == nullptr) {
    if (value < freezing) sheet.refuse(field, "frozen-water");
  } else if (withinLimit(value, freezing)) {
    sheet.refuse(field, "frozen-glycol", {{"temperature", freezing}});
  } else if (!withinLimit(value, coolant.hottestFitted())) {
    sheet.refuse(field, "glycol-too-hot", {{"max", coolant.hottestFitted()}});
  }
  return !sheet.refused();
}

/// Refuses a load that the flow given cannot carry before it has cooled to the return, or else to the room.
bool carriesLoad(Sheet& sheet, const Input& in, double load) {
  const double coldest = in.back ? *in.back : std::max(sheet.number(roomTemperature), in.coolant.freezesAt().value);
  const double most = loadCarried(in, coldest);
  // A flow copied from a printed result is rounded to three digits.
  constexpr double rounding = 1.005;
  if (load <= most * (in.back ? rounding : 1)) return true;
  sheet.refuse(heatLoad, "load-not-carried", {{"max", most}, {"temperature", coldest}});
  return false;
}

}  // namespace

std::optional<Coolant> readCoolant(Sheet& sheet) {
  Coolant coolant;
  if (const std::string_view id = sheet.word(fluid); id != "water")
    coolant = {id == "ethylene-glycol" ? &glycol::ethylene : &glycol::propylene, sheet.number(glycolShare)};
  for (const Field* field : {&temperature, &supplyTemperature, &returnTemperature}) {
    if (!isLiquidAt(sheet, coolant, *field)) return std::nullopt;
  }
  constexpr double leastCooling = 0.1;  // K
  if (sheet.has(supplyTemperature) && sheet.has(returnTemperature) &&
      sheet.peek(returnTemperature) + leastCooling > sheet.peek(supplyTemperature) + 1e-9) {
    return sheet.refuse(returnTemperature, "return-not-cooler");
  }
  return coolant;
}

bool flowGiven(const Sheet& sheet) { return sheet.has(flow) || sheet.has(massFlow) || sheet.has(heatLoad); }

std::optional<Input> read(Sheet& sheet, std::optional<double> usual) {
  const std::optional<Coolant> coolant = readCoolant(sheet);
  if (!coolant) return std::nullopt;
  Input in{*coolant,
           sheet.numberIfGiven(temperature),
           sheet.numberIfGiven(supplyTemperature),
           sheet.numberIfGiven(returnTemperature),
           sheet.numberIfGiven(heatLoad),
           sheet.numberIfGiven(massFlow),
           sheet.numberIfGiven(flow)};
  if (in.massFlow && in.flow) return sheet.refuse(flow, "conflict", {{"other", massFlow.id}});
  if (in.load && !in.supply) return sheet.refuse(supplyTemperature, "needed-with", {{"other", heatLoad.id}});
  if (in.load && !in.hasFlow() && !in.back)
    return sheet.refuse(returnTemperature, "needed-with", {{"other", heatLoad.id}});
  if (in.load && in.hasFlow() && !carriesLoad(sheet, in, *in.load)) return std::nullopt;
  if (in.temperature || in.supply || in.back) return in;
  if (!usual) return sheet.refuse(temperature, "required");
  in.temperature = sheet.numberOr(temperature, {*usual, ourChoice});
  return in;
}

}  // namespace napor::coolant
