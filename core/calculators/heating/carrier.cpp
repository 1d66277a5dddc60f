#include "calculators/heating/carrier.hpp"

#include <algorithm>

#include "base/constants.hpp"
#include "catalog/water.hpp"

namespace napor::carrier {
namespace {

/// The least difference of temperatures from which a flow is worked out, K.
constexpr double leastCooling = 0.1;

double showHeatCapacity(Sheet& sheet, const heating::Coolant& coolant, double at) {
  return sheet.lookup(heatCapacity, {coolant.at(at).heatCapacity, sourceOf(coolant)});
}

/// The return temperature that a load leaves in a given flow. Empty if the flow cannot carry the load.
std::optional<double> returnAfterLoad(Sheet& sheet, const heating::Coolant& coolant) {
  const double supply = sheet.number(supplyTemperature);
  const double load = sheet.number(heatLoad);
  const bool limited = sheet.has(returnTemperature);
  const double room = limited ? 0 : sheet.numberOr(roomTemperature, {roomTemperature.fallback.number, ourChoice});
  const double coldest = limited ? sheet.number(returnTemperature) : std::max(room, coolant.freezingPoint());
  const auto carried = [&](double back) {
    const heating::Liquid mean = coolant.at((supply + back) / 2);
    const double density = sheet.has(temperature) ? coolant.at(sheet.peek(temperature)).density : mean.density;
    return mean.heatCapacity * (sheet.has(massFlow) ? sheet.peek(massFlow) : sheet.peek(flow) * density);
  };
  // A flow copied from a printed result is rounded to three digits.
  constexpr double rounding = 1.005;
  const double most = coldest < supply ? carried(coldest) * (supply - coldest) : 0;
  if (load > most * (limited ? rounding : 1)) {
    return sheet.refuse(heatLoad, "load-not-carried", {{"max", most}, {"temperature", coldest}});
  }
  double back = coldest;
  for (int i = 0; i < 20; ++i) back = supply - load / carried(back);
  return back;
}

std::optional<double> readTemperature(Sheet& sheet, std::optional<double> back, std::optional<double> usual) {
  if (sheet.has(temperature)) return sheet.number(temperature);
  const std::optional<double> supply = sheet.numberIfGiven(supplyTemperature);
  if (supply && back) {
    sheet.set(returnTemperature, *back);
    return sheet.step(temperature, "(t_supply+t_return)/2", (*supply + *back) / 2, mechanics);
  }
  if (supply || back) {
    sheet.set(temperature, supply ? *supply : *back);
    return supply ? supply : back;
  }
  if (!usual) return sheet.refuse(temperature, "required");
  return usual;
}

}  // namespace

heating::Coolant readCoolant(Sheet& sheet) {
  const std::string_view id = sheet.word(fluid);
  if (id == "water") return {};
  const heating::Coolant coolant{id == "ethylene-glycol" ? &glycol::ethylene : &glycol::propylene,
                                 sheet.number(glycolShare)};
  const auto listed = [&](double share) { return std::abs(coolant.glycolShare - share) < 1e-9; };
  const bool tabulated = listed(0.3) || listed(0.4) || listed(0.5);
  sheet.lookup(freezingPoint, {coolant.freezingPoint(), tabulated ? glycol::source : ourChoice});
  return coolant;
}

bool isLiquidAt(Sheet& sheet, const heating::Coolant& coolant, const Field& field) {
  if (!sheet.has(field)) return true;
  const double value = sheet.number(field);
  if (coolant.glycol == nullptr) {
    if (value < 0) sheet.refuse(field, "frozen-water");
    if (value > 100) sheet.warn("water-boils", {{"pressure", water::vapourPressure(value) - atmosphere}});
  } else if (withinLimit(value, coolant.freezingPoint())) {
    sheet.refuse(field, "frozen-glycol", {{"temperature", coolant.freezingPoint()}});
  } else if (!withinLimit(value, coolant.hottestFitted())) {
    sheet.refuse(field, "glycol-too-hot", {{"max", coolant.hottestFitted()}});
  }
  return !sheet.refused();
}

bool cools(Sheet& sheet) {
  if (!sheet.has(supplyTemperature) || !sheet.has(returnTemperature)) return true;
  if (sheet.number(returnTemperature) + leastCooling <= sheet.number(supplyTemperature) + 1e-9) return true;
  sheet.refuse(returnTemperature, "return-not-cooler");
  return false;
}

Source sourceOf(const heating::Coolant& coolant) { return coolant.glycol != nullptr ? glycol::source : water::source; }

bool showRelativeDensity(Sheet& sheet, const heating::Coolant& coolant, const heating::Liquid& liquid) {
  if (coolant.glycol != nullptr) sheet.lookup(relativeDensity, {liquid.relativeDensity, glycol::source});
  return coolant.glycol != nullptr;
}

bool flowGiven(const Sheet& sheet) { return sheet.has(flow) || sheet.has(massFlow) || sheet.has(heatLoad); }

std::optional<Stream> readStream(Sheet& sheet, std::optional<double> usual) {
  const heating::Coolant coolant = readCoolant(sheet);
  for (const Field* field : {&temperature, &supplyTemperature, &returnTemperature}) {
    if (!isLiquidAt(sheet, coolant, *field)) return std::nullopt;
  }
  if (!cools(sheet)) return std::nullopt;
  if (sheet.has(massFlow) && sheet.has(flow)) return sheet.refuse(flow, "conflict", {{"other", massFlow.id}});
  const bool given = sheet.has(massFlow) || sheet.has(flow);
  const bool loaded = sheet.has(heatLoad);
  if (loaded && !sheet.has(supplyTemperature)) {
    return sheet.refuse(supplyTemperature, "needed-with", {{"other", heatLoad.id}});
  }
  if (loaded && !given && !sheet.has(returnTemperature)) {
    return sheet.refuse(returnTemperature, "needed-with", {{"other", heatLoad.id}});
  }
  const std::optional<double> back =
      loaded && given ? returnAfterLoad(sheet, coolant) : sheet.numberIfGiven(returnTemperature);
  if (sheet.refused()) return std::nullopt;
  const std::optional<double> at = readTemperature(sheet, back, usual);
  if (!at) return std::nullopt;
  const bool taken = !sheet.has(temperature) && !sheet.has(supplyTemperature) && !back;
  if (taken) sheet.numberOr(temperature, {*at, ourChoice});

  Stream stream{coolant, coolant.at(*at)};
  sheet.lookup(common::density, {stream.liquid.density, sourceOf(coolant)});
  const bool bothEnds = back && sheet.has(supplyTemperature);
  const double cooling = bothEnds ? sheet.number(supplyTemperature) - *back : 0;
  const double capacity = bothEnds && flowGiven(sheet) ? showHeatCapacity(sheet, coolant, *back + cooling / 2) : 0;
  if (sheet.has(flow)) {
    stream.massFlow = sheet.step(massFlow, "rho*Q", stream.liquid.density * sheet.number(flow), mechanics);
  } else if (sheet.has(massFlow) || loaded) {
    stream.massFlow = given ? sheet.number(massFlow)
                            : sheet.step(massFlow, "W/(c*(t_supply-t_return))",
                                         sheet.number(heatLoad) / (capacity * cooling), mechanics);
    sheet.step(flow, "G/rho", stream.flow(), mechanics);
  }
  if (given && loaded && back) sheet.step(returnTemperature, "t_supply-W/(c*G)", *back, mechanics);
  if (given && !loaded && bothEnds) {
    sheet.step(heatLoad, "c*G*(t_supply-t_return)", capacity * stream.massFlow * cooling, mechanics);
  }
  return stream;
}

}  // namespace napor::carrier
