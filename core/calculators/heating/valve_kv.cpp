#include "base/constants.hpp"
#include "calculators/heating/group.hpp"
#include "calculators/heating/presets.hpp"

namespace napor {
namespace {

constexpr Source clause{"Heating (2.7)"};
/// °C, at which the source works its examples.
constexpr double usualTemperature = 70;

constexpr Field thermostat = presets::thermostat.byDefault("none");
constexpr Field circuitDrop = number(Term{"circuitDrop", Quantity::Drop, "Deltap_circuit"}, 0, 1e8);
constexpr Field minAuthority = number(Term{"minAuthority", Quantity::Number, "a_min"}, 0, 0.99);

constexpr auto fields =
    join(std::array{carrier::flow, carrier::massFlow, carrier::pressureDrop, carrier::kv, circuitDrop, thermostat,
                    presets::scale, presets::halfSteps.more(), minAuthority.more()},
         carrier::throttledFields);

constexpr Term authority{"authority", Quantity::Number, "a"};
constexpr Term presetKv{"presetKv", Quantity::Kv, "K_set"};
constexpr Term presetDrop{"presetDrop", Quantity::Drop, "Deltap_set"};
constexpr Term presetFlow{"presetFlow", Quantity::Flow, "Q_set"};
constexpr auto outputs =
    terms(carrier::kv, carrier::pressureDrop, carrier::flow, carrier::massFlow.maybe(), authority.maybe(),
          presets::presetting.maybe(), presetKv.maybe(), presetDrop.maybe(), presetFlow.maybe());

constexpr CheckSpec openCheck{Term{"valve-opens-enough", Quantity::Kv}, thermostatSource};
constexpr CheckSpec shutCheck{Term{"valve-throttles-enough", Quantity::Kv}, thermostatSource};
constexpr CheckSpec authorityCheck{Term{"authority"}, "given"};
constexpr std::array checks{openCheck, shutCheck, authorityCheck};

constexpr auto scaleColumns =
    terms(presets::presetting, carrier::kv, carrier::pressureDrop, carrier::flow, common::chosen);
constexpr std::array tables{TableSpec{Term{"presettings"}, scaleColumns}};

constexpr auto example = std::to_array<Entry>({{"massFlow", 60 / hour},
                                               {"pressureDrop", 6000},
                                               {"circuitDrop", 4000},
                                               {"thermostat", "ra-n-15"},
                                               {"temperature", 70}});

struct Duty {
  double flow = 0;
  double drop = 0;
  double kv = 0;
  double relativeDensity = 1;
  bool glycol = false;
};

/// Empty if refused.
std::optional<Duty> readDuty(Sheet& sheet) {
  const int given = static_cast<int>(carrier::flowGiven(sheet)) + static_cast<int>(sheet.has(carrier::pressureDrop)) +
                    static_cast<int>(sheet.has(carrier::kv));
  if (given != 2) {
    return sheet.refuse(sheet.has(carrier::pressureDrop) ? carrier::kv : carrier::pressureDrop, "give-two",
                        {{"fields", "flow pressureDrop kv"}});
  }
  Duty duty{sheet.numberIfGiven(carrier::flow).value_or(0), sheet.numberIfGiven(carrier::pressureDrop).value_or(0),
            sheet.numberIfGiven(carrier::kv).value_or(0)};
  std::optional<carrier::Stream> stream;
  if (sheet.has(carrier::massFlow) || sheet.has(carrier::heatLoad) || sheet.has(carrier::temperature) ||
      sheet.word(carrier::fluid) != "water") {
    stream = carrier::readStream(sheet, usualTemperature);
    if (!stream) return std::nullopt;
    duty.flow = stream->flow();
    duty.relativeDensity = stream->liquid.relativeDensity;
    duty.glycol = carrier::showRelativeDensity(sheet, stream->coolant, stream->liquid);
  }
  if (duty.kv == 0) {
    duty.kv = sheet.step(carrier::kv, duty.glycol ? "3600*Q*sqrt(s*10^5/Deltap)" : "3600*Q*sqrt(10^5/Deltap)",
                         heating::kvFor(duty.flow, duty.drop, duty.relativeDensity), clause);
  } else if (duty.drop == 0) {
    duty.drop = sheet.step(carrier::pressureDrop, duty.glycol ? "s*10^5*(3600*Q/K_v)^2" : "10^5*(3600*Q/K_v)^2",
                           heating::dropAcross(duty.kv, duty.flow, duty.relativeDensity), clause);
  } else {
    duty.flow = sheet.step(carrier::flow, duty.glycol ? "K_v/3600*sqrt(Deltap/(s*10^5))" : "K_v/3600*sqrt(Deltap/10^5)",
                           duty.kv / heating::kvFor(1, duty.drop, duty.relativeDensity), clause);
    if (stream) sheet.step(carrier::massFlow, "rho*Q", stream->liquid.density * duty.flow, mechanics);
  }
  return duty;
}

void preset(Sheet& sheet, const Duty& duty, double rest) {
  const std::string_view id = sheet.word(thermostat);
  const std::vector<heating::Presetting> scale = presets::readScale(sheet, id);
  if (scale.empty()) return;
  const Source source = presets::sourceOf(id);
  const auto dropAt = [&](double kv) { return heating::dropAcross(kv, duty.flow, duty.relativeDensity); };
  const auto flowAt = [&](double kv) { return duty.flow * std::sqrt((duty.drop + rest) / (dropAt(kv) + rest)); };
  const heating::Presetting& nearest = heating::nearestPresetting(scale, duty.kv);
  sheet.set(presets::presetting, nearest.mark);
  sheet.lookup(presetKv, {nearest.kv, source});
  sheet.step(presetDrop, "Deltap*(K_v/K_set)^2", dropAt(nearest.kv), clause);
  sheet.step(presetFlow,
             sheet.has(circuitDrop) ? "Q*sqrt((Deltap+Deltap_circuit)/(Deltap_set+Deltap_circuit))" : "Q*K_set/K_v",
             flowAt(nearest.kv), "Heating (2.1)");
  for (const heating::Presetting& mark : scale) {
    sheet.row(tables[0], {mark.mark, mark.kv, dropAt(mark.kv), flowAt(mark.kv), &mark == &nearest});
  }
  sheet.atMost({openCheck.term, source}, duty.kv, scale.back().kv);
  sheet.remedy("larger-valve", {{"drop", dropAt(scale.back().kv)}});
  sheet.atLeast({shutCheck.term, source}, duty.kv, scale.front().kv);
  sheet.remedy("throttle-elsewhere", {{"drop", duty.drop - dropAt(scale.front().kv)}});
}

void solve(Sheet& sheet) {
  const std::optional<Duty> duty = readDuty(sheet);
  if (!duty) return;
  const std::optional<double> rest = sheet.numberIfGiven(circuitDrop);
  preset(sheet, *duty, rest.value_or(0));
  const std::optional<double> least = sheet.numberIfGiven(minAuthority);
  if (!rest) {
    if (least) sheet.skip(authorityCheck, circuitDrop);
    return;
  }
  const double share =
      sheet.step(authority, "Deltap/(Deltap+Deltap_circuit)", duty->drop / (duty->drop + *rest), mechanics);
  if (!least) return;
  sheet.atLeast(authorityCheck, share, *least);
  sheet.remedy("more-across-valve", {{"drop", *rest * *least / (1 - *least)}});
}

}  // namespace

constexpr Calculator valveKvCalculator{.id = "valve-kv",
                                       .fields = fields,
                                       .outputs = outputs,
                                       .checks = checks,
                                       .tables = tables,
                                       .example = example,
                                       .solve = solve};

}  // namespace napor
