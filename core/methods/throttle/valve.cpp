#include "methods/throttle/valve.hpp"

#include <algorithm>

namespace napor::throttle {
namespace {

constexpr Source clause{"Heating (2.7)"};

struct Duty {
  double flow = 0;
  double drop = 0;
  double kv = 0;
};

Duty complete(const ValveInput& in, Report& report) {
  std::optional<coolant::Stream> stream;
  if (in.liquid) stream = coolant::streamOf(*in.liquid, report);
  const double relative = stream ? stream->liquid.relativeDensity : 1;
  const bool glycol = defineDensity(relative, report);
  Duty duty{stream ? stream->flow() : in.flow, in.drop, in.kv};
  if (!stream) report.set(coolant::flow, in.flow);
  report.set(coolant::pressureDrop, in.drop);
  report.set(kv, in.kv);
  if (duty.kv == 0) {
    duty.kv = report.step(kv, glycol ? "3600*Q*sqrt(s*10^5/Deltap)" : "3600*Q*sqrt(10^5/Deltap)",
                          kvFor(duty.flow, duty.drop, relative), clause);
  } else if (duty.drop == 0) {
    duty.drop = report.step(coolant::pressureDrop, glycol ? "s*10^5*(3600*Q/K_v)^2" : "10^5*(3600*Q/K_v)^2",
                            dropAcross(duty.kv, duty.flow, relative), clause);
  } else {
    duty.flow = report.step(coolant::flow, glycol ? "K_v/3600*sqrt(Deltap/(s*10^5))" : "K_v/3600*sqrt(Deltap/10^5)",
                            duty.kv / kvFor(1, duty.drop, relative), clause);
    if (stream) report.step(coolant::massFlow, "rho*Q", stream->liquid.density * duty.flow, mechanics);
  }
  return duty;
}

/// The nearest mark is chosen, or the next one up where the nearest would starve the circuit.
std::vector<MarkState> statesOf(const ValveInput& in, const Duty& duty) {
  const double rest = in.circuitDrop.value_or(0);
  std::vector<MarkState> states;
  for (const Presetting& mark : in.scale.marks) {
    const double drop = duty.drop * square(duty.kv / mark.kv);
    states.push_back({mark, drop, duty.flow * std::sqrt((duty.drop + rest) / (drop + rest))});
  }
  auto chosen = static_cast<std::size_t>(&nearestPresetting(in.scale.marks, duty.kv) - in.scale.marks.data());
  Report trial;
  if (!checkFlow(states[chosen].flow / duty.flow, in.flowTolerance, trial) && chosen + 1 < states.size()) ++chosen;
  states[chosen].chosen = true;
  return states;
}

/// Returns what the valve and its lockshield lose together at the design flow.
double checkSetting(const ValveInput& in, const Duty& duty, std::span<const MarkState> states, const MarkState& set,
                    Report& report) {
  report.set(presetting, set.mark.mark);
  report.lookup(presetKv, {set.mark.kv, in.scale.source});
  report.step(presetDrop, "Deltap*(K_v/K_set)^2", set.drop, clause);
  report.step(presetFlow,
              in.circuitDrop ? "Q*sqrt((Deltap+Deltap_circuit)/(Deltap_set+Deltap_circuit))" : "Q*K_set/K_v", set.flow,
              "Heating (2.1)");
  report.atMost(openCheck.by(in.scale.source), duty.kv, states.back().mark.kv);
  report.remedy("larger-valve", {{"drop", states.back().drop}});
  const bool throttles = report.atLeast(shutCheck.by(in.scale.source), duty.kv, states.front().mark.kv);
  report.remedy("throttle-elsewhere", {{"drop", duty.drop - states.front().drop}});
  checkFlow(set.flow / duty.flow, in.flowTolerance, report);
  report.remedy("larger-valve", {{"drop", states.back().drop}});
  // As its head closes, the valve takes what its lockshield and the rest of the circuit lost.
  isQuiet(duty.drop + in.circuitDrop.value_or(0), in.quietDrop, report);
  if (!throttles || withinLimit(set.flow, (1 + in.flowTolerance) * duty.flow)) return set.drop;

  const double lockshield = report.step(lockshieldKv, "1/sqrt(1/K_v^2-1/K_set^2)",
                                        1 / std::sqrt(1 / square(duty.kv) - 1 / square(set.mark.kv)), "Heating (2.3)");
  report.condition("set-lockshield", {{"kv", lockshield}});
  return duty.drop;
}

/// `asSet` is the valve's share of the circuit's loss at its mark.
void checkAuthority(double least, double exact, double asSet, double rest, Report& report) {
  if (report.atLeast(authorityCheck, std::min(exact, asSet), least)) return;
  if (withinLimit(least, exact)) return report.remedy("finer-marks");
  report.remedy("more-across-valve", {{"drop", rest * least / (1 - least)}});
}

}  // namespace

std::vector<MarkState> sizeValve(const ValveInput& in, Report& report) {
  const Duty duty = complete(in, report);
  relyOnBackPressure(duty.drop, report);
  if (in.circuitDrop) report.set(circuitDrop, *in.circuitDrop);
  std::vector<MarkState> states;
  double ownDrop = duty.drop;
  double throttled = duty.drop;
  if (!in.scale.marks.empty()) {
    states = statesOf(in, duty);
    const MarkState& set = *std::find_if(states.begin(), states.end(), [](const MarkState& at) { return at.chosen; });
    ownDrop = set.drop;
    throttled = checkSetting(in, duty, states, set, report);
  }
  if (in.circuitDrop) {
    const double rest = *in.circuitDrop;
    const double exact =
        report.step(authority, "Deltap/(Deltap+Deltap_circuit)", duty.drop / (duty.drop + rest), mechanics);
    if (in.minAuthority) checkAuthority(*in.minAuthority, exact, ownDrop / (throttled + rest), rest, report);
  } else if (in.minAuthority) {
    report.skip(authorityCheck, circuitDrop);
  }
  return states;
}

}  // namespace napor::throttle
