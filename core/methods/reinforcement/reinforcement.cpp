#include "methods/reinforcement/reinforcement.hpp"

#include <algorithm>
#include <cmath>

#include "base/constants.hpp"
#include "base/roots.hpp"
#include "methods/reinforcement/fields.hpp"

namespace napor::reinforcement {
namespace {

double lossIn(const line::Input& pipe, double flow) { return station::resistanceOf(pipe, flow) * square(flow); }

double flowLosing(const line::Input& pipe, double head) { return line::flowAtLoss(pipe, head).value_or(0); }

/// Of a whole line like `pipe` that carries `flow` and loses `head`.
double boreFor(line::Input pipe, double flow, double head) {
  const auto spare = [&](double logBore) {
    pipe.bore = std::exp(logBore);
    return std::log(head / lossIn(pipe, flow));
  };
  const double narrowest = std::log(std::max(1e-3, 4 * pipe.friction.roughness));
  return std::exp(findRoot(spare, narrowest, 20, 1e-12).value_or(narrowest));
}

/// The loss with an added line over the whole length. It is below `alone`, the loss without one.
double lossTogether(const Input& in, double bore, double alone) {
  line::Input added = in.main.line;
  added.bore = bore;
  const auto surplus = [&](double logHead) {
    const double head = std::exp(logHead);
    return std::log((in.main.lines * flowLosing(in.main.line, head) + flowLosing(added, head)) / in.newFlow);
  };
  const double least = std::log(alone) - 60;
  return std::exp(findRoot(surplus, least, std::log(alone), 1e-12).value_or(least));
}

/// By the pipes' own law, at the flows that they will carry, where the norm keeps each resistance as it was. False
/// where by that law the present lines are enough.
bool sizeAddedLine(const Input& in, double head, Report& report) {
  const line::Input& old = in.main.line;
  const double extra = in.newFlow - in.main.lines * flowLosing(old, head);
  const double alone = lossIn(old, in.newFlow / in.main.lines);
  if (extra <= 0 || alone <= head) return false;
  const double least = report.step(leastBore, {}, boreFor(old, extra, head), "iteration");
  double length = old.length;
  if (in.addedBore) {
    const bool enough = report.atLeast(boreCheck, *in.addedBore, least);
    report.remedy("wider-added-line", {{"bore", least}});
    if (!enough) return true;
    const Source law = old.friction.law->source;
    report.step(Term{"lossAlone", Quantity::Head, "h_1"}, {}, alone, law);
    const double together =
        report.step(Term{"lossTogether", Quantity::Head, "h_2"}, {}, lossTogether(in, *in.addedBore, alone), law);
    length =
        report.step(addedLength, "L*(h_1-h)/(h_1-h_2)", length * (alone - head) / (alone - together), "TKP (6.10)");
  }
  report.condition("added-line-alike", {{"length", length}});
  return true;
}

/// `flow` is what the pumps will give after the change.
void checkPumpsAfter(const Input& in, double flow, Report& report) {
  if (in.pumps.curve) {
    station::checkRange(*in.pumps.curve, flow / in.newPumpCount, report);
  } else if (!in.pumps.resistance) {
    report.condition("no-pumps");
  } else if (*in.pumps.resistance > 0) {
    report.condition("pumps-within-curve", {{"flow", flow}});
  }
}

}  // namespace

bool reinforce(const Input& in, Report& report) {
  const double ofLine = station::lineResistanceOf(in.main, in.flow, boreCheck, report);
  const double ofPumps = station::pumpResistanceOf(in.pumps, report);
  report.set(newFlow, in.newFlow);
  report.set(newPumpCount, in.newPumpCount);
  const double ratio = report.step(flowRatio, "Q_new/Q", in.newFlow / in.flow, "TKP (6.9)");
  const double ofMain = report.step(mainResistance, "S_line/m^2", ofLine / square(in.main.lines), "TKP (6.2)");
  const double total = report.step(station::systemResistance, "S_pump+S_station+S_main",
                                   ofPumps + in.main.pipework + ofMain, "TKP (6.2)");
  const double after =
      report.step(Term{"newStationResistance", Quantity::Number, "S_new"}, "S_pump*(N/N_new)^2+S_station",
                  ofPumps * square(in.pumps.count / in.newPumpCount) + in.main.pipework, "TKP (6.5)");
  const double allowed =
      report.step(allowedResistance, "S_total/alpha^2-S_new", total / square(ratio) - after, "TKP (6.9)");
  if (after > 0) {
    report.atMost(stationCheck, in.newFlow,
                  report.step(Term{"greatestFlow", Quantity::Flow, "Q_max"}, "Q*sqrt(S_total/S_new)",
                              in.flow * std::sqrt(total / after), mechanics));
    report.remedy("more-pumps");
  }
  station::checkPumps(in.main, in.pumps, in.flow, total, report);
  // Added pumps may give more than is asked, with no added line.
  checkPumpsAfter(in, std::max(in.newFlow, in.flow * std::sqrt(total / (after + ofMain))), report);
  if (allowed <= 0) return false;

  if (allowed < ofMain * (1 - 1e-6)) {
    report.step(addedResistance, "1/(1/sqrt(S_needed)-1/sqrt(S_main))^2",
                1 / square(1 / std::sqrt(allowed) - 1 / std::sqrt(ofMain)), "TKP (6.8)");
    if (!in.main.pipe) return false;
    const double head = report.step(Term{"allowedLoss", Quantity::Head, "h"}, "S_needed*Q_new^2",
                                    allowed * square(in.newFlow), mechanics);
    if (sizeAddedLine(in, head, report)) return true;
  }
  report.advise("no-line-needed");
  return false;
}

}  // namespace napor::reinforcement
