#include "methods/cross_connections/cross_connections.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "methods/cross_connections/fields.hpp"

namespace napor::cross_connections {

void divide(const Input& in, Report& report) {
  const double lines = in.main.lines;
  const double ofLine = station::lineResistanceOf(in.main, in.flow.value_or(0), flowCheck, report);
  const double ofPumps = station::pumpResistanceOf(in.pumps, report);
  const double total = report.step(station::systemResistance, "S_pump+S_station+S_line/m^2",
                                   ofPumps + in.main.pipework + ofLine / square(lines), "TKP (6.2)");
  // What shutting one whole line would add.
  const double outage = ofLine * (2 * lines - 1) / square(lines * (lines - 1));

  report.set(requiredShare, in.requiredShare);
  const double exact =
      report.step(exactCount, "rho_0^2*(2*m-1)*S_line/(m^2*(1-rho_0^2)*(m-1)^2*S_total)",
                  square(in.requiredShare) * outage / ((1 - square(in.requiredShare)) * total), "TKP (6.2)");
  const double enough = std::max(1.0, std::ceil(exact * (1 - 1e-10)));
  const double count =
      report.lookup(sectionCount, in.sectionCount ? Datum{*in.sectionCount, typedIn} : Datum{enough, "TKP 6.1.4"});
  report.set(connectionCount, count - 1);
  const double share = report.step(emergencyShare, "sqrt(S_total/(S_total+S_line*(2*m-1)/(n*m^2*(m-1)^2)))",
                                   std::sqrt(total / (total + outage / count)), "TKP (6.6)");
  const bool passed = report.atLeast(flowCheck, share, in.requiredShare);
  report.remedy("more-sections", {{"count", enough}});
  if (passed && !withinLimit(requiredShare.fallback.number, share))
    report.condition("low-emergency-flow-accepted", {{"share", share}});
  if (in.main.pipe && count > 1) report.condition("sections-even", {{"length", in.main.line.length / count}});

  if (in.flow) {
    station::checkPumps(in.main, in.pumps, *in.flow, total, report);
  } else if (in.pumps.curve) {
    report.skip(pump::reachCheck, station::flow);
    report.skip(pump::leastFlowCheck, station::flow);
    station::checkShutIn(in.main, in.pumps.curve->greatestHead(), 0, report);
  }
}

}  // namespace napor::cross_connections
