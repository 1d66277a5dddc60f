#include "designs/route/costs.hpp"

#include <cmath>

#include "designs/route/terms.hpp"
#include "methods/pump/fields.hpp"

namespace napor::route {

Costs costsOf(const Basis& basis, const Main& main, Report& report) {
  const Economy& economy = basis.economy;
  Costs costs;
  if (basis.heads.pumped) {
    // A pump that is given is throttled, and draws its power whatever the pipe needs.
    const Ends& ends = main.zones.front().ends;
    report.set(common::flow, basis.flow);
    const double head = report.step(pump::head, {}, ends.delivered - ends.suction, mechanics);
    costs.power = report.step(pumpPower, "rho*9.81*Q*H_pump/eta",
                              basis.unitWeight() * basis.flow * head / economy.pumpEfficiency, mechanics);
    if (basis.sewage && basis.sewage->meanFlow)
      report.step(Term{"dailyRunningTime", Quantity::Count, "t_day"}, {}, economy.hoursADay, mechanics);
    costs.energy =
        report.step(yearlyEnergy, "365*t_day*P/1000", costs.power / 1000 * 365 * economy.hoursADay, mechanics);
  }
  if (!economy.pipePrice || (costs.energy > 0 && !economy.energyPrice)) return costs;
  const double years = economy.serviceLife / year;
  const double rate = economy.discountRate;
  const double yearsWorth = rate > 0 ? -std::expm1(-years * std::log1p(rate)) / rate : years;
  costs.lifetime = *economy.pipePrice * main.mass + economy.diggingPrice * main.earthworks.excavation +
                   economy.energyPrice.value_or(0) * costs.energy * yearsWorth;
  report.set(lifetimeCost, *costs.lifetime);
  return costs;
}

double burdenOf(const Basis& basis, const Main& main) {
  Report unseen;
  return basis.economy.decides ? costsOf(basis, main, unseen).lifetime.value_or(0) : main.mass;
}

}  // namespace napor::route
