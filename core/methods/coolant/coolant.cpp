#include "methods/coolant/coolant.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "catalog/water.hpp"

namespace napor::coolant {
namespace {

/// W/K, with the properties of the mean temperature.
double capacityRate(const Input& in, double back) {
  const Liquid mean = in.coolant.at((in.supply.value_or(back) + back) / 2);
  const double density = in.temperature ? in.coolant.at(*in.temperature).density : mean.density;
  return mean.heatCapacity * in.massFlow.value_or(in.flow.value_or(0) * density);
}

double returnAfterLoad(const Input& in, double supply, double load) {
  double back = supply;
  for (int i = 0; i < 20; ++i) back = supply - load / capacityRate(in, back);
  return back;
}

double temperatureOf(const Input& in, std::optional<double> back, Report& report) {
  if (!in.temperature && in.supply && back)
    return report.step(temperature, "(t_supply+t_return)/2", (*in.supply + *back) / 2, mechanics);
  return report.lookup(temperature, {in.temperature.value_or(in.supply.value_or(back.value_or(0))), typedIn});
}

/// With both ends' temperatures known, the load and the flow each give the other.
void balanceHeat(const Input& in, double supply, double back, Stream& stream, Report& report) {
  const double capacity =
      report.lookup(heatCapacity, {in.coolant.at((supply + back) / 2).heatCapacity, in.coolant.source()});
  if (!in.load) {
    report.step(heatLoad, "c*G*(t_supply-t_return)", capacity * stream.massFlow * (supply - back), mechanics);
  } else if (in.hasFlow()) {
    report.step(returnTemperature, "t_supply-W/(c*G)", back, mechanics);
  } else {
    stream.massFlow = massFlowFor(*in.load, capacity, supply - back, report);
  }
}

}  // namespace

Liquid Coolant::at(double celsius) const {
  if (glycol == nullptr)
    return {celsius, water::density(celsius), water::kinematicViscosity(celsius), water::heatCapacity(celsius)};
  const glycol::Properties mixture = glycol::propertiesOf(*glycol, glycolShare, celsius);
  return {celsius, mixture.density, mixture.viscosity, mixture.heatCapacity,
          mixture.density / water::density(std::max(celsius, 0.0))};
}

Datum Coolant::freezesAt() const {
  if (glycol == nullptr) return {0, water::source};
  const auto near = [&](double share) { return std::abs(glycolShare - share) < 1e-9; };
  return {glycol::freezingPoint(*glycol, glycolShare),
          near(0.3) || near(0.4) || near(0.5) ? glycol::source : ourChoice};
}

double Coolant::hottestFitted() const { return glycol != nullptr ? glycol::hottestFitted : water::hottestFitted; }

Source Coolant::source() const { return glycol != nullptr ? glycol::source : water::source; }

void describe(const Coolant& coolant, double hottest, Report& report) {
  if (coolant.glycol != nullptr) {
    report.lookup(freezingPoint, coolant.freezesAt());
  } else if (hottest > 100) {
    const Entry boiling{"pressure", water::vapourPressure(hottest) - atmosphere};
    report.warn("water-boils", {boiling});
    report.condition("water-boils", {boiling});
  }
}

double loadCarried(const Input& in, double coldest) {
  const double cooling = in.supply.value_or(coldest) - coldest;
  return cooling > 0 ? capacityRate(in, coldest) * cooling : 0;
}

double massFlowFor(double load, double capacity, double cooling, Report& report) {
  return report.step(massFlow, "W/(c*(t_supply-t_return))", load / (capacity * cooling), mechanics);
}

Stream streamOf(const Input& in, Report& report) {
  std::optional<double> back = in.back;
  if (in.load && in.supply && in.hasFlow()) back = returnAfterLoad(in, *in.supply, *in.load);
  if (in.load) report.set(heatLoad, *in.load);
  if (in.supply) report.set(supplyTemperature, *in.supply);
  if (back) report.set(returnTemperature, *back);

  const double at = temperatureOf(in, back, report);
  Stream stream{in.coolant, in.coolant.at(at), in.massFlow.value_or(0),
                std::max({at, in.supply.value_or(at), back.value_or(at)})};
  describe(in.coolant, stream.hottest, report);
  report.lookup(common::density, {stream.liquid.density, in.coolant.source()});
  if (!in.load && !in.hasFlow()) return stream;

  if (in.massFlow) report.set(massFlow, *in.massFlow);
  if (in.flow) {
    report.set(flow, *in.flow);
    stream.massFlow = report.step(massFlow, "rho*Q", stream.liquid.density * *in.flow, mechanics);
  }
  if (in.supply && back) balanceHeat(in, *in.supply, *back, stream, report);
  if (!in.flow) report.step(flow, "G/rho", stream.flow(), mechanics);
  return stream;
}

}  // namespace napor::coolant
